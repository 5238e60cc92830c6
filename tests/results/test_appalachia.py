"""The method's corrected values, on the bundled tables."""

import pytest
from product import printed


@pytest.mark.parametrize(
    "system, rate",
    [
        ("manual", "4.700"),
        ("mechanized", "6.294"),
        ("residue_cable", "4.402"),
        ("residue_grapple", "3.963"),
    ],
)
def test_fuel_carbon(bundled, system, rate):
    assert bundled.value(
        f"""select total_tc_per_tcm from marts.wv_harvest_systems
        where is_base_haul and system = '{system}'"""
    ) == printed(rate)


def test_the_trip_model(bundled):
    assert bundled.column(
        """select l_per_m3 from marts.wv_fuel_rates
        where is_base_haul and system = 'manual' and function = 'hauling' order by fuel_group"""
    ) == [printed("3.0035"), printed("0.0698")]


def test_timber_and_residue(bundled):
    assert bundled.row(
        """select 1000 * timber_tc / harvest_m3, 1000 * residue_m3 / harvest_m3
        from marts.wv_timber_carbon where year = 2009"""
    ) == (pytest.approx(260), printed("265.5"))


def test_displacement_covers_systems_forest_types_and_distances(bundled):
    assert bundled.value("select count(*) from marts.wv_displacement") == 4 * 4 * 4
    assert bundled.value(
        """select displacement_pct * 2.6 from marts.wv_displacement
        where system = 'manual' and forest_type = 'mixed_hardwood' and haul_km = 80"""
    ) == printed("4.700")


def test_the_ledger_blends_the_two_systems(bundled):
    assert bundled.value(
        """select mass_t * 12 / 44 / 7102.1 from marts.fct_emissions
        where category = 'harvest_fuel' and year = 2009 and state = 'WV'"""
    ) == printed("5.497")


def test_forest_balance(bundled):
    rows = "from marts.wv_forest_balance order by counts_dead_trees"
    assert bundled.column(f"select balance_tc_per_ha {rows}") == [
        printed("0.444"),
        printed("0.126"),
    ]
    # The SDs are those of 2,000 draws, so they hold to three standard errors.
    assert bundled.column(f"select sd_tc_per_ha {rows}") == pytest.approx(
        [0.216, 0.266], rel=3 / (2 * 2_000) ** 0.5
    )


def test_projections(bundled):
    assert bundled.rows(
        """select stock_tc_per_ha, first_decline_year, first_year_below_start, first_exhausted_year
        from marts.wv_projection where growth_case = 'mean' and years_ahead = 100
        order by harvest_step_pct"""
    ) == [(printed("91.15"), None, None, None), (printed("47.28"), 56, None, None), (0, 26, 50, 86)]


def test_a_flat_prior_gives_the_standard_error(bundled):
    assert bundled.column(
        """select sample_sd_tc_per_tcm / sd_tc_per_tcm from marts.posteriors
        where haul_km is not null"""
    ) == pytest.approx([2] * 8)


def test_reference_energy(bundled):
    assert bundled.row(
        """select sum(carbon_tc_per_tcm) filter (energy_source like 'electricity%'),
        sum(carbon_tc_per_tcm) from marts.mill_reference_energy"""
    ) == (printed("28.52"), printed("44.53"))


def test_payoff_years(bundled):
    lumber, sawlog = printed("277.08"), printed("595.4")
    assert bundled.rows(
        """select stock_tc_per_tcm, payoff_year from marts.mill_payoff
        where emission_case like 'reference%' order by product, emission_tc_per_tcm"""
    ) == [(lumber, 72), (lumber, 50), (sawlog, 81), (sawlog, 58)]


def test_flux_ratios(bundled):
    assert bundled.column(
        """select flux_ratio from marts.mill_flux_ratios where years_of_production = 100
        and emission_case similar to '.*all_energy.*|survey_mean' order by 1"""
    ) == [printed(ratio) for ratio in ("0.457", "0.590", "0.750", "0.911")]


def test_motor_savings_use_each_classs_hours(bundled):
    kwh = 800 * 0.746 * 0.6 * 0.6 * 34.8 * 47.46 / 12
    assert bundled.value(
        """select avoided_tc_per_month from marts.mill_motor_savings where size_class = 'small'
        and motor_hp = 800 and load_factor = 0.6 and use_factor = 0.6 and saving_pct = 2"""
    ) == pytest.approx(kwh * 0.02 * 0.62 * 12 / 44 / 1000)


def test_electricity_mixes_use_whole_grid_rates(bundled):
    assert bundled.column(
        """select carbon_tc_per_tcm from marts.mill_electricity_mixes
        where mix_kind = 'whole_grid' order by 1"""
    ) == pytest.approx([607.2 / 3.6 * rate * 12 / 44 for rate in (0.327, 0.517, 0.62, 0.698)])


def test_the_sample_survey_is_marked(bundled):
    assert bundled.rows("select data_basis, count(*) from marts.mill_energy group by 1") == [
        ("synthetic", 58)
    ]


def test_payoff_with_harvest_fuel(bundled):
    # 277.08 tC of lumber has 0.211 in use in year 39, and 0.206 in year 40.
    assert bundled.row(
        """select emission_tc_per_tcm, payoff_year from marts.mill_payoff
        where emission_case = 'with_harvest_fuel' and product = 'lumber'"""
    ) == (pytest.approx(44.53 + 5.497 * 2.29, abs=0.01), 39)


def test_residue_fates_are_those_that_the_thesis_prints(bundled):
    assert bundled.rows(
        """select fate, carbon_tc_per_tcm from marts.mill_residue_fates
        where size_class = 'small' and material = 'chips' order by fate"""
    ) == [("energy", printed("91.1")), ("farm", printed("91.1")), ("not_reported", printed("30.3"))]


def test_the_forest_service_figure_in_the_docs(bundled):
    assert bundled.value(
        """select avg(flux_co2e_t) / 1e6 from marts.sector_carbon
        where state = 'WV' and pool = 'aboveground_biomass' and year between 2000 and 2009"""
    ) == printed("-11.85")

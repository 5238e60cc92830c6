"""Inputs that read well and are still not the state's year. Most share one build."""

import shutil

import pytest
from product import REPOSITORY, check_value

CASES = REPOSITORY / "tests/cases"
# Each gets a forest of its own, so that its acres can be told from the others'.
FORESTS = {
    "one_district": "0501",
    "late_date": "0502",
    "fiscal_year": "0503",
    "common_attributes": "0504",
    "herbicide": "0505",
    "commercial_cuts": "0506",
    "state": "0511",
}
OTHERS = ("all_owners", "calmapper", "three_owners", "projected_smoke", "swapped_owners", "imports")


def lay_out(site, *cases):
    for case in cases:
        for path in (CASES / case).glob("*/*"):
            content = path.read_bytes()
            if case in FORESTS:
                content = content.replace(b"051102", f"{FORESTS[case]}02".encode())
            site.put(f"{path.parent.name}/{case}{path.suffix}", content)


@pytest.fixture(scope="module")
def cases(build_once):
    return build_once("cases", "--draws", 20, prepare=lambda site: lay_out(site, *FORESTS, *OTHERS))


@pytest.fixture(scope="module")
def smoky(build_once):
    return build_once(
        "smoky", "--draws", 20, prepare=lambda site: lay_out(site, "more_smoke_than_slash")
    )


@pytest.mark.parametrize(
    "case, acres_by_year",
    [
        ("one_district", [(2016, 40)]),
        ("late_date", [(2021, 120)]),
        ("fiscal_year", [(2019, 50), (2020, 400)]),
        ("common_attributes", [(2017, 100)]),
        ("herbicide", [(2018, 100)]),
        ("commercial_cuts", [(2019, 100)]),
    ],
)
def test_one_forests_acres_can_be_queried_and_are_partial(cases, case, acres_by_year):
    query = f"""select year, acres_left_to_decay from marts.treatment_acres
        where forest_code = '{FORESTS[case]}' order by year"""
    assert cases.rows(query) == acres_by_year
    for year, _ in acres_by_year:
        assert cases.status("facts_fuels", year) == "partial"


def test_no_partial_year_reaches_the_ledger(cases, bundled):
    query = "from marts.fct_emissions where category = 'noncommercial_residue_decay' order by all"
    assert cases.rows(query) == bundled.rows(query) != []
    assert "partial in CA 2016-2021, 2031" in cases.warning("facts_fuels: the records")


def test_a_records_own_state_wins_over_its_region(cases):
    assert cases.rows(
        """select state, sum(acres_left_to_decay) from marts.treatment_acres
        where forest_code in ('0511', '0519', '0417') group by state order by state"""
    ) == [("CA", 107), ("NV", 30)]


def test_burns_are_refused_as_timber(empty):
    shutil.copytree(CASES / "burns_as_timber", empty.folder / "raw")
    message = empty.run("refresh", status=1).stderr
    assert "facts_timber/burns.csv" in message and "burn" in message.partition("burns.csv")[2]
    assert not empty.warehouse.exists()


def test_a_total_for_all_owners_is_unallocated(cases):
    assert cases.column(
        """select distinct ownership from marts.fct_emissions
        where year = 2017 and category = 'logging_residue_decay'"""
    ) == ["unallocated"]
    assert cases.status("tpo", 2017) == "complete"


def test_calmapper_instalments_add_up(cases):
    assert cases.rows(
        """select year, acres_left_to_decay, acres_burned_later from marts.treatment_acres
        where programme = 'calfire'"""
    ) == [(2021, 150, 5)]


def test_a_survey_that_lacks_an_owner_replaces_nothing(cases):
    assert cases.total("logging_residue_decay", 2012) == check_value(626_223)
    assert "CA 2012" in cases.warning("tpo: the rows of three_owners.csv")


def test_a_forecast_and_the_line_towards_it_are_marked(cases):
    assert cases.status("carb_criteria", 2030) == "projected"
    assert {cases.status("carb_criteria", year) for year in range(2016, 2030)} == {"interpolated"}
    assert cases.column(
        """select distinct year from marts.fct_emissions
        where category = 'pile_burning' and is_projected order by year"""
    ) == list(range(2016, 2031))


def test_swapped_owners_are_named(cases):
    assert "the state harvest of 2022" in cases.warning("swapped")


def test_a_workbook_with_imports_is_not_californias_harvest(cases):
    assert "6.8 times California's harvest" in cases.warning("hwp_workbook")
    assert "not California's harvest" in cases.finding("hwp_production_stock", "statement")


def test_a_capped_year_says_that_it_has_no_estimate(smoky):
    capped = smoky.column("select year from marts.ca_balance where is_capped order by year")
    assert capped == list(range(2015, 2022))
    assert "In 2015-2021" in smoky.warning("capped")
    assert smoky.finding("logging_residue_decay", "(year, value_text)") == (2020, None)
    assert "cannot be estimated" in smoky.finding("logging_residue_decay", "statement")
    assert "lower bound" in smoky.finding("net_balance", "statement")


def test_a_finding_that_rests_on_a_forecast_says_so(smoky):
    assert smoky.finding("pile_burning", "filled_inputs") == "carb_criteria (projected)"
    statement = smoky.finding("pile_burning", "statement")
    assert "is estimated at" in statement and "forecast" in statement and "emitted" not in statement


def test_recent_evidence_caps_no_year(smoky):
    assert smoky.row(
        """select count(*), bool_and(decay_t > 0) from (
            select sum(mass_t) as decay_t from marts.scenario_emissions
            where scenario = 'recent_evidence' and category = 'logging_residue_decay' group by year
        )"""
    ) == (2021 - 1993, True)

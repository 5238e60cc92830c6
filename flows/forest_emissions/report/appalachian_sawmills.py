"""Figures of the hardwood sawmills."""

import pandas as pd

from forest_emissions.report import charts
from forest_emissions.report.figure import Drawing, Section
from forest_emissions.report.wording import in_sentence, label, largest, rounded, share, span

SECTION = Section("Appalachia: sawmills")
_PER_LUMBER = "tC per 1,000 m³ of lumber"


@SECTION.figure(
    "mill_size_classes",
    """select size_class, mills_with_intensity, origin,
    coalesce(mean_of_ratios_tc_per_tcm, ratio_of_means_tc_per_tcm) as x from mart
    where is_used and size_class <> 'all'
    order by list_position(['small', 'medium', 'large'], size_class)""",
)
def intensity_by_class(rows: pd.DataFrame) -> Drawing:
    top = largest(rows, "x")
    names = rows["size_class"] + " (n = " + rows["mills_with_intensity"].astype(str) + ")"
    return Drawing(
        f"{label(top['size_class'])} mills emit the most from electricity for their output: "
        f"{rounded(top['x'])} tC per 1,000 m³ of lumber",
        charts.named_bars(rows.assign(name=names, series=rows["origin"]), _PER_LUMBER),
        "Means over mills. The thesis's cannot be recomputed: the records are not public.",
    )


@SECTION.figure(
    "mill_carbon_balance",
    """select destination as name, carbon_outcome as series, carbon_tc_per_tcm as x, data_basis,
    input_origins from mart where data_basis = (
        select max(data_basis) from mart where data_basis <> 'synthetic'
    ) order by destination <> 'lumber', series, x desc""",
)
def residue_fates(rows: pd.DataFrame) -> Drawing:
    lumber = rows.loc[rows["name"] == "lumber", "x"].sum()
    origins = rows.loc[rows["name"] == "unaccounted", "input_origins"].iloc[0]
    return Drawing(
        f"{share(lumber, rows['x'].sum())} of a sawlog's carbon leaves the mill as lumber",
        charts.named_bars(rows, _PER_LUMBER),
        f"{label(origins)}. Residue carbon is biogenic, and slabs are among the unaccounted.",
    )


@SECTION.figure(
    "mill_residue_fates",
    """select concat(material, ' at ', size_class, ' mills') as name, fate as series,
    carbon_tc_per_tcm as x from mart
    order by list_position(['small', 'medium', 'large'], size_class), material, fate""",
)
def residue_fates_by_class(rows: pd.DataFrame) -> Drawing:
    top = largest(rows.groupby("name", as_index=False)["x"].sum(), "x")
    return Drawing(
        f"The largest residue stream is {top['name']}: {rounded(top['x'])} tC per 1,000 m³ of "
        "lumber",
        charts.named_bars(rows, _PER_LUMBER),
        "Where no survey gives fates they are the thesis's, whose text gives only some.",
    )


@SECTION.figure(
    "mill_payoff_curves",
    """select age_years as x, net_stock_tc_per_tcm as y, product, emission_case,
    concat(product, ', ', replace(emission_case, 'reference_', '')) as series from mart
    where starts_with(emission_case, 'reference_') or emission_case = 'with_harvest_fuel'
    order by series, x""",
)
def payoff_curves(rows: pd.DataFrame) -> Drawing:
    lumber = rows[(rows["product"] == "lumber") & (rows["emission_case"] == "reference_all_energy")]
    covered = lumber.loc[lumber["y"] >= 0, "x"]
    return Drawing(
        f"Lumber in use covers the emissions of all its mill energy for {covered.max()} years"
        if len(covered)
        else "Lumber in use never covers the emissions of all its mill energy",
        charts.with_zero_line(
            charts.lines(rows, "Years since production", "In use less emitted, tC per 1,000 m³")
        ),
        "The reference inventory. A curve's payoff year is its last at or above zero.",
    )


@SECTION.figure(
    "mill_flux_ratios",
    """select years_of_production as x, flux_ratio as y, emission_case as series, export_share
    from mart where emission_case similar to '.*all_energy.*|survey_mean' order by x, y desc""",
)
def flux_ratios(rows: pd.DataFrame) -> Drawing:
    last = rows[rows["x"] == rows["x"].max()]
    return Drawing(
        f"After {last['x'].iloc[0]} years of production, energy and exports come to "
        f"{span(100 * last['y'])}% of the carbon in use",
        charts.lines(rows, "Years of production", "Cumulative flux over stock"),
        f"With {last['export_share'].iloc[0]:.1%} of the lumber exported. The survey mean counts "
        "electricity alone.",
    )


@SECTION.figure(
    "mill_motor_savings",
    """select motor_hp as x, avoided_tc_per_month as y, size_class, load_factor, use_factor,
    format('{:g}% saving', saving_pct) as series, data_basis from mart
    where hours_per_month is not null
    qualify dense_rank() over (order by size_class <> 'medium', size_class) = 1
        and (load_factor, use_factor) = max((load_factor, use_factor)) over ()
    order by saving_pct desc, x""",
    "No size class gives its operating hours.",
)
def motor_savings(rows: pd.DataFrame) -> Drawing:
    case = rows.iloc[0]
    return Drawing(
        f"Efficient motors avoid {span(rows['y'])} tC a month at a {case['size_class']} mill",
        charts.lines(rows, "Motor power, hp", "Avoided, tC a month"),
        f"At a load factor of {case['load_factor']:g} and a use factor of {case['use_factor']:g}.",
    )


@SECTION.figure(
    "mill_electricity_mixes",
    "select mix as name, mix_kind as series, carbon_tc_per_tcm as x from mart "
    "order by series desc, x desc",
)
def electricity_mixes(rows: pd.DataFrame) -> Drawing:
    grids = rows[rows["series"] == "whole_grid"]
    return Drawing(
        f"By grid, the same electricity emits {span(grids['x'])} tC per 1,000 m³, and the most on "
        f"the {in_sentence(largest(grids, 'x')['name']).removesuffix(' grid')} grid",
        charts.named_bars(rows, _PER_LUMBER),
        "Single fuels keep the thesis's factors, which are implausibly low for coal and oil.",
    )

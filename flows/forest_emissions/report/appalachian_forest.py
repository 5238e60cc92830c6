"""Figures of West Virginia's harvest fuel and forest balance."""

import pandas as pd

from forest_emissions.report import charts
from forest_emissions.report.figure import Drawing, Section
from forest_emissions.report.wording import (
    in_sentence,
    label,
    largest,
    rounded,
    share,
    smallest,
    span,
)

SECTION = Section("Appalachia: harvest fuel and the forest")
_PER_LOGS = "tC per 1,000 m³ of logs"
_HAUL = "One-way haul, km"


@SECTION.figure(
    "wv_fuel_rates",
    """select system as name, function as series, sum(carbon_tc_per_tcm) as x from mart
    where is_base_haul group by system, function
    order by list_position(['felling', 'processing', 'skidding', 'loading', 'hauling'], function),
        system""",
)
def fuel_by_function(rows: pd.DataFrame) -> Drawing:
    totals = rows.groupby("name", as_index=False)["x"].sum()
    system = largest(totals, "x")
    step = largest(rows[rows["name"] == system["name"]], "x")
    return Drawing(
        f"The {in_sentence(system['name'])} system emits the most, {rounded(system['x'])} tC per "
        f"1,000 m³, and {step['series']} is {share(step['x'], system['x'])} of that",
        charts.named_bars(rows, _PER_LOGS),
        "Fuel and lubricant, at the baseline's haul distance.",
    )


def _ends(rows: pd.DataFrame, series: str) -> tuple[pd.Series, pd.Series]:
    line = rows[rows["series"] == series]
    return smallest(line, "x"), largest(line, "x")


@SECTION.figure(
    "wv_harvest_systems",
    "select haul_km as x, system as series, total_tc_per_tcm as y from mart order by series, x",
)
def haul_distance(rows: pd.DataFrame) -> Drawing:
    near, far = _ends(rows, "manual")
    return Drawing(
        f"Hauling {far['x']:g} km instead of {near['x']:g} takes the manual system from "
        f"{rounded(near['y'])} to {rounded(far['y'])} tC per 1,000 m³",
        charts.lines(rows, _HAUL, _PER_LOGS),
    )


@SECTION.figure(
    "wv_hauling",
    """select truck, format('{} ({:g} m³)', truck, payload_m3) as name, haul_km,
    carbon_tc_per_tcm as x from mart
    where truck <> 'base' and forest_type = 'mixed_hardwood'
        and haul_km = (select any_value(haul_km) from marts.wv_harvest_systems where is_base_haul)
    order by x""",
)
def truck_type(rows: pd.DataFrame) -> Drawing:
    best, worst = smallest(rows, "x"), largest(rows, "x")
    return Drawing(
        f"Over {best['haul_km']:g} km, the best truck emits {share(best['x'], worst['x'])} as "
        "much for its load as the worst",
        charts.named_bars(rows, _PER_LOGS),
        "Hauling alone, with an empty return. Payloads are in brackets.",
    )


@SECTION.figure(
    "wv_hauling",
    """select payload_m3 as x, format('{:g} km', haul_km) as series, displacement_pct as y
    from mart where truck = 'base' and forest_type = 'mixed_hardwood' order by haul_km, x""",
)
def payload(rows: pd.DataFrame) -> Drawing:
    light, heavy = _ends(rows, rows["series"].iloc[-1])
    return Drawing(
        f"Over {light['series']}, loads of {heavy['x']:g} m³ instead of {light['x']:g} cut "
        f"hauling from {light['y']:.1f}% to {heavy['y']:.1f}% of the wood's carbon",
        charts.lines(rows, "Payload, m³", "Hauling carbon, % of the wood's"),
        "The base truck, with mixed hardwood.",
    )


@SECTION.figure(
    "wv_skidding",
    "select skid_m as x, system as series, carbon_tc_per_tcm as y from mart order by series, x",
)
def skid_distance(rows: pd.DataFrame) -> Drawing:
    near, far = _ends(rows, "mechanized")
    return Drawing(
        f"Skidding {far['x']:,g} m instead of {near['x']:,g} takes the mechanized system's "
        f"skidder from {rounded(near['y'])} to {rounded(far['y'])} tC per 1,000 m³",
        charts.lines(rows, "Skid distance, m", _PER_LOGS),
        "The straight lines are assumed: the thesis prints only their ends.",
    )


def _whose_inputs(rows: pd.DataFrame) -> str:
    origins = rows["input_origins"].iloc[0]
    return f" {label(origins)}." if "your" in origins else " The inputs are the thesis's means."


@SECTION.figure(
    "distributions",
    """select mart.*, probability_negative, input_origins
    from mart inner join marts.wv_forest_balance
    on counts_dead_trees = (series = 'with_dead_trees')
    where quantity = 'forest_balance' order by series, bin_low""",
)
def balance_distribution(rows: pd.DataFrame) -> Drawing:
    losing = rows.groupby("series")["probability_negative"].first()
    return Drawing(
        f"The forest loses carbon in {losing['without_dead_trees']:.0%} of the draws, "
        f"or in {losing['with_dead_trees']:.0%} when dead trees are counted",
        charts.histograms(rows, "Balance, tC per hectare a year", "shared"),
        "If growth is already net of mortality, counting dead trees counts deaths twice."
        + _whose_inputs(rows),
    )


@SECTION.figure(
    "wv_projection",
    """select years_ahead as x, stock_tc_per_ha as y, input_origins,
    if(harvest_step_pct = 0, 'Steady harvest', format('{:g}% steps', harvest_step_pct)) as series
    from mart where growth_case = 'mean' order by harvest_step_pct, x""",
)
def projections(rows: pd.DataFrame) -> Drawing:
    last = rows[rows["x"] == rows["x"].max()]
    return Drawing(
        f"After {last['x'].iloc[0]} years the stock is {span(last['y'])} tC a hectare, "
        "depending on how fast harvest rises",
        charts.lines(rows, "Years ahead", "Stock, tC per hectare"),
        "Harvest rises by the step at fixed intervals, and is capped at the stock."
        + _whose_inputs(rows),
    )

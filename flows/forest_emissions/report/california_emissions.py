"""Figures of what California's forest management emits, and of the balance."""

import altair as alt
import pandas as pd

from forest_emissions.report import charts
from forest_emissions.report.figure import Drawing, Section
from forest_emissions.report.wording import in_sentence, largest, rounded, share, span

SECTION = Section("California: burning, decay and the balance")
_ACRES = """select year, series, is_partial as is_pale, y, data_basis from mart
    unpivot (y for series in (
        acres_left_to_decay as 'Left to decay', acres_burned_later as 'Burned later'
    ))"""


@SECTION.figure(
    "distributions",
    """select mart.*, category, black_carbon_t, is_projected from mart
    inner join marts.ca_smoke as smoke on series = category and mart.year = smoke.year
    where quantity = 'black_carbon' order by series, bin_low""",
)
def black_carbon(rows: pd.DataFrame) -> Drawing:
    top = largest(rows, "black_carbon_t")
    dated = rows.assign(series=rows["series"] + ", " + rows["year"].astype(str))
    return Drawing(
        f"Of the kinds of fire, {in_sentence(top['category'])} emits the most black carbon: "
        f"{rounded(top['black_carbon_t'], 2)} t in {top['year']}"
        + (", by CARB's forecast" if top["is_projected"] else ""),
        charts.histograms(dated, "Black carbon, t", "independent"),
        "Each kind's latest year, on a scale of its own. For wildfire and wildland fire use the "
        "ledger holds this black carbon alone, and none of their CO2 or methane.",
    )


@SECTION.figure(
    "ca_logging_residue",
    """select year, series, bool_or(is_interpolated) as is_pale, sum(t) / 1e6 as y from mart
    unpivot (t for series in (bioenergy_t as 'Bioenergy', piles_t as 'Piles', decay_t as 'Decay'))
    group by year, series order by series = 'Decay', series, year""",
)
def logging_residue(rows: pd.DataFrame) -> Drawing:
    measured = rows if rows["is_pale"].all() else rows[~rows["is_pale"]]
    last = rows[rows["year"] == measured["year"].max()]
    top = largest(last, "y")
    return Drawing(
        f"In {top['year']}, the largest part of logging residue went to "
        f"{in_sentence(top['series'])}: {share(top['y'], last['y'].sum())}",
        charts.yearly_bars(rows, "Million dry t", "inputs filled in"),
        "All pile burning is charged to it, so decay is a lower bound. A year with no decay is "
        "capped, and has no estimate.",
    )


@SECTION.figure(
    "facts_funnel",
    """select outcome as name, data_basis, sum(records) as x,
    string_agg(region_code, ', ' order by region_code) as regions
    from mart group by name, data_basis, step order by step""",
)
def facts_funnel(rows: pd.DataFrame) -> Drawing:
    selected = rows.loc[rows["name"] == "selected", "x"].sum()
    counted = rows["name"] + rows["x"].map(": {:,.0f}".format)
    return Drawing(
        f"{selected:,.0f} of {rows['x'].sum():,.0f} FACTS records are non-commercial "
        "treatments that leave slash",
        charts.named_bars(rows.assign(name=counted), "Records"),
        f"Region {rows['regions'].iloc[0]}. The first rule that matches excludes a record.",
    )


def _treated_acres(rows: pd.DataFrame, whose: str, note: str) -> Drawing:
    whole = rows[~rows["is_pale"]]
    left = whole.loc[whole["series"] == "Left to decay", "y"].sum()
    return Drawing(
        f"No year of the acres treated {whose} is complete"
        if whole.empty
        else f"Slash was left to decay on {share(left, whole['y'].sum())} of the acres treated "
        f"{whose}",
        charts.yearly_bars(rows, "Acres", "partial year"),
        f"{note} Recent years overstate decay, because their burns are still to come.",
    )


@SECTION.figure(
    "noncommercial_residues", f"{_ACRES} where region_code = '05' order by series desc, year"
)
def facts_acres(rows: pd.DataFrame) -> Drawing:
    note = "Non-commercial treatments only."
    return _treated_acres(rows, "in California's national forests", note)


@SECTION.figure(
    "calfire_residues",
    f"{_ACRES} order by series desc, year",
    "Add CAL FIRE's activity table to raw/calfire_treatments for treatments off federal land.",
)
def calfire_acres(rows: pd.DataFrame) -> Drawing:
    return _treated_acres(rows, "by CAL FIRE", "CAL FIRE's own projects, not all private land.")


@SECTION.figure(
    "ca_balance",
    """select year, replace(part, '_gwp20_t', '') as series, t / 1e6 as y,
    is_interpolated as is_pale, net_gwp20_t / 1e6 as net, net_gwp20_t_p05 / 1e6 as low,
    net_gwp20_t_p95 / 1e6 as high
    from (from mart where net_gwp20_t is not null) unpivot (t for part in (
        wood_substitution_gwp20_t, pile_burning_gwp20_t, logging_residue_decay_gwp20_t,
        noncommercial_residue_decay_gwp20_t, broadcast_burning_gwp20_t
    )) order by part desc, year""",
    "No year has every category.",
)
def yearly_balance(rows: pd.DataFrame) -> Drawing:
    nets, unit = rows.drop_duplicates("year"), "Million t CO2e, at 20 years"
    spanning_zero = ((nets["low"] <= 0) & (nets["high"] >= 0)).sum()
    net = alt.Chart(nets).encode(charts.year_axis(rows))
    return Drawing(
        f"Substitution outweighs management emissions in {(nets['net'] < 0).sum()} of {len(nets)} "
        f"complete years. The net's interval includes zero in {spanning_zero} of the {len(nets)}",
        alt.layer(
            charts.yearly_bars(rows, unit, "inputs filled in"),
            net.mark_rule(color=charts.INK).encode(alt.Y("low:Q", title=unit), alt.Y2("high:Q")),
            net.mark_circle(color=charts.INK, opacity=1, size=50).encode(
                alt.Y("net:Q", title=unit)
            ),
        ),
        "Dots are the net, with its 5th to 95th percentile. This is no full carbon balance: it "
        "leaves out change in forest stock, and substitution is an upper estimate.",
    )


@SECTION.figure(
    "scenario_findings",
    """select scenario as name, year, value / 1e6 as x from mart
    where finding_id = 'net_balance' and (scenario = 'baseline' or abs(change_from_baseline) > 1)
    order by scenario <> 'baseline', x, name""",
)
def scenarios(rows: pd.DataFrame) -> Drawing:
    return Drawing(
        f"Across the scenarios, the net for {rows['year'].iloc[0]} runs from "
        f"{span(rows['x'])} million t CO2e",
        charts.named_bars(rows, "Net, million t CO2e at 20 years"),
        "Only the scenarios that move the net are shown.",
    )


@SECTION.figure(
    "ca_parameter_influence",
    """select description as meaning, year,
    net_lowest_t / 1e6 as x, net_highest_t / 1e6 as x2, swing_t / 1e6 as swing
    from mart inner join marts.parameters using (name)
    where influence_rank <= 8 order by influence_rank""",
)
def influence(rows: pd.DataFrame) -> Drawing:
    top = rows.iloc[0]
    return Drawing(
        f"One factor alone moves the {top['year']} net by {rounded(top['swing'], 2)} million t "
        f"CO2e: {in_sentence(top['meaning'])}",
        charts.named_bars(rows.assign(name=rows["meaning"]), "Net, million t CO2e at 20 years"),
        "Each bar moves one parameter from its 5th to its 95th percentile, and holds the others.",
    )

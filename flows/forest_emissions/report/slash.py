"""Figures of what a dry tonne of slash emits under each of five fates."""

import altair as alt
import pandas as pd

from forest_emissions.formatting import about
from forest_emissions.report import charts
from forest_emissions.report.figure import Drawing, Section
from forest_emissions.report.wording import in_sentence, largest, smallest

SECTION = Section("California: leave the slash, burn it or haul it")
_FATES = ["left_scattered", "left_piled", "pile_burn", "broadcast_burn", "bioenergy"]
_RIVALS = {"left_scattered": "Against leaving it scattered", "pile_burn": "Against pile burning"}
_LONGEST_HAUL_KM = 500


@SECTION.figure(
    "slash_fate_years",
    f"""select years_since_treatment as x, mart.co2e_timed_t - credit_t as y,
        if(fate = 'bioenergy', 'Bioenergy, less its credit', fate) as series, credit_t
    from mart join marts.slash_fates using (fate) where x > 0
    order by list_position({_FATES}, fate), x""",
)
def slash_warming(rows: pd.DataFrame) -> Drawing:
    at20, at100 = (rows.loc[rows["x"] == horizon, "y"] for horizon in (20, 100))
    return Drawing(
        f"The fates of a dry tonne differ by up to {at20.max() - at20.min():.1f} t CO2e after 20 "
        f"years, and by {at100.max() - at100.min():.1f} after 100",
        charts.lines(rows, "Years after the treatment", "Warming to that year, t CO2e"),
        "Each gas is weighed by its time in the air. Wood's CO2 counts in every fate, so only the "
        f"gaps between lines mean anything. The credit, {rows['credit_t'].max():.2f} t, holds only "
        "if the plant displaces fossil power. Never add these to the ledger, whose decay is "
        "immediate and, by default, rich in methane.",
    )


@SECTION.figure(
    "slash_fates",
    f"""select fate as name, pm25_kg,
        unnest(['In the year of treatment', 'Expected from later wildfire']) as series,
        unnest([pm25_year0_kg, pm25_kg - pm25_year0_kg]) as x
    from mart order by list_position({_FATES}, fate), series desc""",
)
def slash_smoke(rows: pd.DataFrame) -> Drawing:
    most, least = largest(rows, "pm25_kg"), smallest(rows, "pm25_kg")
    return Drawing(
        f"Smoke from a dry tonne runs from {about(least['pm25_kg'])} kg of PM2.5 "
        f"({in_sentence(least['name'])}) to {about(most['pm25_kg'])} kg "
        f"({in_sentence(most['name'])})",
        charts.named_bars(rows, "PM2.5 over 100 years, kg"),
        "These are masses, not exposure: a plant emits all year in one place, often nearer to "
        "people. Slash left behind does not make wildfire likelier or fiercer here.",
    )


@SECTION.figure(
    "slash_fate_comparisons",
    f"""select reference_fate, is_tie, haul_km, net_co2e_timed100_t, km.range as x,
        (x - haul_km) * haul_co2_t_per_km as added_t, net_co2e_timed100_t + added_t as y,
        net_co2e_timed100_t_p05 + added_t as low, net_co2e_timed100_t_p95 + added_t as high
    from mart, range(0, {_LONGEST_HAUL_KM + 1}, 25) as km
    where grid = 'non_baseload' and reference_fate in {list(_RIVALS)}
    order by reference_fate, x""",
)
def slash_haul(rows: pd.DataFrame) -> Drawing:
    rows = rows.assign(series=rows["reference_fate"].map(_RIVALS))
    pile, left = (
        rows[rows["reference_fate"] == f].iloc[0] for f in ("pile_burn", "left_scattered")
    )
    unit = "Bioenergy's 100-year net, t CO2e a dry tonne"
    lines = charts.lines(rows, "One-way haul, km", unit)
    bands = lines.mark_area(opacity=0.15, aria=False).encode(
        alt.Y("low:Q", title=unit),
        alt.Y2("high:Q"),
        color=alt.Undefined,
        strokeDash=alt.Undefined,
        fill=alt.Fill("series:N", scale=alt.Scale(range=charts.PALETTE), legend=None),
    )
    return Drawing(
        f"With a haul of {pile['haul_km']:,.0f} km, bioenergy {_standing(pile)} pile burning and "
        f"{_standing(left)} leaving the slash",
        charts.with_zero_line(alt.layer(bands, lines)),
        "Below zero favours bioenergy, with the non-baseload grid credit. Bands run from the 5th "
        "to the 95th percentile. Cost, which limits real hauls, is left out.",
    )


def _standing(comparison: pd.Series) -> str:
    if comparison["is_tie"]:
        return "ties with"
    return "beats" if comparison["net_co2e_timed100_t"] < 0 else "loses to"

"""The two pictures that open the report: the main findings, and the years that the data cover."""

import altair as alt
import pandas as pd

from forest_emissions.report import charts
from forest_emissions.report.figure import Drawing, Section
from forest_emissions.report.wording import label
from forest_emissions.warehouse.findings import MAIN_FINDINGS

SECTION = Section("At a glance")
_FIRST_YEAR_SHOWN = 1990
_STATUS_COLOURS = {
    "complete": charts.PALETTE[0],
    "interpolated": "#9cc9e6",
    "carried": "#cfcfcf",
    "partial": charts.PALETTE[1],
    "projected": charts.PALETTE[3],
}
_LEDGER_FINDINGS = list(MAIN_FINDINGS[: MAIN_FINDINGS.index("net_balance") + 1])


@SECTION.figure(
    "key_findings",
    f"""select finding_id, year, value / 1e6 as x, p05 / 1e6 as low, p95 / 1e6 as high, value_text,
    interval_text from mart where finding_id in {_LEDGER_FINDINGS}
    order by list_position({_LEDGER_FINDINGS}, finding_id)""",
    "No year has every category.",
)
def main_findings(rows: pd.DataFrame) -> Drawing:
    net = rows.iloc[-1]
    bound = "at least " if rows["value_text"].isna().any() else ""
    figures = pd.Series(
        [f"{row.x:.1f} ({row.low:.1f} to {row.high:.1f})" for row in rows.itertuples()]
    ).where(rows["value_text"].notna(), "no estimate")
    rows = rows.assign(
        name=rows["finding_id"].map(label) + ": " + figures,
        series=rows["finding_id"].map({"wood_substitution": "Avoided", "net_balance": "Net"}),
    ).fillna({"series": "Emitted"})
    rows.loc[rows["value_text"].isna(), ["x", "low", "high"]] = None
    return Drawing(
        f"California's forest management and wood use in {net['year']}: a net of "
        f"{bound}{net['value_text']} t CO2e ({net['interval_text']})",
        charts.estimates(rows, "Million t CO2e, at 20 years"),
        "Lines run from the 5th to the 95th percentile. The net is no full carbon balance: it "
        "leaves out the forest's own carbon, and substitution is an upper estimate.",
    )


@SECTION.figure(
    "data_coverage",
    f"""select source || if(area = 'CA', '', ', ' || area) as name, year, status, reason from mart
    where year >= {_FIRST_YEAR_SHOWN} and (area = 'CA' or source = 'forest_inventory')
    order by area, source, year""",
)
def coverage(rows: pd.DataFrame) -> Drawing:
    statuses = [status for status in _STATUS_COLOURS if (rows["status"] == status).any()]
    colours = alt.Scale(
        domain=[label(status) for status in statuses],
        range=[_STATUS_COLOURS[status] for status in statuses],
    )
    strip = (
        alt.Chart(rows.assign(series=rows["status"].map(label)))
        .mark_rect()
        .encode(
            charts.year_axis(rows),
            alt.Y("name:N", title=None, sort=None, scale=alt.Scale(paddingInner=0.2)),
            alt.Color("series:N", scale=colours),
            tooltip=["reason:N"],
        )
    )
    return Drawing(
        f"The years that each source covers, from {_FIRST_YEAR_SHOWN}",
        strip.properties(height=alt.Step(17)),
        "A partial year stays out of the ledger and the findings.",
    )

"""Writes the marts page and the README's chart: `make_docs.py WAREHOUSE FOLDER`."""

import sys
import textwrap
from itertools import groupby
from pathlib import Path
from typing import Any

import altair as alt

from forest_emissions import sql
from forest_emissions.report import california_emissions, charts
from forest_emissions.report.wording import label
from forest_emissions.warehouse.files import open_warehouse
from forest_emissions.warehouse.topics import TOPICS

_HEADING = """\
# Marts

Most people need these six:

| Table | For |
|---|---|
| [`key_findings`](#martskey_findings) | A figure to quote, with its interval and its limit |
| [`fct_emissions`](#martsfct_emissions) | The ledger, whose `is_in_net` rows sum by year |
| [`slash_fates`](#martsslash_fates) | What a tonne of slash emits, by what is done with it |
| [`treatment_acres`](#martstreatment_acres) | One forest's slash, from your own records |
| [`data_coverage`](#martsdata_coverage) | Which years are whole, partial or filled in |
| [`parameters`](#martsparameters) | Every factor, with its source |

Below is every table of `marts` and `audit`, by topic. `make docs` writes this page from
`marts.data_dictionary`, which holds the same text as the database's comments.
"""


def marts_page(connection: sql.Connection) -> str:
    columns = sql.records(
        connection,
        f"""select table_schema || '.' || table_name as name, * from marts.data_dictionary
        order by list_position({list(TOPICS)}, topic), topic, table_name, column_position""",
    )
    lines = [_HEADING]
    for topic, of_topic in groupby(columns, lambda column: column["topic"]):
        lines += [f"## {label(topic)}", ""]
        for name, of_table in groupby(of_topic, lambda column: column["name"]):
            lines += _table_lines(name, list(of_table))
    return "\n".join(lines)


def _table_lines(name: str, columns: list[dict[str, Any]]) -> list[str]:
    return [
        *(f"### {name}", "", _one_line(columns[0]["table_description"]), ""),
        *("| Column | Unit | Meaning |", "|---|---|---|"),
        *(
            f"| `{row['column_name']}` | {row['unit'] or ''} | {_one_line(row['description'])} |"
            for row in columns
        ),
        "",
    ]


def _one_line(text: str) -> str:
    return " ".join(text.split()).replace("|", r"\|")


def balance_chart(connection: sql.Connection) -> str:
    figures = california_emissions.SECTION.figures
    [figure] = [figure for figure in figures if figure.mart == "ca_balance"]
    drawing = figure.draw(connection.sql(figure.query).df())
    title = alt.Title(
        textwrap.wrap(drawing.title, 90),
        subtitle=textwrap.wrap(drawing.note, 110),
        anchor="start",
        fontSize=14,
        offset=14,
    )
    return charts.as_svg(drawing.chart.properties(title=title), charts.WIDE_PX)


def main(warehouse: Path, folder: Path) -> None:
    with open_warehouse(warehouse) as connection:
        (folder / "marts.md").write_text(marts_page(connection), encoding="utf-8")
        (folder / "balance.svg").write_text(balance_chart(connection), encoding="utf-8")


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))

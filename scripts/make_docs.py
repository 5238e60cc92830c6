"""Writes the marts page and the README's chart: `make_docs.py WAREHOUSE FOLDER`."""

import sys
import textwrap
from itertools import groupby
from pathlib import Path

import altair as alt

from forest_emissions import sql
from forest_emissions.report import california_emissions, charts
from forest_emissions.warehouse.files import open_warehouse

_HEADING = """\
# Marts

Every table of `marts` and `audit`, with its grain. `make docs` writes this page from
`marts.data_dictionary`, which holds the same text as the database's comments.
"""


def marts_page(connection: sql.Connection) -> str:
    columns = sql.records(
        connection,
        """select table_schema || '.' || table_name as name, * from marts.data_dictionary
        order by table_schema desc, table_name, column_position""",
    )
    lines = [_HEADING]
    for name, group in groupby(columns, lambda column: column["name"]):
        rows = list(group)
        lines += [f"## {name}", "", _one_line(rows[0]["table_description"]), ""]
        lines += ["| Column | Unit | Meaning |", "|---|---|---|"]
        lines += [
            f"| `{row['column_name']}` | {row['unit'] or ''} | {_one_line(row['description'])} |"
            for row in rows
        ]
        lines.append("")
    return "\n".join(lines)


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

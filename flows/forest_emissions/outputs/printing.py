"""Prints rows to standard output: as a table for people, or as CSV or JSON for programs."""

import json
import math
import re
import shutil
import sys
import textwrap
from decimal import Decimal

import duckdb
from tabulate import tabulate

from forest_emissions.outputs.csv_files import write_csv
from forest_emissions.progress import say

_TABLE_ROWS = 1_000
_GAP = 4
# Wider than any number, which must never be split.
_NARROWEST_WRAP = 32


def print_rows(rows: duckdb.DuckDBPyRelation, output_format: str) -> None:
    """`output_format` is table, csv or json."""
    _WRITERS[output_format](rows)


def _write_table(rows: duckdb.DuckDBPyRelation) -> None:
    shown = rows.limit(_TABLE_ROWS + 1).fetchall()
    cells = [[_for_reading(value) for value in row] for row in shown[:_TABLE_ROWS]]
    sides = [
        "right" if any(type(value) in (int, float, Decimal) for value in column) else "left"
        for column in zip(*shown, strict=True)
    ]
    widest = _widest_column(cells, rows.columns) if cells and sys.stdout.isatty() else None
    wrapped = [["\n".join(textwrap.wrap(c, widest)) if widest else c for c in row] for row in cells]
    print(tabulate(wrapped, rows.columns, disable_numparse=True, colalign=sides or None))
    if len(shown) > _TABLE_ROWS:
        say(f"Only the first {_TABLE_ROWS:,} rows are shown. Use --format csv for all of them.")


def _widest_column(cells: list[list[str]], names: list[str]) -> int:
    """Where to wrap long text, so that the table fits the terminal if it can."""
    widths = [max(map(len, column)) for column in zip(names, *cells, strict=True)]
    room = shutil.get_terminal_size().columns - _GAP * len(widths)
    fitting = (limit for limit in range(room) if sum(min(w, limit) for w in widths) <= room)
    return max([_NARROWEST_WRAP, *fitting])


def _for_reading(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.0f}" if abs(value) >= 1e6 else f"{value:.7g}"
    if isinstance(value, bool):
        return str(value).lower()
    return "" if value is None else re.sub(r"[\x00-\x1f\x7f]", " ", str(value))


def _write_json(rows: duckdb.DuckDBPyRelation) -> None:
    # Selecting again numbers any repeated names, which an object could not hold.
    names = rows.select("*").columns
    records = [dict(zip(names, map(_for_json, row), strict=True)) for row in rows.fetchall()]
    print(json.dumps(records, indent=2, default=str))


def _for_json(value: object) -> object:
    if isinstance(value, float | Decimal):
        return float(value) if math.isfinite(value) else None
    return value


_WRITERS = {
    "table": _write_table,
    "csv": lambda rows: write_csv(rows, sys.stdout),
    "json": _write_json,
}

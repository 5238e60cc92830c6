"""CSV that a spreadsheet cannot mistake for formulas."""

import csv
from typing import TextIO

import duckdb

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
_BATCH_ROWS = 10_000


def write_csv(rows: duckdb.DuckDBPyRelation, output: TextIO) -> None:
    writer = csv.writer(output, lineterminator="\n")
    writer.writerow(map(_cell, rows.columns))
    for batch in rows.to_arrow_reader(_BATCH_ROWS):
        columns = (map(_cell, column.to_pylist()) for column in batch.columns)
        writer.writerows(zip(*columns, strict=True))


def _cell(value: object) -> object:
    if isinstance(value, str):
        return f"'{value}" if value.lstrip(" ").startswith(_FORMULA_STARTS) else value
    if isinstance(value, bool):
        return str(value).lower()
    # Fifteen digits are what a spreadsheet keeps.
    return f"{value:.15g}" if isinstance(value, float) else value

"""A workbook with a sheet per table, in which text is never a formula or a link."""

from collections.abc import Iterator, Mapping
from itertools import chain, count, islice
from pathlib import Path
from typing import Any

import duckdb
from xlsxwriter import Workbook
from xlsxwriter.exceptions import FileCreateError

_SHEET_DATA_ROWS = 1_048_575
_BATCH_ROWS = 10_000
_OPTIONS = {
    "constant_memory": True,
    "nan_inf_to_errors": True,
    "default_date_format": "yyyy-mm-dd",
    "use_zip64": True,
}


def write_workbook(
    tables: Mapping[str, duckdb.DuckDBPyRelation], path: Path, sheet_rows: int = _SHEET_DATA_ROWS
) -> None:
    """A table too long for one sheet goes on in NAME_2, NAME_3 and so on."""
    try:
        with Workbook(path, _OPTIONS) as workbook:
            for name, table in tables.items():
                rows = _rows(table)
                _write_sheet(workbook, name, table.columns, islice(rows, sheet_rows))
                for part in count(2):
                    if (first := next(rows, None)) is None:
                        break
                    more = chain([first], islice(rows, sheet_rows - 1))
                    _write_sheet(workbook, f"{name}_{part}", table.columns, more)
    except FileCreateError as error:
        raise error.args[0] from None


def _rows(table: duckdb.DuckDBPyRelation) -> Iterator[tuple[Any, ...]]:
    for batch in table.to_arrow_reader(_BATCH_ROWS):
        yield from zip(*(column.to_pylist() for column in batch.columns), strict=True)


def _write_sheet(
    workbook: Any, name: str, columns: list[str], rows: Iterator[tuple[Any, ...]]
) -> None:
    sheet = workbook.add_worksheet(name)
    sheet.add_write_handler(str, _write_text)
    sheet.freeze_panes(1, 0)
    for position, column in enumerate(columns):
        is_prose = column.endswith(("description", "statement", "caveat", "citation"))
        sheet.set_column(position, position, 70 if is_prose else max(len(column) + 2, 14))
    sheet.write_row(0, 0, columns, workbook.add_format({"bold": True}))
    for number, row in enumerate(rows, 1):
        sheet.write_row(number, 0, row)


def _write_text(sheet: Any, row: int, column: int, text: str, *style: Any) -> int:
    # XlsxWriter would copy a string of this shape into the sheet as markup.
    if text.startswith("<r>") and text.endswith("</r>"):
        sheet.write_rich_string(row, column, text[:1], text[1:2], text[2:])
    else:
        sheet.write_string(row, column, text, *style)
    return 0

"""Gives the text in `cells` its types, as the view `typed`.

Python reads each distinct spelling once, and DuckDB joins the result to the rows. For a
column `x` the view has `x`, `x_text` and `x_problem`.
"""

import pyarrow as pa

from forest_emissions.ingest.problems import CellError
from forest_emissions.ingest.tables.cells import Cells
from forest_emissions.ingest.tables.conventions import infer_conventions
from forest_emissions.ingest.tables.declaration import Column, Source
from forest_emissions.ingest.values.kinds import Conventions, Identifier
from forest_emissions.ingest.values.spelling import is_missing, is_total, plain
from forest_emissions.sql import Connection, literal

_BLANK = "is blank, and every row needs it. Fill it in or remove the row."
_ROUNDED_ID = (
    "is an id that a spreadsheet turned into a rounded number, and it cannot be recovered. "
    "Use the file as downloaded, or import the column as text."
)
_TOTAL = "marks a total with no rows to sum. Give those rows, or name what this one holds."
_NOT_AN_ID = "is not an id. Correct the cell or remove the row."


def create_typed_view(connection: Connection, source: Source, cells: Cells) -> list[str]:
    """Returns warnings about what had to be assumed."""
    present = [column for column in source.columns if column.name in cells.header.positions]
    texts = {
        column: connection.sql(f"select distinct {column.name} from cells")
        .to_arrow_table()[0]
        .to_pylist()
        for column in present
        if not isinstance(column.kind, Identifier)
    }
    conventions, warnings = infer_conventions(texts, cells.delimiter)
    selected, joins, shapes = [], [], []
    for column in source.columns:
        name, text = column.name, f"cells.{column.name}"
        if column not in present:
            value, text, problem = (
                literal(column.default) if column.default else "null",
                "''",
                "null",
            )
        elif isinstance(column.kind, Identifier):
            shape = f"{{{column.kind.width}}}" if column.kind.width else "{6,}"
            shapes.append(f", regexp_full_match({name}, '[0-9A-Z]{shape}') as {name}_is_clean")
            value, problem = _identifier_sql(text, column.kind.width, column.required, cells)
        else:
            lookup = _lookup(column, texts[column], conventions, name in source.row_labels)
            connection.register(f"{name}_values", lookup)
            joins.append(f"left join {name}_values on {text} = {name}_values.text")
            value, problem = f"{name}_values.value", f"{name}_values.problem"
        selected.append(
            f"({value})::{column.kind.sql_type} as {name}, {text} as {name}_text, "
            f"({problem})::varchar as {name}_problem"
        )
    connection.execute(
        f"""
        create or replace view typed as
        select
            cells.position + {cells.first_row_number} as row_number,
            cells.first_cell, cells.is_ragged, {", ".join(selected)}
        from (select rowid as position, * {"".join(shapes)} from cells) as cells {" ".join(joins)}
        """
    )
    return warnings


def _lookup(column: Column, texts: list[str], conventions: Conventions, is_label: bool) -> pa.Table:
    values: list[object] = []
    problems: list[str | None] = []
    for text in texts:
        value, problem = None, None
        if is_missing(plain(text)):
            problem = _BLANK if column.required or column.default else None
        elif is_label and is_total(plain(text)) and not column.kind.lists(text):
            problem = _TOTAL
        else:
            try:
                value = column.kind.parse(text, conventions)
            except CellError as error:
                problem = str(error)
        values.append(value)
        problems.append(problem)
    return pa.table(
        {
            "text": pa.array(texts, pa.string()),
            "value": pa.array(values),
            "problem": pa.array(problems, pa.string()),
        }
    )


def _identifier_sql(text: str, width: int | None, required: bool, cells: Cells) -> tuple[str, str]:
    """SQL for the id with its zeros restored, and for what is wrong with it."""
    is_already_clean = f"{text}_is_clean"
    # 12E0000013 is an id, which a spreadsheet takes for a number and writes out in full.
    too_many_digits = rf"|\d{{{width + 1},}}([.,]0+)?" if width else ""
    trimmed = rf"upper(regexp_replace({text}, '^[\pZ\pC'']+|[\pZ\pC]+$', '', 'g'))"
    is_blank = f"{trimmed} in ('', 'NA', 'N/A', 'NAN', 'NULL', '<NULL>', '-')"
    bare = rf"regexp_replace({trimmed}, '^(\d+)[.,]0+$', '\1')"
    lost_zeros = f"regexp_full_match({bare}, '[0-9]{{1,{width}}}')" if width else "false"
    column_names = ", ".join(literal(name.strip().upper()) for name in cells.header.cells)
    value = f"""
        case
            when {is_already_clean} then {text}
            when {text} = '' or {is_blank} then null
            when {lost_zeros} then lpad({bare}, {width or 0}, '0')
            else {bare}
        end
    """
    problem = rf"""
        case
            when {is_already_clean} then null
            when {text} = '' or {is_blank} then {literal(_BLANK) if required else "null"}
            when regexp_full_match({trimmed}, '\d([.,]\d+E[+-]?|E[+-])\d+{too_many_digits}')
                then {literal(_ROUNDED_ID)}
            when regexp_matches({trimmed}, '^[#`*(]|:|\pC|^(GRAND )?TOTALS?$|^FACTS.?ID$')
                or list_contains([{column_names}], {trimmed})
                or (contains({trimmed}, ' ') and length({trimmed}) > {width or 0})
                then {literal(_NOT_AN_ID)}
        end
    """
    return value, problem

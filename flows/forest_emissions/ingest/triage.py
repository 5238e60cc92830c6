"""Sorts typed rows into those loaded, those skipped as no data, and those set aside."""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from forest_emissions.ingest.declaration import Column, Source
from forest_emissions.ingest.formats.cells import Cells
from forest_emissions.ingest.problems import FileError, Problem, list_problems
from forest_emissions.ingest.spelling import is_missing, plain, squash
from forest_emissions.sql import Connection, file_pattern, literal, records, scalar

SET_ASIDE_SHARE = 0.01
# Past the allowed share plus this many rows, the file fails without a look at the rest.
_ROOM_FOR_NOTES = 2_000

_TOTAL = re.compile(r"((grand|sub|state|statewide) ?)?totals?\b.*|(avg|average|mean|sum)[.:]?")
_NOTE = re.compile(r"(notes?|sources?)\b|[#*`]")
_RAGGED = (
    "is in a row with more or fewer fields than the header. Give it one field per column, "
    "and quote any value that holds the separator."
)

Row = dict[str, Any]


@dataclass(frozen=True)
class Outcome:
    rows_loaded: int
    skipped_row_count: int
    skipped_text_rows: list[int]
    """Totals and notes, which a user may want to check, as opposed to blank rows."""
    rejected: list[Problem]


def sort_rows(connection: Connection, source: Source, cells: Cells, output: Path) -> Outcome:
    """Writes the good rows to `output`. Raises if the bad ones are too many."""
    _create_judged_view(connection, source, cells)
    names = ", ".join(column.name for column in source.columns)
    loaded = scalar(
        connection,
        f"""
        copy (select row_number, {names} from judged where verdict = 'good')
        to {literal(output)} (format parquet, compression lz4)
        """,
    )
    total = scalar(connection, "select count(*) from cells")
    doubtful: list[Row] = []
    most_examined = int(total * SET_ASIDE_SHARE) + _ROOM_FOR_NOTES
    if loaded < total:
        doubtful = records(
            connection,
            f"""
            select * from judged
            where verdict = 'doubtful' and row_number not in (
                select row_number from read_parquet({file_pattern(output)})
            )
            order by row_number limit {most_examined + 1}
            """,
        )
    skipped, bad_rows = [], []
    for row in doubtful:
        if _is_total_or_note(row, source, cells):
            skipped.append(row["row_number"])
        else:
            bad_rows.append(_problems(row, source, cells))
    allowed = int((loaded + len(bad_rows)) * SET_ASIDE_SHARE) if source.holds_records else 0
    if len(bad_rows) > allowed or len(doubtful) > most_examined:
        raise _too_many(bad_rows, source, is_partial_count=len(doubtful) > most_examined)
    if not loaded:
        raise FileError("has a header but no data rows. Export it again, or remove it.")
    rejected = [problems[0] for problems in bad_rows]
    return Outcome(loaded, total - loaded - len(rejected), skipped, rejected)


def _create_judged_view(connection: Connection, source: Source, cells: Cells) -> None:
    present = [column.name for column in source.columns if column.name in cells.header.positions]
    is_sound = " and ".join(["not is_ragged", *(f"{name}_problem is null" for name in present)])
    is_blank = " and ".join(f"trim({name}_text) = ''" for name in present)
    rules = "".join(f"when {r.is_broken_when} then {i} " for i, r in enumerate(source.rules))
    connection.execute(
        f"""
        create or replace view judged as
        with checked as (
            select *, {f"case {rules} end" if rules else "null::integer"} as broken_rule from typed
        )
        select
            *,
            case
                when {source.is_trailer_when} then 'skipped'
                when {is_sound} and broken_rule is null then 'good'
                when {is_blank} then 'skipped'
                else 'doubtful'
            end as verdict
        from checked
        """
    )


def _is_total_or_note(row: Row, source: Source, cells: Cells) -> bool:
    filled: dict[Column, str] = {
        column: text
        for column in source.columns
        if not is_missing(text := plain(row[f"{column.name}_text"]))
    }
    unread = [text for column, text in filled.items() if row[f"{column.name}_problem"]]
    first_cell = plain(row["first_cell"])
    if any(map(_TOTAL.fullmatch, unread)):
        return True
    lacks_a_required_value = any(c.required and row[c.name] is None for c in source.columns)
    if lacks_a_required_value and _TOTAL.fullmatch(first_cell):
        return True
    if lacks_a_required_value and _NOTE.match(first_cell) and not first_cell.startswith("#error"):
        return len(filled) <= 2 or not first_cell.startswith(("#", "*"))
    if any(row[c.name] is not None and not c.kind.accepts_any_text for c in filled):
        return False
    # Nothing in the row reads as data. It is a note, a repeated header or a row of units.
    is_header = all(squash(t) == squash(cells.header.spelling(c.name)) for c, t in filled.items())
    has_digits = any(re.search(r"\d\d", text) for text in filled.values())
    is_units = row["row_number"] == cells.first_row_number and not has_digits
    is_prose = len(filled) <= 2 and all(
        " " in t or not re.search(r"\d", t) for t in filled.values()
    )
    return is_header or is_units or is_prose


def _problems(row: Row, source: Source, cells: Cells) -> list[Problem]:
    def problem(name: str, reason: str) -> Problem:
        value = row[f"{name}_text"][:200]
        return Problem(row["row_number"], cells.header.spelling(name), value, reason)

    if row["is_ragged"]:
        return [
            problem(min(cells.header.positions, key=cells.header.positions.__getitem__), _RAGGED)
        ]
    unread = [problem(c.name, why) for c in source.columns if (why := row[f"{c.name}_problem"])]
    if unread:
        return unread
    rule = source.rules[row["broken_rule"]]
    return [problem(rule.column, rule.reason)]


def _too_many(bad_rows: list[list[Problem]], source: Source, is_partial_count: bool) -> FileError:
    count = f"{'at least ' if is_partial_count else ''}{len(bad_rows):,}"
    summary = f"has {count} bad row{'' if len(bad_rows) == 1 else 's'}"
    if source.holds_records:
        summary += f", more than the {SET_ASIDE_SHARE:.0%} that may be set aside"
    return FileError(summary + ":" + list_problems([p for row in bad_rows for p in row]))

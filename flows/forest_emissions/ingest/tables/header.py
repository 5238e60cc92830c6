"""Finds the header among title rows, and maps its spellings to the source's columns."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from forest_emissions.ingest.problems import CellError, FileError, NotThisTableError
from forest_emissions.ingest.tables.declaration import Source
from forest_emissions.ingest.values.kinds import Conventions
from forest_emissions.ingest.values.spelling import plain, squash, tidy

ROWS_SEARCHED = 100
# R and ArcGIS put a letter before a name that starts with a digit.
_YEAR_HEADER = re.compile(r"[xf_]?([12])[,. ']?((?:9|0)\d\d)(?:[.,]0+)?")


@dataclass(frozen=True)
class Header:
    row_index: int
    cells: list[str]
    positions: dict[str, int]
    """Where each of the source's columns is, for those that the file has."""
    missing: list[str]
    """The columns that the nearest layout still lacks."""
    repeated: list[str]
    data_row_above: int | None = None
    """The number of a row above the header that is data, and no title."""

    @property
    def rank(self) -> tuple[bool, int]:
        return not self.missing, len(self.positions)

    def spelling(self, column_name: str) -> str:
        """The column's name as the file has it, for messages."""
        if column_name not in self.positions:
            return column_name
        return tidy(self.cells[self.positions[column_name]]) or column_name


def best_header(rows: Sequence[Sequence[str]], source: Source) -> Header:
    """The first row that names the most columns, alone or with the row above it."""
    best = Header(0, [], {}, source.column_sets()[0], [])
    above: Sequence[str] = []
    for index, row in enumerate(rows[:ROWS_SEARCHED]):
        candidate = _match(index, row, above, source)
        if candidate.rank > best.rank:
            best = candidate
        if not best.missing:
            data_rows = (i + 1 for i in range(index) if _is_data(rows[i], best, source))
            return replace(best, data_row_above=next(data_rows, None))
        above = row
    return best


def _is_data(row: Sequence[str], header: Header, source: Source) -> bool:
    values_read = 0
    for column in source.columns:
        position = header.positions.get(column.name, len(row))
        text = row[position].strip() if position < len(row) else ""
        try:
            if text and not column.kind.accepts_any_text:
                column.kind.parse(text, Conventions())
                values_read += 1
        except CellError:
            text = ""
        if column.required and not text:
            return False
    return values_read >= 2


def _match(index: int, row: Sequence[str], above: Sequence[str], source: Source) -> Header:
    names = [squash(cell[:200]) for cell in row]
    uppers = [squash(cell[:200]) for cell in above[: len(row)]] + [""] * (len(row) - len(above))
    stacked = [upper + name if name else "" for upper, name in zip(uppers, names, strict=True)]
    positions: dict[str, int] = {}
    repeated = []
    for column in source.columns:
        for alias in map(squash, column.spellings):
            spellings = names if alias in names else stacked
            if alias in spellings:
                positions[column.name] = spellings.index(alias)
                if spellings.count(alias) > 1:
                    repeated.append(row[spellings.index(alias)])
                break
    found = set(positions)
    if source.by_year and not found & {"year", source.by_year}:
        for position, cell in enumerate(row):
            if year := _YEAR_HEADER.fullmatch(plain(cell[:200])):
                name = f"{source.by_year}_{year[1]}{year[2]}"
                if positions.setdefault(name, position) != position:
                    repeated.append(cell)
                found |= {"year", source.by_year}
    gaps = ([name for name in wanted if name not in found] for wanted in source.column_sets())
    return Header(index, list(row), positions, min(gaps, key=len), repeated)


def require_complete(header: Header, source: Source) -> Header:
    if header.missing:
        aliases = {column.name: column.aliases for column in source.columns}
        wanted = ", ".join(
            f"{name} (or {' or '.join(aliases[name])})" if aliases[name] else name
            for name in header.missing
        )
        remedy = f"Add or rename the column, or move the file if it is not {source.name} data."
        # One matching word is as likely in a page of notes.
        if len(header.positions) < 2:
            raise NotThisTableError(f"has no header row with {wanted}. {remedy}")
        raise FileError(f"row {header.row_index + 1}, the header, lacks {wanted}. {remedy}")
    if header.repeated:
        raise FileError(
            f"row {header.row_index + 1}, the header, has column {header.repeated[0]} twice. "
            "Remove or rename one."
        )
    if header.data_row_above:
        raise FileError(
            f"row {header.data_row_above} is data, but lies above the header in row "
            f"{header.row_index + 1}. Move the header to the top."
        )
    foreign = source.foreign_headers
    if foreign and set(map(squash, foreign)) <= set(map(squash, header.cells)):
        raise FileError(
            f"has the columns {' and '.join(foreign)}, so it is not {source.name} data. "
            "Move it to its own source's folder."
        )
    return header

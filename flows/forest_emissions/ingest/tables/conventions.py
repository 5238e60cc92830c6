"""Works out how a file writes its numbers and dates, from all its values together."""

from collections.abc import Mapping

from forest_emissions.ingest.problems import CellError
from forest_emissions.ingest.tables.declaration import Column
from forest_emissions.ingest.values import dates, numbers
from forest_emissions.ingest.values.kinds import Conventions, Date, Kind, Number
from forest_emissions.ingest.values.spelling import plain

Texts = Mapping[Column, list[str]]


def infer_conventions(texts: Texts, delimiter: str | None) -> tuple[Conventions, list[str]]:
    """The conventions, and a warning for any that had to be assumed."""
    decimal_mark = numbers.decimal_mark_shown(_of_kind(texts, Number))
    if decimal_mark is None:
        decimal_mark = "." if delimiter in (",", None) else _mark_that_fits(texts, delimiter)
    elif delimiter is None and any(map(numbers.could_be_stored, _of_kind(texts, Number))):
        # A workbook's number 1.234 stays so, even beside cells typed as text with commas.
        decimal_mark = "."
    date_texts = _of_kind(texts, Date)
    day_first = dates.day_first_shown(date_texts)
    warnings = []
    looks_american = delimiter != ";" and decimal_mark != ","
    if day_first is None and looks_american and any(map(dates.needs_an_order, date_texts)):
        day_first = False
        warnings.append(
            "no date shows whether the day or the month is first, so they were read as US "
            "dates, month first. Write dates as YYYY-MM-DD if that is wrong."
        )
    return Conventions(decimal_mark, day_first), warnings


def _of_kind(texts: Texts, kind: type[Kind]) -> list[str]:
    return [plain(t) for column in texts if isinstance(column.kind, kind) for t in texts[column]]


def _mark_that_fits(texts: Texts, delimiter: str | None) -> str | None:
    """Every value reads either way. Take the one mark that keeps them in range, if there is one."""
    point, comma = (_failures(texts, mark) for mark in ".,")
    if point != comma:
        return "." if point < comma else ","
    has_commas = any("," in text for text in _of_kind(texts, Number))
    return "." if delimiter != ";" and not has_commas else None


def _failures(texts: Texts, decimal_mark: str) -> int:
    count = 0
    for column in texts:
        for text in texts[column] if isinstance(column.kind, Number) else []:
            try:
                column.kind.parse(text, Conventions(decimal_mark))
            except CellError:
                count += 1
    return count

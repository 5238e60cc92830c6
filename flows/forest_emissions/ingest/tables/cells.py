"""The table that every format loader fills."""

from collections.abc import Mapping
from dataclasses import dataclass

from forest_emissions.ingest.tables.header import Header
from forest_emissions.sql import Connection, identifier


@dataclass(frozen=True)
class Cells:
    """Describes the `cells` table, whose rows are in file order."""

    header: Header
    title_rows: int = 0
    first_row_number: int = 1
    """As a spreadsheet would number it; the record number where there is no header row."""
    delimiter: str | None = None
    warnings: tuple[str, ...] = ()


def create_cells(
    connection: Connection,
    relation: str,
    columns: Mapping[str, str],
    first_cell: str,
    is_ragged: str = "false",
    has_spare_field: str = "false",
) -> None:
    """`columns` maps each of the source's columns to its SQL expression in `relation`."""
    texts = ", ".join(
        f"coalesce({expression}::varchar, '') as {identifier(name)}"
        for name, expression in columns.items()
    )
    connection.execute(
        f"""
        create or replace table cells as
        select
            {texts}, coalesce({first_cell}::varchar, '') as first_cell,
            {is_ragged} as is_ragged, {has_spare_field} as has_spare_field
        from {relation}
        """
    )

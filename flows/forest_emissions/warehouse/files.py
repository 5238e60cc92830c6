"""Opens warehouse files, and refuses those that are not ours."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import duckdb

from forest_emissions import sql
from forest_emissions.errors import UserError

FORMAT_VERSION = 1
# The oldest storage version, so that the DuckDB 1.x drivers in BI tools open the file.
_STORAGE_VERSION = "v1.0.0"


def attach_draft(connection: sql.Connection, draft: Path) -> None:
    connection.execute(
        f"attach {sql.literal(draft)} as draft (storage_version '{_STORAGE_VERSION}'); use draft"
    )


@contextmanager
def open_warehouse(path: Path) -> Iterator[sql.Connection]:
    """A read-only connection, with the catalog name that any other client would see."""
    if not path.exists():
        raise UserError(f"There is no warehouse at {path}. Run `forest-emissions refresh` first.")
    foreign = UserError(
        f"{path} is not a forest-emissions warehouse, or is damaged, and is left as it is. "
        "Move it, or choose another --warehouse."
    )
    if not _is_duckdb_file(path):
        raise foreign
    with sql.connect() as connection:
        name = path.name.lstrip(".").partition(".")[0]
        is_taken = name.lower() in {"", "memory", "main", "temp", "system", "marts", "audit", "raw"}
        catalog = sql.identifier(f"{name}_db" if is_taken else name)
        try:
            connection.execute(
                f"attach {sql.literal(path)} as {catalog} (read_only); use {catalog}"
            )
            version = sql.scalar(
                connection, "select max(format_version) from audit.warehouse_format"
            )
        except duckdb.Error as error:
            if "lock" in str(error).lower().split() or "another process" in str(error):
                raise UserError(
                    f"Another program has {path} open for writing. Close it, or connect it "
                    "read-only (see docs/connecting.md), and try again."
                ) from None
            raise foreign from None
        if version > FORMAT_VERSION:
            raise UserError(
                f"{path} has format {version}, from a later release. Upgrade forest-emissions."
            )
        try:
            yield connection
        except (duckdb.CatalogException, duckdb.BinderException) as error:
            raise UserError(
                f"{path} lacks something that this release reads ({str(error).splitlines()[0]}). "
                "Run `forest-emissions refresh` first."
            ) from None


def _is_duckdb_file(path: Path) -> bool:
    # DuckDB would happily attach a CSV or SQLite file too.
    if not path.is_file():
        return False
    with path.open("rb") as file:
        return file.read(12)[8:] == b"DUCK"

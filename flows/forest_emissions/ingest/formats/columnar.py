"""Formats that name and type their columns: Parquet, DBF and file geodatabases."""

import shutil
import struct
import warnings
from collections.abc import Sequence
from pathlib import Path

import duckdb

from forest_emissions.ingest.files.suffixes import suffix_of
from forest_emissions.ingest.problems import FileError
from forest_emissions.ingest.tables.cells import Cells, create_cells
from forest_emissions.ingest.tables.declaration import Source
from forest_emissions.ingest.tables.header import Header, best_header, require_complete
from forest_emissions.sql import Connection, file_pattern, identifier, scalar

_DAMAGED = "is damaged or incomplete. Download or export it again."


def load_parquet(connection: Connection, path: Path, source: Source, scratch: Path) -> Cells:
    relation = f"read_parquet({file_pattern(path)}, hive_partitioning = false)"
    try:
        header = _header(connection.sql(f"from {relation}").columns, source)
        return _load(connection, relation, require_complete(header, source))
    except duckdb.Error:
        raise FileError(f"is not Parquet, or {_DAMAGED}") from None


def load_dbf(connection: Connection, path: Path, source: Source, scratch: Path) -> Cells:
    # GDAL stops without a word at the end of a truncated table, and opens by content.
    with path.open("rb") as file:
        start = file.read(12).ljust(12, b"\xff")
    record_count, header_bytes, record_bytes = struct.unpack("<4xIHH", start)
    if path.stat().st_size < header_bytes + record_count * record_bytes:
        raise FileError(f"is not a DBF table, or {_DAMAGED}")
    if any(path.with_suffix(suffix).exists() for suffix in (".shp", ".SHP")):
        # GDAL would open the whole shapefile, and give no more records than it has shapes.
        path = Path(shutil.copyfile(path, scratch / "attributes.dbf"))
    # The columns that are read are ASCII in practice, and Latin-1 can decode any stray byte.
    return _load_layer(connection, path, source, "ISO-8859-1")


def load_geodatabase(connection: Connection, path: Path, source: Source, scratch: Path) -> Cells:
    return _load_layer(connection, path, source, None)


def _load_layer(connection: Connection, path: Path, source: Source, encoding: str | None) -> Cells:
    import pyogrio  # loads GDAL, which most refreshes never need

    try:
        with warnings.catch_warnings(action="ignore"):
            headers = {
                layer: _header(pyogrio.read_info(path, layer, encoding=encoding)["fields"], source)
                for layer, _ in pyogrio.list_layers(path)
            }
            complete = [layer for layer, header in headers.items() if not header.missing]
            if len(complete) > 1:
                raise FileError(
                    f"has this table in several layers ({', '.join(complete)}). Export one."
                )
            if not any(any(header.cells) for header in headers.values()):
                raise FileError(_DAMAGED)
            layer = max(headers, key=lambda name: headers[name].rank)
            header = require_complete(headers[layer], source)
            needed = [header.cells[position] for position in header.positions.values()]
            with pyogrio.open_arrow(
                path, layer, encoding, columns=needed, read_geometry=False, use_pyarrow=True
            ) as (_, batches):
                connection.register("layer", batches)
                cells = _load(connection, "layer", header)
            # GDAL stops without a word at the first record that it cannot read.
            if suffix_of(path) == ".gdb":
                declared = pyogrio.read_info(path, layer)["features"]
                if scalar(connection, "select count(*) from cells") < declared:
                    raise FileError(_DAMAGED)
            return cells
    except (pyogrio.errors.DataSourceError, pyogrio.errors.DataLayerError, duckdb.Error):
        raise FileError(_DAMAGED) from None


def _header(names: Sequence[str], source: Source) -> Header:
    return best_header([list(names)], source)


def _load(connection: Connection, relation: str, header: Header) -> Cells:
    columns = {name: identifier(header.cells[index]) for name, index in header.positions.items()}
    create_cells(connection, relation, columns, "''")
    return Cells(header)

"""Quoting, and DuckDB connections that never reach for the network."""

from pathlib import Path
from typing import Any

import duckdb

Connection = duckdb.DuckDBPyConnection


def literal(text: str | Path) -> str:
    return "'" + str(text).replace("'", "''") + "'"


def identifier(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def file_pattern(path: Path) -> str:
    """A literal naming exactly this file: DuckDB's readers take * ? [ as wildcards."""
    return literal("".join(f"[{c}]" if c in "*?[" else c for c in path.as_posix()))


def connect(spill_folder: Path | None = None) -> Connection:
    """An in-memory database. Files are attached to it, so their names never matter."""
    config: dict[str, Any] = {"autoinstall_known_extensions": False}
    if spill_folder:
        config |= {"memory_limit": "2GB", "temp_directory": str(spill_folder)}
    connection = duckdb.connect(config=config)
    connection.execute("set enable_progress_bar = false; set timezone = 'UTC'")
    return connection


def scalar(connection: Connection, query: str) -> Any:
    return connection.execute(query).fetchall()[0][0]


def records(connection: Connection, query: str) -> list[dict[str, Any]]:
    cursor = connection.execute(query)
    names = [column[0] for column in cursor.description]
    return [dict(zip(names, row, strict=True)) for row in cursor.fetchall()]

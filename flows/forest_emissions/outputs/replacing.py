"""Files that commands write for the user appear whole, or not at all."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from forest_emissions.outputs.access import carry_access


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yields a place to write to, which then takes the place of `path`."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{path.name}.partial")
    try:
        if path.exists():
            partial.touch(0o600)
        yield partial
        if path.exists():
            carry_access(path, partial)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)

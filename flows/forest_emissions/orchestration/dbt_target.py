"""dbt's target folder between refreshes. Only the parsed project is worth keeping."""

import hashlib
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from platformdirs import user_cache_path

from forest_emissions.paths import DBT_PROJECT

_PARSE_NAME = "partial_parse.msgpack"


def clear_all_but_the_parse(target: Path) -> None:
    """So that the manifest, the results and the compiled SQL are all this refresh's."""
    for name in ("manifest.json", "run_results.json"):
        (target / name).unlink(missing_ok=True)
    for name in ("compiled", "run"):
        shutil.rmtree(target / name, ignore_errors=True)


@contextmanager
def shared_parse(target: Path) -> Iterator[None]:
    """A new warehouse starts from the parse of the user's last, of which dbt redoes what changed.

    Only a speed-up, so a cache that cannot be read or written is no reason to stop.
    """
    project = hashlib.sha256(os.fsencode(DBT_PROJECT)).hexdigest()[:16]
    shared, own = user_cache_path("forest-emissions") / "dbt" / project, target / _PARSE_NAME
    if not own.exists():
        with suppress(OSError):
            target.mkdir(exist_ok=True)
            shutil.copyfile(shared, own)
    yield
    with suppress(OSError):
        shared.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(own, shared.with_suffix(f".{os.getpid()}")).replace(shared)

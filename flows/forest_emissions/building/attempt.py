"""One refresh at a time, and a trace of any that did not finish."""

import json
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import UTC, datetime

import duckdb
from filelock import FileLock, Timeout

from forest_emissions.errors import UserError
from forest_emissions.paths import WorkFolder

_UNFINISHED = "It was stopped before it finished."
_STORAGE_ERRORS = (duckdb.OperationalError, duckdb.FatalException)


@contextmanager
def exclusive(work: WorkFolder) -> Iterator[None]:
    """The system frees the lock when its process ends, so a kill leaves none behind."""
    work.root.mkdir(parents=True, exist_ok=True)
    try:
        # Long enough to outwait `status`, which takes the lock for an instant.
        held = FileLock(work.lock).acquire(timeout=0.3)
    except Timeout:
        raise UserError(
            f"Another refresh of {work.warehouse} is running. Wait for it to end."
        ) from None
    with held:
        yield


@contextmanager
def attempt(work: WorkFolder) -> Iterator[None]:
    with exclusive(work):
        started = f"{datetime.now(UTC):%Y-%m-%d %H:%M:%S}"
        _record(work, started, _UNFINISHED)
        try:
            yield
        except _STORAGE_ERRORS as error:
            message = (
                f"The build stopped ({error}). Check the memory, and the space in {work.root}."
            )
            _record(work, started, message)
            raise UserError(message) from None
        except Exception as error:
            _record(work, started, str(error))
            raise
        work.attempt.unlink(missing_ok=True)


def _record(work: WorkFolder, started: str, outcome: str) -> None:
    with suppress(OSError):
        work.attempt.write_text(json.dumps([started, outcome]), encoding="utf-8")


def describe_unfinished(work: WorkFolder) -> tuple[bool, str] | None:
    """Whether the latest refresh failed, and a sentence on it. None if it succeeded."""
    if not work.attempt.exists():
        return None
    try:
        started, outcome = json.loads(work.attempt.read_text(encoding="utf-8"))
    except ValueError:
        started, outcome = "an unknown time", "Its outcome could not be written: check the disk."
    try:
        with FileLock(work.lock, timeout=0):
            return True, f"The refresh of {started} UTC failed. {outcome}"
    except Timeout:
        return False, f"A refresh has been running since {started} UTC."

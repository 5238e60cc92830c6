"""One refresh at a time, and a trace of any that did not finish."""

import json
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import UTC, datetime
from pathlib import Path

import duckdb
from filelock import FileLock, Timeout

from forest_emissions.errors import UserError
from forest_emissions.outputs.access import open_no_wider_than
from forest_emissions.paths import WorkFolder

_UNFINISHED = "It was stopped before it finished."
_STORAGE_ERRORS = (duckdb.OperationalError, duckdb.FatalException)


def make_work_folder(work: WorkFolder) -> None:
    """It holds the warehouse's data, so it is as private as the warehouse."""
    work.root.mkdir(parents=True, exist_ok=True)
    if work.warehouse.exists():
        open_no_wider_than(work.warehouse, work.root)


@contextmanager
def exclusive(work: WorkFolder) -> Iterator[None]:
    """The system frees the lock when its process ends, so a kill leaves none behind."""
    make_work_folder(work)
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
            _record_failure(work, started, message)
            raise UserError(message) from None
        except Exception as error:
            _record_failure(work, started, str(error))
            raise
        mark_success(work)


def mark_success(work: WorkFolder) -> None:
    work.attempt.unlink(missing_ok=True)


def _record_failure(work: WorkFolder, started: str, outcome: str) -> None:
    # Once the warehouse is published, nothing that follows makes the refresh a failure.
    if work.attempt.exists():
        _record(work, started, outcome)


def _record(work: WorkFolder, started: str, outcome: str) -> None:
    with suppress(OSError):
        work.attempt.write_text(json.dumps([started, outcome]), encoding="utf-8")


def describe_unfinished(work: WorkFolder) -> tuple[bool, str] | None:
    """Whether the latest refresh failed, and a sentence on it. None if it succeeded."""
    try:
        started, outcome = json.loads(work.attempt.read_text(encoding="utf-8"))
    except FileNotFoundError:
        return None
    except PermissionError:
        return False, f"Any later failure is noted in {work.root}, which this user may not read."
    except ValueError:
        started, outcome = "an unknown time", "Its outcome could not be written: check the disk."
    if _is_locked(work.lock):
        return False, f"A refresh has been running since {started} UTC."
    return True, f"The refresh of {started} UTC failed. {outcome}"


def _is_locked(lock: Path) -> bool:
    """Writes nothing, so that it works in a read-only folder."""
    try:
        if sys.platform == "win32":
            FileLock(lock).acquire(timeout=0).lock.release()
        else:
            import fcntl

            with lock.open("rb") as file:
                fcntl.flock(file, fcntl.LOCK_SH | fcntl.LOCK_NB)
    except OSError as error:
        return isinstance(error, BlockingIOError | Timeout)
    return False

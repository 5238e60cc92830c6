"""Keeps the lock of a connection that our own process has to the warehouse.

On POSIX, closing any descriptor of a file drops all of the process's locks on it, and a flow
may run in a notebook that has the warehouse open.
"""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from forest_emissions.errors import UserError


@contextmanager
def keeping_locks(path: Path) -> Iterator[None]:
    """Wrap whatever opens the file. A writer is refused, and a reader gets its lock back."""
    if sys.platform == "win32":
        yield
        return
    import fcntl

    held = _descriptors_of(path)
    if any(fcntl.fcntl(each, fcntl.F_GETFL) & os.O_ACCMODE != os.O_RDONLY for each in held):
        raise UserError(
            f"This process has {path} open for writing. Close that connection, or connect with "
            "read_only=True, and try again."
        )
    try:
        yield
    finally:
        for descriptor in held:
            with suppress(OSError):
                fcntl.lockf(descriptor, fcntl.LOCK_SH | fcntl.LOCK_NB)


def _descriptors_of(path: Path) -> list[int]:
    file, found = path.stat(), []
    with suppress(OSError):
        for descriptor in [int(entry.name) for entry in Path("/dev/fd").iterdir()]:
            with suppress(OSError):
                if os.path.samestat(os.fstat(descriptor), file):
                    found.append(descriptor)
    return found

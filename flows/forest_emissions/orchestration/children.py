"""Child processes that never outlive their parent, even one that is killed."""

import os
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

import psutil

_PARENT = "FOREST_EMISSIONS_PARENT_PID"
_WATCH_EVERY_S = 0.2


@contextmanager
def child_process(
    module: str, *arguments: str, log: Path, folder: Path, environment: Mapping[str, str]
) -> Iterator["subprocess.Popen[bytes]"]:
    """Runs one of this package's modules, which must call `exit_with_parent`."""
    with log.open("ab") as output:
        process = subprocess.Popen(
            [sys.executable, "-P", "-m", module, *arguments],
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=subprocess.STDOUT,
            cwd=folder,
            env={**os.environ, **environment, _PARENT: str(os.getpid())},
            # Ctrl-C reaches the parent alone, which then stops its children in order.
            start_new_session=True,
        )
    with process:
        try:
            yield process
        finally:
            process.kill()


def exit_with_parent(tidy_up: Callable[[], None] = lambda: None) -> None:
    """Ends this process soon after the one that called `child_process`."""

    # Waiting on a pipe would be simpler, but on Windows that hangs the import of NumPy.
    def watch() -> None:
        with suppress(psutil.NoSuchProcess):
            parent = psutil.Process(int(os.environ[_PARENT]))
            while parent.is_running() and parent.status() != psutil.STATUS_ZOMBIE:
                time.sleep(_WATCH_EVERY_S)
        tidy_up()
        os._exit(1)

    threading.Thread(target=watch, daemon=True).start()

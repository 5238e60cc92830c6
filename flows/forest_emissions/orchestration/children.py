"""Child processes that never outlive their parent, even one that is killed."""

import os
import subprocess
import sys
import threading
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path


@contextmanager
def child_process(
    module: str, *arguments: str, log: Path, folder: Path, environment: Mapping[str, str]
) -> Iterator["subprocess.Popen[bytes]"]:
    """Runs one of this package's modules, which must call `exit_with_parent`."""
    with log.open("ab") as output:
        process = subprocess.Popen(
            [sys.executable, "-P", "-m", module, *arguments],
            stdin=subprocess.PIPE,
            stdout=output,
            stderr=subprocess.STDOUT,
            cwd=folder,
            env={**os.environ, **environment},
            # Ctrl-C reaches the parent alone, which then stops its children in order.
            start_new_session=True,
        )
    with process:
        try:
            yield process
        finally:
            process.kill()


def exit_with_parent() -> threading.Event:
    """Ends this process when the parent's pipe closes. The event is set when the parent writes."""
    told_to_go = threading.Event()

    def watch() -> None:
        while os.read(sys.stdin.fileno(), 1):
            told_to_go.set()
        os._exit(1)

    threading.Thread(target=watch, daemon=True).start()
    return told_to_go

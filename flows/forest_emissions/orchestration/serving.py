"""Keeps a deployment's runner going, and ends as soon as it or its server does."""

import json
import re
import shutil
import time
from contextlib import suppress
from dataclasses import asdict, dataclass
from pathlib import Path
from subprocess import TimeoutExpired
from typing import Any

import httpx

from forest_emissions.errors import UserError
from forest_emissions.orchestration.children import child_process
from forest_emissions.progress import say

_LOOK_EVERY_S = 2
_HEALTH_LIMIT_S, _MOST_SILENCES = 6, 3
_STOP_LIMIT_S = 20
_LARGEST_LOG_BYTES = 10_000_000
_NEWS = re.compile(r"\| Flow run '[^']*' - (Beginning|Finished)|\| WARNING|^A run was missed")
_LOG_SETTINGS = {
    "PREFECT_LOGGING_COLORS": "false",
    "PREFECT_LOGGING_FORMATTERS_STANDARD_DATEFMT": "%Y-%m-%d %H:%M:%S",
    "PYTHONIOENCODING": "utf-8",
}


@dataclass(frozen=True)
class Deployment:
    flow: str
    """As `module:name`."""
    name: str
    description: str
    cron: str
    timezone: str
    parameters: dict[str, Any]


def keep_serving(deployment: Deployment, log: Path, own_server: str | None) -> None:
    """Ends by an error or an interrupt. The runner and its runs all write to `log`."""
    news = LogReader(log)
    with child_process(
        "forest_emissions.orchestration.runner_process",
        json.dumps(asdict(deployment)),
        log=log,
        folder=Path.cwd(),
        environment=_LOG_SETTINGS,
    ) as runner:
        try:
            silences = 0
            while runner.poll() is None and silences < _MOST_SILENCES:
                time.sleep(_LOOK_EVERY_S)
                news.tell()
                silences = silences + 1 if own_server and not _answers(own_server) else 0
        except KeyboardInterrupt:
            # Lets Prefect cancel a run and pause the schedule.
            runner.terminate()
            with suppress(TimeoutExpired):
                runner.wait(_STOP_LIMIT_S)
            raise
    what = "server stopped answering" if silences else "runner stopped, or lost its server"
    raise UserError(f"Prefect's {what}, so nothing is scheduled. See {log}, and serve again.")


def _answers(url: str) -> bool:
    try:
        # Plain HTTP on loopback: there are no certificates to load.
        health = httpx.get(f"{url}/health", trust_env=False, verify=False, timeout=_HEALTH_LIMIT_S)
    except httpx.HTTPError:
        return False
    return health.is_success


class LogReader:
    """Tells the terminal when a run begins and ends, and keeps the log from growing for ever."""

    def __init__(self, log: Path) -> None:
        self._log = log
        self._read_bytes = log.stat().st_size

    def tell(self) -> None:
        with suppress(OSError), self._log.open("rb+") as file:
            file.seek(min(self._read_bytes, self._log.stat().st_size))
            for line in file:
                if _NEWS.search(text := line.decode(errors="replace").rstrip()):
                    say(text)
            self._read_bytes = file.tell()
            if self._read_bytes > _LARGEST_LOG_BYTES:
                # Other processes hold it open, so it is emptied where it is.
                shutil.copyfile(self._log, f"{self._log}.1")
                self._read_bytes = file.truncate(0)

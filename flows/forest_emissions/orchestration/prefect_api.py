"""Gives flows a Prefect API: the user's, or a server that lives as long as the command."""

import logging
import os
import socket
import time
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from importlib.metadata import version
from pathlib import Path
from subprocess import Popen

import httpx
from filelock import FileLock
from platformdirs import user_cache_path

from forest_emissions.errors import UserError
from forest_emissions.orchestration.children import child_process

_START_TIMEOUT_S = 300
_QUIET = {
    "DO_NOT_TRACK": "1",
    "PREFECT_SERVER_ANALYTICS_ENABLED": "false",
    "PREFECT_CLOUD_ENABLE_ORCHESTRATION_TELEMETRY": "false",
    "PREFECT_TELEMETRY_ENABLE_RESOURCE_METRICS": "false",
    "PREFECT_SERVER_LOGGING_LEVEL": "CRITICAL",
}


@contextmanager
def prefect_api(log: Path, scheduling_home: Path | None = None) -> Iterator[str]:
    """Yields the API's address. Enter it before Prefect is first imported.

    With `scheduling_home`, a server that is started also runs schedules and serves the UI,
    and keeps its runs in that folder.
    """
    for name, value in _QUIET.items():
        os.environ.setdefault(name, value)
    if url := os.environ.get("PREFECT_API_URL"):
        _send_logs_to(log)
        _require_answer(url)
        yield url
        return
    home = scheduling_home or user_cache_path("forest-emissions") / f"prefect-{version('prefect')}"
    home.mkdir(parents=True, exist_ok=True)
    port = _free_port()
    url = f"http://127.0.0.1:{port}/api"
    os.environ.update(PREFECT_HOME=str(home), PREFECT_API_URL=url, PREFECT_UI_API_URL=url)
    no_proxy = os.environ.get("no_proxy") or os.environ.get("NO_PROXY", "")
    os.environ["no_proxy"] = f"{no_proxy},127.0.0.1".lstrip(",")
    server_settings = {
        "PREFECT_SERVER_UI_ENABLED": str(scheduling_home is not None),
        "PREFECT_SERVER_UI_STATIC_DIRECTORY": str(home / "ui"),
        "PREFECT_SERVER_SERVICES_SCHEDULER_LOOP_SECONDS": "10",
    }
    kind = "scheduling" if scheduling_home else "temporary"
    # Two first runs must not create the server's database at once.
    starting = FileLock(home / "starting.lock")
    starting.acquire()
    with child_process(
        "forest_emissions.orchestration.server_process",
        str(port),
        kind,
        log=log,
        folder=home,
        environment=server_settings,
    ) as server:
        try:
            _send_logs_to(log)
            _wait_for(server, url, log, home)
        finally:
            starting.release()
        try:
            yield url
        finally:
            _flush_prefect()
            del os.environ["PREFECT_API_URL"]


def _free_port() -> int:
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port: int = probe.getsockname()[1]
        return port


def _wait_for(server: "Popen[bytes]", url: str, log: Path, home: Path) -> None:
    deadline = time.monotonic() + _START_TIMEOUT_S
    with httpx.Client(trust_env=False) as client:
        while server.poll() is None and time.monotonic() < deadline:
            try:
                client.get(f"{url}/health").raise_for_status()
                return
            except httpx.HTTPError:
                time.sleep(0.1)
    raise UserError(f"Prefect's server did not start. See {log}, or delete {home} and try again.")


def _require_answer(url: str) -> None:
    from prefect import get_client

    with get_client(sync_client=True) as client:
        if error := client.api_healthcheck():
            raise UserError(
                f"The Prefect server at {url} does not answer ({error}). "
                "Start it, or unset PREFECT_API_URL to use a temporary one."
            )


def _send_logs_to(log: Path) -> None:
    """Prefect logs to the terminal from the moment it is imported; this moves that to a file."""
    import_module("prefect.main")
    handler = logging.FileHandler(log, encoding="utf-8")
    handler.setFormatter(logging.Formatter("%(asctime)s %(levelname)s %(name)s: %(message)s"))
    logging.raiseExceptions = False
    logging.captureWarnings(True)
    for name in ("", "prefect._internal", "uvicorn", "fastapi"):
        logging.getLogger(name).handlers = [handler]


def _flush_prefect() -> None:
    """Sends what is still queued, which would otherwise wait at exit for a server that is gone."""
    from prefect.events.worker import EventsWorker
    from prefect.logging.handlers import APILogWorker

    APILogWorker.drain_all(timeout=10)
    EventsWorker.drain_all(timeout=10)

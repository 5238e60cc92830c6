"""Gives flows a Prefect API: the user's, or a server that lives as long as the command."""

import gc
import logging
import os
import secrets
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from importlib import import_module
from pathlib import Path
from subprocess import Popen
from tempfile import TemporaryDirectory

from forest_emissions.errors import UserError
from forest_emissions.orchestration.children import child_process
from forest_emissions.orchestration.server_process import ADDRESS_NAME, PASSWORD_NAME
from forest_emissions.orchestration.time_limits import brief, failure_within

ANSWER_LIMIT_S = 20
_START_LIMIT_S = 180
_QUIET = {
    "DO_NOT_TRACK": "1",
    "PREFECT_SERVER_ANALYTICS_ENABLED": "false",
    "PREFECT_CLOUD_ENABLE_ORCHESTRATION_TELEMETRY": "false",
    "PREFECT_TELEMETRY_ENABLE_RESOURCE_METRICS": "false",
}


@contextmanager
def prefect_api(log: Path, scheduling_home: Path | None = None) -> Iterator[str]:
    """Yields the API's address. Prefect must not be imported before, but by `import_prefect`.

    With `scheduling_home`, a server that is started also runs schedules and serves the UI,
    and keeps its runs, its address and its password in that folder.
    """
    with ExitStack() as stack:
        # Only Prefect can say what its profiles name, and it is slow to import. So our server
        # starts meanwhile, and is stopped if it turns out that the user has one.
        if not os.environ.get("PREFECT_API_URL"):
            home = scheduling_home or Path(stack.enter_context(_temporary_folder()))
            server = stack.enter_context(_server(home, log, is_temporary=not scheduling_home))
        import_prefect(log)
        from prefect.settings import get_current_settings

        if url := get_current_settings().api.url:
            stack.close()
            _require_answer(url)
        else:
            url = _wait_for(server, home, log)
            stack.enter_context(_as_client_of(url, (home / PASSWORD_NAME).read_text("utf-8")))
        yield url


def _temporary_folder() -> TemporaryDirectory[str]:
    return TemporaryDirectory(prefix="forest-emissions-", ignore_cleanup_errors=True)


@contextmanager
def _server(home: Path, log: Path, is_temporary: bool) -> Iterator["Popen[bytes]"]:
    home.mkdir(parents=True, exist_ok=True)
    home.chmod(0o700)
    address, password = home / ADDRESS_NAME, home / PASSWORD_NAME
    address.unlink(missing_ok=True)
    password.unlink(missing_ok=True)
    password.touch(0o600)
    password.write_text(f"owner:{secrets.token_urlsafe(24)}", encoding="utf-8")
    try:
        with child_process(
            "forest_emissions.orchestration.server_process",
            "temporary" if is_temporary else "scheduling",
            log=log,
            folder=home,
            environment={},
        ) as server:
            yield server
    finally:
        address.unlink(missing_ok=True)
        password.unlink(missing_ok=True)


def _wait_for(server: "Popen[bytes]", home: Path, log: Path) -> str:
    import httpx

    deadline = time.monotonic() + _START_LIMIT_S
    while server.poll() is None and (left_s := deadline - time.monotonic()) > 0:
        try:
            url = (home / ADDRESS_NAME).read_text(encoding="utf-8")
            httpx.get(f"{url}/health", trust_env=False, timeout=left_s).raise_for_status()
            return url
        except (FileNotFoundError, httpx.HTTPError):
            time.sleep(0.05)
    raise UserError(f"Prefect's server did not start. See {log}, and try again.")


@contextmanager
def _as_client_of(url: str, password: str) -> Iterator[None]:
    """For every thread of this process, and for the processes that it starts."""
    from prefect.context import refresh_global_settings_context

    no_proxy = os.environ.get("no_proxy") or os.environ.get("NO_PROXY", "")
    os.environ["no_proxy"] = f"{no_proxy},127.0.0.1".lstrip(",")
    ours = {
        "PREFECT_API_URL": url,
        "PREFECT_API_AUTH_STRING": password,
        # No browser sends this password by itself, so the server asks for no such token.
        "PREFECT_CLIENT_CSRF_SUPPORT_ENABLED": "false",
    }
    os.environ.update(ours)
    # Not `temporary_settings`: a new thread would miss those, and start Prefect's own server.
    refresh_global_settings_context()
    try:
        yield
    finally:
        for name in ours:
            del os.environ[name]
        refresh_global_settings_context()


def _require_answer(url: str) -> None:
    import httpx
    from prefect import get_client

    def greet() -> None:
        # The health check would answer anyone.
        with get_client(sync_client=True) as client:
            client.hello()

    error = failure_within(ANSWER_LIMIT_S, greet)
    cause = error and (error.__cause__ if isinstance(error, RuntimeError) else error)
    if isinstance(cause, httpx.HTTPStatusError) and cause.response.status_code in (401, 403):
        raise UserError(
            f"The Prefect server at {url} refused the credentials ({cause.response.status_code}). "
            "Set PREFECT_API_AUTH_STRING, or PREFECT_API_KEY for Prefect Cloud."
        )
    if error:
        raise UserError(
            f"The Prefect server at {url} does not answer ({brief(error)}). Start it, or unset "
            "PREFECT_API_URL, in the environment and in your Prefect profile, to use one of ours."
        )


def import_prefect(log: Path) -> None:
    """Prefect logs to the terminal from the moment it is imported; this moves that to a file."""
    for name, value in _QUIET.items():
        os.environ.setdefault(name, value)
    handler = logging.FileHandler(log, encoding="utf-8")
    handler.setFormatter(logging.Formatter("%(asctime)s %(levelname)s %(name)s: %(message)s"))
    logging.raiseExceptions = False
    logging.captureWarnings(True)
    logging.getLogger().handlers = [handler]
    # What an import makes all stays, so collecting it is wasted time.
    gc.disable()
    try:
        # A run imports the last two as it starts. Here they overlap with the server's start.
        for module in ("prefect.main", "prefect.flow_engine", "fastapi.encoders"):
            import_module(module)
    except ValueError as error:
        raise UserError(
            f"Prefect cannot read its settings. Check your profile and PREFECT_ variables.\n{error}"
        ) from None
    finally:
        gc.freeze()
        gc.enable()
    for name in ("", "prefect._internal"):
        logging.getLogger(name).handlers = [handler]

"""Refreshes on a schedule, as a Prefect deployment."""

import hashlib
import os
from argparse import Namespace
from datetime import datetime
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from cronsim import CronSim, CronSimError
from filelock import FileLock, Timeout

from forest_emissions.building.plan import raw_folder
from forest_emissions.building.settings import Call, parse_assignments, read_settings
from forest_emissions.errors import UsageError, UserError
from forest_emissions.orchestration.prefect_api import prefect_api
from forest_emissions.paths import WorkFolder
from forest_emissions.progress import say
from forest_emissions.warehouse.history import last_refresh


def run(arguments: Namespace) -> None:
    work, raw = WorkFolder(arguments.warehouse.resolve()), raw_folder(arguments.raw)
    overrides = parse_assignments(arguments.assignments)
    # Slips show now, and not at the first scheduled run.
    read_settings(raw, Call(overrides, arguments.draws, arguments.seed, arguments.scenario))
    last_refresh(work.warehouse)
    _check_schedule(arguments.cron, arguments.timezone)
    raw.mkdir(exist_ok=True)
    work.root.mkdir(parents=True, exist_ok=True)
    parameters = {
        "raw": str(raw),
        "warehouse": str(work.warehouse),
        "overrides": overrides,
        "draws": arguments.draws,
        "seed": arguments.seed,
        "fetch": arguments.fetch,
        "scenario": arguments.scenario,
    }
    try:
        with FileLock(work.root / "serve.lock", timeout=0):
            _serve(work, arguments.cron, arguments.timezone, parameters)
    except Timeout:
        raise UserError(f"{work.warehouse} is already being served. Stop that first.") from None
    except KeyboardInterrupt:
        pass
    say("Stopped.")


def _check_schedule(cron: str, timezone: str) -> None:
    try:
        ZoneInfo(timezone)
    except (ZoneInfoNotFoundError, ValueError, OSError):
        raise UsageError(
            f"--timezone {timezone!r} is not known. Use a name such as America/Los_Angeles."
        ) from None
    try:
        next(CronSim(cron, datetime.now()))
    except (CronSimError, StopIteration):
        raise UsageError(
            f"--cron {cron!r} is not a schedule. Give minute, hour, day, month and weekday, "
            "such as '0 6 * * 1' for Mondays at six."
        ) from None


def _serve(work: WorkFolder, cron: str, timezone: str, parameters: dict[str, object]) -> None:
    log = work.root / "serve.log"
    is_own_server = not os.environ.get("PREFECT_API_URL")
    say("Starting Prefect")
    with prefect_api(log, scheduling_home=work.root / "prefect") as url:
        from prefect.schedules import Cron
        from prefect.types.entrypoint import EntrypointType

        from forest_emissions.flows import refresh_flow

        # Two warehouses on one server must not share a deployment.
        name = f"warehouse-{hashlib.sha256(bytes(work.warehouse)).hexdigest()[:8]}"
        say(f"Refreshing {work.warehouse} at '{cron}' ({timezone}), as deployment refresh/{name}.")
        say(f"The log is {log}. Ctrl-C stops it.")
        print(
            f"Prefect UI: {url.removesuffix('/api')}" if is_own_server else f"Prefect API: {url}",
            flush=True,
        )
        refresh_flow.serve(
            name=name,
            description=str(work.warehouse),
            schedule=Cron(cron, timezone=timezone),
            parameters=parameters,
            limit=1,
            print_starting_message=False,
            entrypoint_type=EntrypointType.MODULE_PATH,
        )

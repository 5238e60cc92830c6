"""Refreshes on a schedule, as a Prefect deployment."""

import hashlib
from argparse import Namespace

from filelock import FileLock, Timeout

from forest_emissions.building.attempt import make_work_folder
from forest_emissions.building.plan import raw_folder
from forest_emissions.building.settings import Call, parse_assignments, read_settings
from forest_emissions.errors import UserError
from forest_emissions.orchestration.prefect_api import import_prefect, prefect_api
from forest_emissions.orchestration.schedules import next_run
from forest_emissions.orchestration.server_process import PASSWORD_NAME
from forest_emissions.orchestration.serving import Deployment, keep_serving
from forest_emissions.paths import WorkFolder
from forest_emissions.progress import say
from forest_emissions.warehouse.history import last_refresh


def run(arguments: Namespace) -> None:
    work, raw = WorkFolder(arguments.warehouse.resolve()), raw_folder(arguments.raw)
    overrides = parse_assignments(arguments.assignments)
    # Slips show now, and not at the first scheduled run.
    read_settings(raw, Call(overrides, arguments.draws, arguments.seed, arguments.scenario))
    last_refresh(work.warehouse)
    deployment = Deployment(
        flow="forest_emissions.flows:refresh_flow",
        # Two warehouses on one server must not share a deployment.
        name=f"warehouse-{hashlib.sha256(bytes(work.warehouse)).hexdigest()[:8]}",
        description=str(work.warehouse),
        cron=arguments.cron.strip(),
        timezone=arguments.timezone,
        parameters={
            "raw": str(raw),
            "warehouse": str(work.warehouse),
            "overrides": overrides,
            "draws": arguments.draws,
            "seed": arguments.seed,
            "fetch": arguments.fetch,
            "scenario": arguments.scenario,
        },
    )
    make_work_folder(work)
    import_prefect(work.root / "serve.log")
    next_run(deployment.cron, deployment.timezone)
    raw.mkdir(exist_ok=True)
    try:
        with FileLock(work.root / "serve.lock", timeout=0):
            _serve(work, deployment)
    except Timeout:
        raise UserError(f"{work.warehouse} is already being served. Stop that first.") from None
    except KeyboardInterrupt:
        say("Stopped.")


def _serve(work: WorkFolder, deployment: Deployment) -> None:
    log, home = work.root / "serve.log", work.root / "prefect"
    cron, timezone = deployment.cron, deployment.timezone
    say("Starting Prefect")
    with prefect_api(log, scheduling_home=home) as url:
        is_own_server = (home / PASSWORD_NAME).exists()
        say(f"Refreshing {work.warehouse} at '{cron}', as deployment refresh/{deployment.name}.")
        say(f"The next run is on {next_run(cron, timezone):%A %Y-%m-%d at %H:%M} ({timezone}).")
        say(f"The log is {log}. Ctrl-C stops it.")
        if is_own_server:
            say(f"The server's password is in {home / PASSWORD_NAME}")
            print(f"Prefect UI: {url.removesuffix('/api')}", flush=True)
        else:
            print(f"Prefect API: {url}", flush=True)
        keep_serving(deployment, log, url if is_own_server else None)

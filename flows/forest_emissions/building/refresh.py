"""The refresh: skips unchanged work, and otherwise runs the Prefect flow."""

import shutil
import time
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from pathlib import Path

from forest_emissions.building.attempt import attempt
from forest_emissions.building.plan import Plan, make_plan
from forest_emissions.building.settings import Call
from forest_emissions.errors import DraftKeptError
from forest_emissions.orchestration.dbt import DbtBuild, waiting_dbt_build
from forest_emissions.paths import WorkFolder
from forest_emissions.progress import say
from forest_emissions.warehouse.history import last_refresh

UP_TO_DATE = "Nothing has changed: the warehouse is up to date. Use --force to rebuild it."


@dataclass(frozen=True)
class Build:
    """A refresh that holds the lock and has work to do."""

    work: WorkFolder
    plan: Plan
    dbt: DbtBuild
    started_s: float


_under_way: ContextVar[Build | None] = ContextVar("build", default=None)


@contextmanager
def prepared_build(
    raw: Path | None, warehouse: Path, call: Call, force: bool
) -> Iterator[Build | None]:
    """Yields None if the warehouse is current. Otherwise dbt is already starting up.

    The command line prepares the build before Prefect is even imported. The flow that it then
    runs is given that same build.
    """
    if build := _under_way.get():
        yield build
        return
    started_s = time.monotonic()
    work = WorkFolder(warehouse.resolve())
    with attempt(work):
        plan = make_plan(raw, work, call)
        last = last_refresh(work.warehouse)
        shutil.rmtree(work.build, ignore_errors=True)
        if last and last.fingerprint == plan.fingerprint and not force:
            yield None
            return
        work.log.unlink(missing_ok=True)
        work.build.mkdir()
        say(f"Refreshing {work.warehouse} from {len(plan.inventory.files)} files (log: {work.log})")
        try:
            with waiting_dbt_build(work) as dbt:
                _under_way.set(Build(work, plan, dbt, started_s))
                yield _under_way.get()
        except BaseException as error:
            # Gives back the space, which may be what ran out.
            if not isinstance(error, DraftKeptError):
                shutil.rmtree(work.build, ignore_errors=True)
            raise
        finally:
            _under_way.set(None)
        shutil.rmtree(work.build, ignore_errors=True)

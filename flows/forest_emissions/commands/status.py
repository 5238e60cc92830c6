"""Shows the last success, any later failure, and whether the inputs have changed since."""

from argparse import Namespace
from pathlib import Path

from forest_emissions.building.attempt import describe_unfinished
from forest_emissions.building.plan import describe, make_plan
from forest_emissions.errors import UserError
from forest_emissions.paths import WorkFolder
from forest_emissions.warehouse.changes import changed_inputs
from forest_emissions.warehouse.history import Refresh, last_refresh


def run(arguments: Namespace) -> int:
    work = WorkFolder(arguments.warehouse.resolve())
    last = last_refresh(work.warehouse)
    print(f"Warehouse: {work.warehouse}")
    if last:
        print(
            f"Last success: {last.refreshed_at_utc} UTC (refresh {last.refresh_id}, "
            f"version {last.version}, {last.duration_s:.0f} s)"
        )
    else:
        print("No refresh has succeeded yet. Run `forest-emissions refresh`.")
    has_failed, sentence = describe_unfinished(work) or (False, "No failure since.")
    if last or work.attempt.exists():
        print(sentence)
    if last:
        print(_changes(arguments.raw, work, last))
    return int(has_failed)


def _changes(raw: Path | None, work: WorkFolder, last: Refresh) -> str:
    if raw is None and Path(last.raw_folder).is_dir():
        raw = Path(last.raw_folder)
    try:
        plan = make_plan(raw, work, last.set_on_call, last.draws, last.seed)
    except UserError as error:
        return f"The inputs have changed, and cannot be used: {error}"
    if plan.fingerprint == last.fingerprint:
        return f"The inputs in {plan.raw} have not changed since."
    lines = changed_inputs(last, describe(plan)) or [
        "files that are not read were added or removed"
    ]
    return f"The inputs in {plan.raw} have changed since:" + "".join(f"\n  {x}" for x in lines)

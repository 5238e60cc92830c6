"""Shows the last success, any later failure, and whether the inputs have changed since."""

from argparse import Namespace
from pathlib import Path

from forest_emissions.building.attempt import describe_unfinished
from forest_emissions.building.plan import describe, make_plan
from forest_emissions.building.settings import Call
from forest_emissions.errors import UserError
from forest_emissions.paths import WorkFolder
from forest_emissions.warehouse.changes import changed_inputs
from forest_emissions.warehouse.files import open_warehouse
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
        if last.scenario:
            print(f"Scenario: {last.scenario}")
    else:
        print("No refresh has succeeded yet. Run `forest-emissions refresh`.")
    unfinished = describe_unfinished(work)
    has_failed, sentence = unfinished or (False, "No failure since.")
    if last or unfinished:
        print(sentence)
    if last:
        print(_changes(arguments.raw, work, last))
        for note in _notes(work.warehouse):
            print(f"Note: {note}")
    return int(has_failed)


def _notes(warehouse: Path) -> list[str]:
    with open_warehouse(warehouse) as connection:
        # Release 1.0 wrote no notes, and a table of that name may then be an analyst's.
        ours = connection.sql("select table_schema, table_name from audit.warehouse_format")
        if ("audit", "notes") not in ours.fetchall():
            return []
        return [note for (note,) in connection.sql("select message from audit.notes").fetchall()]


def _changes(raw: Path | None, work: WorkFolder, last: Refresh) -> str:
    if raw is None and Path(last.raw_folder).is_dir():
        raw = Path(last.raw_folder)
    try:
        plan = make_plan(
            raw, work, Call(last.set_on_call, last.draws, last.seed, last.scenario_on_call)
        )
    except UserError as error:
        return f"The inputs have changed, and cannot be used: {error}"
    if plan.fingerprint == last.fingerprint:
        return f"The inputs in {plan.raw} have not changed since."
    lines = changed_inputs(last, describe(plan)) or [
        "files that are not read were added or removed"
    ]
    return f"The inputs in {plan.raw} have changed since:" + "".join(f"\n  {x}" for x in lines)

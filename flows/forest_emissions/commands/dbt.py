"""Runs dbt on a private database that holds the current raw files. Nothing is published."""

import os
import subprocess
import sys
from argparse import Namespace

from forest_emissions.building.attempt import exclusive
from forest_emissions.building.load import load_raw
from forest_emissions.building.plan import make_plan
from forest_emissions.building.settings import Call
from forest_emissions.ingest.cache import parse_source
from forest_emissions.orchestration.dbt import dbt_environment
from forest_emissions.paths import WorkFolder
from forest_emissions.progress import say


def run(arguments: Namespace) -> int:
    work = WorkFolder(arguments.warehouse.resolve())
    work.sandbox.mkdir(parents=True, exist_ok=True)
    with exclusive(work):
        plan = make_plan(arguments.raw, work, Call())
        parsed = parse_source(plan.inventory.files, work.parsed)
        load_raw(work.sandbox / work.draft.name, plan, [parsed])
    say(f"dbt works in {work.sandbox}")
    environment = os.environ | dbt_environment(work.sandbox / "target")
    # A file, so that one command can use the models that an earlier one built.
    environment["FOREST_EMISSIONS_SCRATCH"] = "scratch.duckdb"
    command = [sys.executable, "-c", "from dbt.cli.main import cli; cli(prog_name='dbt')"]
    finished = subprocess.run(
        [*command, *arguments.dbt_arguments], cwd=work.sandbox, env=environment, check=False
    )
    return finished.returncode

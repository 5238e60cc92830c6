"""Builds and publishes the warehouse."""

from argparse import Namespace

from forest_emissions.building.refresh import UP_TO_DATE, prepared_build
from forest_emissions.building.settings import parse_assignments


def run(arguments: Namespace) -> None:
    overrides = parse_assignments(arguments.assignments)
    choices = overrides, arguments.draws, arguments.seed
    with prepared_build(arguments.raw, arguments.warehouse, *choices, arguments.force) as build:
        outcome = UP_TO_DATE
        if build:
            from forest_emissions.orchestration.prefect_api import prefect_api

            with prefect_api(build.work.log):
                from forest_emissions.flows import run_prepared

                outcome = run_prepared(build)
    print(f"{outcome}\n\nWarehouse: {arguments.warehouse.resolve()}")

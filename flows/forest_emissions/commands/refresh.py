"""Builds and publishes the warehouse."""

from argparse import Namespace

from forest_emissions.building.refresh import UP_TO_DATE, prepared_build
from forest_emissions.building.settings import Call, parse_assignments


def run(arguments: Namespace) -> None:
    overrides = parse_assignments(arguments.assignments)
    call = Call(overrides, arguments.draws, arguments.seed, arguments.scenario)
    with prepared_build(arguments.raw, arguments.warehouse, call, arguments.force) as build:
        outcome = UP_TO_DATE
        if build:
            from forest_emissions.orchestration.prefect_api import prefect_api

            with prefect_api(build.work.log):
                from forest_emissions.flows import run_prepared

                outcome = run_prepared(build)
    print(f"{outcome}\n\nWarehouse: {arguments.warehouse.resolve()}")

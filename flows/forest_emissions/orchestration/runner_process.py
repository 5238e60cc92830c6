"""Serves one deployment, as a child process. Its one argument is a `Deployment` in JSON."""

import asyncio
import json
import sys
from datetime import UTC, datetime
from pkgutil import resolve_name
from typing import TYPE_CHECKING, Any
from uuid import UUID

from forest_emissions.orchestration.children import exit_with_parent
from forest_emissions.orchestration.serving import Deployment

if TYPE_CHECKING:
    from prefect.client.orchestration import PrefectClient
    from prefect.client.schemas import FlowRun

# Each run's process starts by importing this module, so this ends the runs with `serve` too.
if __name__ in ("__main__", "__mp_main__"):
    exit_with_parent()


async def serve(deployment: Deployment) -> None:
    from prefect import get_client
    from prefect.runner import Runner
    from prefect.schedules import Cron
    from prefect.types.entrypoint import EntrypointType

    runner = Runner(name=deployment.name, limit=1)
    deployment_id = await runner.aadd_flow(
        resolve_name(deployment.flow),
        name=deployment.name,
        description=deployment.description,
        schedule=Cron(deployment.cron, timezone=deployment.timezone),
        parameters=deployment.parameters,
        entrypoint_type=EntrypointType.MODULE_PATH,
    )
    async with get_client() as client:
        await _clear_leftovers(client, deployment_id, deployment.parameters)
    await runner.start()


async def _clear_leftovers(
    client: "PrefectClient", deployment_id: UUID, parameters: dict[str, Any]
) -> None:
    """A waiting run holds the flags of the `serve` that made it, so it must not run now."""
    from prefect.states import Crashed

    has_missed_a_run = False
    for run in await _unfinished_runs(client, deployment_id):
        is_due = not run.expected_start_time or run.expected_start_time <= datetime.now(UTC)
        has_missed_a_run |= is_due
        if not (run.state and run.state.is_scheduled()):
            await client.set_flow_run_state(run.id, Crashed(message="serve stopped."), force=True)
        elif is_due or run.parameters != parameters:
            await client.delete_flow_run(run.id)
    if has_missed_a_run:
        print("A run was missed or cut short. One starts now, with the present flags.", flush=True)
        await client.create_flow_run_from_deployment(deployment_id)


async def _unfinished_runs(client: "PrefectClient", deployment_id: UUID) -> list["FlowRun"]:
    from prefect.client.schemas.filters import FlowRunFilter

    unfinished = FlowRunFilter.model_validate(
        {
            "deployment_id": {"any_": [deployment_id]},
            "state": {"type": {"any_": ["SCHEDULED", "PENDING", "RUNNING", "CANCELLING"]}},
        }
    )
    runs: list[FlowRun] = []
    while page := await client.read_flow_runs(flow_run_filter=unfinished, offset=len(runs)):
        runs += page
    return list({run.id: run for run in runs}.values())


if __name__ == "__main__":
    asyncio.run(serve(Deployment(**json.loads(sys.argv[1]))))

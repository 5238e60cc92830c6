"""The bundled refresh by stage, beside an empty Prefect flow plus a bare `dbt build`."""

import sys
import tempfile
from pathlib import Path

from measuring import COMMAND, Run, measure, median

from forest_emissions.orchestration.dbt import dbt_environment
from forest_emissions.paths import DEFAULT_WAREHOUSE, WorkFolder

REPEATS = 3
_EMPTY_FLOW = "from prefect import flow; flow(lambda: None, name='empty')()"
_DBT = "from dbt.cli.main import cli; cli(['build', '--exclude-resource-type', 'unit_test'])"


def main(folder: Path) -> None:
    sandbox = WorkFolder(folder / DEFAULT_WAREHOUSE).sandbox
    prefect_settings = {
        "PREFECT_HOME": str(folder / "prefect"),
        "PREFECT_SERVER_ANALYTICS_ENABLED": "false",
        "PREFECT_SERVER_EPHEMERAL_STARTUP_TIMEOUT_SECONDS": "120",
        "DO_NOT_TRACK": "1",
    }

    def one_round() -> tuple[Run, ...]:
        return (
            measure([*COMMAND, "refresh", "--force"], folder),
            measure([*COMMAND, "refresh"], folder),
            measure([sys.executable, "-c", _EMPTY_FLOW], folder, prefect_settings),
            measure([sys.executable, "-c", _DBT], sandbox, dbt_environment(sandbox / "target")),
        )

    # Loads the raw tables that the bare dbt build needs.
    measure([*COMMAND, "dbt", "parse"], folder)
    first, *_ = one_round()
    rounds = [one_round() for _ in range(REPEATS)]
    refresh, idle, flow, dbt = map(median, zip(*rounds, strict=True))
    building_s = refresh.seen_at_s["Building and testing the models"]
    publishing_s = refresh.seen_at_s["Publishing"]
    floor_s = flow.duration_s + dbt.duration_s
    print(f"First refresh in a folder: {first}")
    print(f"Refresh: {refresh}")
    print(f"  start-up and ingest: {building_s:.1f} s")
    print(f"  dbt: {publishing_s - building_s:.1f} s")
    print(f"  publication and exit: {refresh.duration_s - publishing_s:.1f} s")
    print(f"Idle refresh: {idle}")
    print(f"Floor: {floor_s:.1f} s (flow {flow.duration_s:.1f} s, dbt {dbt.duration_s:.1f} s)")
    print(f"Refresh over floor: {refresh.duration_s / floor_s:.2f}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))

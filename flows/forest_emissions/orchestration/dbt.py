"""Runs dbt in a process of its own, which parses the project while the files are being read."""

import json
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from subprocess import Popen

from forest_emissions.errors import UserError
from forest_emissions.orchestration.children import child_process
from forest_emissions.paths import DBT_PROJECT, WorkFolder

OUTCOME_NAME = "dbt_failures.json"
_FAILURES_SHOWN = 8


def dbt_environment(target: Path) -> dict[str, str]:
    """Points dbt at the project, and keeps its output out of the installed package."""
    return {
        "DBT_PROJECT_DIR": str(DBT_PROJECT),
        "DBT_PROFILES_DIR": str(DBT_PROJECT),
        "DBT_PROFILE": "forest_emissions",
        "DBT_TARGET": "draft",
        "DBT_TARGET_PATH": str(target),
        "DBT_LOG_PATH": str(target),
        "DO_NOT_TRACK": "1",
    }


@dataclass(frozen=True)
class DbtBuild:
    process: "Popen[bytes]"
    work: WorkFolder

    def run(self) -> None:
        assert self.process.stdin
        with suppress(BrokenPipeError):
            self.process.stdin.write(b"\n")
            self.process.stdin.flush()
        self.process.wait()
        try:
            failures = json.loads((self.work.build / OUTCOME_NAME).read_text(encoding="utf-8"))
        except (OSError, ValueError):
            failures = ["dbt stopped early. Check the free disk space and memory."]
        if failures:
            listed = "".join(f"\n  {failure}" for failure in failures[:_FAILURES_SHOWN])
            raise UserError(f"The build did not pass:{listed}\nThe full log is {self.work.log}")


@contextmanager
def waiting_dbt_build(work: WorkFolder) -> Iterator[DbtBuild]:
    with child_process(
        "forest_emissions.orchestration.dbt_process",
        log=work.log,
        folder=work.build,
        environment=dbt_environment(work.dbt_target),
    ) as process:
        yield DbtBuild(process, work)

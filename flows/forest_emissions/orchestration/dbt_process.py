"""The child process that parses the dbt project, waits for the word, and builds it."""

import gc
import json
import os
import sys
from importlib import import_module
from pathlib import Path
from typing import Any

from forest_emissions.orchestration.children import exit_with_parent
from forest_emissions.orchestration.dbt import OUTCOME_NAME, dbt_environment

_FLAGS = ["--no-use-colors", "--no-write-json", "--log-level-file", "none"]


def main() -> None:
    told_to_go = exit_with_parent()
    # A user's settings for their own dbt projects must not select or skip our nodes.
    for name in os.environ.keys() - dbt_environment(Path()).keys():
        if name.startswith("DBT_"):
            del os.environ[name]
    gc.disable()
    from dbt.cli.main import dbtRunner

    outcome: Any = dbtRunner().invoke(["parse", *_FLAGS])
    import_module("pandas")
    gc.freeze()
    gc.enable()
    told_to_go.wait()
    if outcome.success:
        build = ["build", "--exclude-resource-type", "unit_test", *_FLAGS]
        outcome = dbtRunner(manifest=outcome.result).invoke(build)
    Path(OUTCOME_NAME).write_text(json.dumps(_failures(outcome)), encoding="utf-8")
    sys.stdout.flush()
    # Every commit is on disk, and unloading dbt would take a second.
    os._exit(0)


def _failures(outcome: Any) -> list[str]:
    if outcome.success:
        return []
    failures = [
        f"{result.node.resource_type} {result.node.name}: {' '.join(str(result.message).split())}"
        for result in outcome.result or []
        if result.status in ("error", "fail")
    ]
    return [failure[:400] for failure in failures or [str(outcome.exception)]]


if __name__ == "__main__":
    main()

"""The child process that parses the dbt project, waits for the word, and builds it."""

import gc
import json
import os
import sys
import time
from dataclasses import asdict
from importlib import import_module
from pathlib import Path
from typing import Any

from forest_emissions.orchestration.children import exit_with_parent
from forest_emissions.orchestration.dbt import (
    GO_NAME,
    POLL_S,
    RESULTS_NAME,
    NodeResult,
    dbt_environment,
)

_FLAGS = ["--no-use-colors", "--no-write-json", "--log-level-file", "none"]


def main() -> None:
    exit_with_parent()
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
    while not Path(GO_NAME).exists():
        time.sleep(POLL_S)
    reporter = _Reporter()
    if outcome.success:
        build = ["build", "--exclude-resource-type", "unit_test", *_FLAGS]
        outcome = dbtRunner(outcome.result, [reporter.hear]).invoke(build)
    if not outcome.success and not reporter.has_reported_failure:
        reason = str(outcome.exception or "It failed outside any model or test.")
        reporter.report(NodeResult("dbt", "project", "error", 0, reason))
    sys.stdout.flush()
    # Every commit is on disk, and unloading dbt would take a second.
    os._exit(0)


class _Reporter:
    """Turns dbt's events into the lines that the parent reads."""

    def __init__(self) -> None:
        self.has_reported_failure = False
        self._nodes_in_build = 0

    def hear(self, event: Any) -> None:
        if event.info.name == "LogStartLine":
            self._nodes_in_build = event.data.total
        elif event.info.name == "NodeFinished":
            node, run = event.data.node_info, event.data.run_result
            if node.materialized == "ephemeral" and run.status != "error":
                return  # dbt builds nothing for these, and does not count them
            outcome = (run.status, run.execution_time, run.message, self._nodes_in_build)
            self.report(NodeResult(node.node_name, node.resource_type, *outcome))

    def report(self, result: NodeResult) -> None:
        with Path(RESULTS_NAME).open("a", encoding="utf-8") as file:
            file.write(json.dumps(asdict(result)) + "\n")
        self.has_reported_failure |= result.has_failed


if __name__ == "__main__":
    main()

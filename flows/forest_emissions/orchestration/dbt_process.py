"""The child process that parses the dbt project, waits for the word, and builds it."""

import gc
import json
import os
import sys
import threading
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
    THREADS_NAME,
    NodeResult,
    dbt_environment,
)
from forest_emissions.orchestration.dbt_target import clear_all_but_the_parse, shared_parse

# Each node's outcome is logged by the parent, so dbt need only print what goes wrong.
_FLAGS = ["--no-use-colors", "--log-level", "warn", "--log-level-file", "none"]
_BUILD = ["build", "--exclude-resource-type", "unit_test", "--no-write-json"]
# Imported before the build, as two of dbt's threads must not import one package at once.
_MODELS_IMPORT = ("pandas", "scipy.stats", "statsmodels.regression.mixed_linear_model")
# dbt makes thousands of objects for each node. At Python's usual 700 it would mostly collect them.
_OBJECTS_PER_COLLECTION = 100_000


def main() -> None:
    exit_with_parent()
    # A user's settings for their own dbt projects must not select or skip our nodes.
    for name in os.environ.keys() - dbt_environment(Path()).keys():
        if name.startswith("DBT_"):
            del os.environ[name]
    target = Path(os.environ["DBT_TARGET_PATH"])
    clear_all_but_the_parse(target)
    gc.disable()
    from dbt.cli.main import dbtRunner

    with shared_parse(target):
        outcome: Any = dbtRunner().invoke(["parse", *_FLAGS])
    for module in _MODELS_IMPORT:
        import_module(module)
    gc.freeze()
    gc.set_threshold(_OBJECTS_PER_COLLECTION)
    gc.enable()
    while not Path(GO_NAME).exists():
        time.sleep(POLL_S)
    reporter = _Reporter()
    if outcome.success:
        threads = ["--threads", Path(THREADS_NAME).read_text(encoding="utf-8")]
        outcome = dbtRunner(outcome.result, [reporter.hear]).invoke([*_BUILD, *threads, *_FLAGS])
        if outcome.result:
            outcome.result.write(str(target / "run_results.json"))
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
        self._lock = threading.Lock()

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
        with self._lock, Path(RESULTS_NAME).open("a", encoding="utf-8") as file:
            file.write(json.dumps(asdict(result)) + "\n")
            self.has_reported_failure |= result.has_failed


if __name__ == "__main__":
    main()

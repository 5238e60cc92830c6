"""Doubles each model's main output in turn, in a copy of the project, and says what notices.

A model that nothing notices could be wrong by half without a failed check, and makes this exit 1.
"""

import argparse
import json
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import duckdb

from forest_emissions.commands.dbt import load_raw_files
from forest_emissions.orchestration.dbt import dbt_environment
from forest_emissions.paths import DBT_PROJECT, WorkFolder
from forest_emissions.yaml_files import read_yaml

MAIN_OUTPUTS = read_yaml(Path(__file__).with_name("main_outputs.yml"))
DATABASES = ("draft.duckdb", "scratch.duckdb")
WITHOUT_TESTS = ("--resource-type", "seed", "--resource-type", "model")


def doubled(path: Path, column: str) -> str:
    code = path.read_text(encoding="utf-8")
    if path.suffix == ".sql":
        return f"select * replace (2 * {column} as {column}) from (\n{code}\n)"
    hook = f"update scratch.intermediate.{path.stem} set {column} = 2 * {column}"
    return code.replace("-> Any:\n", f"-> Any:\n    dbt.config(post_hook={hook!r})\n", 1)


def failed_tests(folder: Path, *arguments: str) -> list[str]:
    environment = os.environ | dbt_environment(folder / "target")
    environment |= {"DBT_PROJECT_DIR": str(folder / "project"), "DBT_TARGET": "sandbox"}
    results_path = folder / "target/run_results.json"
    results_path.unlink(missing_ok=True)
    command = [sys.executable, "-c", "from dbt.cli.main import cli; cli()", "build", *arguments]
    log = subprocess.run(command, cwd=folder, env=environment, capture_output=True, check=False)
    results = json.loads(results_path.read_bytes())["results"] if results_path.exists() else []
    failed = [result["unique_id"].split(".") for result in results if result["status"] == "fail"]
    if log.returncode and not failed:
        sys.exit(log.stdout.decode())
    return [parts[3 if parts[0] == "unit_test" else 2] for parts in failed]


def matching_figures(folder: Path) -> set[str]:
    with duckdb.connect(folder / DATABASES[0], read_only=True) as connection:
        rows = connection.sql("select figure_id from audit.published_figures where matches")
        return {figure_id for (figure_id,) in rows.fetchall()}


def what_notices(folder: Path, model: str, options: tuple[str, ...]) -> str | None:
    for name in DATABASES:
        shutil.copy(folder / "sound" / name, folder)
    matching = matching_figures(folder)
    [path] = (folder / "project/models").rglob(f"{model}.*")
    sound_code = path.read_bytes()
    path.write_text(doubled(path, MAIN_OUTPUTS[model]), encoding="utf-8")
    failed = failed_tests(folder, "--select", f"{model}+", "--fail-fast", *options)
    path.write_bytes(sound_code)
    if failed:
        return f"the test {failed[0]}"
    broken = matching - matching_figures(folder)
    return f"{len(broken)} printed figure(s)" if broken else None


def main(folder: Path, models: list[str], options: tuple[str, ...]) -> int:
    shutil.copytree(DBT_PROJECT, folder / "project", ignore=shutil.ignore_patterns("target"))
    for name in ("no_files", "sound"):
        (folder / name).mkdir()
    load_raw_files(folder / "no_files", WorkFolder(folder / "unused.duckdb"), folder / DATABASES[0])
    if failed := failed_tests(folder, *options):
        sys.exit(f"These fail with nothing doubled: {', '.join(failed)}")
    for name in DATABASES:
        shutil.copy(folder / name, folder / "sound")
    unnoticed = 0
    for model in models:
        noticer = what_notices(folder, model, options)
        unnoticed += noticer is None
        print(f"{model}.{MAIN_OUTPUTS[model]}: {noticer or 'NOT NOTICED'}", flush=True)
    return min(unnoticed, 1)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("models", nargs="*", default=list(MAIN_OUTPUTS))
    parser.add_argument("--no-tests", action="store_true", help="try the reconciliation alone")
    called = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(main(Path(scratch), called.models, WITHOUT_TESTS * called.no_tests))

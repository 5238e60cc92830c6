"""The Prefect flows of a refresh. Their tasks are plain functions that also run without Prefect."""

import time
from pathlib import Path
from typing import TypeVar, cast

from prefect import flow, get_run_logger, task
from prefect.artifacts import create_markdown_artifact
from prefect.cache_policies import NO_CACHE
from prefect.utilities.annotations import quote

from forest_emissions.building.load import load_raw
from forest_emissions.building.publication import publish
from forest_emissions.building.refresh import UP_TO_DATE, Build, prepared_build
from forest_emissions.building.settings import Call
from forest_emissions.errors import UserError
from forest_emissions.ingest import cache
from forest_emissions.ingest.sources import SOURCES
from forest_emissions.paths import DEFAULT_RAW, DEFAULT_WAREHOUSE
from forest_emissions.progress import say
from forest_emissions.warehouse.draft import Start, start_draft
from forest_emissions.warehouse.summary import summarise

# Checksums decide what is redone, so Prefect neither caches nor stores results.
_step = task(cache_policy=NO_CACHE, persist_result=False)
_Argument = TypeVar("_Argument")


def _as_is(argument: _Argument) -> _Argument:
    """Stops Prefect from walking and copying a large argument."""
    return cast(_Argument, quote(argument))


@_step
def read_source(build: Build, name: str) -> cache.ParsedSource:
    files = [file for file in build.plan.inventory.files if file.source == name]
    return cache.parse_source(files, build.work.parsed)


@_step
def load(build: Build, sources: list[cache.ParsedSource]) -> Start:
    start = start_draft(build.work)
    load_raw(build.work.draft, build.plan, sources)
    return start


@_step
def dbt_build(build: Build) -> None:
    say("Building and testing the models")
    build.dbt.run()


@_step
def publish_warehouse(build: Build, start: Start) -> None:
    say("Publishing")
    publish(build.work, build.plan, start, time.monotonic() - build.started_s)


def run_build(build: Build) -> str:
    """The body of both flows. Returns the summary."""
    cache.prune(build.work.parsed, build.plan.inventory.files)
    sources = [read_source.with_options(name=f"read {n}")(_as_is(build), n) for n in SOURCES]
    start = load(_as_is(build), _as_is(sources))
    dbt_build(_as_is(build))
    publish_warehouse(_as_is(build), _as_is(start))
    summary = summarise(build.work.warehouse).as_text()
    _leave_artifact(summary)
    return summary


def _leave_artifact(text: str) -> None:
    # An indented block is shown as it is, whatever the file names in it hold.
    block = "\n".join(f"    {line}" for line in text.splitlines())
    try:
        create_markdown_artifact(block, "forest-emissions-findings", "Key findings and warnings")
    except Exception as error:  # the warehouse is published, so this is no failed refresh
        say(f"warning: the findings could not be sent to Prefect ({error}).")


def run_prepared(build: Build) -> str:
    """For the command line, which starts dbt before Prefect is even imported."""

    @flow(name="refresh", persist_result=False)
    def prepared_refresh() -> str:
        return run_build(build)

    return prepared_refresh()


@flow(name="refresh", persist_result=False)
def refresh_flow(
    raw: Path | None = None,
    warehouse: Path = DEFAULT_WAREHOUSE,
    overrides: dict[str, float] | None = None,
    draws: int | None = None,
    seed: int | None = None,
    force: bool = False,
    fetch: bool = False,
    scenario: str | None = None,
) -> str:
    """Builds and publishes the warehouse, if its inputs have changed."""
    if fetch:
        from forest_emissions.fetch import fetch_flow

        try:
            fetch_flow(raw or DEFAULT_RAW)
        except UserError as error:
            get_run_logger().warning("Refreshing from the files at hand. %s", error)
    call = Call(overrides or {}, draws, seed, scenario)
    with prepared_build(raw, warehouse, call, force) as build:
        if build:
            return run_build(build)
    _leave_artifact(f"{UP_TO_DATE}\n\n{summarise(warehouse).as_text(with_changes=False)}")
    return UP_TO_DATE

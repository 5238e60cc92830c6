"""Downloads the files listed in sources.yml."""

from argparse import Namespace

from forest_emissions.downloads.listing import list_downloads
from forest_emissions.orchestration.prefect_api import prefect_api
from forest_emissions.paths import DEFAULT_RAW


def run(arguments: Namespace) -> None:
    raw = arguments.raw or DEFAULT_RAW
    # A mistake in the list is reported before the wait for Prefect.
    list_downloads(raw, arguments.source)
    raw.mkdir(parents=True, exist_ok=True)
    with prefect_api(raw.resolve() / ".fetch.log"):
        from forest_emissions.fetch import fetch_flow
        from forest_emissions.orchestration.flow_runs import run_flow

        lines = run_flow(fetch_flow, raw=raw, source=arguments.source)
    print("\n".join(lines))

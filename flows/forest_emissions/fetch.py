"""The Prefect flow that downloads the files listed in sources.yml."""

from pathlib import Path
from typing import Any

from prefect import flow, task
from prefect.cache_policies import NO_CACHE
from prefect.states import State

from forest_emissions.downloads.listing import Download, list_downloads
from forest_emissions.downloads.transfer import download
from forest_emissions.downloads.waiting import PassingError, Pauses
from forest_emissions.errors import UserError
from forest_emissions.progress import say

_RETRY_DELAYS_S: list[float] = [2, 10, 30]


def _may_pass(task: Any, task_run: Any, state: State) -> bool:
    return isinstance(state.data, PassingError)


@task(
    retry_delay_seconds=_RETRY_DELAYS_S,
    retry_condition_fn=_may_pass,
    cache_policy=NO_CACHE,
    persist_result=False,
)
def download_file(item: Download, raw: Path, pauses: Pauses) -> str:
    pauses.wait_for(item)
    try:
        return download(item, raw)
    except PassingError as error:
        say(f"  {error}")
        pauses.note(item, error)
        raise


@flow(name="fetch", persist_result=False)
def fetch_flow(raw: Path, source: str | None = None) -> list[str]:
    """Tries every file, and returns a line for each. Raises if any failed."""
    lines, failures, pauses = [], [], Pauses()
    failing_servers: set[str] = set()
    for item in list_downloads(raw, source):
        # One try each for the other files of a server that has used up its retries.
        retries = 0 if item.server in failing_servers else len(_RETRY_DELAYS_S)
        step = download_file.with_options(name=f"download {item.label}", retries=retries)
        try:
            lines.append(step(item, raw, pauses))
        except UserError as error:
            failures.append(str(error))
            if isinstance(error, PassingError):
                failing_servers.add(item.server)
        except Exception as error:  # whatever one file does, the others are still wanted
            failures.append(f"{item.label}: could not be downloaded ({error!r}).")
    if failures:
        summary = f"{len(failures)} download(s) failed, and any earlier copy is kept."
        others = ["The others:", *lines] if lines else []
        raise UserError("\n".join([summary, *failures, *others]))
    return lines

"""The Prefect flow that downloads the files listed in sources.yml."""

from pathlib import Path
from typing import Any

from prefect import flow, task
from prefect.cache_policies import NO_CACHE
from prefect.states import State

from forest_emissions.downloads.transfer import Download, PassingError, download, list_downloads
from forest_emissions.errors import UserError
from forest_emissions.progress import say

_RETRY_DELAYS_S: list[float] = [2, 10, 30]


def _may_pass(task: Any, task_run: Any, state: State) -> bool:
    return isinstance(state.data, PassingError)


@task(
    retries=len(_RETRY_DELAYS_S),
    retry_delay_seconds=_RETRY_DELAYS_S,
    retry_condition_fn=_may_pass,
    cache_policy=NO_CACHE,
    persist_result=False,
)
def download_file(item: Download, raw: Path) -> str:
    try:
        return download(item, raw)
    except PassingError as error:
        say(f"  {error}")
        raise


@flow(name="fetch", persist_result=False)
def fetch_flow(raw: Path, source: str | None = None) -> list[str]:
    """Tries every file, and returns a line for each. Raises if any failed."""
    lines, failures = [], []
    for item in list_downloads(raw, source):
        try:
            lines.append(download_file.with_options(name=f"download {item.source}")(item, raw))
        except UserError as error:
            failures.append(str(error))
    if failures:
        summary = f"{len(failures)} download(s) failed, and any earlier copy is kept."
        others = ["The others:", *lines] if lines else []
        raise UserError("\n".join([summary, *failures, *others]))
    return lines

"""Runs a flow for the command line, where the work matters more than Prefect's record of it."""

from collections.abc import Callable
from concurrent.futures import FIRST_COMPLETED, Future, wait
from functools import wraps
from typing import Any, TypeVar

from prefect import Flow, get_client
from prefect.events.worker import EventsWorker
from prefect.logging.handlers import APILogWorker
from prefect.runtime import flow_run
from prefect.states import Crashed

from forest_emissions.errors import UserError
from forest_emissions.orchestration.prefect_api import ANSWER_LIMIT_S
from forest_emissions.orchestration.time_limits import brief, failure_within, in_background
from forest_emissions.progress import say

_Result = TypeVar("_Result")
_RECORD_LIMIT_S = 10
_STOP_LIMIT_S = 2


def run_flow(flow: Flow[..., _Result], **parameters: Any) -> _Result:
    """Returns or raises as the flow's function did, even if the server is lost meanwhile."""
    run_id: Future[Any] = Future()
    work: Future[_Result] = Future()
    watched = flow.with_options()
    watched.fn = _reporting(flow.fn, run_id, work)
    watched.timeout_seconds = None  # kept below
    run = in_background(lambda: watched(**parameters, return_state=True))
    try:
        wait([run_id, run], ANSWER_LIMIT_S, FIRST_COMPLETED)
        if not run_id.done():
            reason = brief(run.exception() or run.result()) if run.done() else "no answer"
            raise UserError(f"Prefect's server did not start the run ({reason}). Try again.")
        work.exception(flow.timeout_seconds)
    except TimeoutError:
        failure_within(_STOP_LIMIT_S, lambda: _record_stop(run_id.result()))
        raise UserError(f"The {flow.name} passed its time limit, and was stopped.") from None
    except KeyboardInterrupt:
        if run_id.done():
            failure_within(_STOP_LIMIT_S, lambda: _record_stop(run_id.result()))
        raise
    if error := failure_within(_RECORD_LIMIT_S, lambda: _finish_record(run)):
        say(f"warning: Prefect's server was not told how this run ended ({brief(error)}).")
    return work.result()


def _reporting(
    function: Callable[..., _Result], run_id: Future[Any], work: Future[_Result]
) -> Callable[..., _Result]:
    @wraps(function)
    def report(*arguments: Any, **parameters: Any) -> _Result:
        run_id.set_result(flow_run.id)
        try:
            work.set_result(function(*arguments, **parameters))
        except BaseException as error:
            work.set_exception(error)
        return work.result()

    return report


def _finish_record(run: Future[Any]) -> None:
    run.result()
    # Task runs travel as events. Prefect documents no way to wait for those, or for the logs.
    APILogWorker.drain_all()
    EventsWorker.drain_all()


def _record_stop(run_id: Any) -> None:
    with get_client(sync_client=True) as client:
        client.set_flow_run_state(run_id, Crashed(message="Stopped before its end."), force=True)

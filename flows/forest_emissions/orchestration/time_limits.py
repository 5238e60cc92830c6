"""Prefect's client retries a lost server for minutes. These calls give up sooner."""

import threading
from collections.abc import Callable
from concurrent.futures import Future
from contextvars import copy_context
from typing import TypeVar

_Result = TypeVar("_Result")


def in_background(call: Callable[[], _Result]) -> Future[_Result]:
    """Unlike an executor's, this thread does not keep the process from ending."""
    outcome: Future[_Result] = Future()

    def run() -> None:
        try:
            outcome.set_result(call())
        except BaseException as error:
            outcome.set_exception(error)

    threading.Thread(target=copy_context().run, args=(run,), daemon=True).start()
    return outcome


def failure_within(limit_s: float, call: Callable[[], object]) -> BaseException | None:
    """What went wrong with the call, if anything. Taking too long counts."""
    try:
        return in_background(call).exception(limit_s)
    except TimeoutError:
        return TimeoutError(f"no answer in {limit_s:g} s")


def brief(error: object) -> str:
    return str(error).partition("\n")[0] or type(error).__name__

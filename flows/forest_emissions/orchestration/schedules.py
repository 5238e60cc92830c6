"""Checks a schedule with the very code that will run it."""

import asyncio
from datetime import datetime
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from forest_emissions.errors import UsageError


def next_run(cron: str, timezone: str) -> datetime:
    from prefect.server.schemas.schedules import CronSchedule

    # A sixth field is seconds, which some parsers put first and Prefect's puts last.
    if len(cron.split()) not in (1, 5):
        raise _not_a_schedule(cron)
    try:
        CronSchedule(cron="@daily", timezone=ZoneInfo(timezone).key)
    except (ZoneInfoNotFoundError, ValueError, OSError):
        raise UsageError(
            f"--timezone {timezone!r} is not known. Use a name such as America/Los_Angeles."
        ) from None
    try:
        [date] = asyncio.run(CronSchedule(cron=cron, timezone=timezone).get_dates(n=1))
    except ValueError:
        raise _not_a_schedule(cron) from None
    return date


def _not_a_schedule(cron: str) -> UsageError:
    return UsageError(
        f"--cron {cron!r} is not a schedule. Give five fields (minute, hour, day, month and "
        "weekday), such as '0 6 * * 1' for Mondays at six, or a name such as @weekly."
    )

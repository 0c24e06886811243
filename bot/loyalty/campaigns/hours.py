"""Says when customers may be written to, by the shop's clock."""

from datetime import date, datetime, time, timedelta
from zoneinfo import ZoneInfo

FIRST_HOUR = 8
LAST_HOUR = 21
MARGIN_SECONDS = 30
"""A message that is sent now arrives a little later."""


def day_of(zone: ZoneInfo, at: float) -> date:
    return datetime.fromtimestamp(at, zone).date()


def next_open(zone: ZoneInfo, at: float) -> float:
    """Returns `at` itself, or the next opening time if it is night."""
    day = day_of(zone, at)
    if at >= datetime.combine(day, time(LAST_HOUR), zone).timestamp() - MARGIN_SECONDS:
        day += timedelta(days=1)
    return max(at, datetime.combine(day, time(FIRST_HOUR), zone).timestamp())


def is_open(zone: ZoneInfo, at: float) -> bool:
    return next_open(zone, at) == at

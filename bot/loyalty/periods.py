"""Runs of whole days in the shop's time zone."""

from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from zoneinfo import ZoneInfo

DAYS = {"today": 1, "week": 7, "month": 30, "year": 365}


@dataclass(frozen=True, slots=True)
class Period:
    first: date
    last: date
    zone: ZoneInfo

    @property
    def start(self) -> float:
        return datetime.combine(self.first, time(), self.zone).timestamp()

    @property
    def end(self) -> float:
        return datetime.combine(self.last + timedelta(days=1), time(), self.zone).timestamp()

    @property
    def days(self) -> int:
        return (self.last - self.first).days + 1


def named(name: str, zone: ZoneInfo, now: float) -> Period:
    """The days up to and including today. `name` is a key of DAYS, or "all"."""
    today = datetime.fromtimestamp(now, zone).date()
    return Period(date(2000, 1, 1) if name == "all" else today - timedelta(days=DAYS[name] - 1), today, zone)

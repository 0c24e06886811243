"""Describes runs of whole days in the shop's time zone."""

from calendar import monthrange
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from zoneinfo import ZoneInfo

from bot.durations import HOUR

DAYS = {"today": 1, "yesterday": 1, "week": 7, "month": 30, "year": 365}


@dataclass(frozen=True, slots=True)
class Period:
    first: date
    last: date
    zone: ZoneInfo
    is_a_month: bool = False

    @property
    def start(self) -> float:
        return datetime.combine(self.first, time(), self.zone).timestamp()

    @property
    def end(self) -> float:
        return datetime.combine(self.last + timedelta(days=1), time(), self.zone).timestamp()

    @property
    def days(self) -> int:
        return (self.last - self.first).days + 1

    @property
    def before(self) -> "Period":
        last = self.first - timedelta(days=1)
        if self.is_a_month:
            return month(last.year, last.month, self.zone)
        return Period(self.first - timedelta(days=self.days), last, self.zone)

    @property
    def columns(self) -> int:
        """Counts the columns of a chart: one for each hour of a single day, otherwise one for each day."""
        return 24 if self.days == 1 else self.days

    def column_of(self, hours_since_start: int) -> int:
        local = datetime.fromtimestamp(self.start + hours_since_start * HOUR, self.zone)
        return local.hour if self.days == 1 else (local.date() - self.first).days


def named(name: str, zone: ZoneInfo, now: float) -> Period:
    """Returns yesterday, or the days up to and including today. `name` is a key of DAYS, or "all"."""
    last = datetime.fromtimestamp(now, zone).date() - timedelta(days=name == "yesterday")
    return Period(date(2000, 1, 1) if name == "all" else last - timedelta(days=DAYS[name] - 1), last, zone)


def month(year: int, number: int, zone: ZoneInfo) -> Period:
    return Period(date(year, number, 1), date(year, number, monthrange(year, number)[1]), zone, is_a_month=True)

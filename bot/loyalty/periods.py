"""Describes runs of whole days in the shop's time zone."""

from calendar import monthrange
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from enum import StrEnum
from zoneinfo import ZoneInfo

from bot.durations import DAY

FIRST_DAY = date(2000, 1, 1)
DAYS = {"today": 1, "yesterday": 1, "week": 7, "month": 30, "year": 365}
OF_THE_CALENDAR = ("this-week", "last-week", "this-month", "last-month", "this-year", "last-year")
MOST_DAILY_COLUMNS = 62


class Unit(StrEnum):
    DAYS = "d"
    MONTH = "m"
    YEAR = "y"


@dataclass(frozen=True, slots=True)
class Period:
    first: date
    last: date
    zone: ZoneInfo
    unit: Unit = Unit.DAYS

    @property
    def start(self) -> float:
        return datetime.combine(self.first, time(), self.zone).timestamp()

    @property
    def end(self) -> float:
        return datetime.combine(self.last + timedelta(days=1), time(), self.zone).timestamp()

    @property
    def days(self) -> int:
        return (self.last - self.first).days + 1

    def parts(self, most_days: int) -> Iterator["Period"]:
        """Cuts it into runs of days that last 24 hours each. A day on which the clocks change is a part by itself."""
        first = self.first
        while first <= self.last:
            part = Period(first, first, self.zone)
            while part.days < most_days and part.last < self.last:
                longer = Period(first, part.last + timedelta(days=1), self.zone)
                if longer.end - longer.start != longer.days * DAY:
                    break
                part = longer
            yield part
            first = part.last + timedelta(days=1)

    @property
    def before(self) -> "Period":
        return of(
            self.unit, self.first - timedelta(days=self.days if self.unit == Unit.DAYS else 1), self.days, self.zone
        )

    @property
    def after(self) -> "Period":
        return of(self.unit, self.last + timedelta(days=1), self.days, self.zone)

    @property
    def has_monthly_columns(self) -> bool:
        return self.days > MOST_DAILY_COLUMNS

    @property
    def columns(self) -> int:
        """Counts the columns of a chart: one for each hour of a single day, otherwise for each day or month."""
        return 24 if self.days == 1 else self.column_at(self.end - 1) + 1

    def column_at(self, at: float) -> int:
        local = datetime.fromtimestamp(at, self.zone)
        day = local.date()
        if self.days == 1:
            return local.hour
        if self.has_monthly_columns:
            return 12 * (day.year - self.first.year) + day.month - self.first.month
        return (day - self.first).days


def of(unit: Unit, day: date, days: int, zone: ZoneInfo) -> Period:
    """Returns the month or year that the day is in, or so many days from it."""
    if unit == Unit.DAYS:
        return Period(day, day + timedelta(days=days - 1), zone)
    return month(day.year, day.month, zone) if unit == Unit.MONTH else year(day.year, zone)


def named(name: str, zone: ZoneInfo, now: float) -> Period:
    """Returns the period for a name from DAYS or OF_THE_CALENDAR, or for "all". A week begins on Monday."""
    today = datetime.fromtimestamp(now, zone).date()
    if name in OF_THE_CALENDAR:
        which, unit = name.split("-")
        monday = today - timedelta(days=today.weekday())
        current = {
            "week": of(Unit.DAYS, monday, 7, zone),
            "month": month(today.year, today.month, zone),
            "year": year(today.year, zone),
        }[unit]
        return current if which == "this" else current.before
    last = today - timedelta(days=name == "yesterday")
    return Period(FIRST_DAY if name == "all" else last - timedelta(days=DAYS[name] - 1), last, zone)


def month(year: int, number: int, zone: ZoneInfo) -> Period:
    return Period(date(year, number, 1), date(year, number, monthrange(year, number)[1]), zone, Unit.MONTH)


def year(number: int, zone: ZoneInfo) -> Period:
    return Period(date(number, 1, 1), date(number, 12, 31), zone, Unit.YEAR)

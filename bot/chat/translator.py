"""Speaks to one reader: messages, numbers and dates in their language, with inserted text escaped."""

import html
import re
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from decimal import Decimal
from functools import cache
from typing import Any

from babel import Locale, dates, numbers

from bot.chat.texts import Texts
from bot.leat.models import Unit
from bot.loyalty.catalogue import DEFAULT_UNIT
from bot.loyalty.problems import Problem
from bot.settings import Settings

LONGEST_VALUE = 600
_DIRECTION_CONTROLS = re.compile("[\u202a-\u202e\u2066-\u2069]")
_RIGHT_TO_LEFT = re.compile("[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]")


class Html(str):
    """Text that is markup already, and so is not escaped again."""

    __slots__ = ()


@cache
def locale_of(language: str) -> Locale:
    return Locale.parse(language, sep="-")


def shorten(text: str, most: int) -> str:
    return text if len(text) <= most else text[: most - 1] + "…"


def mask(email: str | None) -> str:
    local, _, domain = (email or "").partition("@")
    return f"{local[: 1 + (len(local) > 3)]}•••@{domain}" if domain else "•••"


def _escaped(value: Any) -> Any:
    if isinstance(value, Html) or not isinstance(value, str):
        return value
    text = html.escape(shorten(" ".join(_DIRECTION_CONTROLS.sub("", value).split()), LONGEST_VALUE))
    # A right-to-left name would otherwise reorder the figures next to it.
    return f"\u2068{text}\u2069" if _RIGHT_TO_LEFT.search(text) else text


@dataclass(frozen=True, slots=True)
class Translator:
    texts: Texts
    language: str
    settings: Settings
    now: float
    credit_name: str
    units: Mapping[str, Unit]

    def __call__(self, key: str, /, **values: Any) -> Html:
        return Html(self.texts.format(self.language, key, {name: _escaped(each) for name, each in values.items()}))

    def plain(self, key: str, /, **values: Any) -> str:
        """For buttons, menus and pop-ups, which take no markup."""
        return self.texts.format(self.language, key, values)

    def problem(self, problem: Problem) -> Html:
        values = dict(problem.values)
        if "when" in values:
            values["when"] = self.when(values["when"])
        if "amount" in values:
            values["amount"] = self.amount(Decimal(values["amount"]), values.get("unit"))
        return self(problem.key, **values)

    @property
    def locale(self) -> Locale:
        return locale_of(self.language)

    def number(self, value: int | Decimal, *, signed: bool = False) -> str:
        sign = "−" if value < 0 else "+" * signed
        return sign + numbers.format_decimal(abs(Decimal(value)), locale=self.locale)

    def credits(self, count: int | None, *, signed: bool = False) -> str:
        """In the programme's own word for them, if it has one."""
        shown = "?" if count is None else self.number(count, signed=signed)
        if self.credit_name:
            return self.plain("credits-named", shown=shown, name=self.credit_name)
        return self.plain("credits", shown=shown, count=abs(count or 0))

    def amount(self, value: Decimal | None, unit: str | None = None) -> str:
        if value is None:
            return ""
        if unit in (None, DEFAULT_UNIT):
            return numbers.format_currency(value, self.settings.currency, locale=self.locale)
        known = self.units.get(unit or "")
        return f"{self.number(value)} {known.label if known and known.label else unit}"

    def day(self, day: date) -> str:
        this_year = day.year == datetime.fromtimestamp(self.now, self.settings.zone).year
        return dates.format_skeleton("MMMd" if this_year else "yMMMd", day, locale=self.locale)

    def when(self, time: float | None) -> str:
        if time is None:
            return "?"
        local = datetime.fromtimestamp(time, self.settings.zone)
        return f"{self.day(local.date())}, {dates.format_time(local, 'short', locale=self.locale)}"

    def age(self, since: float) -> str:
        return dates.format_timedelta(timedelta(seconds=max(1, self.now - since)), threshold=1, locale=self.locale)

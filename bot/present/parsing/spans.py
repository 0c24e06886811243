"""Reads a period as people say it in any of the bot's languages, and a shop's name after it."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from datetime import datetime

from bot.loyalty import periods
from bot.loyalty.periods import Period
from bot.loyalty.problems import Mistyped, Unreachable
from bot.present.parsing import months
from bot.present.parsing.phrases import bare, listed, without
from bot.present.texts import FALLBACK
from bot.present.translator import Translator, shorten

NAMES = (*periods.DAYS, *periods.OF_THE_CALENDAR)
MOST_WORDS = 6
MOST_NAMED = 8


class _Reader:
    """Reads in some of the languages."""

    def __init__(self, t: Translator, languages: Sequence[str], names: Collection[str]) -> None:
        self._zone = t.settings.zone
        self._now = t.now
        self._languages = languages
        self._around = listed(t.texts, "said-with-period", languages=languages)
        self._with_a_date = listed(t.texts, "said-with-month", languages=languages)
        self._names = {
            without(phrase, self._around): name
            for name in names
            for phrase in listed(t.texts, f"span-{name}", f"said-{name}", languages=languages)
        }

    def period(self, typed: str) -> Period | None:
        today = datetime.fromtimestamp(self._now, self._zone).date()
        words = without(bare(typed), self._around)
        if words and words in self._names:
            return periods.named(self._names[words], self._zone, self._now)
        words = without(words, self._with_a_date)
        if re.fullmatch("[0-9]{4}", words) and periods.FIRST_DAY.year <= int(words) <= today.year:
            return periods.year(int(words), self._zone)
        found = months.month(words, self._languages, today)
        return periods.month(*found, self._zone) if found else None

    def _readings(self, typed: str) -> Iterator[tuple[Period, str]]:
        """Yields each way to cut the text into a period and a name, the longest period first. None at all is today."""
        words = typed.split()
        for count in range(min(len(words), MOST_WORDS), 0, -1):
            if found := self.period(" ".join(words[:count])):
                yield found, " ".join(words[count:])
        yield periods.named("today", self._zone, self._now), typed

    def with_a_shop(self, typed: str, shops: Mapping[str, str] | None) -> tuple[Period, str | None] | None:
        """Prefers a whole name to a part of one, so "May Street" is that shop today."""
        readings = list(self._readings(typed))
        has_a_period = len(readings) > 1
        longest, rest = readings[0]
        if not rest:
            return longest, None
        if shops is None:
            if has_a_period:
                raise Unreachable("report-shops-unread")
            return None
        for found, name in readings:
            spellings = (_key(name), without(_key(name), self._around))
            if same := [uuid for uuid, each in shops.items() if _key(each) in spellings]:
                return found, _only(same, shops, name)
        if rest[0].isdecimal():  # It may be meant as a day or a year.
            return None
        part = without(_key(rest), self._around)
        # Alone, the beginning of a word is more likely a slip in a period.
        wanted = f" {part}" if has_a_period else f" {part} "
        similar = [uuid for uuid, each in shops.items() if part and wanted in f" {_key(each)} "]
        if not similar and not has_a_period:
            return None
        return longest, _only(similar, shops, rest)


def _readers(t: Translator, names: Collection[str]) -> Iterator[_Reader]:
    """Tries the reader's language and English first, because loading another catalogue takes a while."""
    yield _Reader(t, (t.language, FALLBACK), names)
    yield _Reader(t, t.texts.languages, names)


def period(t: Translator, typed: str, names: Collection[str]) -> Period | None:
    return next(filter(None, (each.period(typed) for each in _readers(t, names))), None)


def with_a_shop(t: Translator, typed: str, shops: Mapping[str, str] | None) -> tuple[Period, str | None] | None:
    """Returns the period and the shop's uuid, or None if the text starts with no period and names no shop.

    `shops` is None if Leat does not say what they are called.
    """
    return next(filter(None, (each.with_a_shop(typed, shops) for each in _readers(t, NAMES))), None)


def _key(name: str) -> str:
    return bare(name) or name.strip()


def _only(found: list[str], shops: Mapping[str, str], typed: str) -> str:
    if len(found) == 1:
        return found[0]
    names = [shorten(shops[each], 40) for each in found or shops]
    choices = ", ".join(names[:MOST_NAMED]) + "…" * (len(names) > MOST_NAMED)
    raise Mistyped("report-several-shops" if found else "report-no-such-shop", text=shorten(typed, 40), choices=choices)


def unknown(t: Translator, offered: Collection[str]) -> Mistyped:
    choices = [*(t.plain(f"span-{name}") for name in offered), t.plain("span-a-month")]
    return Mistyped("period-unknown", choices=", ".join(choices))

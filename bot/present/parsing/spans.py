"""Reads a period as people say it in any of the bot's languages, and a shop's name after it."""

import re
from collections.abc import Collection, Iterator, Mapping
from datetime import datetime

from bot.loyalty import periods
from bot.loyalty.periods import Period
from bot.loyalty.problems import Mistyped
from bot.present.parsing import months
from bot.present.parsing.phrases import bare, listed, without
from bot.present.translator import Translator, shorten

NAMES = (*periods.DAYS, *periods.OF_THE_CALENDAR)
MOST_WORDS = 6
MOST_NAMED = 8


def period(t: Translator, typed: str, names: Collection[str]) -> Period | None:
    zone = t.settings.zone
    today = datetime.fromtimestamp(t.now, zone).date()
    around = listed(t.texts, "said-with-period")
    words = without(bare(typed), around)
    for name in names:
        phrases = listed(t.texts, f"span-{name}", f"said-{name}")
        if words and words in (without(each, around) for each in phrases):
            return periods.named(name, zone, t.now)
    if re.fullmatch("[0-9]{4}", words) and periods.FIRST_DAY.year <= int(words) <= today.year:
        return periods.year(int(words), zone)
    found = months.month(words, (t.language, *t.texts.languages), today)
    return periods.month(*found, zone) if found else None


def _readings(t: Translator, typed: str) -> Iterator[tuple[Period, str]]:
    """Yields each way to cut the text into a period and a name, the longest period first. No period means today."""
    words = typed.split()
    for count in range(min(len(words), MOST_WORDS), 0, -1):
        if found := period(t, " ".join(words[:count]), NAMES):
            yield found, " ".join(words[count:])
    yield periods.named("today", t.settings.zone, t.now), typed


def with_a_shop(t: Translator, typed: str, shops: Mapping[str, str] | None) -> tuple[Period, str | None] | None:
    """Returns the period and the shop's uuid, or None if the text starts with no period and names no shop.

    A whole name outranks a part of one, so "May Street" is that shop today. `shops` is None if Leat does not say.
    """
    readings = list(_readings(t, typed))
    longest, rest = readings[0]
    if not rest:
        return longest, None
    if shops is None:
        if len(readings) > 1:
            raise Mistyped("report-shops-unread")
        return None
    around = listed(t.texts, "said-with-period")
    for found, name in readings:
        if same := [uuid for uuid, each in shops.items() if _key(each) in (_key(name), without(_key(name), around))]:
            return found, _only(same, shops, name)
    part = without(_key(rest), around)
    # "marsh" or "may" alone is more likely a slip in a period than a part of a name.
    similar = [
        uuid for uuid, each in shops.items() if part and f" {part}{' ' * (len(readings) == 1)}" in f" {_key(each)} "
    ]
    if not similar and (len(readings) == 1 or rest[0].isdecimal()):
        return None
    return longest, _only(similar, shops, rest)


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

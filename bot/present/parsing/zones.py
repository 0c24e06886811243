"""Finds the time zones that a city or a country stands for."""

from collections import defaultdict
from datetime import UTC, datetime, timedelta
from functools import cache
from importlib import resources
from zoneinfo import ZoneInfo, available_timezones

from babel import Locale
from babel.core import get_global

from bot.present.parsing.currencies import SPOKEN
from bot.present.parsing.phrases import bare

_EVERYDAY = {"GB": "uk england britain англия", "NL": "holland hollande holanda голландия", "US": "usa сша eeuu"}
"""People use these names for a country, which Babel does not have."""


def named(typed: str, year: int) -> list[str]:
    """Lists the zones that the text may mean. Of those whose clocks agree all that year, it lists only the first."""
    by_clock: dict[tuple[timedelta | None, ...], str] = {}
    for zone in _by_key().get(_key(typed)) or _by_place().get(_key(typed), []):
        offsets = (datetime(year, month, 15, tzinfo=UTC).astimezone(ZoneInfo(zone)) for month in range(1, 13))
        by_clock.setdefault(tuple(each.utcoffset() for each in offsets), zone)
    return list(by_clock.values())


def _key(name: str) -> str:
    """Gives one spelling for `São Paulo` and `sao_paulo`. The sign of an offset stays."""
    return name.lower() if any(map(str.isdigit, name)) else bare(name.replace("_", " ")).replace(" ", "")


@cache
def _by_key() -> dict[str, list[str]]:
    return {_key(zone): [zone] for zone in available_timezones() - {"Factory", "localtime"}}


@cache
def _by_place() -> dict[str, list[str]]:
    aliases = get_global("zone_aliases")
    locales = [Locale(each) for each in SPOKEN]
    found = defaultdict(list)
    for country, zone in _zones_in_use():
        known_as = aliases.get(zone, zone)  # Babel keeps a zone's first name, such as Europe/Kiev.
        names = [zone.rpartition("/")[2], known_as.rpartition("/")[2], *_EVERYDAY.get(country, "").split()]
        for locale in locales:
            names += [locale.time_zones.get(known_as, {}).get("city", ""), locale.territories.get(country, "")]
        for name in set(map(_key, names)) - {""}:
            found[name].append(zone)
    return dict(found)


def _zones_in_use() -> list[tuple[str, str]]:
    """Lists each zone with its country. Of a country's zones with the same clock, the most populous comes first."""
    table = resources.files("tzdata").joinpath("zoneinfo/zone.tab").read_text("utf-8")
    rows = (line.split("\t") for line in table.splitlines() if not line.startswith("#"))
    return [(row[0], row[2]) for row in rows]

"""Reads a day, or a month. A month is given by its name, with or without a year, or as 2026-11."""

import contextlib
import re
from collections.abc import Iterable, Sequence
from datetime import date

from babel.dates import get_month_names

FIRST_YEAR = 2000


def month(typed: str, languages: Iterable[str], today: date) -> tuple[int, int] | None:
    """Returns the typed month's year and number. Without a year it is the latest that has begun."""
    if in_figures := re.fullmatch(r"(\d{4})-(\d\d?)", typed):
        year = int(in_figures[1])
        number = int(in_figures[2])
    elif (in_words := re.fullmatch(r"(\D+?)\.?(?: (\d{4}))?", typed)) and (number := _number(in_words[1], languages)):
        year = int(in_words[2] or today.year - (number > today.month))
    else:
        return None
    has_begun = 1 <= number <= 12 and (FIRST_YEAR, 1) <= (year, number) <= (today.year, today.month)
    return (year, number) if has_begun else None


def days(typed: str, languages: Sequence[str]) -> list[date]:
    """Lists each day that the text can mean: 04/05/1990 gives two. The year has to be there in full."""
    figures = re.findall(r"\d+", typed)
    words = re.findall(r"[^\W\d_]{3,}", typed)
    years = [each for each in figures if len(each) == 4]
    rest = [int(each) for each in figures if len(each) <= 2]
    named = [number for word in words if (number := _number(word, languages))]
    if len(years) != 1 or len(figures) != 1 + len(rest) or len(rest + named) != 2 or not rest:
        return []
    readings = [named + rest] if named or figures[0] == years[0] else [rest[::-1], rest]
    found = []
    for number, day in readings:
        with contextlib.suppress(ValueError):
            found.append(date(int(years[0]), number, day))
    return list(dict.fromkeys(found))


def _number(name: str, languages: Iterable[str]) -> int:
    for language in languages:
        for width in ("wide", "abbreviated"):
            for context in ("stand-alone", "format"):
                for number, each in get_month_names(width, context, language.replace("-", "_")).items():
                    if each.casefold().rstrip(".") == name.casefold():
                        return int(number)
    return 0

"""Reads a month, which is given by its name, with or without a year, or as 2026-11."""

import re
from collections.abc import Iterable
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


def _number(name: str, languages: Iterable[str]) -> int:
    for language in languages:
        for width in ("wide", "abbreviated"):
            for context in ("stand-alone", "format"):
                for number, each in get_month_names(width, context, language.replace("-", "_")).items():
                    if each.casefold().rstrip(".") == name.casefold():
                        return int(number)
    return 0

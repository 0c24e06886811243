"""Reads a month, which is given by its name, with or without a year, or as 2026-11."""

import re
from collections.abc import Iterable, Iterator
from datetime import date

from babel.dates import get_month_names

from bot.loyalty.periods import FIRST_DAY
from bot.present.parsing.phrases import bare


def month(words: str, languages: Iterable[str], today: date) -> tuple[int, int] | None:
    """Returns the year and number of the month in these bare words. Without a year it is the latest that has begun."""
    if in_figures := re.fullmatch(r"(\d{4}) (\d\d?)|(\d\d?) (\d{4})", words):
        year = int(in_figures[1] or in_figures[4])
        number = int(in_figures[2] or in_figures[3])
    elif (in_words := re.fullmatch(r"(\D+?)(?: (\d{4}))?", words)) and (number := _number(in_words[1], languages)):
        year = int(in_words[2] or today.year - (number > today.month))
    else:
        return None
    has_begun = 1 <= number <= 12 and (FIRST_DAY.year, 1) <= (year, number) <= (today.year, today.month)
    return (year, number) if has_begun else None


def names(languages: Iterable[str]) -> Iterator[tuple[str, int]]:
    """Yields each bare name that a month has in these languages, with its number."""
    for language in languages:
        for width in ("wide", "abbreviated"):
            for context in ("stand-alone", "format"):
                for number, name in get_month_names(width, context, language.replace("-", "_")).items():
                    yield bare(name), int(number)


def _number(name: str, languages: Iterable[str]) -> int:
    # After "в", a Russian month ends in "е", which is in none of Babel's forms.
    return next((number for each, number in names(languages) if name in (each, re.sub("[ая]$", "е", each))), 0)

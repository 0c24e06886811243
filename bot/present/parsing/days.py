"""Reads a date as people write it in any of the bot's languages."""

import contextlib
import re
from datetime import date
from functools import cache

from bot.present.parsing import months
from bot.present.parsing.phrases import bare, listed, without
from bot.present.texts import Texts

LONGEST = 80
_OTHER_SPELLINGS = {"janner": 1, "maerz": 3, "mrz": 3, "setiembre": 9}
_IN_FIGURES = re.compile(r"\d\d?([./-]) ?\d\d?\1 ?\d{2,4}|\d{4}([./-])\d\d?\2\d\d?")


def days(texts: Texts, typed: str) -> list[date]:
    """Lists each day that the text can mean: 04/05/1990 gives two. The year has to be there in full."""
    figures, words = _parts(texts, typed)
    named = [number for word in words if (number := _month(texts, word))]
    years = [each for each in figures if len(each) == 4]
    rest = [int(each) for each in figures if len(each) <= 2]
    if len(years) != 1 or len(figures) != 1 + len(rest) or len(rest + named) != 2 or not rest:
        return []
    readings = [named + rest] if named or figures[0] == years[0] else [rest[::-1], rest]
    found = []
    for number, day in readings:
        with contextlib.suppress(ValueError):
            found.append(date(int(years[0]), number, day))
    return list(dict.fromkeys(found))


def is_only_a_date(texts: Texts, typed: str) -> bool:
    """Says whether the text is a date and nothing else, even one that lacks its year or does not exist."""
    figures, words = _parts(texts, typed)
    if len(typed) > LONGEST or not all(_month(texts, word) for word in words):
        return False
    if words:
        return len(words) == 1 and 1 <= len(figures) <= 2
    return len(figures) == 3 and bool(_IN_FIGURES.search(typed) or days(texts, typed))


def may_be_a_birthday(texts: Texts, typed: str) -> bool:
    """Says whether the text is only a date, or is one with a weekday or a day in words before a month long ago."""
    figures, words = _parts(texts, typed)
    ends_with_a_month = 0 < len(words) <= 3 and _month(texts, words[-1])
    is_long_ago = figures and re.fullmatch(r"19\d\d|200\d", figures[-1]) and bare(typed).split()[0] != figures[-1]
    return is_only_a_date(texts, typed) or bool(ends_with_a_month and is_long_ago)


def _parts(texts: Texts, typed: str) -> tuple[list[str], list[str]]:
    """Returns the figures, and the words that are more than what goes with any date."""
    parts = re.findall(r"[0-9]+|[^\s0-9]+", bare(typed[:LONGEST]))
    first = listed(texts, "said-first")
    parts = ["1" if each in first else each for each in parts]
    parts = without(" ".join(parts), listed(texts, "said-with-date", "said-politely")).split()
    figures = [each for each in parts if re.fullmatch("[0-9]+", each)]
    return figures, [each for each in parts if each not in figures]


def _month(texts: Texts, word: str) -> int | None:
    """Finds the month whose name is the word, or the only one whose name starts with it."""
    names = _month_names(tuple(texts.languages))
    numbers = {number for name, number in names.items() if name.startswith(word)}
    return names.get(word) or (numbers.pop() if len(numbers) == 1 and len(word) >= 3 else None)


@cache
def _month_names(languages: tuple[str, ...]) -> dict[str, int]:
    return _OTHER_SPELLINGS | dict(months.names(languages))

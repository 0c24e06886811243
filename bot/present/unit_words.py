"""Knows the common units by their words in every language, so that "Visits" can be read and written as "1 Besuch"."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache

from bot.present.parsing.phrases import bare
from bot.present.texts import Texts

STAMP = "stamp"
VISIT = "visit"


@dataclass(frozen=True, slots=True)
class Noun:
    forms: Sequence[str]
    """These are written: for one, for a few where that differs, and for many."""
    spellings: Sequence[str]
    """These are read, beside the forms."""


@cache
def _nouns(table: str) -> Mapping[str, Noun]:
    nouns = {}
    for line in table.splitlines():
        name, _, listed = line.partition(":")
        forms, _, others = listed.partition(";")
        spellings = [word for each in f"{forms},{others}".split(",") if (word := bare(each))]
        nouns[name.strip()] = Noun([each.strip() for each in forms.split(",")], spellings)
    return nouns


def _in(texts: Texts, language: str) -> Mapping[str, Noun]:
    return _nouns(texts.format(language, "unit-words", {}))


def meaning(texts: Texts, language: str, word: str) -> str | None:
    """Returns the name of the line that has this word, in whichever language."""
    wanted = bare(word)
    tables = (_in(texts, each) for each in texts.nearest_first(language))
    return next((name for table in tables for name, noun in table.items() if wanted in noun.spellings), None)


def forms(texts: Texts, language: str, name: str) -> tuple[str, Sequence[str]]:
    """Returns the nearest language that has this line, and its forms there. An owner may have removed it from all."""
    having = (each for each in texts.nearest_first(language) if name in _in(texts, each))
    return next(((each, _in(texts, each)[name].forms) for each in having), (language, [name]))


def spellings(texts: Texts, name: str) -> list[str]:
    nouns = (_in(texts, language).get(name) for language in texts.languages)
    return [word for noun in nouns if noun for word in noun.spellings]

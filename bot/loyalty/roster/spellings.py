"""Spells names so that they compare equal whatever their case, their accents and their punctuation."""

import re
import unicodedata

FEWEST_LETTERS = 2
MOST_WORDS = 8
LONGEST_WORDS = 500
"""This many characters fit a row of PostgreSQL's index in any script."""

_APOSTROPHES = re.compile("['`´‘’ʻʼ]")
_WORD = re.compile(r"[^\W_]+")
# Unicode does not take these apart into a letter and an accent.
_WHOLE_LETTERS = str.maketrans(
    {"ø": "o", "ł": "l", "đ": "d", "ð": "d", "ħ": "h", "ı": "i", "ŋ": "n", "ə": "e", "æ": "ae", "œ": "oe", "þ": "th"}
)
_WRITTEN_OUT = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "ø": "oe", "å": "aa", "đ": "dj"})
_IN_LATIN = str.maketrans(
    dict(zip("абвгґдеёзиійклмнопрстуфыэ", "abvggdeeziiiklmnoprstufye", strict=True))
    | {"ж": "zh", "х": "kh", "ц": "ts", "ч": "ch", "ш": "sh", "щ": "shch", "ю": "yu", "я": "ya", "є": "ye", "ї": "yi"}
    | {"ъ": "", "ь": ""}
)
_WAYS: tuple[dict[int, str], ...] = ({}, _WRITTEN_OUT, _IN_LATIN)


def _words(text: str, way: dict[int, str]) -> list[str]:
    small = unicodedata.normalize("NFKC", text).casefold().translate(way)
    apart = unicodedata.normalize("NFKD", small).translate(_WHOLE_LETTERS)
    return _WORD.findall("".join(each for each in apart if not unicodedata.category(each).startswith("M")))


def stored(*names: str) -> str:
    """Lists every word by whose beginning the names are found, each between spaces.

    A word is also joined to those after it, so that "vanderberg" finds Van der Berg and "obrien" O'Brien.
    """
    found: list[str] = []
    for way in _WAYS:
        spelt = []
        for name in names:
            words = _words(_APOSTROPHES.sub(" ", name), way)[:MOST_WORDS]
            spelt += [*words, *("".join(words[start:]) for start in range(len(words) - 1))]
        found += [each for each in spelt if each not in found]
    return f" {' '.join(found)[:LONGEST_WORDS]} "


def wanted(typed: str) -> list[tuple[str, ...]]:
    """Lists each reading of a typed name as its words. A member has to have all the words of one reading."""
    plain, *others = (tuple(_words(_APOSTROPHES.sub("", typed), way)[:MOST_WORDS]) for way in _WAYS)
    joined = ("".join(plain),)
    return [each for each in dict.fromkeys((plain, *others, joined)) if any(each)]


def is_long_enough(typed: str) -> bool:
    """Says whether the text narrows the members down. One Chinese or Korean character can be a whole surname."""
    letters = [each for each in typed if each.isalpha()]
    return len(letters) >= FEWEST_LETTERS or any(unicodedata.east_asian_width(each) == "W" for each in letters)

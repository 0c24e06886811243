"""Recognises what people say in their own words, from lists in the catalogues of every language."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

from bot.present.texts import Texts


def bare(words: str) -> str:
    """Returns the words without capitals, accents, signs or emoji."""
    letters = "".join(each for each in unicodedata.normalize("NFD", words) if not unicodedata.combining(each))
    return " ".join(re.findall(r"[^\W_]+", letters.casefold()))


def listed(texts: Texts, *keys: str) -> list[str]:
    """Returns the bare phrases of these messages in all languages, the longest first."""
    return _phrases(",".join(texts.format(language, key, {}) for language in texts.languages for key in keys))


@lru_cache(32)
def _phrases(parted_by_commas: str) -> list[str]:
    phrases = set(map(bare, parted_by_commas.split(","))) - {""}
    return sorted(phrases, key=lambda each: (-len(each), each))


def without(words: str, phrases: Iterable[str]) -> str:
    """Takes the phrases out of bare words."""
    rest = f" {words} "
    for phrase in phrases:
        while f" {phrase} " in rest:
            rest = rest.replace(f" {phrase} ", " ")
    return rest.strip()


def _says_only(typed: str, phrases: list[str], around: list[str]) -> bool:
    """Says whether the text is one of the phrases, with nothing but such words around it. A question is not."""
    words = bare(typed)
    rest = without(words, phrases)
    return "?" not in typed and rest != words and not without(rest, around)


def yes_or_no(texts: Texts, typed: str) -> bool | None:
    """Returns True for a plain yes, False for a plain no, and None for anything else."""
    polite = listed(texts, "said-politely")
    if _says_only(typed, listed(texts, "said-yes"), polite):
        return True
    return False if _says_only(typed, listed(texts, "said-no"), polite) else None


def says_stop(texts: Texts, typed: str) -> bool:
    """Says whether the text asks for news to end, and for nothing else."""
    return _says_only(typed, listed(texts, "words-stop", "said-stop"), listed(texts, "said-politely", "said-with-stop"))


def may_mean_stop(texts: Texts, typed: str) -> bool:
    words = f" {bare(typed)}"
    has_a_hint = any(f" {start}" in words for start in listed(texts, "words-stop", "said-stop", "said-like-stop"))
    return has_a_hint or yes_or_no(texts, typed) is False or bool(re.search("[🛑⛔🚫🔕✋]", typed))

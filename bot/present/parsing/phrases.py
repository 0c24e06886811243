"""Recognises what people say in their own words, from lists in the catalogues of every language."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from functools import lru_cache

from bot.present.texts import Texts

_SIGNS_FOR_STOP = "[🛑⛔🚫🔕✋👎❌]"


def bare(words: str) -> str:
    """Returns the words without capitals, accents, signs or emoji."""
    letters = "".join(each for each in unicodedata.normalize("NFD", words) if not unicodedata.combining(each))
    return " ".join(re.findall(r"[^\W_]+", letters.casefold()))


def listed(texts: Texts, *keys: str, languages: Sequence[str] = ()) -> list[str]:
    """Returns the bare phrases of these messages in these languages or in all, the longest first."""
    return _phrases(",".join(texts.format(each, key, {}) for each in languages or texts.languages for key in keys))


@lru_cache(64)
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
    return not re.search("[?¿]", typed) and rest != words and not without(rest, around)


def yes_or_no(texts: Texts, typed: str) -> bool | None:
    """Returns True for a plain yes, False for a plain no, and None for anything else."""
    polite = listed(texts, "said-politely")
    okay = listed(texts, "said-okay")
    # The question follows a receipt, and "ok, thanks" may well be about that.
    is_a_yes = _says_only(typed, listed(texts, "said-yes"), polite + okay) or _says_only(typed, okay, [])
    if is_a_yes and not re.search(_SIGNS_FOR_STOP, typed):
        return True
    return False if _says_only(typed, listed(texts, "said-no"), polite) else None


def _without_addresses(typed: str) -> str:
    return " ".join(word for word in typed.split() if "@" not in word)


def says_stop(texts: Texts, typed: str) -> bool:
    """Says whether the text asks for news to end, and for nothing else."""
    stop = listed(texts, "words-stop", "said-stop")
    return _says_only(_without_addresses(typed), stop, listed(texts, "said-politely", "said-with-stop"))


def may_mean_stop(texts: Texts, typed: str) -> bool:
    words = bare(_without_addresses(typed))
    plainly = without(words, listed(texts, "said-politely"))  # A "please" can stand in the middle of a phrase.
    hints = listed(texts, "words-stop", "said-stop", "said-like-stop")
    has_a_hint = any(f" {start}" in f" {words} | {plainly}" for start in hints)
    return has_a_hint or yes_or_no(texts, typed) is False or bool(re.search(_SIGNS_FOR_STOP, typed))

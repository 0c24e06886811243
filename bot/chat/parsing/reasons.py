"""Tells a reason from words that carry on the figure before it."""

import re
import unicodedata
from collections.abc import Iterator

from bot.chat.parsing import amounts, currencies, text
from bot.chat.parsing.measures import Measures
from bot.loyalty.problems import Mistyped, Problem

LONGEST_REASON = 200

_ORDINAL = re.compile(r"\d+(st|nd|rd|th|e|de|ste|te|ter|er|re|ère|ème|º|ª|\.[ºª]|-[а-я]{1,2})\W*", re.IGNORECASE)
_OPERATORS = "x х × * + - / : , . & = plus minus times or and to point en of keer und oder mal et ou fois y o и или"
_PARTS = "half helft hälfte halb moitié mitad половина половину"
_ONLY = "only just alleen slechts nur seulement solo sólo только"
_HALVES = re.compile(r"(and a half|en een half|einhalb|et demie?|y medi[oa]|с половиной)\b", re.IGNORECASE)


def reason(words: list[str]) -> str:
    if len(typed := " ".join(words)) > LONGEST_REASON:
        raise Mistyped("reason-too-long", most=LONGEST_REASON)
    return typed


def joins(word: str) -> bool:
    return word.casefold() in _OPERATORS.split()


def starts_with_a_figure(words: list[str]) -> bool:
    """Also behind a sign, as in `x2` and `+ 50`. "2nd visit" is no figure."""
    if not words or _ORDINAL.fullmatch(words[0]):
        return False
    first = words[0].casefold()
    if joins(first):
        return len(words) > 1 and _is_a_figure(words[1])
    return _is_a_figure(words[0]) or bool(re.match(r"[xх]\d", first))


def _is_a_figure(word: str) -> bool:
    first = word.lstrip("+-.,'/*×")[:1] or " "
    return unicodedata.category(first).startswith("N") and not _ORDINAL.fullmatch(word)


def starts_with_money(words: list[str], currency: str) -> bool:
    first = words[0].strip(",:;!()") if words else ""
    is_a_letter = len(first) == 1 and first.isascii() and first.isalpha()  # Spanish "e", or the rand's R
    if is_a_letter and len(words) > 1:
        return False
    return amounts.is_sign(first, currency) or amounts.is_money(first, currency) or _names_it(words[:2], currency)


def _names_it(words: list[str], currency: str) -> bool:
    return currencies.fold(" ".join(words)) in currencies.of(currency).signs


def check_after_credits(figure: str, words: list[str], measures: Measures) -> None:
    """What follows a number of credits must be plainly a reason."""
    if not words:
        return
    first, pair = currencies.fold(words[0]).strip(",:;!()"), f"{figure} {words[0]}"[:40]
    if starts_with_money(words, measures.currency):
        raise Mistyped("credits-not-money")
    if starts_with_a_figure(words):
        raise Mistyped("credits-or-reason", text=pair)
    if first in currencies.of(measures.currency).multipliers or first == "%" or _HALVES.match(" ".join(words)):
        raise Mistyped("credits-in-digits", text=pair)
    if len(words) == 1 and measures.unit_named(first):
        raise Mistyped("credits-not-units", text=pair)


def check_for_reversal(words: list[str], measures: Measures) -> None:
    """A reversal takes everything, so nothing that says how much may follow its reference."""
    if any(map(text.reference, words[:2])) and (text.reference(words[0]) or joins(words[0])):
        raise Mistyped("ref-several")
    is_money = starts_with_money(words, measures.currency) and any(map(str.isdigit, " ".join(words[:2])))
    is_a_part = bool(words) and words[0].casefold().strip(",:;.") in _PARTS.split()
    if starts_with_a_figure(words) or is_money or is_a_part:
        raise Problem("reverse-takes-all")


def amounts_in(words: list[str], currency: str) -> Iterator[str]:
    """What is written like money, or follows "only", anywhere in a reason."""
    bare = [word.strip(",:;!?()").rstrip(".") for word in words]
    for before, word, after in zip(["", *bare], bare, [*bare[1:], ""], strict=False):
        is_marked = (
            amounts.is_sign(before, currency) or amounts.is_sign(after, currency) or before.casefold() in _ONLY.split()
        )
        if amounts.is_money(word, currency) or re.fullmatch(r"\d+[.,]\d\d?" + r"|\d[\d.,]*" * is_marked, word):
            yield word

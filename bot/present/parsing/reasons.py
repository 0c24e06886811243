"""Tells a reason from words that carry on the figure before it."""

import re
import unicodedata
from collections.abc import Iterator

from bot.loyalty.problems import Mistyped, Problem
from bot.present.parsing import amounts, currencies, text, vocabulary
from bot.present.parsing.measures import Measures

LONGEST_REASON = 200


def reason(words: list[str]) -> str:
    if len(typed := " ".join(words)) > LONGEST_REASON:
        raise Mistyped("reason-too-long", most=LONGEST_REASON)
    return typed


def _bare(word: str) -> str:
    return word.strip(",:;!?()").rstrip(".")


def joins(word: str) -> bool:
    return word.casefold() in vocabulary.OPERATORS


def starts_with_a_figure(words: list[str]) -> bool:
    """Says whether the words start with a figure, also behind a sign as in `x2` and `+ 50`.

    "2nd visit" is no figure.
    """
    if not words or vocabulary.ORDINAL.fullmatch(words[0]):
        return False
    first = words[0].casefold()
    if first in vocabulary.BETWEEN_FIGURES:
        return len(words) > 1 and _is_a_figure(words[1])
    return _is_a_figure(first) or bool(re.match(r"\(?[xх×]\d", first))


def _is_a_figure(word: str) -> bool:
    first = word.lstrip("+-.,'/*×")[:1] or " "
    is_in_digits = unicodedata.category(first).startswith("N") and not vocabulary.ORDINAL.fullmatch(word)
    return is_in_digits or _bare(word).lower() in vocabulary.TENS


def starts_with_money(words: list[str], currency: str) -> bool:
    first = words[0].strip(",:;!()") if words else ""
    is_a_letter = len(first) == 1 and first.isascii() and first.isalpha()  # Spanish "e", or the rand's R
    if is_a_letter and len(words) > 1:
        return False
    return amounts.is_sign(first, currency) or amounts.is_money(first, currency) or _names_it(words[:2], currency)


def _names_it(words: list[str], currency: str) -> bool:
    return currencies.fold(" ".join(words)) in currencies.of(currency).signs


def scales(words: list[str], currency: str) -> bool:
    """Says whether the words start with something like "thousand", "cents" or "and a half"."""
    typed = " ".join(words)
    if not words or vocabulary.FOR_AN_OCCASION.match(typed):
        return False
    first = currencies.fold(_bare(words[0]))
    return first == "%" or first in currencies.of(currency).multipliers or bool(vocabulary.FRACTION.match(typed))


def starts_with_credits(words: list[str], measures: Measures) -> bool:
    return bool(words) and _bare(words[0]).casefold() in vocabulary.CREDITS | measures.credit_words


def check_after_credits(figure: str, words: list[str], measures: Measures) -> None:
    """Refuses what follows a number of credits unless it is plainly a reason."""
    if starts_with_credits(words, measures):
        figure = f"{figure} {words[0]}"
        words = words[1:]
    if not words:
        return
    pair = f"{figure} {words[0]}"[:40]
    if starts_with_money(words, measures.currency):
        raise Mistyped("credits-not-money")
    if starts_with_a_figure(words):
        raise Mistyped("credits-or-reason", text=pair)
    if scales(words, measures.currency):
        raise Mistyped("credits-in-digits", text=pair)
    if len(words) == 1 and measures.unit_named(_bare(words[0])):
        raise Mistyped("credits-not-units", text=pair)


def check_for_reversal(words: list[str], measures: Measures) -> None:
    """Refuses a second reference, or words that say how much, after a reversal's reference.

    A reversal takes everything.
    """
    if any(map(text.reference, words[:2])) and (text.reference(words[0]) or joins(words[0])):
        raise Mistyped("ref-several")
    is_money = starts_with_money(words, measures.currency) and any(map(str.isdigit, " ".join(words[:2])))
    is_a_part = bool(words) and _bare(words[0]).casefold() in vocabulary.PARTS
    if starts_with_a_figure(words) or is_money or is_a_part:
        raise Problem("reverse-takes-all")


def amounts_in(words: list[str], currency: str) -> Iterator[str]:
    """Yields what is written like money, anywhere in a reason."""
    bare = [_bare(word) for word in words if not text.reference(word)]
    for before, word, after in text.with_neighbours(bare):
        is_beside_a_sign = amounts.is_sign(before, currency) or amounts.is_sign(after, currency)
        is_marked = is_beside_a_sign or (before.casefold() in vocabulary.BEFORE_AN_AMOUNT and not after)
        if amounts.is_money(word, currency) or re.fullmatch(r"\d+[.,]\d\d?" + r"|\d[\d.,]*" * is_marked, word):
            yield word


def parts_in(words: list[str], currency: str) -> Iterator[str]:
    """Yields the words by which a reason speaks of less than the whole, such as "only the cake" or "four euros"."""
    bare = [_bare(word).casefold() for word in words]
    for place, (before, word, after) in enumerate(text.with_neighbours(bare)):
        if word in vocabulary.PARTS:
            yield _bare(words[place])
        elif word in vocabulary.ONLY or (word == "just" and (after == "the" or after[:1].isdigit())):
            yield " ".join(words[place : place + 3])
        elif before.isalpha() and not after[:1].isdigit() and len(word) > 2 and word in currencies.of(currency).signs:
            yield " ".join(words[place - 1 : place + 1])

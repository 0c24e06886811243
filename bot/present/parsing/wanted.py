"""Reads a name or a phone number that staff type, while `FIND_BY_NAME` is on."""

import re
from itertools import takewhile

from bot.loyalty.counter.finding import Wanted
from bot.loyalty.roster import phones
from bot.present.parsing import amounts, text
from bot.present.parsing.arguments import WHOLE_CARD
from bot.present.parsing.measures import Measures
from bot.settings import Settings

LONGEST = 100
MOST_DIGITS = 17
"""A phone number has at most 15 digits, after a prefix of two."""
_PHONE = re.compile(r"\(?\+?[\d ()./-]+")
_CARD = re.compile(r"[\d -]+")
_NOT_IN_A_NAME = re.compile(r"[\d@]|://")


def read(settings: Settings, typed: str) -> Wanted | None:
    """Returns None for anything else, such as an address, a link or one of our codes."""
    typed = text.clean(typed)
    if not settings.find_by_name or len(typed) > LONGEST:
        return None
    joined = typed.replace(" ", "")
    if _is_a_phone_number(typed):
        return Wanted("phone", typed, joined if _CARD.fullmatch(typed) else None, looks_like_a_code=True)
    if not _is_a_name(typed):
        return None
    is_in_capitals = typed.isupper()
    code = text.voucher_code(joined) if is_in_capitals or typed == joined else None
    return Wanted("name", typed, code, looks_like_a_code=is_in_capitals)


def _is_a_phone_number(typed: str) -> bool:
    return bool(_PHONE.fullmatch(typed)) and phones.FEWEST_DIGITS <= sum(map(str.isdigit, typed)) <= MOST_DIGITS


def _is_a_name(typed: str) -> bool:
    return any(map(str.isalpha, typed)) and not _NOT_IN_A_NAME.search(typed)


def names_somebody(arguments: str, measures: Measures) -> bool:
    """Says whether arguments that cannot be read start with a name or a phone number, or are an amount and a name."""
    words = [each for each in text.clean(arguments).split() if not _is_a_measure(each, measures)]
    if not words or any("@" in each or text.card_code(each) for each in words):
        return False
    first, *rest = words
    numbers = list(takewhile(_PHONE.fullmatch, words))
    if len(numbers) > 2 and first.startswith(("0", "+", "(")):
        return _is_a_phone_number(" ".join(numbers[:-1]))
    return _is_a_name(first) or (len(first) < WHOLE_CARD and _is_a_name(" ".join(rest)))


def _is_a_measure(word: str, measures: Measures) -> bool:
    is_for_credits = word.casefold() in measures.credit_words
    return is_for_credits or bool(measures.unit_named(word)) or amounts.is_sign(word, measures.currency)

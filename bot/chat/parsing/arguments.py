"""Splits a staff command's arguments into WHO, AMOUNT, unit and reason."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal

from bot.chat.parsing import amounts, text
from bot.leat.models import Unit
from bot.loyalty.catalogue import DEFAULT_UNIT
from bot.loyalty.customers import Who
from bot.loyalty.problems import Mistyped

LONGEST_REASON = 200


@dataclass(frozen=True, slots=True)
class Measures:
    """What an amount may be counted in. `units` is empty while Leat cannot be asked."""

    currency: str
    most: int
    units: Mapping[str, Unit]


def _is_numeric(word: str) -> bool:
    return bool(re.fullmatch(r"\W*\d[\d\W]*", word))


def _take_who(words: list[str]) -> Who | None:
    found = [word for word in words if text.is_unmistakably_who(word)]
    if len(found) > 1:
        raise Mistyped("who-several")
    if not found:
        return None
    words.remove(found[0])
    return text.who(found[0])


def _unit_named(word: str, measures: Measures) -> str | None:
    word = word.casefold()
    by_name = (name for name in measures.units if name.casefold() == word)
    by_label = (name for name, unit in measures.units.items() if unit.label.casefold() == word)
    return next(by_name, None) or next(by_label, None)


def quantity(words: list[str], measures: Measures) -> tuple[Decimal, str]:
    """AMOUNT [unit]"""
    unit, last = DEFAULT_UNIT, words[-1] if len(words) > 1 else ""
    if known := last and _unit_named(last, measures):
        unit, words = known, words[:-1]
    elif last[:1].isalpha() and not amounts.is_currency_sign(last):
        if measures.units or not re.fullmatch(r"\w{1,64}", last):
            raise Mistyped("unit-unknown", unit=last[:40])
        unit, words = last.lower(), words[:-1]
    return amounts.amount(" ".join(words), measures.currency if unit == DEFAULT_UNIT else None, measures.most), unit


def sale(arguments: str, measures: Measures) -> tuple[Who, Decimal, str]:
    """WHO AMOUNT [unit], or the amount first where nothing else can be meant."""
    words = text.words(arguments)
    who = _take_who(words)
    if not who:
        if len(words) < 2 and (not words or _is_numeric(words[0])):
            raise Mistyped("who-missing")
        # No card number has a decimal sign or a currency in it.
        amount_first = bool(re.fullmatch(r"[\d.,]*\d[.,][\d-]{1,2}", words[0])) or amounts.is_currency_sign(words[0])
        who = text.who(words.pop(-1 if amount_first else 0))
    return who, *quantity(words, measures)


def priced(arguments: str, measures: Measures) -> tuple[Who | None, Decimal, str]:
    """AMOUNT [unit] [WHO]"""
    words = text.words(arguments)
    who = _take_who(words)
    if not who and len(words) > 1 and not _unit_named(last := words[-1], measures):
        after_amount = any(re.search(r"\d", word) for word in words[:-1])
        if after_amount and re.fullmatch(r"\d{1,3}", last) and _is_numeric(words[-2]):
            raise Mistyped("amount-or-card", text=" ".join(words[-2:])[:40])
        if after_amount and re.fullmatch(r"[\w-]*\d[\w-]*", last):
            who = text.who(words.pop())
    return who, *quantity(words, measures)


def adjustment(arguments: str) -> tuple[Who, int, str]:
    """WHO CREDITS [reason], or the credits first where nothing else can be meant."""
    words = text.words(arguments)
    if not words or (len(words) == 1 and _is_numeric(words[0])):
        raise Mistyped("who-missing")
    swapped = len(words) > 1 and _is_numeric(words[0]) and text.is_unmistakably_who(words[1])
    who = text.who(words.pop(swapped))
    if len(words) > 1 and not swapped:
        before_address = text.is_unmistakably_who(words[1]) and who.kind == "card" and _is_numeric(who.text)
        pair = " ".join([who.text, words[0]] if before_address else words[:2])
        if re.fullmatch(r"\d{1,3} \d{3}\b.*", pair):
            raise Mistyped("credits-or-reason", text=pair[:40])
    if len(words) > 1 and len(words[1]) == 1 and amounts.is_currency_sign(words[1]) and not words[1].isalpha():
        raise Mistyped("credits-not-money")
    credits = amounts.credits(words[0].rstrip(",:;") if words else "")
    return who, credits, reason(" ".join(words[1:]))


def reason(words: str) -> str:
    if len(words) > LONGEST_REASON:
        raise Mistyped("reason-too-long", most=LONGEST_REASON)
    return words


def only_who(arguments: str) -> Who:
    words = text.words(arguments)
    # What is left can only be a card number or a code, typed in groups.
    return _take_who(words) or text.who("".join(words))

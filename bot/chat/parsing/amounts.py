"""Amounts and credits. Both `.` and `,` may be the decimal sign, whatever the language."""

import re
import unicodedata
from decimal import Decimal
from functools import cache

from babel.numbers import get_currency_name, get_currency_precision, get_currency_symbol, is_currency

from bot.chat.parsing.text import clean
from bot.loyalty.journal.limits import MOST_CREDITS, check_size
from bot.loyalty.problems import Mistyped

UNIT_DECIMALS = 3

_LOCAL_SIGNS = {
    "EUR": "евро",
    "USD": "us$ dollar dollars",
    "GBP": "pound pounds",
    "RUB": "₽ р руб",
    "UAH": "₴ грн",
    "PLN": "zł",
    "CZK": "kč",
    "HUF": "ft",
    "CHF": "fr",
    "TRY": "₺ tl",
    "SEK": "kr",
    "NOK": "kr",
    "DKK": "kr",
}
_SHAPE = re.compile(r"([^\d.,+-]*)\+?([\d.,' ]*\d)([.,]-{1,2})? ?(\D*)")
_PLAIN = re.compile(r"(\d*)(?:[.,](\d+))?")
_GROUPED = re.compile(r"([1-9]\d{0,2}([.,' ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?")


@cache
def _signs(currency: str) -> frozenset[str]:
    symbol = get_currency_symbol(currency, "en")
    names = (get_currency_name(currency, count, "en") for count in (1, 2))
    known = (currency, symbol, re.sub("[A-Z]", "", symbol), *names, *_LOCAL_SIGNS.get(currency, "").split())
    return frozenset(sign.lower() for sign in known if sign)


def is_currency_sign(word: str) -> bool:
    word = word.lower().rstrip(".")
    return (
        any(unicodedata.category(character) == "Sc" for character in word)
        or word in " ".join(("euro euros", *_LOCAL_SIGNS.values())).split()
        or (len(word) == 3 and is_currency(word.upper()))
    )


def amount(text: str, currency: str | None, most: int) -> Decimal:
    """A positive amount of money or, without a currency, of some other unit."""
    text = clean(text)
    if not text:
        raise Mistyped("amount-missing")
    if re.match(r"\D*-", text) or re.search(r"\d ?-$", text):
        raise Mistyped("amount-not-positive")
    if len(text) > 40 or not (match := _SHAPE.fullmatch(text)):
        raise Mistyped("amount-unreadable", text=text[:40])
    for sign in filter(None, (match[1].strip().rstrip("."), match[4].strip().rstrip("."))):
        if not is_currency_sign(sign) or not currency:
            raise Mistyped("amount-unreadable", text=text)
        if sign.lower() not in _signs(currency):
            raise Mistyped("amount-foreign", currency=currency)
    whole, fraction = _digits(match[2].strip(), is_whole=bool(match[3]))
    decimals = get_currency_precision(currency) if currency else UNIT_DECIMALS
    if len(fraction.rstrip("0")) > decimals:
        raise Mistyped("amount-decimals", most=decimals)
    value = Decimal(f"{whole or 0}.{fraction or 0}")
    check_size(value, most)
    return value


def _digits(number: str, *, is_whole: bool) -> tuple[str, str]:
    plain, grouped = _PLAIN.fullmatch(number), _GROUPED.fullmatch(number)
    if is_whole:  # "1.250,-"
        plain = plain if plain and not plain[2] else None
        grouped = grouped if grouped and not grouped[3] else None
    if plain and grouped:
        raise Mistyped("amount-ambiguous", text=number, whole=re.sub(r"\D", "", number), part=_as_fraction(number))
    if plain:
        return plain[1], plain[2] or ""
    if grouped:
        return re.sub(r"\D", "", grouped[1]), grouped[3] or ""
    raise Mistyped("amount-unreadable", text=number)


def _as_fraction(number: str) -> str:
    """A spelling of the smaller reading that cannot be taken for the larger."""
    return number[:-1] if number.endswith("0") else number + "0"


def credits(text: str) -> int:
    if any(unicodedata.category(character) == "Sc" for character in text):
        raise Mistyped("credits-not-money")
    value = amount(text, None, MOST_CREDITS)
    if value != int(value):
        raise Mistyped("credits-not-whole")
    return int(value)

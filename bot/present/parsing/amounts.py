"""Reads amounts and credits. Both `.` and `,` may be the decimal sign, whatever the language."""

import re
from decimal import Decimal

from bot.loyalty.journal.limits import MOST_CREDITS, check_size
from bot.loyalty.problems import Mistyped
from bot.present.parsing import currencies
from bot.present.parsing.currencies import Currency
from bot.present.parsing.text import clean

UNIT_DECIMALS = 3
LONGEST = 80

_SHAPE = re.compile(
    r"(?P<before>\D*?)\+?(?P<number>[.,]?\d(?:[\d.,' ]*\d)?)(?P<no_cents>[.,:]-{1,2}|/[-=])?(?P<after>\D*)"
)
_SIGN_FOR_A_POINT = re.compile(r"(\d+)(?:([€$£])| ([^\W\d]{4,}) )(\d\d)")
_PLAIN = re.compile(r"(\d*)(?:[.,](\d+))?")
_GROUPED = re.compile(r"(?P<whole>[1-9]\d{0,2}(?P<sign>[.,' ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](?P<fraction>\d+))?")
_IN_LAKHS = re.compile(r"(?P<whole>[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(?P<fraction>\d+))?")


def is_sign(word: str, currency: str) -> bool:
    """Says whether the word names this currency or another."""
    return currencies.fold(word) in currencies.of(currency).signs or currencies.names_money(word)


def is_money(word: str, currency: str) -> bool:
    """Says whether the word is a figure with a currency attached to it, such as `kr.50`."""
    shape = _SHAPE.fullmatch(word)
    return bool(shape and any(is_sign(shape[side], currency) for side in ("before", "after") if shape[side]))


def is_padded(digits: str) -> bool:
    """Says whether six digits or more start with a zero, as only a card's number does."""
    return bool(re.fullmatch(r"0\d{5,}", digits))


def amount(text: str, currency: str | None, most: int) -> Decimal:
    """Reads a positive amount of money or, without a currency, of some other unit."""
    text = clean(text)
    money = currencies.of(currency) if currency else None
    if not text:
        raise Mistyped("amount-missing")
    if re.match(r"\D*-\W*\d|-", text) or re.search(r"\d ?-$", text):
        raise Mistyped("amount-not-positive")
    if len(text) > LONGEST or not (shape := _SHAPE.fullmatch(_with_a_point(text, money))):
        raise Mistyped("amount-unreadable", text=text[:40])
    for sign in filter(currencies.fold, (shape["before"], shape["after"])):
        _check_sign(sign.strip(), money, text)
    number = _without_the_signs_dot(shape["before"], shape["number"], money)
    if not (digits := _digits(number, money, is_whole=bool(shape["no_cents"]))):
        raise Mistyped("amount-unreadable", text=text[:40])
    whole, fraction = digits
    if is_padded(whole):
        raise Mistyped("amount-unreadable", text=text[:40])
    decimals = money.decimals if money else UNIT_DECIMALS
    if len(fraction.rstrip("0")) > decimals:
        raise Mistyped("amount-decimals", most=decimals)
    value = Decimal(f"{whole or 0}.{fraction or 0}")
    check_size(value, most)
    return value


def _with_a_point(text: str, money: Currency | None) -> str:
    """Rewrites `12€50` and `12 euro 50` as 12.50."""
    parts = _SIGN_FOR_A_POINT.fullmatch(text)
    if parts and money and money.decimals == 2 and currencies.fold(parts[2] or parts[3]) in money.signs:
        return f"{parts[1]}.{parts[4]}"
    return text


def _check_sign(sign: str, money: Currency | None, text: str) -> None:
    if money and {currencies.fold(sign), currencies.fold(sign.replace(" $", "$"))} & money.signs:
        return
    if money and currencies.names_money(sign) and " " not in sign and currencies.fold(sign) not in money.multipliers:
        raise Mistyped("amount-foreign", currency=money.code)
    raise Mistyped("amount-unreadable", text=text[:40])


def _without_the_signs_dot(before: str, number: str, money: Currency | None) -> str:
    """Drops a dot that belongs to the currency's sign: `kr.50` is fifty crowns, and `$.50` is fifty cents."""
    if number[0].isdigit() or not before:
        return number
    if before[-1] in "$€£" or (before[-1] == " " and not before[-2:-1].isalpha()):
        return number
    is_code = money and currencies.fold(before) == money.code.casefold()
    is_abbreviation = not is_code and before[-1] != " " and not currencies.has_symbol(before)
    if number[0] == "." and (is_abbreviation or not number[1:].isdigit()):
        return number[1:]
    raise Mistyped("amount-ambiguous", text=before + number, whole=number[1:], part="0" + number)


def _digits(number: str, money: Currency | None, *, is_whole: bool) -> tuple[str, str] | None:
    plain = _PLAIN.fullmatch(number)
    grouped = _GROUPED.fullmatch(number) or _IN_LAKHS.fullmatch(number)
    if is_whole:  # "1.250,-"
        plain = plain if plain and plain[2] in (None, "00") else None
        grouped = grouped if grouped and grouped["fraction"] in (None, "00") else None
    if plain and grouped and _is_a_fraction(number, money):
        grouped = None
    if grouped:
        return re.sub(r"\D", "", grouped["whole"]), grouped["fraction"] or ""
    return (plain[1], plain[2] or "") if plain else None


def _is_a_fraction(number: str, money: Currency | None) -> bool:
    """Says whether one sign before three digits is a decimal sign.

    Raises unless the currency's own users could mean only one thing.
    """
    sign = number[-4]
    if money and money.decimals == 3:
        if money.decimal_signs == {sign}:
            return True
    elif money and _separates_thousands(sign, number[-3:], money):
        return False
    smaller = number[:-1] if number.endswith("0") else number + "0"  # cannot be taken for the larger
    raise Mistyped("amount-ambiguous", text=number, whole=re.sub(r"\D", "", number), part=smaller)


def _separates_thousands(sign: str, digits: str, money: Currency) -> bool:
    if not money.decimals or (money.is_whole_in_cash and digits == "000"):
        return True
    return sign not in money.decimal_signs and (sign in money.group_signs or money.is_whole_in_cash)


def credits(text: str) -> int:
    if currencies.has_symbol(text):
        raise Mistyped("credits-not-money")
    if re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", text):
        raise Mistyped("credits-ambiguous", text=text, whole=re.sub(r"\D", "", text))
    value = amount(text, None, MOST_CREDITS)
    if value != int(value):
        raise Mistyped("credits-not-whole")
    return int(value)


def starts_with_one(typed: str, currency: str) -> bool:
    """Says whether a message without a command was probably meant as an amount."""
    return "@" not in typed and (any(map(str.isdigit, typed[:5])) or is_money(typed, currency))

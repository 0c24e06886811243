"""Splits a staff command's arguments into WHO, AMOUNT, unit and reason. No word is left over."""

import contextlib
import re
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

from bot.loyalty.contacts.customers import Who
from bot.loyalty.problems import Mistyped
from bot.loyalty.shop.catalogue import DEFAULT_UNIT
from bot.present.parsing import addresses, amounts, currencies, reasons, text
from bot.present.parsing.measures import Measures

WHOLE_CARD = 8
"""A whole card number has at least this many characters.

A shorter one among other figures may be one group of a longer one.
"""


def _is_numeric(word: str) -> bool:
    return bool(re.fullmatch(r"\W*\d[\d\W]*", word))


def _has_digits(words: list[str]) -> bool:
    return any(character.isdigit() for word in words for character in word)


def _is_unmistakably_who(word: str) -> bool:
    return "@" in word or bool(text.card_code(word.rstrip(".,;:")))


def _words(arguments: str) -> list[str]:
    """Splits the arguments into words, and joins a card's code that was typed in its two halves."""
    words = addresses.words(arguments)
    for place in range(len(words) - 1):
        if len(words[place]) == 4 and text.card_code(joined := words[place] + words[place + 1]):
            return [*words[:place], joined, *words[place + 2 :]]
    return words


def _who(word: str) -> Who:
    if addresses.is_address(word):
        return Who("email", addresses.address(word))
    word = text.latin(word.rstrip(".,;:"))
    if not word or len(word) > 64:
        raise Mistyped("who-missing")
    return Who("username", word[1:].lower()) if word.startswith("@") else Who("card", word)


def _check_address(words: list[str], place: int, measures: Measures | None) -> None:
    """Refuses an address that a space may have cut. Only the end of an amount may stand before an address."""
    before = words[place - 1] if place else ""
    if addresses.is_address(words[place]):
        addresses.check_whole(words, place, follows_a_word=bool(measures and _is_a_quantity(words[:place], measures)))
    elif words[place].startswith("@") and "." in words[place].rstrip("."):  # no username has a dot
        raise Mistyped("address-split", text=f"{before} {words[place]}".strip()[:80])


def _is_a_quantity(words: list[str], measures: Measures) -> bool:
    figure, rest = _split_off_unit(words)
    if not rest:
        return bool(figure) and (_is_numeric(words[-1]) or amounts.is_money(figure, measures.currency))
    is_a_unit = measures.unit_named(rest) if measures.units else rest.isalnum()
    return bool(is_a_unit) or amounts.is_sign(rest, measures.currency)


def _split_off_unit(words: list[str]) -> tuple[str, str]:
    """Splits the words after the last one with a digit."""
    end = max((place + 1 for place, word in enumerate(words) if _has_digits([word])), default=len(words))
    return " ".join(words[:end]), " ".join(words[end:])


def _take_who(words: list[str], measures: Measures | None) -> Who | None:
    places = [place for place, word in enumerate(words) if _is_unmistakably_who(word)]
    if len(places) > 1:
        raise Mistyped("who-several")
    if not places:
        return None
    place = places[0]
    _check_address(words, place, measures)
    if _has_digits(words[:place]) and _has_digits(words[place + 1 :]):
        raise Mistyped("amount-several")
    return _who(words.pop(place))


def _check_card(who: Who, beside: list[str]) -> None:
    """Refuses a short card number that may be one group of a longer one.

    `beside` holds the two words next to it, on the side of the amount.
    """
    is_short = who.kind == "card" and len(who.text) < WHOLE_CARD
    if is_short and len(beside) == 2 and all(map(_is_numeric, beside)):
        raise Mistyped("card-spaces")


def quantity(words: list[str], measures: Measures) -> tuple[Decimal, str]:
    """Reads AMOUNT [unit]."""
    words = _with_the_unit_apart(words, measures)
    figure, rest = _split_off_unit(words)
    unit = measures.unit_named(rest)
    if len(words) > 1 and not unit and (unit := measures.unit_named(words[-1])):  # "12 EUR purchase", "2 m3"
        figure = " ".join(words[:-1])
    if not unit and rest[:1].isalpha() and not amounts.is_sign(rest, measures.currency):
        if currencies.fold(rest) in currencies.of(measures.currency).multipliers:
            raise Mistyped("amount-unreadable", text=" ".join(words)[:40])
        if measures.earn_unit != DEFAULT_UNIT and currencies.fold(rest) in measures.credit_words:
            raise Mistyped("count-not-credits", text=" ".join(words)[:40])
        if measures.earn_unit != DEFAULT_UNIT and not measures.units:  # The word may be the unit's label.
            raise Mistyped("count-units-unread", text=rest[:40])
        if measures.units or not re.fullmatch(r"\w{1,64}", rest):
            raise Mistyped("unit-unknown", unit=rest[:40])
        unit = rest.lower()
    if not unit:
        return _without_a_unit(" ".join(words), measures)
    amount = amounts.amount(figure, measures.currency if unit == DEFAULT_UNIT else None, measures.most)
    if unit == measures.earn_unit != DEFAULT_UNIT:  # Beside its unit, 4.50 no longer looks like a price.
        amount = Decimal(f"{amount.normalize():f}")
    return amount, unit


def _with_the_unit_apart(words: list[str], measures: Measures) -> list[str]:
    """Splits `12km`, where the shop counts units."""
    joined = re.fullmatch(r"(\+?[\d.,]+)([^\W\d]+)", words[-1]) if words and measures.other_words else None
    return [*words[:-1], *joined.groups()] if joined and measures.unit_named(joined[2]) else words


def _without_a_unit(figure: str, measures: Measures) -> tuple[Decimal, str]:
    """Reads a bare number in the shop's unit, and one with a currency as money."""
    if measures.earn_unit == DEFAULT_UNIT:
        return amounts.amount(figure, measures.currency, measures.most), DEFAULT_UNIT
    if re.fullmatch(r"[+-]?[\d.,' ]*", figure):
        return amounts.amount(figure, None, measures.most), measures.earn_unit
    amount = amounts.amount(figure, measures.currency, measures.most)
    if measures.units and DEFAULT_UNIT not in measures.units:
        raise Mistyped("count-not-money")
    return amount, DEFAULT_UNIT


def stamps(typed: str, measures: Measures) -> int:
    """Reads the number of stamps on a paper card."""
    text.check_lines(typed)
    count, unit = bare_quantity(typed, measures)
    if unit != measures.earn_unit or re.search(r"\d[.,]\d", typed) or count != int(count):
        raise Mistyped("amount-unreadable", text=typed[:40])
    return int(count)


def bare_quantity(typed: str, measures: Measures) -> tuple[Decimal, str]:
    """Reads AMOUNT [unit] for a customer who is known already."""
    return quantity(text.clean(typed).split(), measures)


def sale(arguments: str, measures: Measures) -> tuple[Who, Decimal, str]:
    """Reads WHO AMOUNT [unit]. The amount may come first where nothing else can be meant."""
    words = _words(arguments)
    who = _take_who(words, measures)
    if not who:
        if len(words) < 2 and (not words or _is_numeric(words[0])):
            raise Mistyped("who-missing")
        if _is_no_card(words[0], measures):
            who = _who(words.pop())
            if not _has_digits([who.text]):
                raise Mistyped("who-missing")
            _check_card(who, words[-2:])
        else:
            who = _who(words.pop(0))
            _check_card(who, words[:2])
    return who, *quantity(words, measures)


def _is_no_card(word: str, measures: Measures) -> bool:
    """Says whether the word has a decimal sign or a currency in it, which no card number has."""
    if re.fullmatch(r"[\d.,]*\d[.,][\d-]{1,2}", word) or amounts.is_sign(word, measures.currency):
        return True
    return amounts.is_money(word, measures.currency) and not word.isalnum()


def priced(arguments: str, measures: Measures) -> tuple[Who | None, Decimal, str]:
    """Reads AMOUNT [unit] [WHO]."""
    words = _words(arguments)
    who = _take_who(words, measures)
    if not who and _has_digits(words[:-1]) and not measures.unit_named(last := words[-1]):
        if re.fullmatch(r"\d{1,3}", last) and _is_numeric(words[-2]):
            raise Mistyped("amount-or-card", text=" ".join(words[-2:])[:40])
        if re.fullmatch(r"[\w-]*\d[\w-]*", last) and not _ends_an_amount(last, measures):
            who = _who(words.pop())
            _check_card(who, words[-2:])
    return who, *quantity(words, measures)


def _ends_an_amount(word: str, measures: Measures) -> bool:
    """Says whether the word can end an amount, as `500Ft` does in `1 500Ft`."""
    return bool(re.match(r"\d{3}\D", word)) and amounts.is_money(word, measures.currency)


def adjustment(arguments: str, measures: Measures) -> tuple[Who, int, str]:
    """Reads WHO CREDITS [reason]. The credits may come first where nothing else can be meant."""
    words = _words(arguments)
    if not words or (_is_numeric(words[0]) and (len(words) == 1 or names_nobody(arguments, measures.currency))):
        raise Mistyped("who-missing")
    named = next((place for place, word in enumerate(words[:3]) if _is_unmistakably_who(word)), None)
    if named == 2 and all(map(_is_numeric, words[:2])):
        raise Mistyped("credits-or-reason", text=" ".join(words[:2])[:40])
    if named is not None:
        _check_address(words, named, measures)
    swapped = named == 1 and _is_numeric(words[0])
    who = _who(words.pop(swapped))
    _check_card(who, words[:2])
    return who, *_credits_and_reason(words, measures)


def bare_adjustment(arguments: str, measures: Measures) -> tuple[int, str]:
    """Reads CREDITS [reason] for a customer who is known already."""
    return _credits_and_reason(_words(arguments), measures)


def _credits_and_reason(words: list[str], measures: Measures) -> tuple[int, str]:
    figure = words[0].rstrip(",:;") if words else ""
    rest = words[1:]
    if amounts.is_money(figure, measures.currency) or (rest and amounts.is_sign(figure, measures.currency)):
        raise Mistyped("credits-not-money")
    if any(map(_is_unmistakably_who, words[:2])) or _names_another(rest):
        raise Mistyped("who-several")
    credits = amounts.credits(figure)
    reasons.check_after_credits(figure, rest, measures)
    return credits, reasons.reason(rest)


def _names_another(reason: list[str]) -> bool:
    """Says whether the reason names a second customer, as in "and @ben" or with credits of their own.

    "For @ben" is only a reason.
    """
    around = text.with_neighbours(reason)
    return any("@" in word and (reasons.joins(before) or _is_numeric(after)) for before, word, after in around)


def refund(arguments: str, measures: Measures, unit: str, sold: Decimal | None = None) -> tuple[Decimal, str]:
    """Reads AMOUNT [reason], in the unit of the sale."""
    in_another_unit = Mistyped("refund-other-unit", unit=measures.currency if unit == DEFAULT_UNIT else unit)
    words = arguments.split()
    end = next((place + 1 for place, word in enumerate(words) if _has_digits([word])), len(words))
    while end < len(words) and _goes_on(words[end:], measures):
        end += 1
    typed = [*words[: end - 1], words[end - 1].rstrip(",:;")] if words else []
    if reasons.scales(words[end:], measures.currency):
        raise Mistyped("amount-unreadable", text=arguments[:40])
    if reasons.starts_with_credits(words[end:], measures):
        raise in_another_unit
    if unit != DEFAULT_UNIT and typed and _is_numeric(typed[-1]):
        if sold and sold == int(sold) and re.fullmatch(r"\d+[.,]\d\d", typed[-1]):  # a price, on a sale of 5 visits
            raise in_another_unit
        return amounts.amount(" ".join(typed), None, measures.most), reasons.reason(words[end:])
    amount, typed_unit = quantity(typed, replace(measures, earn_unit=DEFAULT_UNIT))
    if typed_unit != unit:
        raise in_another_unit
    return amount, reasons.reason(words[end:])


def _goes_on(words: list[str], measures: Measures) -> bool:
    """Says whether the first of these words still belongs to the amount before it."""
    first = currencies.fold(words[0]).strip(",:;")
    return bool(
        reasons.starts_with_a_figure(words)
        or reasons.starts_with_money(words, measures.currency)
        or measures.unit_named(first)
        or _is_unmistakably_who(words[0])
    )


def everyone_in(words: list[str]) -> Iterator[tuple[int, Who]]:
    """Yields the customers that a reason may name, with their places."""
    for place, word in enumerate(words):
        if _is_unmistakably_who(word):
            with contextlib.suppress(Mistyped):
                yield place, _who(word)


def only_who(arguments: str) -> Who:
    words = _words(arguments)
    if not (who := _take_who(words, None)):
        return _who("".join(words))  # a card number, perhaps typed in groups
    if words:
        raise Mistyped("left-over", text=" ".join(words)[:40])
    return who


def handover(arguments: str) -> tuple[str, Who | None]:
    """Reads CODE [WHO]. A code may be typed in groups, so a card number counts only as a whole one."""
    words = addresses.words(arguments)
    who = None
    if len(words) > 1 and (_is_unmistakably_who(words[-1]) or re.fullmatch(rf"\d{{{WHOLE_CARD},}}", words[-1])):
        if len(words) > 2:
            _check_address(words, len(words) - 1, None)
        who = _who(words.pop())
    elif len(words) > 1 and "@" in words[0]:
        _check_address(words, 0, None)
        who = _who(words.pop(0))
    if sum(bool(text.reference(word)) for word in words) > 1:
        raise Mistyped("ref-several")
    if named := next((place for place, word in enumerate(words) if place and "@" in word), None):
        raise Mistyped("left-over", text=" ".join(words[named + 1 :] or words[named:])[:40])
    code = "".join(words)
    if not code or len(code) > 100:
        raise Mistyped("argument-code-missing")
    return text.voucher_code(code), who


def username(arguments: str) -> str | None:
    """Returns the username that names the customer, if any does. A later one belongs to the reason."""
    words = addresses.words(arguments)
    return next((_who(word).text for word in words if re.fullmatch(r"@\w{1,32}[.,;:]*", word)), None)


def names_a_customer(arguments: str) -> bool:
    """Says whether the text names a customer beside something else.

    It must do so beyond doubt: without a command, `1 250` is an amount.
    """
    words = _words(arguments)
    return len(words) > 1 and (_is_a_whole_card(words[0]) or any(map(_is_unmistakably_who, words)))


def _is_a_whole_card(word: str) -> bool:
    return bool(re.fullmatch(rf"(?=.*\d)[A-Za-z\d]{{{WHOLE_CARD},}}", word))


def is_a_customer_alone(arguments: str, measures: Measures) -> bool:
    words = _with_the_unit_apart(_words(arguments), measures)
    if len(words) != 1 or amounts.is_money(words[0], measures.currency):
        return False
    return _is_unmistakably_who(words[0]) or _is_a_whole_card(words[0])


def names_nobody(arguments: str, currency: str) -> bool:
    """Says whether the text is empty, or starts with its one figure and has no word that can be a customer."""
    words = _words(arguments)
    if any(_is_unmistakably_who(word) or _is_a_whole_card(word.strip(".,;:").replace("-", "")) for word in words):
        return False
    if not (figures := [word for word in words if not amounts.is_sign(word, currency)]):
        return True
    first, second = [*figures, ""][:2]
    is_a_figure = _is_numeric(first) or amounts.is_money(first, currency)
    is_grouped = re.fullmatch(r"\D*\d{1,3} \d{3}(\D.*)?", f"{first} {second}")  # "1 250" is no card and amount
    return is_a_figure and (not _has_digits([second]) or bool(is_grouped))


def starts_like_a_sale(typed: str) -> bool:
    """Says whether the text starts with a customer and a figure, whatever is wrong with it otherwise."""
    words = _words(typed)
    return len(words) > 1 and _is_numeric(words[1]) and names_a_customer(" ".join(words[:2]))


def is_a_booking(typed: str, measures: Measures) -> bool:
    """Says whether the text is an amount, with or without its customer, and nothing else."""
    try:
        (sale if names_a_customer(typed) else bare_quantity)(typed, measures)
    except Mistyped as problem:
        return problem.key == "amount-ambiguous"
    return True

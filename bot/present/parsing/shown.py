"""Reads what a scanner reports or an employee types for a customer: a card, a reward, a voucher or a name."""

import re

from bot.loyalty.contacts.customers import Who
from bot.loyalty.counter.opening import Shown
from bot.loyalty.problems import Mistyped, Problem
from bot.present import links
from bot.present.door import Door
from bot.present.parsing import addresses, amounts, arguments, text

_LINK = re.compile(r"t\.me/(\w+)\?start=([\w-]+)", re.IGNORECASE)
_WORD = re.compile(r"\w[\w-]{3,63}")
_NUMBER_IN_GROUPS = re.compile(r"\d{4}([ -]\d{4})+")
_GROUP = r"([\w-]*\d[\w-]*|[A-Z]{1,4})"
_ANY_GROUPS = re.compile(rf"{_GROUP}( {_GROUP}){{1,7}}")
SHORTEST_ALONE = 4
"""A shorter number counts as a card's only in a command."""


def is_a_link(typed: str) -> bool:
    return "://" in typed or bool(_LINK.search(typed))


def read(kit: Door, typed: str) -> Shown:
    if is_a_link(typed):
        return _from_link(kit, typed)
    who = arguments.only_who(typed)
    if who.kind != "card":
        return Shown(who=who)
    voucher = text.voucher_code(typed.replace(" ", ""))
    return Shown(text.card_code(who.text), text.reference(who.text), who, voucher)


def typed_code(kit: Door, typed: str) -> Shown | None:
    """Reads a message that looks like a code. In the chat it may also be a word, or a mistyped amount."""
    joined = typed.replace(" ", "")
    if text.card_code(joined) or text.reference(joined):
        return read(kit, joined)
    if _NUMBER_IN_GROUPS.fullmatch(typed):
        return read(kit, re.sub(r"\D", "", typed))
    if not _WORD.fullmatch(typed):
        return None
    if typed.isdecimal():
        return read(kit, typed) if len(typed) >= arguments.WHOLE_CARD or amounts.is_padded(typed) else None
    has_a_letter_before_a_digit = re.search(r"[^\W\d].*\d", typed)
    return from_start(typed) or (read(kit, typed) if typed.isupper() or has_a_letter_before_a_digit else None)


def unclear_number(typed: str) -> Who | None:
    """Reads a message that `typed_code` leaves, if a card can have it as its number. Only Leat can tell."""
    if not SHORTEST_ALONE <= len(typed) <= 64 or arguments.names_a_customer(typed):
        return None
    is_in_groups = _ANY_GROUPS.fullmatch(typed) and any(map(str.isdigit, typed))
    return Who("card", card_number(typed)) if is_in_groups or _WORD.fullmatch(typed) else None


def card_number(typed: str) -> str:
    """Reads what can only be a plastic card's number."""
    number = text.latin(typed.replace(" ", "").rstrip(".,;:"))
    if not number or len(number) > 64 or "@" in number or is_a_link(number):
        raise Mistyped("plastic-not-a-number")
    return number


def new_number(words: list[str]) -> str:
    """Reads the number of a card that is to be given. It joins only groups as they are printed, which are even."""
    typed = " ".join(words).rstrip(".,;:")
    groups = typed.split()
    sizes = {len(each) for each in groups}
    are_printed = sizes in ({3}, {4}, {5}) and all(re.search(r"\d", each) for each in groups)
    if len(groups) > 1 and not are_printed:
        if re.fullmatch(r"[0+(][\d ()-]+", typed):
            raise Problem("plastic-like-a-phone")
        raise Mistyped("plastic-left-over", text=typed[:40])
    return card_number(typed)


def customer_and_card(typed: str) -> tuple[Who | None, str]:
    """Reads [WHO] CARD. An address or a username may also come last."""
    words = addresses.words(typed)
    if words and "@" in words[-1]:
        words = [words[-1], *words[:-1]]
    taken = _words_of_who(words)
    return arguments.only_who(" ".join(words[:taken])) if taken else None, new_number(words[taken:])


def _words_of_who(words: list[str]) -> int:
    if words and "@" in words[0]:
        return 1
    if len(words) > 2 and text.card_code(words[0] + words[1]):
        return 2
    return int(len(words) > 1 and len(words[0]) >= arguments.WHOLE_CARD)


def word_as_a_voucher(typed: str) -> str | None:
    """Returns the code that a single word would be. Only Leat can tell `summer` from talk."""
    return text.voucher_code(typed) if _WORD.fullmatch(typed) and any(map(str.isalpha, typed)) else None


def _from_link(kit: Door, typed: str) -> Shown:
    """Takes the last link, as a hand scanner adds its own to whatever stood in the field."""
    bot_name, start = [("", ""), *_LINK.findall(typed)][-1]
    shown = from_start(start) if bot_name.lower() == kit.bot_name().lower() else None
    if not shown:
        raise Problem("app-not-a-card")
    return shown


def from_start(start: str) -> Shown | None:
    """Reads what follows `/start`, and returns None unless it is something that customers show."""
    if start[:1].isupper():  # Caps Lock turns round what a hand scanner types.
        start = start.swapcase()
    if start.startswith(links.CARD):
        return Shown(card=text.card_code(start.removeprefix(links.CARD)) or "")
    if start.startswith(links.COLLECT):
        return Shown(reward=text.reference(start.removeprefix(links.COLLECT)))
    if start.startswith(links.VOUCHER):
        return Shown(voucher=links.voucher_code_in(start))
    return None

"""Finds plastic cards at Leat, which calls them contact identifiers."""

import asyncio
import re
from dataclasses import dataclass, field
from enum import Enum, auto

from bot.leat import Code, Refused
from bot.loyalty.contacts import addresses, join_identifiers
from bot.loyalty.core import Core
from bot.loyalty.problems import Problem
from bot.loyalty.pseudonyms import pseudonym


class Status(Enum):
    ACTIVE = auto()
    BLOCKED = auto()
    BLANK = auto()
    UNKNOWN = auto()
    """Leat may not know a printed card before somebody gets it, so this one may be blank too."""


@dataclass(frozen=True, slots=True)
class Card:
    number: str = field(repr=False)
    """It is spelt as Leat has it."""
    status: Status
    contact_uuid: str | None = None
    email: str | None = None


def id_of(core: Core, contact_uuid: str, number: str) -> str:
    """Names a customer's card on a button or in a session. Its number cannot be worked out from the name."""
    return pseudonym(core, f"card:{contact_uuid}:{bare(number).upper()}")


def bare(number: str) -> str:
    return re.sub("[ -]", "", number)


def _other_spellings(typed: str) -> list[str]:
    """Lists what Caps Lock, a phone's keyboard or the groups in print may have changed. Leading zeros always count."""
    joined = bare(typed)
    spellings = [spell(each) for each in (typed, joined) for spell in (str, str.upper, str.lower, str.swapcase)]
    if re.fullmatch(r"(\d{4}){2,}", joined):
        spellings += [between.join(re.findall("....", joined)) for between in " -"]
    return [each for each in dict.fromkeys(spellings) if each and each != typed]


async def find(core: Core, typed: str) -> Card:
    """Finds the card as it was typed, or else in the one other spelling that Leat knows."""
    if join_identifiers.is_one(bare(typed)):
        return Card(typed, Status.UNKNOWN)
    spellings = _other_spellings(typed)
    # Digits alone are nearly always right. Letters may be a voucher's code, which must not wait for a second round.
    card, *others = await _find_each(core, [typed] if typed.isdecimal() else [typed, *spellings])
    if card.status != Status.UNKNOWN:
        return card
    others = others or await _find_each(core, spellings)
    known = [each for each in others if each.status != Status.UNKNOWN]
    if len({(each.status, each.contact_uuid) for each in known}) > 1:
        raise Problem("plastic-several")
    return known[0] if known else card


async def _find_each(core: Core, numbers: list[str]) -> list[Card]:
    return await asyncio.gather(*(find_exactly(core, each) for each in numbers))


async def find_exactly(core: Core, number: str) -> Card:
    try:
        found = await core.leat.find_identifier(number)
    except Refused as refusal:
        if refusal.code == Code.IDENTIFIER_INACTIVE:
            return Card(number, Status.BLOCKED)
        # Leat may refuse a length or a letter that no card of its own has.
        if refusal.code in (Code.NO_IDENTIFIER, Code.INVALID_INPUT):
            return Card(number, Status.UNKNOWN)
        raise
    number = found.value or number
    if found.active is False:
        return Card(number, Status.BLOCKED)
    if not found.contact or not found.contact.uuid:
        return Card(number, Status.BLANK)
    return Card(number, Status.ACTIVE, found.contact.uuid, await addresses.of(core, found.contact))


async def require_active(core: Core, typed: str) -> Card:
    """Raises Leat's own refusal for an unknown number, which a caller may go on to read as something else."""
    card = await find(core, typed)
    if card.status == Status.UNKNOWN:
        raise Refused(400, Code.NO_IDENTIFIER)
    if card.status == Status.BLOCKED:
        raise Problem(f"leat-{Code.IDENTIFIER_INACTIVE}")
    if card.status == Status.BLANK:
        raise Problem("card-without-customer")
    return card


async def active_cards(core: Core, contact_uuid: str) -> dict[str, str]:
    """Returns the numbers of the customer's active cards, each under its id."""
    numbers = {}
    for each in await core.leat.identifiers(contact_uuid):
        if not each.value or join_identifiers.is_one(each.value):
            continue
        is_unsaid = each.active is None
        if each.active or (is_unsaid and (await find_exactly(core, each.value)).status == Status.ACTIVE):
            numbers[id_of(core, contact_uuid, each.value)] = each.value
    return numbers

"""Issues and recognises the short-lived code on a customer's card."""

from bot.loyalty.contacts.customers import account_of
from bot.loyalty.core import Core
from bot.loyalty.problems import Problem
from bot.store import people, tickets
from bot.store.records.people import Person
from bot.store.records.tickets import CardData, Ticket

CARD_SECONDS = 5 * 60
RENEWAL_SECONDS = 2 * 60
CARD_LENGTH = 8


def _card(core: Core, person: Person, first_name: str) -> Ticket[CardData]:
    """Makes a card with a new code. Whoever scans it sees the name."""
    account = account_of(person)
    until = core.clock() + CARD_SECONDS
    data = CardData(name=first_name)
    return Ticket(core.code(CARD_LENGTH), person.user_id, until, data, account.contact_uuid, account.email)


def as_printed(card: Ticket[CardData]) -> str:
    """Returns the card's code in two halves, for staff who type it."""
    return f"{card.id[:4]}-{card.id[4:]}"


async def new_card(core: Core, person: Person, first_name: str) -> Ticket[CardData]:
    card = _card(core, person, first_name)
    async with core.db.write() as tx:
        await tickets.cut_short(tx, person.user_id, CardData, core.clock())
        await tickets.add(tx, card)
    return card


async def lasting_card(core: Core, person: Person, first_name: str) -> Ticket[CardData]:
    """Returns a card that can stay on show, and makes a new one when the latest is about to expire.

    The code before it runs out by itself, as it may just have been scanned.
    """
    async with core.db.read() as db:
        card = await tickets.latest(db, CardData, person.user_id, core.clock() + RENEWAL_SECONDS)
    if card:
        return card
    async with core.db.write() as tx:
        await tickets.add(tx, card := _card(core, await people.get(tx, person.user_id), first_name))
    return card


async def find(core: Core, code: str) -> Ticket[CardData] | None:
    async with core.db.read() as db:
        return await tickets.find_by_card_code(db, code)


def require_live_at(card: Ticket[CardData], at: float) -> None:
    if card.expires_at < at:
        raise Problem("card-expired")


async def is_anothers(core: Core, user_id: int, code: str) -> bool:
    """Says whether the code is, or lately was, on the card of anyone but this user."""
    card = await find(core, code)
    return card is not None and card.user_id != user_id

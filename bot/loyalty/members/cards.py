"""A customer's card, and the scan that saves staff the typing."""

from bot.loyalty.access import Staff
from bot.loyalty.core import Core
from bot.loyalty.customers import account_of
from bot.loyalty.problems import Problem
from bot.store import people, tickets
from bot.store.people import AtCounter, Person
from bot.store.tickets import Ticket

CARD_SECONDS = 5 * 60
CARD_LENGTH = 8
SCAN_SECONDS = 10 * 60


async def new_card(core: Core, person: Person) -> Ticket:
    account = account_of(person)
    until = core.clock() + CARD_SECONDS
    card = Ticket(core.code(CARD_LENGTH), "card", person.user_id, account.contact_uuid, account.email, until)
    async with core.db.write() as tx:
        await tickets.withdraw(tx, person.user_id, "card")
        await tickets.add(tx, card)
    return card


async def scan(core: Core, staff: Staff, employee: Person, code: str) -> Ticket:
    """Start serving the customer whose card this is."""
    async with core.db.write() as tx:
        card = await tickets.find(tx, "card", code.upper())
        if card and card.expires_at >= core.clock():
            until = core.clock() + SCAN_SECONDS
            ticket = Ticket(core.code(12), "counter", staff.id, card.contact_uuid, card.email, until)
            await tickets.add(tx, ticket)
            await people.change(tx, employee, dialogue=AtCounter(ticket.id), dialogue_until=until)
            return ticket
        # Or the next amount would go to the customer before.
        await people.change(tx, employee, dialogue=None, dialogue_until=None)
    raise Problem("card-expired")


async def open_scan(core: Core, employee: Person, scan_id: str) -> Ticket:
    async with core.db.read() as db:
        ticket = await tickets.find(db, "counter", scan_id)
    if not ticket or ticket.user_id != employee.user_id or ticket.expires_at < core.clock():
        raise Problem("counter-closed")
    return ticket

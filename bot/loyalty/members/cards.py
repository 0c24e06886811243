"""A customer's card, and the scan that saves staff the typing."""

from dataclasses import replace

from bot.loyalty.access import Staff, desk_id
from bot.loyalty.core import Core
from bot.loyalty.customers import account_of
from bot.loyalty.journal.entries import Timing
from bot.loyalty.problems import Problem
from bot.store import facts, outbox, people, tickets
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


async def is_anothers(core: Core, user_id: int, code: str) -> bool:
    """Whether the code is, or lately was, on somebody else's card."""
    async with core.db.read() as db:
        card = await tickets.find(db, "card", code)
    return card is not None and card.user_id != user_id


def subject_of(scan_id: str) -> str:
    """Names the message that shows a scan."""
    return f"scan:{scan_id}"


async def scan(core: Core, staff: Staff, employee: Person, code: str, at: float, message_id: int | None) -> Ticket:
    """Start serving the customer whose card this is, at this desk."""
    async with core.db.write() as tx:
        card = await tickets.find(tx, "card", code)
        if card and card.expires_at >= at:
            until, shop = at + SCAN_SECONDS, {"shop": staff.desk.shop_uuid}
            ticket = Ticket(core.code(12), "counter", staff.id, card.contact_uuid, card.email, until, shop)
            await tickets.add(tx, ticket)
            dialogue = AtCounter(ticket.id, desk_id(staff.desk), message_id)
            await people.change(tx, employee, dialogue=dialogue, dialogue_until=until)
            return ticket
    raise Problem("card-expired")


async def move_scan(core: Core, staff: Staff, employee: Person, ticket: Ticket) -> None:
    """To another of the employee's desks."""
    assert isinstance(employee.dialogue, AtCounter)
    dialogue = replace(employee.dialogue, desk=desk_id(staff.desk))
    async with core.db.write() as tx:
        await tickets.note(tx, ticket.id, {"shop": staff.desk.shop_uuid})
        await people.change(tx, employee, dialogue=dialogue)


async def end_scan(core: Core, employee: Person) -> None:
    """Without a sale. Its screen stops asking for an amount."""
    if isinstance(dialogue := employee.dialogue, AtCounter):
        subject = subject_of(dialogue.counter)
        async with core.db.write() as tx:
            await people.change(tx, employee, dialogue=None, dialogue_until=None)
            await outbox.post(tx, core.clock(), employee.user_id, "scan-ended", {}, key=subject, subject=subject)


async def open_scan(core: Core, employee: Person, scan_id: str, timing: Timing) -> Ticket:
    async with core.db.read() as db:
        ticket = await tickets.find(db, "counter", scan_id)
        restored_at = await facts.restored_at(db)
    scanned_at = ticket.expires_at - SCAN_SECONDS if ticket else timing.open_since
    # The database that was lost may have seen later scans, and may have booked this very message.
    if scanned_at < restored_at and (not ticket or restored_at < timing.received_at):
        raise Problem("counter-restored")
    if not ticket or ticket.user_id != employee.user_id or ticket.expires_at < timing.open_since:
        raise Problem("counter-closed")
    return ticket

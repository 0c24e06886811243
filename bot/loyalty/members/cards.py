"""A customer's card, and the scan that saves staff the typing."""

from dataclasses import replace

from bot.loyalty.contacts import customers
from bot.loyalty.contacts.customers import Account, Who, account_of
from bot.loyalty.core import Core
from bot.loyalty.journal.entries import Timing
from bot.loyalty.problems import Problem
from bot.loyalty.shop.access import Staff, desk_id
from bot.store import facts, outbox, people, tickets
from bot.store.database import Session
from bot.store.records.people import AtCounter, Person
from bot.store.records.tickets import CardData, SessionData, Ticket

CARD_SECONDS = 5 * 60
RENEWAL_SECONDS = 2 * 60
CARD_LENGTH = 8
SCAN_SECONDS = 10 * 60
RETYPE_SECONDS = 3 * 60


def _card(core: Core, person: Person, first_name: str) -> Ticket[CardData]:
    """Whoever scans it sees the name."""
    account = account_of(person)
    until = core.clock() + CARD_SECONDS
    data = CardData(name=first_name)
    return Ticket(core.code(CARD_LENGTH), person.user_id, until, data, account.contact_uuid, account.email)


def as_printed(card: Ticket[CardData]) -> str:
    """In two halves, for staff who type it."""
    return f"{card.id[:4]}-{card.id[4:]}"


async def new_card(core: Core, person: Person, first_name: str) -> Ticket[CardData]:
    card = _card(core, person, first_name)
    async with core.db.write() as tx:
        await tickets.withdraw(tx, person.user_id, CardData)
        await tickets.add(tx, card)
    return card


async def lasting_card(core: Core, person: Person, first_name: str) -> Ticket[CardData]:
    """For a card that stays on show. The code before it runs out by itself, as it may just have been scanned."""
    async with core.db.read() as db:
        card = await tickets.latest(db, CardData, person.user_id, core.clock() + RENEWAL_SECONDS)
    if card:
        return card
    async with core.db.write() as tx:
        await tickets.add(tx, card := _card(core, await people.get(tx, person.user_id), first_name))
    return card


async def is_anothers(core: Core, user_id: int | None, code: str) -> bool:
    """Whether the code is, or lately was, on the card of anyone but this user."""
    async with core.db.read() as db:
        card = await tickets.find(db, CardData, code)
    return card is not None and card.user_id != user_id


def subject_of(scan_id: str) -> str:
    """Names the message that shows a scan."""
    return f"scan:{scan_id}"


async def open_by_card(
    core: Core, staff: Staff, employee: Person, code: str, at: float, message_id: int | None
) -> Ticket[SessionData]:
    """Start serving the customer whose card this is, at this desk."""
    async with core.db.write() as tx:
        card = await tickets.find(tx, CardData, code)
        if card and card.expires_at >= at:
            ticket = _serving(core, staff, card, at, SessionData(name=card.data.name, card_shown=True))
            await _open(tx, staff, employee, ticket, message_id)
            return ticket
    raise Problem("card-expired")


async def open_by_name(core: Core, staff: Staff, who: Who, at: float) -> Ticket[SessionData]:
    """Stands for a customer on buttons as a scan does, but asks for no amount."""
    account = await customers.resolve(core, who, at)
    async with core.db.read() as db:
        card = await tickets.find(db, CardData, who.text.upper().replace("-", "")) if who.kind == "card" else None
    return await open_for(core, staff, account, at, card)


async def open_for(
    core: Core, staff: Staff, account: Account, at: float, card: Ticket[CardData] | None = None
) -> Ticket[SessionData]:
    """An account without a contact is an address that Leat does not know, or cannot be asked about."""
    data = SessionData(name=card.data.name, card_shown=True) if card else SessionData(only_named=True)
    ticket = _serving(core, staff, account, at, data)
    async with core.db.write() as tx:
        await tickets.add(tx, ticket)
    return ticket


async def reopen(
    core: Core, staff: Staff, employee: Person, account: Account, at: float, since: int | None
) -> Ticket[SessionData]:
    """Briefly, for the right amount after a sale was undone."""
    ticket = replace(
        _serving(core, staff, account, at, SessionData(seconds=RETYPE_SECONDS)), expires_at=at + RETYPE_SECONDS
    )
    async with core.db.write() as tx:
        await _open(tx, staff, employee, ticket, since)
    return ticket


def _serving(
    core: Core, staff: Staff, customer: Ticket[CardData] | Account, at: float, data: SessionData
) -> Ticket[SessionData]:
    data = data.model_copy(update={"shop": staff.desk.shop_uuid})
    return Ticket(core.code(12), staff.id, at + SCAN_SECONDS, data, customer.contact_uuid or None, customer.email)


async def _open(
    tx: Session, staff: Staff, employee: Person, ticket: Ticket[SessionData], message_id: int | None
) -> None:
    await tickets.add(tx, ticket)
    dialogue = AtCounter(ticket.id, desk_id(staff.desk), message_id)
    await people.change(tx, employee, dialogue=dialogue, dialogue_until=ticket.expires_at)


def is_scanning(person: Person, at: float) -> bool:
    return isinstance(person.dialogue, AtCounter) and at <= (person.dialogue_until or 0)


async def move_scan(core: Core, staff: Staff, employee: Person, ticket: Ticket[SessionData]) -> Ticket[SessionData]:
    """To another of the employee's desks."""
    assert isinstance(employee.dialogue, AtCounter)
    dialogue = replace(employee.dialogue, desk=desk_id(staff.desk))
    ticket = replace(ticket, data=ticket.data.model_copy(update={"shop": staff.desk.shop_uuid}))
    async with core.db.write() as tx:
        await tickets.save_data(tx, ticket)
        await people.change(tx, employee, dialogue=dialogue)
    return ticket


async def end_scan(core: Core, employee: Person) -> None:
    """Without a sale. Its screen stops asking for an amount."""
    if isinstance(dialogue := employee.dialogue, AtCounter):
        subject = subject_of(dialogue.counter)
        async with core.db.write() as tx:
            await people.change(tx, employee, dialogue=None, dialogue_until=None)
            await outbox.post(tx, core.clock(), employee.user_id, "scan-ended", {}, key=subject, subject=subject)


async def open_scan(core: Core, employee_id: int, scan_id: str, timing: Timing) -> Ticket[SessionData]:
    async with core.db.read() as db:
        ticket = await tickets.find(db, SessionData, scan_id)
        restored_at = await facts.restored_at(db)
    scanned_at = ticket.expires_at - (ticket.data.seconds or SCAN_SECONDS) if ticket else timing.open_since
    # The database that was lost may have seen later scans, and may have booked this very message.
    if scanned_at < restored_at and (not ticket or restored_at < timing.received_at):
        raise Problem("counter-restored")
    if not ticket or ticket.user_id != employee_id or ticket.expires_at < timing.open_since:
        raise Problem("counter-closed")
    return ticket


async def require_open(core: Core, staff: Staff, code: str, timing: Timing) -> Ticket[CardData] | Ticket[SessionData]:
    """The card or the scan with this code, if something can be booked on it now and at this desk."""
    async with core.db.read() as db:
        card = await tickets.find(db, CardData, code)
    ticket = card or await open_scan(core, staff.id, code, timing)
    if ticket.expires_at < timing.received_at:
        raise Problem("card-expired" if card else "counter-closed")
    if isinstance(ticket.data, SessionData) and ticket.data.shop not in (None, staff.desk.shop_uuid):
        raise Problem("counter-desk-changed")
    return ticket

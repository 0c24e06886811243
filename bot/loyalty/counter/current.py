"""Keeps an employee's current session, to which an amount that they type with no name belongs."""

from dataclasses import replace

from bot.loyalty.contacts.customers import Customer
from bot.loyalty.core import Core
from bot.loyalty.counter import sessions
from bot.loyalty.counter.sessions import CounterSession
from bot.loyalty.kinds.base import Request
from bot.loyalty.members import cards
from bot.loyalty.problems import Problem
from bot.loyalty.shop.access import desk_id
from bot.required import required
from bot.store import outbox, people, tickets
from bot.store.database import Session
from bot.store.records.people import AtCounter, Person
from bot.store.records.tickets import SessionData


def subject_of(session_id: str) -> str:
    """Names the message that shows a session."""
    return f"scan:{session_id}"


def id_of(employee: Person) -> str | None:
    return employee.dialogue.counter if isinstance(employee.dialogue, AtCounter) else None


def desk_of(employee: Person) -> str | None:
    return employee.dialogue.desk if isinstance(employee.dialogue, AtCounter) else None


def is_serving(employee: Person, at: float) -> bool:
    return isinstance(employee.dialogue, AtCounter) and at <= (employee.dialogue_until or 0)


async def open_by_card(core: Core, request: Request, employee: Person, code: str, since: int | None) -> CounterSession:
    card = await cards.require_live(core, code, request.at)
    async with core.db.write() as tx:
        session = await sessions.begin(core, tx, request, Customer(card.contact_uuid, card.email), card)
        await keep(tx, request, employee, session, since)
    return session


async def keep(tx: Session, request: Request, employee: Person, session: CounterSession, since: int | None) -> None:
    """Makes the session the current one. `since` is the id of the message that led to it."""
    dialogue = AtCounter(session.id, desk_id(request.desk), since)
    await people.change(tx, employee, dialogue=dialogue, dialogue_until=session.expires_at)


async def require(core: Core, request: Request, employee: Person, session_id: str) -> CounterSession:
    """Returns the session if it is the current one. One that can no longer be booked on is ended."""
    try:
        session = await sessions.require_open(core, request, session_id)
        _require_current(employee, session)
        if desk_of(employee) not in (None, desk_id(request.desk)):
            raise Problem("counter-desk-changed")
    except sessions.Restored:
        raise  # It stays the current one, so that an amount that is typed next gets the warning too.
    except Problem:
        if id_of(employee) == session_id:
            await end(core, employee)
        raise
    return session


def _require_current(employee: Person, session: CounterSession) -> None:
    if id_of(employee) != session.id:
        raise Problem("counter-closed")


async def move(core: Core, request: Request, employee: Person, session_id: str) -> CounterSession:
    """Moves the current session to the desk of the request."""
    session = await sessions.require_own(core, request, session_id)
    _require_current(employee, session)
    assert isinstance(employee.dialogue, AtCounter)
    dialogue = replace(employee.dialogue, desk=desk_id(request.desk))
    async with core.db.write() as tx:
        ticket = required(await tickets.find(tx, SessionData, session_id))
        ticket.data.shop = request.desk.shop_uuid
        await tickets.save_data(tx, ticket)
        await people.change(tx, employee, dialogue=dialogue)
    return CounterSession.of(ticket)


async def end(core: Core, employee: Person) -> None:
    """Ends the current session without a sale, so that its screen stops asking for an amount."""
    if session_id := id_of(employee):
        subject = subject_of(session_id)
        async with core.db.write() as tx:
            await people.change(tx, employee, dialogue=None, dialogue_until=None)
            # The database that was lost may have booked a sale on it.
            if not await sessions.predates_a_restore(tx, session_id):
                await outbox.post(tx, core.clock(), employee.user_id, "scan-ended", {}, key=subject, subject=subject)

"""Keeps what an amount that an employee types with no name belongs to: their current session, or a refund."""

from dataclasses import replace

from bot.durations import DAY, MINUTE
from bot.loyalty.core import Core
from bot.loyalty.counter import sessions
from bot.loyalty.counter.sessions import CounterSession
from bot.loyalty.journal.rules import Asker
from bot.loyalty.kinds.base import Request
from bot.loyalty.problems import Problem
from bot.loyalty.shop.access import desk_id
from bot.required import required
from bot.store import operations, outbox, people, tickets
from bot.store.database import Session
from bot.store.records.people import AtCounter, Person
from bot.store.records.tickets import SessionData

UNASKED_SECONDS = 3 * MINUTE
"""A bare amount names nobody, so it is soon more likely to be the next customer's than a correction."""
REMEMBERED_SECONDS = 90 * DAY


def subject_of(session_id: str) -> str:
    """Names the message that shows a session."""
    return f"scan:{session_id}"


def id_of(employee: Person) -> str | None:
    return employee.dialogue.counter if isinstance(employee.dialogue, AtCounter) else None


def desk_of(employee: Person) -> str | None:
    return employee.dialogue.desk if isinstance(employee.dialogue, AtCounter) else None


def chosen_desk(employee: Person) -> str | None:
    """Returns the desk for other customers. A correction is asked for at its sale's desk, which is no choice of one."""
    dialogue = employee.dialogue
    is_a_correction = isinstance(dialogue, AtCounter) and (dialogue.refund or dialogue.retyping)
    return None if is_a_correction else desk_of(employee)


def _open_dialogue(employee: Person, at: float) -> AtCounter | None:
    dialogue = employee.dialogue
    return dialogue if isinstance(dialogue, AtCounter) and at <= (employee.dialogue_until or 0) else None


def is_serving(employee: Person, at: float) -> bool:
    dialogue = _open_dialogue(employee, at)
    return dialogue is not None and not dialogue.refund


def refund_of(employee: Person, at: float) -> str | None:
    """Returns the reference of the sale, while the employee is asked how much of it to refund."""
    dialogue = _open_dialogue(employee, at)
    return dialogue.refund if dialogue else None


def was_asked_for_a_refund(employee: Person) -> bool:
    return isinstance(employee.dialogue, AtCounter) and bool(employee.dialogue.refund)


def is_searching(employee: Person, at: float) -> bool:
    dialogue = _open_dialogue(employee, at)
    return dialogue is not None and bool(dialogue.searching)


def is_in_doubt(employee: Person) -> bool:
    return isinstance(employee.dialogue, AtCounter) and bool(employee.dialogue.in_doubt)


def awaits_paper(employee: Person) -> bool:
    return isinstance(employee.dialogue, AtCounter) and bool(employee.dialogue.paper)


async def await_paper(core: Core, session: CounterSession, *, is_awaited: bool) -> bool:
    """Makes the next number a paper card's stamps, or a sale again. Says whether the session is the current one.

    If another one is, a number that answers the question must not be taken for that one's sale.
    """
    async with core.db.write() as tx:
        employee = await people.get(tx, session.employee_id)
        if not isinstance(dialogue := employee.dialogue, AtCounter):
            return False
        if is_current := dialogue.counter == session.id:
            await people.change(tx, employee, dialogue=replace(dialogue, paper=is_awaited or None))
        elif is_awaited:
            await people.change(tx, employee, dialogue=replace(dialogue, in_doubt=True))
    return is_current


async def find(core: Core, employee: Person, at: float) -> CounterSession | None:
    if not is_serving(employee, at):
        return None
    async with core.db.read() as db:
        ticket = await tickets.find(db, SessionData, required(id_of(employee)))
    return CounterSession.of(ticket) if ticket else None


async def opened_by(core: Core, employee: Person, message_id: int, at: float) -> CounterSession | None:
    """Returns the current session if this very message opened it, in an attempt that a crash cut short."""
    dialogue = _open_dialogue(employee, at)
    return await find(core, employee, at) if dialogue and dialogue.since == message_id else None


async def has_worked(core: Core, person: Person) -> bool:
    """Says whether the person has lately scanned a card or booked something as staff."""
    if id_of(person):
        return True
    async with core.db.read() as db:
        latest = await operations.latest(db, "actor_id", person.user_id, core.clock() - REMEMBERED_SECONDS)
    return any(core.kinds[op.kind].asked_by == Asker.STAFF for op in latest)


async def is_still(core: Core, session: CounterSession) -> bool:
    """Says whether the session is still its employee's current one, at the same shop."""
    async with core.db.read() as db:
        employee = await people.get(db, session.employee_id)
    now = await find(core, employee, core.clock())
    return now is not None and (now.id, now.shop_uuid) == (session.id, session.shop_uuid)


async def take_up(core: Core, request: Request, employee: Person, session: CounterSession, since: int | None) -> None:
    async with core.db.write() as tx:
        await keep(tx, request, employee, session, since)


async def keep_a_place(core: Core, request: Request, employee: Person, since: int | None) -> str:
    """Stands in for a session that Leat has yet to find the customer of. It takes no amount. Returns its id."""
    dialogue = AtCounter(core.code(12), desk_id(request.desk), since, searching=True)
    async with core.db.write() as tx:
        await people.change(tx, employee, dialogue=dialogue, dialogue_until=request.at + UNASKED_SECONDS)
    return dialogue.counter


async def fill_the_place(core: Core, request: Request, place: str, session: CounterSession) -> bool:
    """Makes the session the current one, unless something else has taken its place. Says whether it did."""
    async with core.db.write() as tx:
        employee = await people.get(tx, request.actor.id)
        if not isinstance(employee.dialogue, AtCounter) or employee.dialogue.counter != place:
            return False
        dialogue = replace(employee.dialogue, counter=session.id, searching=None)
        await people.change(tx, employee, dialogue=dialogue, dialogue_until=session.expires_at)
    return True


async def keep(tx: Session, request: Request, employee: Person, session: CounterSession, since: int | None) -> None:
    """Makes the session the current one. `since` is the id of the message that led to it."""
    dialogue = AtCounter(session.id, desk_id(request.desk), since, retyping=bool(session.reversal) or None)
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


async def ask_for_a_refund(core: Core, request: Request, ref: str, since: int | None) -> tuple[str, bool]:
    """Makes the employee's next bare amount a refund of this sale.

    Returns the question's id, and whether a session had to end, as one amount cannot be awaited for both.
    """
    # The id names no session, so a release that knows of no such question books no sale on it.
    dialogue = AtCounter(core.code(12), desk_id(request.desk), since, refund=ref)
    async with core.db.write() as tx:
        employee = await people.get(tx, request.actor.id)
        was_serving = is_serving(employee, request.at)
        await close(core, tx, employee)
        await people.change(tx, employee, dialogue=dialogue, dialogue_until=request.at + UNASKED_SECONDS)
    return dialogue.counter, was_serving


async def raise_doubt(core: Core, employee: Person) -> None:
    """Notes that the employee has turned to somebody else, so that their next amount is not taken unasked."""
    await _set_doubt(core, employee, True)


async def clear_doubt(core: Core, employee: Person) -> bool:
    """Says whether there was a doubt. The caller asks about it, once."""
    if was_in_doubt := is_in_doubt(employee):
        await _set_doubt(core, employee, None)
    return was_in_doubt


async def _set_doubt(core: Core, employee: Person, in_doubt: bool | None) -> None:
    assert isinstance(employee.dialogue, AtCounter)
    async with core.db.write() as tx:
        await people.change(tx, employee, dialogue=replace(employee.dialogue, in_doubt=in_doubt))


async def finish(core: Core, employee_id: int, session_id: str) -> bool:
    """Stops awaiting an amount for this session or question, and leaves its message. Says whether it was open."""
    async with core.db.write() as tx:
        employee = await people.get(tx, employee_id)
        if was_open := id_of(employee) == session_id:
            await people.change(tx, employee, dialogue=None, dialogue_until=None)
    return was_open


async def end(core: Core, employee: Person) -> None:
    """Ends the current session without a sale, so that its screen stops asking for an amount."""
    if id_of(employee):
        async with core.db.write() as tx:
            await close(core, tx, employee)


async def close(core: Core, tx: Session, employee: Person) -> None:
    """Does what `end` does, in the caller's transaction."""
    if not (session_id := id_of(employee)):
        return
    subject = subject_of(session_id)
    data = {"refund": True} if was_asked_for_a_refund(employee) else {}
    await people.change(tx, employee, dialogue=None, dialogue_until=None)
    # The database that was lost may have booked a sale on it.
    if not await sessions.predates_a_restore(tx, session_id):
        await outbox.post(tx, core.clock(), employee.user_id, "scan-ended", data, key=subject, subject=subject)

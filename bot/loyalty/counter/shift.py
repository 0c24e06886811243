"""Lists the operations that an employee has entered or can decide, and says which of them need the employee."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum, auto

from bot.durations import DAY, HOUR
from bot.loyalty.contacts.customers import Customer
from bot.loyalty.core import Core
from bot.loyalty.counter import lookups, retyping, sessions
from bot.loyalty.counter.sessions import CounterSession
from bot.loyalty.journal import entries
from bot.loyalty.journal.rules import SPEND_APPROVAL, Asker, Booking
from bot.loyalty.kinds.base import Request
from bot.loyalty.problems import Problem
from bot.loyalty.roster import names as roster_names
from bot.loyalty.shop.access import Staff
from bot.store import operations, shifts, tickets
from bot.store.records.operations import FAILED, OPEN, Operation, State
from bot.store.records.roster import Named
from bot.store.records.tickets import SessionData

SHIFT_SECONDS = 12 * HOUR
UNSEEN_SECONDS = 7 * DAY
"""What an employee has not seen waits for them over their days off."""
LATEST = 12


class Attention(StrEnum):
    ACT = auto()
    """The employee has to answer it, or to say that they have seen it."""
    WAIT = auto()
    """It waits for somebody else, and the employee should not take it for done."""


@dataclass(frozen=True, slots=True)
class Entry:
    op: Operation
    staff: Staff
    """This is the employee at a desk that oversees the operation."""
    name: str | None
    """The customer's card showed this name when the employee scanned it."""
    wants_an_amount: bool
    """It undoes a sale, and no right amount has followed."""
    attention: Attention | None
    member: Named | None = None


async def latest(core: Core, admitted: list[Staff]) -> list[Entry]:
    """Lists an employee's last operations, all their open ones and all that need them, the newest first."""
    employee_id = admitted[0].id
    now = core.clock()
    sales = core.kinds.where(lambda rules: rules.is_a_sale)
    async with core.db.read() as db:
        recent = await operations.latest(db, "actor_id", employee_id, now - SHIFT_SECONDS)
        unfinished = await shifts.unfinished_business(db, employee_id, sales, now - UNSEEN_SECONDS)
    last = {op.id: op for op in [op for op in recent if _is_at_work(core, op)][:LATEST]}
    found = last | {op.id: op for op in unfinished if _is_at_work(core, op)}
    in_order = sorted(found.values(), key=lambda op: -op.created_at)
    overseen = [(op, staff) for op in in_order if (staff := next((at for at in admitted if at.oversees(op)), None))]
    listed = await entries_for(core, employee_id, overseen)
    return [each for each in listed if each.op.id in last or each.op.state in OPEN or each.attention]


def _is_at_work(core: Core, op: Operation) -> bool:
    return core.kinds[op.kind].asked_by == Asker.STAFF and not op.routing.follows


async def entries_for(core: Core, employee_id: int, found: Sequence[tuple[Operation, Staff]]) -> list[Entry]:
    """Adds what the till shows beside each operation."""
    contacts = {op.contact_uuid for op, _ in found if op.contact_uuid}
    async with core.db.read() as db:
        scans = await tickets.about(db, SessionData, employee_id, contacts) if contacts else []
    names = {scan.contact_uuid: scan.data.name for scan in scans if scan.data.name}
    members = await roster_names.of(core, contacts)
    listed = []
    for op, staff in found:
        wants_an_amount = await _wants_an_amount(core, op)
        attention = _attention(core, op, wants_an_amount=wants_an_amount)
        listed.append(
            Entry(op, staff, names.get(op.contact_uuid), wants_an_amount, attention, members.get(op.contact_uuid))
        )
    return listed


async def _wants_an_amount(core: Core, op: Operation) -> bool:
    if not retyping.invites_an_amount(op) or op.state in FAILED:
        return False
    async with core.db.read() as db:
        later = await operations.entered_after(db, op)
    return not any(core.kinds[each.kind].is_a_sale and each.state not in FAILED for each in later)


def changes_hands(core: Core, op: Operation) -> bool:
    """Says whether the employee gives the customer something once the operation is done."""
    rules = core.kinds[op.kind]
    return (rules.hands_over and not op.item.code) or rules.books == Booking.HANDOVER


def _attention(core: Core, op: Operation, *, wants_an_amount: bool) -> Attention | None:
    if op.state == State.ASKING and op.approval.question != SPEND_APPROVAL:
        return Attention.ACT
    if op.state in OPEN:
        return Attention.WAIT if op.needs_manager or changes_hands(core, op) else None
    if not op.routing.unseen or op.ending.undone_by or op.ending.booked_as:
        return None
    return Attention.ACT if op.state in FAILED or changes_hands(core, op) or wants_an_amount else None


async def note_seen(core: Core, ref: str) -> None:
    """Notes that the operation's author has seen how it ended. Nobody can have seen that of an open one."""
    async with core.db.write() as tx:
        op = await operations.find(tx, "ref", ref)
        if op and op.routing.unseen and op.state not in OPEN:
            op.routing.unseen = False
            await entries.record(core, tx, op, quietly=True)


async def back_to_the_customer(core: Core, request: Request, op: Operation) -> CounterSession:
    """Opens a session for the operation's customer, which proves no more than their address would."""
    if not op.names_its_customer:
        raise Problem("button-stale")
    session = await retyping.reopen(core, request, op)
    return session or await sessions.open_for(core, request, Customer(op.contact_uuid, op.email))


async def own(core: Core, employee_id: int, ref: str) -> Operation | None:
    """Finds an operation that this employee entered at a desk."""
    op = await lookups.operation(core, ref)
    return op if op and op.actor_id == employee_id and op.chat_id else None


async def pending(core: Core, staff: Staff) -> list[Operation]:
    async with core.db.read() as db:
        return [op for op in await operations.still_open(db) if staff.oversees(op)]

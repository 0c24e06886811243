"""Carries out what people decide by button: "yes, again", approve, decline, and what to do with a write in doubt."""

from bot.loyalty.contacts import customers
from bot.loyalty.core import Core
from bot.loyalty.journal import entries, settling
from bot.loyalty.journal.rules import SPEND_APPROVAL, Asker, Booking, Outcome, Search
from bot.loyalty.problems import AlreadyDecided, NotAllowed, Problem
from bot.loyalty.shop import counting
from bot.loyalty.shop.access import Staff, is_main_manager, refuse_own_account
from bot.loyalty.shop.catalogue import DEFAULT_UNIT
from bot.required import required
from bot.store import operations
from bot.store.database import Session
from bot.store.records.operation_parts import Decision
from bot.store.records.operations import Operation, State
from bot.store.records.people import Person


async def answer(core: Core, staff: Staff, ref: str, question: str, *, go_ahead: bool) -> None:
    async with core.db.write() as tx:
        op = await _asking(core, tx, staff, ref, question)
        if not go_ahead:
            return await entries.fail(core, tx, op, State.CANCELLED, Problem("ended-withdrawn"))
        if question == SPEND_APPROVAL:
            raise Problem("customer-decides")
        return await _go_ahead(core, tx, op, question)


async def consent(core: Core, person: Person, ref: str, *, go_ahead: bool) -> None:
    """Takes the customer's answer when staff ask to spend their credits, or their no to what they asked themselves."""
    async with core.db.write() as tx:
        op = await operations.find(tx, "ref", ref)
        if not op or not customers.is_for(op, person):
            raise Problem("button-stale")
        if core.kinds[op.kind].asked_by == Asker.CUSTOMER and not go_ahead:
            _check_it_waits(core, op, State.HELD)
            return await entries.fail(core, tx, op, State.CANCELLED, Problem("ended-withdrawn"))
        _check_it_waits(core, op, State.ASKING)
        if op.approval.question != SPEND_APPROVAL:
            raise AlreadyDecided("already-decided")
        if not go_ahead:
            return await entries.fail(core, tx, op, State.CANCELLED, Problem("ended-by-customer"))
        return await _go_ahead(core, tx, op, SPEND_APPROVAL)


async def _go_ahead(core: Core, tx: Session, op: Operation, question: str) -> None:
    op.approval.answered.append(question)
    entries.enqueue(core, op, core.clock())
    await entries.record(core, tx, op, quietly=True)


async def correct(core: Core, staff: Staff, ref: str, question: str, *, as_money: bool = False) -> None:
    """Goes ahead with the likely amount instead of the one that was typed, or with the same figure as money."""
    async with core.db.write() as tx:
        op = await _asking(core, tx, staff, ref, question)
        if as_money and counting.may_be_money(core, required(op.amount)):
            op.unit = DEFAULT_UNIT
        elif op.approval.likely and not as_money:
            op.amount = op.approval.likely
        else:
            raise Problem("button-stale")
        op.approval.doubts = [each for each in op.approval.doubts if each != question]
        op.credits = None
        op.item.links_so_far = []
        op.approval.likely = None
        entries.enqueue(core, op, core.clock())
        await entries.record(core, tx, op, quietly=True)


async def _asking(core: Core, db: Session, staff: Staff, ref: str, question: str) -> Operation:
    op = await _awaiting(core, db, staff, ref, State.ASKING)
    if op.approval.question != question:
        raise AlreadyDecided("already-decided")
    if staff.id != op.actor_id and not staff.is_manager:
        raise Problem("not-your-question")
    return op


def author_may_approve(op: Operation) -> bool:
    # What came from a backup is a doubt about the backup, not about its author.
    return op.approval.held_for == entries.RESTORED and op.by_manager


async def approve(core: Core, staff: Staff, ref: str, *, go_ahead: bool) -> None:
    is_main = await is_main_manager(core, staff)
    async with core.db.write() as tx:
        op = await _awaiting(core, tx, staff, ref, State.HELD)
        if not go_ahead and staff.id == op.actor_id:
            return await entries.fail(core, tx, op, State.CANCELLED, Problem("ended-withdrawn"))
        if go_ahead and op.routing.main_chat_id and not is_main:
            raise NotAllowed("main-managers-only")
        if not is_main:
            staff.require_manager()
        if staff.id == op.actor_id and not author_may_approve(op):
            raise Problem("approve-own-request")
        if not go_ahead:
            return await entries.fail(core, tx, op, State.CANCELLED, Problem("ended-declined", name=staff.name))
        await refuse_own_account(tx, staff.id, op)
        op.approver_id = staff.id
        op.approver_name = staff.name
        op.approval.approved_by_main = is_main
        op.approval.approved_credits = op.credits
        op.approval.answered.append(required(op.approval.held_for))
        entries.enqueue(core, op, core.clock())
        return await entries.record(core, tx, op, quietly=True)


async def resolve(core: Core, staff: Staff, ref: str, attempt: int, decision: Decision) -> None:
    """Carries out a manager's decision about a write in doubt.

    `attempt` ties the button to one send, so that an old tap cannot decide about a later one.
    """
    staff.require_manager()
    async with core.db.read() as db:
        op = await _awaiting(core, db, staff, ref, State.UNKNOWN)
    found = None if decision == "resend" else await settling.search(core, op)
    async with core.db.write() as tx:
        op = await _awaiting(core, tx, staff, ref, State.UNKNOWN)
        is_safe = core.kinds[op.kind].resend_is_safe
        # The bot repeats a safe write by itself, which must not outdate the buttons.
        is_outdated = op.sends != attempt and not is_safe
        if is_outdated or (op.settling.resend_wanted and decision == "resend"):
            raise AlreadyDecided("already-decided")
        if outcome := await settling.unclaimed_outcome(tx, found):  # Leat's word outranks the manager's
            return await entries.succeed(core, tx, op, outcome)
        op.settling.decided_by = staff.name
        # A manager's word yields no link and no voucher, and for such kinds a resend can do no harm.
        if decision == "resend" or (decision == "vouch" and is_safe):
            return await _want_resent(core, tx, staff, op)
        if decision == "vouch" and not can_be_vouched_for(core, op):
            raise Problem("button-stale")
        if decision == "vouch":
            return await _vouch(core, tx, op, found or Search())
        op.settling.decision = "drop"
        return await entries.fail(core, tx, op, State.CANCELLED, Problem("ended-dropped", name=staff.name))


def can_be_vouched_for(core: Core, op: Operation) -> bool:
    """Says whether a manager's word can settle it. Of two accounts, only Leat can say which is left."""
    return core.kinds[op.kind].books != Booking.MOVE


async def _want_resent(core: Core, tx: Session, staff: Staff, op: Operation) -> None:
    """Notes that a manager wants the write sent again. The worker searches once more before it sends."""
    await refuse_own_account(tx, staff.id, op)
    op.settling.resend_wanted = True
    op.due_at = core.clock()
    await entries.record(core, tx, op)


async def _vouch(core: Core, tx: Session, op: Operation, found: Search) -> None:
    owned = await operations.owning(tx, [row.uuid for row in found.similar])
    # A manager who had it sent again has said that the older rows are not its own.
    likeliest_first = found.similar[::-1] if op.settling.decision == "resend" else found.similar
    row = next((row for row in likeliest_first if row.uuid not in owned), None)
    nothing_more_can_land = row and op.sends == 1
    op.settling.decision = None if nothing_more_can_land else "vouch"
    await entries.succeed(core, tx, op, Outcome(row, proof="manager"))


async def _awaiting(core: Core, db: Session, staff: Staff, ref: str, state: State) -> Operation:
    op = await operations.find(db, "ref", ref)
    if not op or not staff.oversees(op):
        raise Problem("button-stale")
    _check_it_waits(core, op, state)
    return op


def _check_it_waits(core: Core, op: Operation, state: State) -> None:
    if op.state != state:
        raise AlreadyDecided("already-decided")
    if state != State.UNKNOWN and core.clock() > required(op.due_at):
        raise Problem("ended-unanswered")

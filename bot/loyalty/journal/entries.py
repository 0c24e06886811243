"""Enters requests in the journal and records what became of them, together with the messages that say so."""

import logging
from copy import deepcopy
from dataclasses import dataclass

from bot import metrics
from bot.loyalty.contacts import customers, links
from bot.loyalty.core import Core
from bot.loyalty.journal import states
from bot.loyalty.journal.history_cursor import UNKNOWN_SKEW
from bot.loyalty.journal.rules import Asker, Booking, Column, Outcome
from bot.loyalty.problems import Problem
from bot.store import change_tokens, facts, marketing_consent, operations, outbox, receptions
from bot.store.database import Session
from bot.store.records.messages import Rank
from bot.store.records.operation_parts import Mark, Origin
from bot.store.records.operations import FAILED, Operation, State

log = logging.getLogger(__name__)

SLOW_SECONDS = 1.5
"""An operation that has not ended by then shows its progress, at the outbox's next round."""
REFRESH_SECONDS = 10.0
"""Changes that nobody waits for are gathered for this long, as a group takes only so many edits a minute."""
REF_LENGTH = 6
RESTORED = "restored"
"""What was open in a backup is held for this reason."""


@dataclass(frozen=True, slots=True)
class Timing:
    received_at: float
    open_since: float
    """The same request could have been made from this time on.

    It is a message's date, or the time of what a button offers.
    """


async def new_ref(core: Core, tx: Session) -> str:
    while await receptions.ref_is_taken(tx, ref := core.code(REF_LENGTH)):
        pass
    return ref


async def submit(core: Core, op: Operation, timing: Timing, *, screen: int | None = None) -> Operation:
    """Enters a request, or finds the row that an earlier copy made. `screen` is a message that becomes the receipt."""
    async with core.db.write() as tx:
        op = await enter(core, tx, op, timing)
        if screen and (chat_id := op.private_chat_id or op.chat_id):
            await outbox.note_shown(tx, op.ref, chat_id, screen, core.clock())
    return op


async def enter(core: Core, tx: Session, op: Operation, timing: Timing) -> Operation:
    """Enters a request in the caller's transaction, or finds the row that an earlier copy made.

    A refusal is raised before anything is written.
    """
    now = core.clock()
    if repeated := await operations.find(tx, "key", op.key):
        await show(tx, repeated, now)
        return repeated
    await _add(core, tx, op, timing)
    for chat_id, thread_id in _places(op):
        await outbox.plan_receipt(tx, now + SLOW_SECONDS, chat_id, thread_id, op.ref)
    return op


async def _add(core: Core, tx: Session, op: Operation, timing: Timing) -> None:
    if op.once and (first := await operations.find(tx, "once", op.once)):
        raise already(core, first)
    await core.kinds[op.kind].plan(core, tx, op)
    op.ref = await new_ref(core, tx)
    await core.kinds[op.kind].enter(core, tx, op)
    enqueue(core, op, timing.received_at)
    restored_at = await facts.restored_at(tx)
    if timing.open_since < restored_at:
        origin: Origin = "inbox" if timing.received_at < restored_at else "chat"
        put_in_doubt(op, origin, timing.open_since - core.clock.lead, restored_at)
        enqueue(core, op, core.clock())
    op.owner = core.process_id
    await operations.add(tx, op)
    if await operations.must_wait(tx, op, core.clock()):
        tx.wake("journal")
    else:
        tx.hand_over("journal", deepcopy(op))
    log.info("%s queued", op.kind, extra={"ref": op.ref})


def put_in_doubt(op: Operation, origin: Origin, since: float, restored_at: float) -> None:
    """Notes that the database that was lost may have carried the operation out, at any time from `since`."""
    op.settling.restored_from = origin
    op.settling.restored_at = restored_at
    op.sending.mark = op.sending.mark or Mark(at=since - UNKNOWN_SKEW, noted_at=since)
    op.settling.decision = None
    op.settling.resend_wanted = False
    op.item.links_so_far = []  # They may have been printed and claimed since.
    op.approval.answered = [each for each in op.approval.answered if each != RESTORED]


def already(core: Core, first: Operation) -> Problem:
    """Returns the problem that says why what `first` did cannot be done a second time."""
    if first.state != State.DONE:
        return Problem("already-under-way", ref=first.ref)
    rules = core.kinds[first.kind]
    if rules.asked_by == Asker.CUSTOMER:
        return Problem("already-claimed", when=first.finished_at)
    if rules.books == Booking.HANDOVER:
        return Problem("already-handed-over", name=first.actor_name or "", when=first.finished_at)
    takes_back = rules.books == Booking.REVERSAL or rules.counts_as == Column.REVERSED
    message = "already-reversed" if takes_back else "already-booked"
    return Problem(message, name=first.actor_name or "", when=first.finished_at, ref=first.ref)


def enqueue(core: Core, op: Operation, since: float) -> None:
    states.move(op, State.QUEUED, since)
    op.sending.deadline = since + core.kinds[op.kind].patience


def _places(op: Operation) -> list[tuple[int, int | None]]:
    """Lists the chats, and topics, that hold the operation's receipt."""
    if op.routing.follows:
        return []
    places = (
        (None if op.routing.private_only else op.chat_id, op.thread_id),
        (op.private_chat_id, op.routing.private_thread_id),
        (op.routing.main_chat_id, None),
        (op.routing.asked_of, None),
    )
    return [(chat, thread) for chat, thread in places if chat]


async def _call_a_manager(tx: Session, op: Operation, now: float) -> None:
    """Posts a call for a manager in each group that has the receipt already, because an edit makes no sound."""
    for chat_id, thread_id in _places(op):
        if chat_id < 0 and await outbox.has_gone_out(tx, chat_id, op.ref):
            key = f"call:{op.ref}:{op.state}:{op.sends}:{op.approval.held_for}:{chat_id}"
            await outbox.post(tx, now, chat_id, "call", {"ref": op.ref}, key=key, thread_id=thread_id)


async def show(tx: Session, op: Operation, now: float) -> None:
    for chat_id, thread_id in _places(op):
        await outbox.post_receipt(tx, now, chat_id, thread_id, op.ref)


async def refresh(tx: Session, op: Operation, now: float) -> None:
    """Brings the receipts up to date soon, behind the messages that somebody waits for."""
    for chat_id, thread_id in _places(op):
        await outbox.refresh_receipt(tx, now + REFRESH_SECONDS, chat_id, thread_id, op.ref)


async def record(core: Core, tx: Session, op: Operation, *, quietly: bool = False) -> None:
    """Stores the operation for any process to take further, and brings its receipts up to date unless `quietly`."""
    op.owner = None
    if op.needs_manager:
        op.routing.private_only = False
    if op.needs_manager or op.state in FAILED:
        op.routing.follows = None
    await operations.save(tx, op)
    tx.wake(change_tokens.SIGNAL)
    if op.due_at:
        tx.wake("journal")
    if not quietly:
        log.info("%s %s%s", op.kind, op.state, f" ({op.error})" if op.error else "", extra={"ref": op.ref})
        await show(tx, op, core.clock())
        if op.needs_manager:
            await _call_a_manager(tx, op, core.clock())


async def fail(core: Core, tx: Session, op: Operation, state: State, why: Problem) -> None:
    op.error = why.key
    op.ending.error_args = why.values
    op.once = None
    await _end(core, tx, op, state)


async def succeed(core: Core, tx: Session, op: Operation, outcome: Outcome) -> None:
    rules = core.kinds[op.kind]
    note_outcome(op, outcome)
    op.settling.resent = False  # An earlier attempt can add nothing now, so it needs no watch.
    if outcome.row and not op.sent_at:  # found after a restore
        op.sent_at = op.created_at
    await _end(core, tx, op, State.DONE)
    await rules.finish(core, tx, op)
    if rules.books == Booking.REWARD and not op.email:
        await links.ask_for_an_address_once(tx, await customers.holder_of(tx, op), core.clock())
    person = await customers.holder_of(tx, op) if rules.has_notice and not op.routing.follows else None
    if person and not person.muted and op.credits != 0:
        await notify(tx, op, person.user_id, core.clock())
        if rules.books == Booking.PURCHASE:
            await marketing_consent.ask_once(tx, person, core.clock())


async def notify(tx: Session, op: Operation, user_id: int, now: float) -> None:
    """Posts the customer's notice, once. The feed uses the same key, so it does not matter who finds a row first."""
    key = f"notice:{op.reception_uuid or op.ref}"
    await outbox.post(tx, now, user_id, "notice", {"ref": op.ref}, key=key, subject=key, rank=Rank.NOTICE)


def note_outcome(op: Operation, outcome: Outcome) -> None:
    """Copies what Leat booked onto the operation, as it outranks what we expected."""
    op.settling.proof = outcome.proof
    op.contact_uuid = outcome.survivor or op.contact_uuid
    op.item.link = outcome.link
    op.item.expires_at = outcome.expires_at or op.item.expires_at
    op.item.starts_at = outcome.starts_at
    if not (row := outcome.row):
        return
    op.reception_uuid = row.uuid
    op.balance = row.balance
    if row.credits is not None:
        op.credits = row.change
    if op.settling.restored_from and op.amount and row.unit_value and row.unit:
        # The database that was lost may have had its amount corrected.
        op.amount = row.unit_value
        op.unit = row.unit.name
    if row.digital_reward_code:
        op.item.code = row.digital_reward_code.code
        op.item.unlisted = False
    elif row.reward and row.reward.pre_redeemable is not None:  # a row of the history has only uuid and title
        op.item.unlisted = row.reward.is_never_listed
    if row.expires_at:
        op.item.expires_at = row.expires_at.timestamp()


async def _end(core: Core, tx: Session, op: Operation, state: State) -> None:
    states.move(op, state, core.clock())
    await record(core, tx, op)
    await core.kinds[op.kind].ended(core, tx, op)
    metrics.OPERATIONS.labels(op.kind, state).inc()

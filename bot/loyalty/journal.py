"""Enters requests in the journal and records what became of them, together with the messages that say so."""

import logging
from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from typing import Literal

from bot import metrics
from bot.leat.models import Transaction
from bot.loyalty import tokens
from bot.loyalty.core import Core
from bot.loyalty.problems import Problem
from bot.store import operations, outbox, people, receptions
from bot.store.database import Session
from bot.store.records import BY_CUSTOMER, HANDOVERS, REVERSALS, Kind, Operation, State

log = logging.getLogger(__name__)

SLOW_SECONDS = 1.5
"""An operation that has not ended by then shows its progress, at the outbox's next round."""
CUSTOMER_PATIENCE = 3 * 60
STAFF_PATIENCE = 24 * 3600
WATCH_SECONDS = 24 * 3600
REF_LENGTH = 6


@dataclass(frozen=True, slots=True)
class Outcome:
    """What Leat did. A handover has no row, and a token has only its link."""

    row: Transaction | None = None
    link: str | None = None
    proof: Literal["reply", "tag", "fit", "manager"] = "reply"


async def new_ref(core: Core, tx: Session) -> str:
    while await receptions.ref_is_taken(tx, ref := core.code(REF_LENGTH)):
        pass
    return ref


async def submit(
    core: Core,
    op: Operation,
    *,
    screen: int | None = None,
    check: Callable[[Session], Awaitable[object]] | None = None,
) -> Operation:
    """Enter a request, or find the row that an earlier copy of it made.

    `screen` is a message in the private chat that becomes the receipt. `check` may raise a Problem.
    """
    async with core.db.write() as tx:
        now = core.clock()
        if repeated := await operations.find(tx, "key", op.key):
            op = repeated
        else:
            if op.once and (first := await operations.find(tx, "once", op.once)):
                raise already(first)
            if check:
                await check(tx)
            op.ref = await new_ref(core, tx)
            enqueue(op, op.created_at)
            await operations.add(tx, op)
            log.info("%s queued", op.kind, extra={"ref": op.ref})
        if screen and op.private_chat_id:
            await outbox.note_shown(tx, op.ref, op.private_chat_id, screen, now)
        for chat_id, thread_id in _places(op):
            if repeated:
                await outbox.post_receipt(tx, now, chat_id, thread_id, op.ref)
            else:
                await outbox.plan_receipt(tx, now + SLOW_SECONDS, chat_id, thread_id, op.ref)
    return op


def already(first: Operation) -> Problem:
    """Why a reversal, claim or handover cannot be made a second time."""
    if first.state != State.DONE:
        return Problem("already-under-way", ref=first.ref)
    if first.kind == Kind.CLAIM:
        return Problem("already-claimed", when=first.finished_at)
    if first.kind in HANDOVERS:
        return Problem("already-handed-over", name=first.actor_name or "", when=first.finished_at)
    return Problem("already-reversed", name=first.actor_name or "", when=first.finished_at, ref=first.ref)


def enqueue(op: Operation, since: float) -> None:
    # Someone who waits at the counter will have given up long before a sale stops being owed.
    at_the_counter = op.kind in (Kind.REDEEM, *HANDOVERS)
    op.state, op.due_at = State.QUEUED, since
    op.detail.deadline = since + (CUSTOMER_PATIENCE if at_the_counter else STAFF_PATIENCE)


def _places(op: Operation) -> list[tuple[int, int | None]]:
    """The chats, and topics, that hold the operation's receipt."""
    return [(chat, thread) for chat, thread in ((op.chat_id, op.thread_id), (op.private_chat_id, None)) if chat]


async def show(tx: Session, op: Operation, now: float) -> None:
    for chat_id, thread_id in _places(op):
        await outbox.post_receipt(tx, now, chat_id, thread_id, op.ref)


async def record(core: Core, tx: Session, op: Operation, *, quietly: bool = False) -> None:
    """Store the operation for any process to take further, and bring its receipts up to date."""
    op.owner = None
    await operations.save(tx, op)
    if op.due_at:
        tx.wake("journal")
    if not quietly:
        log.info("%s %s%s", op.kind, op.state, f" ({op.error})" if op.error else "", extra={"ref": op.ref})
        await show(tx, op, core.clock())


async def fail(core: Core, tx: Session, op: Operation, state: State, why: Problem) -> None:
    op.error, op.detail.error_args, op.once = why.key, why.values, None
    await _end(core, tx, op, state)


async def succeed(core: Core, tx: Session, op: Operation, outcome: Outcome) -> None:
    op.detail.proof, op.detail.link = outcome.proof, outcome.link
    if outcome.row:
        take_over(op, outcome.row)
    await _end(core, tx, op, State.DONE)
    if op.kind in REVERSALS:
        await _mark_undone(core, tx, op)
    await _tell_customer(core, tx, op)


def take_over(op: Operation, row: Transaction) -> None:
    """Copy what Leat booked, which outranks what we expected."""
    op.reception_uuid, op.balance = row.uuid, row.balance
    if row.credits is not None:
        op.credits = row.change
    if row.digital_reward_code:
        op.detail.code = row.digital_reward_code.code
    elif op.kind == Kind.REDEEM and row.reward:
        op.detail.unlisted = row.reward.pre_redeemable is False
    if row.expires_at:
        op.detail.expires_at = row.expires_at.timestamp()


async def _end(core: Core, tx: Session, op: Operation, state: State) -> None:
    op.state, op.finished_at = state, core.clock()
    # After a person's decision the first request may still land, so the history stays watched.
    op.due_at = op.finished_at + 1 if op.detail.decision else None
    await record(core, tx, op)
    metrics.OPERATIONS.labels(op.kind, state).inc()


async def _mark_undone(core: Core, tx: Session, reversal: Operation) -> None:
    for original in (await operations.owning(tx, [reversal.target or ""])).values():
        original.detail.undone_by = reversal.ref
        await record(core, tx, original)


async def _tell_customer(core: Core, tx: Session, op: Operation) -> None:
    if op.kind in BY_CUSTOMER:
        return
    if op.kind == Kind.TOKEN and op.chat_id and not (op.contact_uuid or op.email):
        key = f"qr:{op.ref}"
        await outbox.post(tx, core.clock(), op.chat_id, "token-qr", {"ref": op.ref}, key=key, thread_id=op.thread_id)
    if op.contact_uuid:
        person = await people.find(tx, "contact_uuid", op.contact_uuid)
    else:
        person = await people.find(tx, "email", op.email)
    if person and op.kind == Kind.TOKEN:
        await tokens.deliver(tx, core.clock(), op, person)
    elif person and not person.muted and op.credits != 0:
        # The feed uses the same key, so that a row is announced once whoever finds it first.
        key = f"notice:{op.reception_uuid or op.ref}"
        await outbox.post(tx, core.clock(), person.user_id, "notice", {"ref": op.ref}, key=key, subject=key)

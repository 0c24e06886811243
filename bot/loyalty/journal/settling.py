"""Finds out what became of a write without an answer, and notices one that lands after a decision."""

import asyncio
import contextlib
import logging
from dataclasses import replace

from bot.durations import DAY
from bot.leat import LeatError
from bot.loyalty.core import Core
from bot.loyalty.journal import entries, states
from bot.loyalty.journal.rules import Outcome, Search
from bot.loyalty.shop import access
from bot.required import required
from bot.store import operations
from bot.store.database import Session
from bot.store.records.operations import Operation, State

log = logging.getLogger(__name__)

ASK_AFTER_SECONDS = 8.0
FIRST_SEARCHES_PATIENCE = 20.0
LONGEST_RESEND_PAUSE = 300
LANDED_LATE = "ended-but-landed"


async def settle(core: Core, op: Operation) -> None:
    found = None
    with contextlib.suppress(TimeoutError):  # a manager is asked in time, even while searches have to wait
        async with asyncio.timeout(None if op.settling.needs_person else FIRST_SEARCHES_PATIENCE):
            found = await search(core, op)
    async with core.db.write() as tx:
        if outcome := await unclaimed_outcome(tx, found):
            await entries.succeed(core, tx, op, outcome)
        # The manager's wish lapses if a row has appeared that they did not know of.
        elif found and op.settling.resend_wanted and len(found.similar) <= op.settling.similar:
            await _send_again(core, tx, op)
        elif found and _may_resend_unasked(core, op):
            await _resend_unasked(core, tx, op)
        else:
            await _stay_in_doubt(core, tx, op, found)


async def ask_a_manager(core: Core, tx: Session, op: Operation, similar: int) -> None:
    """Asks a manager about a queued operation of which an earlier attempt may have been booked."""
    op.settling.similar = similar
    op.settling.needs_person = True
    op.chat_id = op.chat_id or await access.main_chat(core, tx)
    states.move(op, State.UNKNOWN, core.clock(), due_at=core.clock() + ASK_AFTER_SECONDS)
    await entries.record(core, tx, op)


async def _send_again(core: Core, tx: Session, op: Operation) -> None:
    op.settling.resend_wanted = op.settling.needs_person = op.settling.accepted = False
    op.settling.decision = "resend"
    entries.enqueue(core, op, core.clock())
    await entries.record(core, tx, op)


def _may_resend_unasked(core: Core, op: Operation) -> bool:
    """Says whether the write may be sent again now, without a manager.

    Nothing that was open in a backup is ever sent unasked.
    """
    if not core.kinds[op.kind].resend_is_safe or op.settling.restored_from:
        return False
    # The pause is spent in doubt, because a queued operation would hold up the customer's other writes.
    pause = min(2 ** (op.sends - 1) - 1, LONGEST_RESEND_PAUSE)
    return required(op.sent_at) + pause <= core.clock() < op.sending.deadline


async def _resend_unasked(core: Core, tx: Session, op: Operation) -> None:
    op.settling.resent = True
    states.move(op, State.QUEUED, core.clock())
    await entries.record(core, tx, op, quietly=True)


async def _stay_in_doubt(core: Core, tx: Session, op: Operation, found: Search | None) -> None:
    now = core.clock()
    waited = now - required(op.sent_at)
    shown = replace(op.settling)
    if found:
        op.settling.similar = len(found.similar)
        op.settling.resend_wanted = False
    if waited >= ASK_AFTER_SECONDS + core.kinds[op.kind].usual_seconds:
        op.settling.needs_person = True
        op.chat_id = op.chat_id or await access.main_chat(core, tx)
    states.move(op, State.UNKNOWN, now, due_at=now + pause_after(waited, reachable=found is not None))
    await entries.record(core, tx, op, quietly=op.settling == shown)


async def watch(core: Core, op: Operation) -> None:
    """Looks for an attempt that has landed after all.

    This goes on for a day after a manager's decision or a restore.
    """
    found = await search(core, op)
    async with core.db.write() as tx:
        outcome = await unclaimed_outcome(tx, found)
        was_sent_once = op.sends == 1 and not op.settling.restored_from
        nothing_more_can_land = outcome and (was_sent_once or outcome.survivor)  # Two contacts become one only once.
        op.due_at = None if nothing_more_can_land else _next_watch(core.clock(), op, reachable=found is not None)
        if outcome and outcome.row and op.state == State.DONE and not op.reception_uuid:  # a manager vouched for it
            entries.note_outcome(op, outcome)
            await entries.record(core, tx, op)
            return await core.kinds[op.kind].finish(core, tx, op)
        if outcome:
            await _book_late(core, tx, op, outcome)
        return await entries.record(core, tx, op, quietly=True)


def _next_watch(now: float, op: Operation, *, reachable: bool) -> float | None:
    """Returns when to search next, or None if the watch is over.

    The watch ends only on a search that worked, or after a second day without one.
    """
    waited = now - required(op.finished_at)
    return None if waited > (DAY if reachable else 2 * DAY) else now + pause_after(waited, reachable=True)


def pause_after(waited: float, *, reachable: bool) -> float:
    if waited < 600 or not reachable:
        return min(max(1.0, waited / 3), 5.0)
    return min(waited / 20, 300.0)


async def search(core: Core, op: Operation) -> Search | None:
    """Searches for the operation's write. Returns None if Leat could not be asked."""
    try:
        return await core.kinds[op.kind].search(core, op)
    except LeatError as error:
        log.warning("cannot search: %s", error)
        return None


async def unclaimed_outcome(tx: Session, found: Search | None) -> Outcome | None:
    """Returns the outcome that was found, unless another operation has taken its row since the search."""
    outcome = found.outcome if found else None
    return None if outcome and outcome.row and await operations.owning(tx, [outcome.row.uuid]) else outcome


async def _book_late(core: Core, tx: Session, op: Operation, outcome: Outcome) -> None:
    """Gives a late write a row and a receipt of its own, so that it can be undone like any other."""
    late = states.copy_in_doubt(op)
    late.once = None
    late.error = None
    late.reception_uuid = None
    late.created_at = core.clock()
    late.settling.late_of = op.ref
    late.settling.decision = None
    late.settling.restored_from = None
    late.ending.undone_by = None
    late.ending.error_args = {}
    late.routing.private_only = False
    late.routing.follows = None
    late.routing.asked_of = None
    late.sent_at = op.sent_at or op.created_at
    late.key = f"late:{op.ref}:{outcome.row.uuid if outcome.row else ''}"
    late.ref = await entries.new_ref(core, tx)
    late.chat_id = op.chat_id or await access.main_chat(core, tx)
    log.warning("landed late, and is booked as %s", late.ref)
    await operations.add(tx, late)
    await entries.succeed(core, tx, late, outcome)
    if op.state != State.DONE:
        op.error = LANDED_LATE
        op.ending.error_args = {"ref": late.ref}
        await entries.show(tx, op, core.clock())

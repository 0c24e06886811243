"""Finds out what became of a write without an answer, and notices one that lands after a decision."""

import logging
from dataclasses import replace

from bot.leat import LeatError
from bot.loyalty import desks, journal
from bot.loyalty.core import Core
from bot.loyalty.journal import Outcome
from bot.loyalty.moves import MOVES, Finding
from bot.store import operations
from bot.store.database import Session
from bot.store.records import Operation, State

log = logging.getLogger(__name__)

ASK_AFTER_SECONDS = 8.0


async def settle(core: Core, op: Operation) -> None:
    finding = await search(core, op)
    async with core.db.write() as tx:
        if finding and finding.outcome and await is_unowned(tx, finding.outcome):
            return await journal.succeed(core, tx, op, finding.outcome)
        now, detail = core.clock(), op.detail
        before = (detail.needs_person, detail.similar, detail.resend_wanted)
        if finding:
            # The manager chose without knowing of a row that has appeared since.
            if detail.resend_wanted and len(finding.similar) <= detail.similar:
                detail.resend_wanted = detail.needs_person = False
                detail.decision = "resend"
                journal.enqueue(op, now)
                return await journal.record(core, tx, op)
            detail.similar, detail.resend_wanted = len(finding.similar), False
        waited = now - (op.sent_at or now)
        if waited >= ASK_AFTER_SECONDS:
            detail.needs_person = True
            op.chat_id = op.chat_id or await desks.main_chat(core, tx)
        op.state, op.due_at = State.UNKNOWN, now + _pause(waited, reachable=finding is not None)
        quietly = before == (detail.needs_person, detail.similar, detail.resend_wanted)
        return await journal.record(core, tx, op, quietly=quietly)


async def watch(core: Core, op: Operation) -> None:
    finding = await search(core, op)
    async with core.db.write() as tx:
        now = core.clock()
        waited = now - (op.finished_at or now)
        # The watch ends only on a look that worked, or after a second day without one.
        over = waited > journal.WATCH_SECONDS * (1 if finding else 2)
        op.due_at = None if over else now + _pause(waited, reachable=True)
        outcome = finding.outcome if finding else None
        if not outcome or not await is_unowned(tx, outcome):
            return await journal.record(core, tx, op, quietly=True)
        if op.sends == 1:
            op.due_at = None
        if op.state == State.DONE and not op.reception_uuid and outcome.row:
            journal.take_over(op, outcome.row)  # the row that a manager vouched for
            op.detail.proof = outcome.proof
            return await journal.record(core, tx, op)
        await _book_late(core, tx, op, outcome)
        return await journal.record(core, tx, op, quietly=True)


async def search(core: Core, op: Operation) -> Finding | None:
    """None if Leat could not be asked."""
    try:
        return await MOVES[op.kind].search(core, op)
    except LeatError as error:
        log.warning("cannot search: %s", error)
        return None


async def is_unowned(tx: Session, outcome: Outcome) -> bool:
    return not outcome.row or not await operations.owning(tx, [outcome.row.uuid])


def _pause(waited: float, *, reachable: bool) -> float:
    if waited < 600 or not reachable:
        return min(max(1.0, waited / 3), 5.0)
    return min(waited / 20, 300.0)


async def _book_late(core: Core, tx: Session, op: Operation, outcome: Outcome) -> None:
    """The late write gets a row and a receipt of its own, so that it can be undone like any other."""
    detail = op.detail.model_copy(update={"late_of": op.ref, "decision": None, "undone_by": None, "error_args": {}})
    late = replace(op, key=f"late:{op.ref}:{outcome.row.uuid if outcome.row else ''}", detail=detail)
    late.ref, late.once, late.error, late.reception_uuid = await journal.new_ref(core, tx), None, None, None
    late.chat_id = op.chat_id or await desks.main_chat(core, tx)
    late.state, late.created_at = State.UNKNOWN, core.clock()
    log.warning("landed late, and is booked as %s", late.ref)
    await operations.add(tx, late)
    await journal.succeed(core, tx, late, outcome)
    if op.state != State.DONE:
        op.error, op.detail.error_args = "ended-but-landed", {"ref": late.ref}
        await journal.show(tx, op, core.clock())

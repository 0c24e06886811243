"""What people decide by button: "yes, again", approve, decline, and the fate of a write in doubt."""

from dataclasses import dataclass

from bot.loyalty import journal, limits, settling
from bot.loyalty.core import Core
from bot.loyalty.journal import Outcome
from bot.loyalty.problems import Problem
from bot.store import operations
from bot.store.database import Session
from bot.store.records import Decision, Operation, State


@dataclass(frozen=True, slots=True)
class Actor:
    id: int
    name: str
    is_manager: bool = False


async def answer(core: Core, ref: str, actor: Actor, question: str, *, go_ahead: bool) -> None:
    async with core.db.write() as tx:
        op = await _awaiting(core, tx, ref, State.ASKING)
        if op.detail.question != question:
            raise Problem("already-decided")
        if actor.id != op.actor_id and not actor.is_manager:
            raise Problem("not-your-question")
        if not go_ahead:
            return await journal.fail(core, tx, op, State.CANCELLED, Problem("ended-withdrawn"))
        op.detail.answered.append(question)
        journal.enqueue(op, core.clock())
        return await journal.record(core, tx, op, quietly=True)


async def approve(core: Core, ref: str, actor: Actor, *, go_ahead: bool) -> None:
    async with core.db.write() as tx:
        op = await _awaiting(core, tx, ref, State.HELD)
        if not go_ahead and actor.id == op.actor_id:
            return await journal.fail(core, tx, op, State.CANCELLED, Problem("ended-withdrawn"))
        if not actor.is_manager:
            raise Problem("managers-only")
        # What came from a backup is a doubt about the backup, not about its author.
        if actor.id == op.actor_id and not (op.detail.held_for == "restored" and op.by_manager):
            raise Problem("approve-own-request")
        if not go_ahead:
            return await journal.fail(core, tx, op, State.CANCELLED, Problem("ended-declined", name=actor.name))
        if await limits.is_own_account(tx, actor.id, op):
            raise Problem("own-account")
        op.approver_id, op.approver_name = actor.id, actor.name
        journal.enqueue(op, core.clock())
        return await journal.record(core, tx, op, quietly=True)


async def resolve(core: Core, ref: str, actor: Actor, sends: int, decision: Decision) -> None:
    """`sends` ties the button to one attempt, so that an old tap cannot decide about a later one."""
    if not actor.is_manager:
        raise Problem("managers-only")
    async with core.db.read() as db:
        op = await _awaiting(core, db, ref, State.UNKNOWN)
    finding = None if decision == "resend" else await settling.search(core, op)
    async with core.db.write() as tx:
        op = await _awaiting(core, tx, ref, State.UNKNOWN)
        if op.sends != sends or (op.detail.resend_wanted and decision == "resend"):
            raise Problem("already-decided")
        if finding and finding.outcome and await settling.is_unowned(tx, finding.outcome):
            return await journal.succeed(core, tx, op, finding.outcome)
        if decision == "resend" and await limits.is_own_account(tx, actor.id, op):
            raise Problem("own-account")
        op.detail.decided_by = actor.name
        if decision == "resend":  # the worker looks once more before it sends
            op.detail.resend_wanted, op.due_at = True, core.clock()
            return await journal.record(core, tx, op)
        op.detail.decision = decision
        if decision == "drop":
            return await journal.fail(core, tx, op, State.CANCELLED, Problem("ended-dropped", name=actor.name))
        similar = finding.similar if finding else []
        owned = await operations.owning(tx, [row.uuid for row in similar])
        row = next((row for row in similar if row.uuid not in owned), None)
        if row and op.sends == 1:
            op.detail.decision = None  # nothing more can land
        return await journal.succeed(core, tx, op, Outcome(row, proof="manager"))


async def _awaiting(core: Core, db: Session, ref: str, state: State) -> Operation:
    op = await operations.find(db, "ref", ref)
    if not op or op.state != state:
        raise Problem("already-decided")
    if state != State.UNKNOWN and core.clock() > (op.due_at or 0):
        raise Problem("ended-unanswered")
    return op

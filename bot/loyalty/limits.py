"""Limits on staff. They are checked in the transaction that commits to sending, so no race passes them."""

from bot.loyalty import desks, journal, periods
from bot.loyalty.core import Core
from bot.loyalty.problems import Problem
from bot.store import facts, operations, people
from bot.store.database import Session
from bot.store.records import FAILED, HANDOVERS, ISSUING, UNDOING, Kind, Operation, State

REPEAT_SECONDS = 60
QUESTION_SECONDS = 10 * 60
_REPEATABLE = (Kind.SALE, Kind.GIVE, Kind.TAKE, Kind.TOKEN, Kind.REFUND, Kind.VOUCHER)


async def check(core: Core, tx: Session, op: Operation) -> None:
    """Raises a Problem to refuse the operation, or changes its state to make it wait for a person."""
    adds = op.kind in ISSUING or (op.kind in UNDOING and (op.credits or 0) > 0)
    if adds and await is_own_account(tx, op.actor_id, op):
        raise Problem("own-account")
    if op.kind in (Kind.CLAIM, *HANDOVERS):
        await _check_still_there(tx, op)
    if op.sends:
        return
    if question := await _question(tx, op):
        op.state, op.detail.question, op.due_at = State.ASKING, question, core.clock() + QUESTION_SECONDS
    elif not op.approver_id and (reason := await _reason_to_hold(core, tx, op)):
        op.state, op.detail.held_for = State.HELD, reason
        op.due_at = core.clock() + core.settings.approval_minutes * 60
        op.chat_id = op.chat_id or await desks.main_chat(core, tx)


async def is_own_account(db: Session, user_id: int | None, op: Operation) -> bool:
    person = await people.find(db, "user_id", user_id)
    if not person:
        return False
    own = {person.contact_uuid, person.former_contact_uuid, person.email, person.former_email} - {None}
    return op.contact_uuid in own or op.email in own


async def _check_still_there(tx: Session, op: Operation) -> None:
    """What no `once` key covers: a reversed reward, a write that landed late, this use of a voucher."""
    for other in await operations.aimed_at(tx, [op.target or ""]):
        if other.id != op.id and other.sends and other.detail.uses >= op.detail.uses:
            raise journal.already(other)


async def _question(tx: Session, op: Operation) -> str | None:
    for doubt in op.detail.doubts:
        if doubt not in op.detail.answered:
            return doubt
    if op.kind in _REPEATABLE and "again" not in op.detail.answered:
        for earlier in await operations.just_before(tx, op, REPEAT_SECONDS):
            if earlier.state not in FAILED and not earlier.detail.undone_by and _terms(earlier) == _terms(op):
                return "again"
    return None


def _terms(op: Operation) -> tuple[object, ...]:
    return op.kind, op.target, op.unit, op.amount or op.credits


async def _reason_to_hold(core: Core, tx: Session, op: Operation) -> str | None:
    settings, now = core.settings, core.clock()
    if op.created_at < (await facts.get(tx, facts.RESTORED_AT) or 0):
        return "restored"
    if op.by_manager or op.kind in (Kind.REDEEM, Kind.CLAIM, *HANDOVERS):
        return None
    if original := op.detail.original:
        if original.actor_id != op.actor_id:
            return "foreign"
        if op.created_at - (original.at or 0) > settings.undo_minutes * 60:
            return "old"
    if abs(op.credits or 0) > settings.approval_above:
        return "large"
    if op.kind in ISSUING:
        today = await operations.issued_by(tx, op.actor_id, periods.named("today", settings.zone, now).start)
        if today + (op.credits or 0) > settings.staff_daily_limit:
            return "daily"
    return None

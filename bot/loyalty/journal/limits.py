"""Holds the guards that several kinds share, and the order in which objections count."""

from collections.abc import Sequence
from decimal import Decimal

from bot.loyalty import periods
from bot.loyalty.core import Core
from bot.loyalty.journal import entries, restoring
from bot.loyalty.journal.rules import Ask, Booking, Column, Guard, Hold
from bot.loyalty.problems import Mistyped
from bot.loyalty.shop import access, staff_limits
from bot.required import required
from bot.store import operations
from bot.store.database import Session
from bot.store.records.operations import FAILED, Kind, Operation, State

REPEAT_SECONDS = 60
MOST_CREDITS = 1_000_000


def check_size(value: Decimal | int, most: int) -> None:
    if value <= 0:
        raise Mistyped("amount-not-positive")
    if value > most:
        raise Mistyped("amount-too-large", most=most)


async def first_objection(core: Core, tx: Session, op: Operation, guards: Sequence[Guard]) -> Ask | Hold | None:
    """Runs the guards, and returns the objection that comes first.

    A refusal always counts. Then come the author's open questions, and then the need for a manager.
    """
    objections = [await guard(core, tx, op) for guard in (hold_if_author_left, *guards)]
    if restoring.needs_a_search(op) and entries.RESTORED not in op.approval.answered:
        return Hold(entries.RESTORED)
    if op.sends:  # it has passed them before, and a manager has chosen to send it again
        return None
    _end_outgrown_approval(op)
    questions = (each for each in objections if isinstance(each, Ask) and each.question not in op.approval.answered)
    holds = [each for each in objections if isinstance(each, Hold) and not _is_approved(op, each)]
    return next(questions, None) or max(holds, key=lambda hold: hold.for_main, default=None)


def _end_outgrown_approval(op: Operation) -> None:
    """Withdraws an approval if the operation now moves more credits than were approved.

    A manager approved what the receipt showed, and Leat's earning rule may have changed since.
    """
    approved = op.approval.approved_credits
    if approved is not None and abs(op.credits or 0) > abs(approved):
        op.approver_id = op.approver_name = op.approval.approved_credits = None
        op.approval.approved_by_main = False


def _is_approved(op: Operation, hold: Hold) -> bool:
    return op.approval.approved_by_main if hold.for_main else op.approver_id is not None


async def hold_if_author_left(core: Core, tx: Session, op: Operation) -> Hold | None:
    return Hold("left", for_main=op.approval.elsewhere) if op.approval.author_left else None


async def not_own_account(core: Core, tx: Session, op: Operation) -> None:
    takes_back = op.basis.original and (op.credits or 0) <= 0
    if not takes_back:
        await access.refuse_own_account(tx, op.actor_id, op)


async def not_done_before(core: Core, tx: Session, op: Operation) -> None:
    """Refuses the repeats that no `once` covers: a reversed reward, a write that landed late, a voucher's use."""
    if other := await other_use(core, tx, op):
        raise entries.already(core, other)


async def other_use(core: Core, db: Session, op: Operation) -> Operation | None:
    others = [each for each in await operations.aimed_at(db, [required(op.target)]) if each.id != op.id]
    standing = (each for each in others if each.item.uses >= op.item.uses and not _is_taken_back(core, each, op))
    return next((each for each in standing if each.sends or each.state == State.DONE), None)


def _is_taken_back(core: Core, other: Operation, op: Operation) -> bool:
    """Says whether `other` is a reversal that was undone, or a handover that Leat confirmed and then offered anew."""
    books = core.kinds[other.kind].books
    if books == Booking.HANDOVER:
        return other.is_known_to_leat and required(other.finished_at) < (op.item.looked_at or 0)
    return books == Booking.REVERSAL and other.ending.undone_by is not None


async def ask_if_repeated(core: Core, tx: Session, op: Operation) -> Ask | None:
    for earlier in await operations.just_before(tx, op, REPEAT_SECONDS):
        if _stands_for(earlier, op):
            return Ask("again")
    return Ask("meanwhile") if await _was_typed_anew(tx, op) else None


async def _was_typed_anew(tx: Session, op: Operation) -> bool:
    """Says whether an equal request was sent, without anyone being asked, while this one waited for a person."""
    if not (op.approval.question or op.approval.held_for):
        return False
    sent = (each for each in await operations.entered_after(tx, op) if each.sends and _stands_for(each, op))
    return any("again" not in each.approval.answered for each in sent)


def _stands_for(other: Operation, op: Operation) -> bool:
    return other.state not in FAILED and not other.ending.undone_by and _terms(other) == _terms(op)


def _terms(op: Operation) -> tuple[object, ...]:
    return op.kind, op.target, op.unit, op.amount or op.credits


async def ask_about_doubts(core: Core, tx: Session, op: Operation) -> Ask | None:
    return next((Ask(doubt) for doubt in op.approval.doubts if doubt not in op.approval.answered), None)


async def hold_if_large(core: Core, tx: Session, op: Operation) -> Hold | None:
    # Spending stamps or carrying them over gives nothing away, so a cheap reward sets no limit on those.
    rules = core.kinds[op.kind]
    were_earned = rules.books == Booking.REWARD or rules.counts_as == Column.CARRIED
    most = core.settings.approval_above if were_earned else staff_limits.in_force(core, "approval_above")
    may_be_large = op.credits is None or abs(op.credits) > most
    return Hold("large") if may_be_large and not op.by_manager else None


async def daily_limit(core: Core, tx: Session, op: Operation) -> Hold | None:
    return await daily_limit_for(core, tx, op, core.kinds.where(lambda rules: daily_limit in rules.guards))


async def daily_limit_for(core: Core, tx: Session, op: Operation, counted: Sequence[Kind]) -> Hold | None:
    if op.by_manager:
        return None
    today = await operations.issued_by(tx, op.actor_id, counted, _midnight(core))
    return Hold("daily") if today + (op.credits or 0) > staff_limits.in_force(core, "staff_daily_limit") else None


async def daily_limit_if_given_back(core: Core, tx: Session, op: Operation) -> Hold | None:
    """Holds the undoing of a refund to the daily limit, if that refund had made room under it."""
    refund = await operations.owner_of(tx, op.target)
    sale = await operations.owner_of(tx, refund.target) if refund else None
    counts_today = sale and sale.actor_id == op.actor_id and (sale.sent_at or 0) >= _midnight(core)
    return await daily_limit(core, tx, op) if counts_today else None


def _midnight(core: Core) -> float:
    return periods.named("today", core.settings.zone, core.clock()).start


ON_STAFF = (not_own_account, ask_if_repeated, hold_if_large, daily_limit)
"""A kind that staff ask for names each of these, in its `guards` or in its `exempt_from`."""

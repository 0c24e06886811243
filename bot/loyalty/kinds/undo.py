"""Refunds part of a sale, and reverses a transaction or a redemption."""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from math import floor
from typing import Any

from bot.durations import DAY
from bot.leat.models import Transaction
from bot.loyalty.contacts.customers import Customer
from bot.loyalty.core import Core
from bot.loyalty.journal import entries, history_cursor, merged, references
from bot.loyalty.journal.limits import (
    ask_about_doubts,
    ask_if_repeated,
    daily_limit,
    daily_limit_if_given_back,
    hold_if_large,
    not_own_account,
)
from bot.loyalty.journal.references import Found
from bot.loyalty.journal.rules import Ask, Asker, Booking, Column, CustomerPolicy, Hold, Outcome
from bot.loyalty.kinds import mirrors
from bot.loyalty.kinds.base import CreditWrite, Request, submit, write_credits
from bot.loyalty.problems import Problem
from bot.loyalty.shop import access
from bot.required import required
from bot.store import desks, operations
from bot.store.database import Session
from bot.store.records.desks import Desk
from bot.store.records.operation_parts import Approval, Basis, Original
from bot.store.records.operations import IN_DOUBT, Kind, Operation, State


@dataclass(frozen=True, slots=True)
class Hints:
    """Holds the parts of a reason which suggest that something else was meant."""

    amount: str | None = None
    points_elsewhere: bool = False


NO_HINTS = Hints()


async def reverse(core: Core, request: Request, ref: str, reason: str = "", hints: Hints = NO_HINTS) -> Operation:
    found = await references.to_undo(core, ref)
    original = found.reception.original
    kind = Kind.UNREDEEM if original.is_reward else Kind.REVERSE
    once = f"reverse:{original.uuid}"
    return await _submit(core, request, kind, found, hints, once=once, reason=reason or None)


async def refund(
    core: Core, request: Request, ref: str, amount: Decimal, reason: str = "", hints: Hints = NO_HINTS
) -> Operation:
    found = await sale_to_refund(core, ref)
    terms = {"amount": amount, "unit": found.reception.original.unit, "reason": reason or None}
    return await _submit(core, request, Kind.REFUND, found, hints, **terms)


async def sale_to_refund(core: Core, ref: str) -> Found:
    """Finds the sale. The reference of a refund or a reversal leads to what it corrected."""
    named = await references.find(core, ref)
    if named and named.op and named.op.kind in (Kind.REFUND, Kind.REVERSE):
        return await sale_to_refund(core, required(named.op.basis.original).ref)
    found = await references.to_undo(core, ref)
    original = found.reception.original
    if original.is_reward or (original.amount or 0) <= 0 or (original.credits or 0) < 0:
        raise Problem("refund-not-a-sale", ref=ref)
    return found


async def left_to_refund(core: Core, db: Session, sale: Original) -> Decimal:
    """Raises the reason if the sale has been reversed, or if a correction of it is in doubt."""
    return _left_of(sale, _refunds_among(await _corrections(core, db, sale.uuid)))


async def last_refund_at(db: Session, chat_id: int, since: float) -> float | None:
    return await operations.last_entered_at(db, chat_id, Kind.REFUND, since)


def can_refund(core: Core, op: Operation) -> bool:
    """Says whether the operation is a sale with something left to refund, or a refund of such a sale."""
    if op.ending.nothing_to_refund or op.ending.undone_by:
        return False
    if op.kind == Kind.REFUND:
        return op.state == State.DONE and not op.settling.late_of
    rules = core.kinds[op.kind]
    return rules.books == Booking.PURCHASE and rules.can_undo(op) and bool(op.amount) and not op.settling.late_of


async def _submit(core: Core, request: Request, kind: Kind, found: Found, hints: Hints, **terms: Any) -> Operation:
    reception = found.reception
    original = found.reception.original
    if not (reception.contact_uuid or reception.email):
        raise Problem("undo-no-row", ref=original.ref)
    basis = Basis(original=original, points_elsewhere=hints.points_elsewhere)
    approval = Approval(mentions=hints.amount)
    if not request.actor.in_main_group and not await _is_the_branchs(core, request.desk, found):
        approval.elsewhere = not await access.is_main_manager(core, request.actor)
    terms |= {"target": original.uuid, "title": original.title, "shop_uuid": original.shop_uuid}
    customer = Customer(reception.contact_uuid, reception.email)
    return await submit(core, request, kind, customer, basis=basis, approval=approval, **terms)


async def _is_the_branchs(core: Core, desk: Desk, found: Found) -> bool:
    """Says whether the transaction is the branch's.

    That covers what its own staff asked for, and what the till and the customers booked on one of its shops.
    """
    if found.op and core.kinds[found.op.kind].asked_by == Asker.STAFF:
        async with core.db.read() as db:
            return await desks.current_id(db, found.op.chat_id or 0) == desk.chat_id
    shops = [each.shop_uuid for each in await access.every_desk(core) if each.chat_id == desk.chat_id]
    return found.reception.original.shop_uuid in shops


async def ask_which_was_meant(core: Core, tx: Session, op: Operation) -> Ask | None:
    return Ask("which") if op.basis.points_elsewhere else None


async def ask_how_much_was_meant(core: Core, tx: Session, op: Operation) -> Ask | None:
    return Ask("amount" if op.kind == Kind.REFUND else "part") if op.approval.mentions else None


_FIRST_GUARDS = (not_own_account, ask_which_was_meant, ask_how_much_was_meant, ask_about_doubts)


async def hold_if_foreign_or_old(core: Core, tx: Session, op: Operation) -> Hold | None:
    if op.approval.elsewhere:
        return Hold("elsewhere", for_main=True)
    if op.by_manager:
        return None
    original = required(op.basis.original)
    if original.actor_id != op.actor_id:
        return Hold("foreign")
    return Hold("old") if op.created_at - (original.at or 0) > core.settings.undo_minutes * 60 else None


class _Undoing(CreditWrite):
    asked_by = Asker.STAFF
    customer = CustomerPolicy.FIXED
    patience = DAY

    async def read_history(self, core: Core, op: Operation) -> None:
        original = required(op.basis.original)
        rows = await history_cursor.mark_end_of_history(core, op, mirrors.DEPTH)
        if self.copies(op):
            await merged.require_it_came_along(core, op, rows, is_all=len(rows) < mirrors.DEPTH)
        # A reversal copies the tag of the row, which after a late write or a restore is another operation's.
        original.tag = next((row.tag for row in rows if row.uuid == op.target and row.tag), original.tag)
        op.basis.refunds_undone = await mirrors.refunds_reversed_elsewhere(core, op, rows)
        doubts = {
            "mirror": await mirrors.reversed_elsewhere(core, op, original, rows),
            "refund-mirror": bool(op.basis.refunds_undone),
            "collected": any(row.uuid == op.target and row.has_been_collected for row in rows),
            "digital": original.is_digital or any(row.uuid == op.target and row.is_digital for row in rows),
        }
        op.approval.doubts = [doubt for doubt, holds in doubts.items() if holds]

    def fits(self, op: Operation, row: Transaction) -> bool:
        return mirrors.moves(row, op.credits, self.copies(op))


class Refund(_Undoing):
    kind = Kind.REFUND
    books = Booking.ADJUSTMENT
    counts_as = Column.REVERSED
    guards = (*_FIRST_GUARDS, ask_if_repeated, hold_if_foreign_or_old, hold_if_large)
    exempt_from = (daily_limit,)
    takes_tag = True

    async def plan(self, core: Core, tx: Session, op: Operation) -> None:
        sale = required(op.basis.original)
        earlier = await _standing_refunds(core, tx, op)
        assert op.amount and sale.amount
        left = _left_of(sale, earlier)
        if op.amount > left:
            raise Problem("refund-too-much", amount=str(left), unit=op.unit)
        op.credits = -share(sale.credits or 0, sale.amount, sale.amount - left + op.amount, _taken_by(earlier))

    def needs_no_write(self, op: Operation) -> bool:
        return op.credits == 0

    async def write(self, core: Core, op: Operation) -> Outcome:
        return await write_credits(core, op, credits=op.credits)

    async def finish(self, core: Core, tx: Session, op: Operation) -> None:
        await _note_what_is_left(core, tx, required(op.basis.original), op)

    def can_undo(self, op: Operation) -> bool:
        return super().can_undo(op) and not (op.ending.sale_reversed and not op.settling.late_of)


class _Reversal(_Undoing):
    books = Booking.REVERSAL
    guards = (*_FIRST_GUARDS, hold_if_foreign_or_old, hold_if_large, daily_limit_if_given_back)
    exempt_from = (ask_if_repeated, daily_limit)  # a second one is refused outright

    async def plan(self, core: Core, tx: Session, op: Operation) -> None:
        refunds = await _standing_refunds(core, tx, op)
        op.credits = _taken_by(refunds) - (required(op.basis.original).credits or 0)
        op.basis.remainder = bool(refunds)

    def copies(self, op: Operation) -> Original | None:
        """Returns the original, unless only a remainder is taken.

        Leat's reverse call makes a row "with the same data" as the original.
        """
        return None if op.basis.remainder else op.basis.original

    async def finish(self, core: Core, tx: Session, op: Operation) -> None:
        corrected = required(op.basis.original)
        if original := await operations.owner_of(tx, op.target):
            original.ending.undone_by = op.ref
            await entries.record(core, tx, original)
            if core.kinds[original.kind].books == Booking.REVERSAL:
                await _reinstate(core, tx, required(original.target))
            corrected = original.basis.original or corrected
        if corrected.amount:
            await _note_what_is_left(core, tx, corrected, op)


class Reverse(_Reversal):
    """Reverses a transaction of credits.

    After refunds it takes the remainder as plain credits, because Leat's reverse call would take everything.
    """

    kind = Kind.REVERSE
    counts_as = Column.REVERSED
    takes_tag = True

    def needs_no_write(self, op: Operation) -> bool:
        return op.basis.remainder and op.credits == 0

    async def write(self, core: Core, op: Operation) -> Outcome:
        if op.basis.remainder:
            return await write_credits(core, op, credits=op.credits)
        return Outcome(await core.leat.reverse_credit_reception(required(op.target)))


class Unredeem(_Reversal):
    kind = Kind.UNREDEEM
    counts_as = Column.SPENT
    takes_tag = False

    async def write(self, core: Core, op: Operation) -> Outcome:
        return Outcome(await core.leat.reverse_reward_reception(required(op.target)))


def share(earned: int, sale: Decimal, refunded: Decimal, taken: int) -> int:
    """Returns the credits to take now, when `refunded` includes this refund and `taken` have gone before.

    Rounding the running total means that refunds which add up to the sale take exactly what it earned.
    """
    return max(0, floor(earned * Fraction(refunded) / Fraction(sale) + Fraction(1, 2)) - taken)


async def _reinstate(core: Core, tx: Session, target: str) -> None:
    """Lets a transaction stand again after a reversal of it that landed late has been undone.

    It stays reversed if it was reversed twice.
    """
    others = await operations.done_to(tx, [target])
    if original := await operations.owner_of(tx, target):
        original.ending.undone_by = next((each.ref for each in others if is_standing_reversal(each)), None)
        await entries.record(core, tx, original)


async def _note_what_is_left(core: Core, tx: Session, sale: Original, ended: Operation) -> None:
    """Marks the sale and its refunds, so that none of their receipts keeps a button that must fail."""
    stored = await operations.done_to(tx, [sale.uuid])
    # The caller goes on with its own copy of the operation that has just ended.
    corrections = [ended if each.id == ended.id else each for each in stored]
    is_reversed = any(map(is_standing_reversal, corrections))
    refunds = _refunds_among(corrections)
    marks = (is_reversed, is_reversed or not _left_of(sale, refunds))
    for each in [*(await operations.owning(tx, [sale.uuid])).values(), *refunds]:
        is_being_settled = each.ref == ended.settling.late_of  # Its search is about to save its own copy.
        if (each.ending.sale_reversed, each.ending.nothing_to_refund) != marks and not is_being_settled:
            each.ending.sale_reversed, each.ending.nothing_to_refund = marks
            await entries.record(core, tx, each, quietly=bool(each.ending.undone_by))


def takes_back_a_purchase(op: Operation) -> bool:
    original = op.basis.original
    return (
        op.kind == Kind.REVERSE
        and not op.settling.late_of
        and bool(original and original.amount and (original.credits or 0) >= 0)
    )


def is_standing_reversal(op: Operation) -> bool:
    return op.kind in (Kind.REVERSE, Kind.UNREDEEM) and op.state in (State.DONE, *IN_DOUBT) and not op.ending.undone_by


def _taken_by(refunds: list[Operation]) -> int:
    return -sum(each.credits or 0 for each in refunds)


def _left_of(sale: Original, refunds: list[Operation]) -> Decimal:
    return max(Decimal(), required(sale.amount) - sum(each.amount or 0 for each in refunds))


def _refunds_among(corrections: list[Operation]) -> list[Operation]:
    return [each for each in corrections if each.kind == Kind.REFUND and not each.ending.undone_by]


async def _standing_refunds(core: Core, tx: Session, op: Operation) -> list[Operation]:
    """Lists the original's refunds that have not been undone. Raises the reason if nothing can be taken back."""
    await _check_sale_stands(tx, required(op.target))
    others = await _corrections(core, tx, required(op.target), but_for=op.id)
    if any(other.kind == Kind.COLLECT for other in others) and "collected" not in op.approval.doubts:
        op.approval.doubts.append("collected")
    return [each for each in _refunds_among(others) if each.ref not in op.basis.refunds_undone]


async def _corrections(core: Core, db: Session, target: str, but_for: int | None = None) -> list[Operation]:
    """Lists what has been done to a transaction. Raises if it is reversed, or if nobody knows what remains of it."""
    aimed = await operations.aimed_at(db, [target])
    others = [each for each in aimed if each.id != but_for and each.state in (State.DONE, *IN_DOUBT)]
    for other in others:
        if is_standing_reversal(other) or other.state != State.DONE:
            raise entries.already(core, other)
    refund_rows = [each.reception_uuid for each in _refunds_among(others) if each.reception_uuid]
    for undoing in await operations.aimed_at(db, refund_rows):
        if undoing.state in IN_DOUBT:
            raise entries.already(core, undoing)
    return others


async def _check_sale_stands(tx: Session, target: str) -> None:
    """Refuses to undo a refund of a sale that has since been reversed, which would pay out for no sale at all."""
    undone = await operations.owner_of(tx, target)
    if undone and undone.kind == Kind.REFUND and not undone.settling.late_of:
        for other in await operations.aimed_at(tx, [required(undone.target)]):
            if is_standing_reversal(other):
                raise Problem("undo-sale-reversed", ref=other.ref)

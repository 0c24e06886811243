"""Refunding part of a sale, and reversing a transaction or a redemption."""

from decimal import Decimal
from fractions import Fraction
from math import floor
from typing import Any

from bot.leat.models import Transaction
from bot.loyalty.core import Core
from bot.loyalty.customers import Customer
from bot.loyalty.journal import entries, matching, references
from bot.loyalty.journal.limits import ask_if_repeated, daily_limit, hold_if_large, not_own_account
from bot.loyalty.journal.rules import A_DAY, Ask, Asker, Booking, Column, Hold, Outcome, Whose
from bot.loyalty.kinds.base import CreditWrite, Request, submit, write_credits
from bot.loyalty.problems import Problem
from bot.store import operations
from bot.store.database import Session
from bot.store.receptions import Reception
from bot.store.records import IN_DOUBT, Detail, Kind, Operation, Original, State, required


async def reverse(core: Core, request: Request, ref: str, reason: str = "") -> Operation:
    reception = await references.to_undo(core, ref)
    kind = Kind.UNREDEEM if reception.original.is_reward else Kind.REVERSE
    once = f"reverse:{reception.original.uuid}"
    return await _submit(core, request, kind, reception, once=once, reason=reason or None)


async def refund(core: Core, request: Request, ref: str, amount: Decimal) -> Operation:
    reception = await references.to_undo(core, ref)
    original = reception.original
    if original.is_reward or (original.amount or 0) <= 0 or (original.credits or 0) < 0:
        raise Problem("refund-not-a-sale", ref=ref)
    return await _submit(core, request, Kind.REFUND, reception, amount=amount, unit=original.unit)


async def _submit(core: Core, request: Request, kind: Kind, reception: Reception, **terms: Any) -> Operation:
    original = reception.original
    if not (reception.contact_uuid or reception.email):
        raise Problem("undo-no-row", ref=original.ref)
    terms |= {"target": original.uuid, "title": original.title, "shop_uuid": original.shop_uuid}
    customer = Customer(reception.contact_uuid, reception.email)
    return await submit(core, request, kind, customer, detail=Detail(original=original), **terms)


async def ask_about_doubts(core: Core, tx: Session, op: Operation) -> Ask | None:
    return next((Ask(doubt) for doubt in op.detail.doubts if doubt not in op.detail.answered), None)


async def hold_if_foreign_or_old(core: Core, tx: Session, op: Operation) -> Hold | None:
    if op.by_manager:
        return None
    original = required(op.detail.original)
    if original.actor_id != op.actor_id:
        return Hold("foreign")
    return Hold("old") if op.created_at - (original.at or 0) > core.settings.undo_minutes * 60 else None


class _Undoing(CreditWrite):
    asked_by = Asker.STAFF
    customer = Whose.FIXED
    patience = A_DAY

    async def read_history(self, core: Core, op: Operation) -> None:
        """Leat does not say what has been reversed in its dashboard, but the history can hint at it."""
        rows = await matching.mark_end_of_history(core, op, limit=100)
        mirrors = [row.uuid for row in rows if _mirrors_original(op, row)]
        async with core.db.read() as db:
            reversed_elsewhere = set(mirrors) - set(await operations.owning(db, mirrors))
        op.detail.doubts = ["mirror"] if reversed_elsewhere else []
        if any(row.uuid == op.target and row.has_been_collected for row in rows):
            op.detail.doubts.append("collected")

    def fits(self, op: Operation, row: Transaction) -> bool:
        return _moves(row, op.credits, self.copies(op))


class Refund(_Undoing):
    kind = Kind.REFUND
    books = Booking.ADJUSTMENT
    counts_as = Column.REVERSED
    guards = (not_own_account, ask_about_doubts, ask_if_repeated, hold_if_foreign_or_old, hold_if_large)
    exempt_from = (daily_limit,)
    takes_tag = True

    async def plan(self, core: Core, tx: Session, op: Operation) -> None:
        sale, earlier = required(op.detail.original), await _standing_refunds(core, tx, op)
        assert op.amount and sale.amount
        refunded = sum((each.amount or 0 for each in earlier), Decimal())
        if refunded + op.amount > sale.amount:
            raise Problem("refund-too-much", amount=str(max(Decimal(), sale.amount - refunded)), unit=op.unit)
        op.credits = -share(sale.credits or 0, sale.amount, refunded + op.amount, _taken_by(earlier))

    def needs_no_write(self, op: Operation) -> bool:
        return op.credits == 0

    async def write(self, core: Core, op: Operation) -> Outcome:
        return await write_credits(core, op, credits=op.credits)


class _Reversal(_Undoing):
    books = Booking.REVERSAL
    guards = (not_own_account, ask_about_doubts, hold_if_foreign_or_old, hold_if_large)
    exempt_from = (ask_if_repeated, daily_limit)  # a second one is refused outright

    async def plan(self, core: Core, tx: Session, op: Operation) -> None:
        refunds = await _standing_refunds(core, tx, op)
        op.credits = _taken_by(refunds) - (required(op.detail.original).credits or 0)
        op.detail.remainder = bool(refunds)

    def copies(self, op: Operation) -> Original | None:
        """Leat's reverse call makes a row "with the same data" as the original."""
        return None if op.detail.remainder else op.detail.original

    async def finish(self, core: Core, tx: Session, op: Operation) -> None:
        for original in (await operations.owning(tx, [required(op.target)])).values():
            original.detail.undone_by = op.ref
            await entries.record(core, tx, original)


class Reverse(_Reversal):
    """After refunds it takes the remainder, as plain credits: Leat's reverse call would take everything."""

    kind = Kind.REVERSE
    counts_as = Column.REVERSED
    takes_tag = True

    def needs_no_write(self, op: Operation) -> bool:
        return op.detail.remainder and op.credits == 0

    async def write(self, core: Core, op: Operation) -> Outcome:
        if op.detail.remainder:
            return await write_credits(core, op, credits=op.credits)
        return Outcome(await core.leat.reverse_credit_reception(required(op.target)))


class Unredeem(_Reversal):
    kind = Kind.UNREDEEM
    counts_as = Column.SPENT
    takes_tag = False

    async def write(self, core: Core, op: Operation) -> Outcome:
        return Outcome(await core.leat.reverse_reward_reception(required(op.target)))


def share(earned: int, sale: Decimal, refunded: Decimal, taken: int) -> int:
    """The credits to take now, when `refunded` includes this refund and `taken` have gone before.

    Rounding the running total means that refunds which add up to the sale take exactly what it earned.
    """
    return max(0, floor(earned * Fraction(refunded) / Fraction(sale) + Fraction(1, 2)) - taken)


def _taken_by(refunds: list[Operation]) -> int:
    return -sum(each.credits or 0 for each in refunds)


async def _standing_refunds(core: Core, tx: Session, op: Operation) -> list[Operation]:
    """The original's refunds that have not been undone. Raises the reason if nothing can be taken back."""
    await _check_sale_stands(tx, required(op.target))
    refunds = []
    for other in await operations.aimed_at(tx, [required(op.target)]):
        if other.id == op.id or other.state not in (State.DONE, *IN_DOUBT):
            continue
        if other.kind in (Kind.REVERSE, Kind.UNREDEEM) or other.state != State.DONE:
            raise entries.already(core, other)
        if other.kind == Kind.COLLECT and "collected" not in op.detail.doubts:
            op.detail.doubts.append("collected")
        if other.kind == Kind.REFUND and not other.detail.undone_by:
            refunds.append(other)
    for undoing in await operations.aimed_at(tx, [each.reception_uuid for each in refunds if each.reception_uuid]):
        if undoing.state in IN_DOUBT:  # until it ends, nobody knows what remains
            raise entries.already(core, undoing)
    return refunds


async def _check_sale_stands(tx: Session, target: str) -> None:
    """Undoing a refund of a sale that has since been reversed would pay out for no sale at all."""
    undone = (await operations.owning(tx, [target])).get(target)
    if undone and undone.kind == Kind.REFUND and not undone.detail.late_of:
        for other in await operations.aimed_at(tx, [required(undone.target)]):
            if other.kind == Kind.REVERSE and other.state in (State.DONE, *IN_DOUBT):
                raise Problem("undo-sale-reversed", ref=other.ref)


def _moves(row: Transaction, credits: int | None, copied: Original | None) -> bool:
    amount = copied.amount if copied else None
    return row.is_credit and row.credits == credits and (not row.unit_value or abs(row.unit_value) == amount)


def _mirrors_original(op: Operation, row: Transaction) -> bool:
    original = required(op.detail.original)
    if not original.credits or row.uuid in ("", original.uuid) or (row.at or 0) < (original.at or 0) - 60:
        return False
    return row.belongs_to(op.contact_uuid, op.email) and _moves(row, -original.credits, original)

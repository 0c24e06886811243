"""How much a refund or a reversal takes back, given what has been taken back already."""

from decimal import Decimal
from fractions import Fraction
from math import floor

from bot.loyalty import journal
from bot.loyalty.problems import Problem
from bot.store import operations
from bot.store.database import Session
from bot.store.records import IN_DOUBT, REVERSALS, Kind, Operation, Original, State


def share(earned: int, sale: Decimal, refunded: Decimal, taken: int) -> int:
    """The credits to take now, when `refunded` includes this refund and `taken` have gone before.

    Rounding the running total means that refunds which add up to the sale take exactly what it earned.
    """
    return max(0, floor(earned * Fraction(refunded) / Fraction(sale) + Fraction(1, 2)) - taken)


async def plan(tx: Session, op: Operation) -> None:
    """Set `op.credits`, or raise the reason why nothing can be taken back."""
    original = op.detail.original
    assert original
    await _check_sale_stands(tx, original)
    refunds = []
    for other in await operations.aimed_at(tx, [original.uuid]):
        if other.id == op.id or other.state not in (State.DONE, *IN_DOUBT):
            continue
        if other.kind in REVERSALS or other.state != State.DONE:
            raise journal.already(other)
        if other.kind == Kind.COLLECT and "collected" not in op.detail.doubts:
            op.detail.doubts.append("collected")
        if other.kind == Kind.REFUND and not other.detail.undone_by:
            refunds.append(other)
    for undoing in await operations.aimed_at(tx, [refund.reception_uuid or "" for refund in refunds]):
        if undoing.state in IN_DOUBT:  # until it ends, nobody knows what remains
            raise journal.already(undoing)
    earned, taken = original.credits or 0, -sum(refund.credits or 0 for refund in refunds)
    if op.kind != Kind.REFUND:
        op.credits, op.detail.remainder = taken - earned, bool(refunds)
        return
    assert op.amount and original.amount
    refunded = sum((refund.amount or 0 for refund in refunds), Decimal())
    if refunded + op.amount > original.amount:
        raise Problem("refund-too-much", amount=str(max(Decimal(), original.amount - refunded)), unit=op.unit)
    op.credits = -share(earned, original.amount, refunded + op.amount, taken)


async def _check_sale_stands(tx: Session, original: Original) -> None:
    """Undoing a refund of a sale that has since been reversed would pay out for no sale at all."""
    refund = (await operations.owning(tx, [original.uuid])).get(original.uuid)
    if refund and refund.kind == Kind.REFUND and not refund.detail.late_of:
        for other in await operations.aimed_at(tx, [refund.target or ""]):
            if other.kind in REVERSALS and other.state in (State.DONE, *IN_DOUBT):
                raise Problem("undo-sale-reversed", ref=other.ref)

"""Reads a period's operations for the export and the digest, a page at a time."""

from collections.abc import AsyncGenerator
from contextlib import aclosing
from decimal import Decimal

from bot.loyalty.core import Core
from bot.loyalty.journal.rules import Booking
from bot.loyalty.periods import Period
from bot.loyalty.shop.access import Staff
from bot.loyalty.shop.catalogue import DEFAULT_UNIT
from bot.required import required
from bot.store import operations
from bot.store.database import Heavy, Session
from bot.store.records.operations import Operation, State

Entry = tuple[Operation, Decimal | None]


async def pages(core: Core, period: Period) -> AsyncGenerator[list[Operation]]:
    """Yields every operation of the period, and holds no connection in between."""
    after = (period.start, 0)
    while True:
        async with core.db.heavy(Heavy.REPORT) as db:
            page = await operations.page(db, after, period.end)
        if not page:
            return
        yield page
        after = (page[-1].created_at, page[-1].id)


async def with_turnover(core: Core, staff: Staff, period: Period) -> AsyncGenerator[list[Entry]]:
    """Yields the pages, each operation with what it did to the turnover."""
    staff.require_manager()
    async with aclosing(pages(core, period)) as read:
        async for page in read:
            async with core.db.heavy(Heavy.REPORT) as db:
                entries = [(op, await _turnover(core, db, op)) for op in page]
            yield entries


async def _turnover(core: Core, db: Session, op: Operation) -> Decimal | None:
    books = core.kinds[op.kind].books
    if op.state != State.DONE:
        return None
    if books == Booking.REVERSAL:
        undone = await _left_when_reversed(core, db, op)
        return None if undone is None else -undone
    if op.amount is None or op.unit != DEFAULT_UNIT:
        return None
    return {Booking.PURCHASE: op.amount, Booking.ADJUSTMENT: -op.amount}.get(books)


async def _left_when_reversed(core: Core, db: Session, reversal: Operation) -> Decimal | None:
    """Returns what the reversed transaction still added to the turnover, after any refunds.

    `Span.booked` has the same rule.
    """
    target = required(reversal.target)
    original = required(reversal.basis.original)
    aimed = [each for each in await operations.done_to(db, [target]) if not each.ending.undone_by]
    if any(core.kinds[each.kind].books == Booking.REVERSAL and each.id < reversal.id for each in aimed):
        return None  # It has landed a second time, when nothing was left.
    if ours := await operations.owner_of(db, target):
        whole = await _turnover(core, db, ours)
    elif original.amount and original.unit in (None, DEFAULT_UNIT):
        whole = -abs(original.amount) if (original.credits or 0) < 0 else original.amount
    else:
        whole = None
    if whole is None or not reversal.basis.remainder:
        return whole
    return whole - sum(each.amount or 0 for each in aimed if core.kinds[each.kind].books == Booking.ADJUSTMENT)

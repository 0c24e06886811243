"""Looks in the history for hints of what has been reversed in Leat's dashboard, which Leat does not report."""

from collections.abc import Sequence

from bot.leat.models import Transaction
from bot.loyalty.core import Core
from bot.required import required
from bot.store import operations
from bot.store.records.operation_parts import Original
from bot.store.records.operations import Kind, Operation

DEPTH = 100
"""This many of the latest rows of a contact's history are looked at."""


async def reversed_elsewhere(core: Core, op: Operation, original: Original, rows: Sequence[Transaction]) -> bool:
    """Says whether a later row that the bot did not make takes back just what the original moved."""
    return bool(await _foreign_mirrors(core, op, original, rows))


async def refunds_reversed_elsewhere(core: Core, op: Operation, rows: Sequence[Transaction]) -> list[str]:
    """Lists the references of the refunds that seem to have been reversed outside the bot.

    They are refunds of the sale that `op` aims at. One row accounts for one refund.
    """
    async with core.db.read() as db:
        earlier = await operations.aimed_at(db, [required(op.target)])
    found: dict[str, str] = {}
    for refund in earlier:
        if refund.kind == Kind.REFUND and refund.reception_uuid and not refund.ending.undone_by:
            booked = Original(ref=refund.ref, uuid=refund.reception_uuid, credits=refund.credits, at=refund.sent_at)
            if unused := await _foreign_mirrors(core, op, booked, rows) - set(found):
                found[min(unused)] = refund.ref
    return list(found.values())


async def _foreign_mirrors(core: Core, op: Operation, original: Original, rows: Sequence[Transaction]) -> set[str]:
    if row := next((row for row in rows if row.uuid == original.uuid), None):  # its time is by Leat's clock
        original = original.model_copy(update={"credits": row.change, "at": row.at})
    elif original.at:
        original = original.model_copy(update={"at": original.at - 60 - core.clock.put_back})
    mirrors = [row.uuid for row in rows if row.belongs_to(op.contact_uuid, op.email) and _mirrors(original, row)]
    if not mirrors:
        return set()
    async with core.db.read() as db:
        return set(mirrors) - set(await operations.owning(db, mirrors))


def _mirrors(original: Original, row: Transaction) -> bool:
    if not original.credits or row.uuid in ("", original.uuid) or (row.at or 0) < (original.at or 0):
        return False
    return moves(row, -original.credits, original)


def moves(row: Transaction, credits: int | None, copied: Original | None) -> bool:
    amount = copied.amount if copied else None
    return row.is_credit and row.credits == credits and (not row.unit_value or abs(row.unit_value) == amount)

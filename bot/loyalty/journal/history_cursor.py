"""Notes where a contact's history ends before a write, so that the row of that write can be told from older ones."""

from collections.abc import Sequence

from bot.clock import SteadyClock
from bot.leat.client import PAGE_SIZE
from bot.leat.models import Transaction
from bot.loyalty.contacts import addresses
from bot.loyalty.core import Core
from bot.store.records.operation_parts import Mark
from bot.store.records.operations import Operation

UNKNOWN_SKEW = 600.0
"""Leat's clock may be this far from ours, until a write of our own has shown how far it is."""


async def mark_end_of_history(core: Core, op: Operation, limit: int) -> list[Transaction]:
    """Notes on `op` where the contact's history ends, and returns its latest rows.

    Somebody is waiting, so this never reads beyond the first page.
    """
    rows = (await core.leat.transactions(contact_uuid=op.contact_uuid, limit=limit)).rows
    mark = mark_of(rows, core.clock, is_all=len(rows) < limit)
    if limit < PAGE_SIZE and (mark.blind_until or 0) > mark.noted_at - 2:  # our own row could be dated that early
        rows = (await core.leat.transactions(contact_uuid=op.contact_uuid)).rows
        mark = mark_of(rows, core.clock, is_all=len(rows) < PAGE_SIZE)
    if not op.may_have_landed:  # otherwise the first mark stays, behind which the first write may yet show up
        op.sending.mark = mark
    if not op.email and any(row.bare_address for row in rows):
        rows = addresses.with_uuid_at(rows, await addresses.listed_for(core, op.contact_uuid), op.contact_uuid)
    op.sending.balance_seen = next((row.balance for row in rows if row.belongs_to(op.contact_uuid, op.email)), None)
    return rows


def mark_of(rows: Sequence[Transaction], clock: SteadyClock, *, is_all: bool) -> Mark:
    """Makes the mark of where the history ends.

    A till may date its rows ahead, so the mark lies well in the past and names every row since.
    """
    dates = sorted({row.at for row in rows if row.at is not None})
    whole = dates if is_all else dates[1:]  # the oldest second may go on overleaf
    now = clock.wall()
    mark = Mark(noted_at=now, lead=clock.lead)
    if past := [at for at in whole if at <= now - UNKNOWN_SKEW]:
        mark.at = past[-1]
    elif not is_all and whole and whole[0] <= now:
        mark.at = whole[0]
    elif not is_all and dates:
        mark.at = dates[0] if dates[0] <= now else now - UNKNOWN_SKEW
        mark.blind_until = dates[0]
    mark.uuids = [row.uuid for row in rows if not row.is_before(mark.at or 0)]
    return mark

"""Checks after a move that everything has arrived, and tells the customer and a manager if not. It books nothing."""

import logging
from typing import NamedTuple

from bot.durations import DAY, HOUR
from bot.leat import LeatError
from bot.loyalty.core import Core
from bot.loyalty.journal import entries, settling
from bot.loyalty.kinds import holdings
from bot.loyalty.shop import access
from bot.required import required
from bot.store import operations, outbox
from bot.store.database import Session
from bot.store.records.operation_parts import Holdings, Move
from bot.store.records.operations import Operation

log = logging.getLogger(__name__)

STEADY_SECONDS = 12
"""A difference has to last this long before anybody is alarmed.

Leat may remove a contact a moment before it has moved everything, and its history may show a purchase late.
"""
RECHECK_SECONDS = HOUR
"""For this long, what was missing is looked for again."""


class Sum(NamedTuple):
    holdings: Holdings
    """Its credits leave out the other rows."""
    others: list[int]
    """These are the credits of each new row that is neither ours nor trade."""
    unsettled: list[int]
    """These writes had no answer yet at the first reading. It most likely had them, but each may have landed later."""

    def gap(self, found: Holdings) -> int:
        return found.credits - self.holdings.credits - sum(self.others)

    def expected(self, found: Holdings) -> Holdings:
        """Leat may show the merge as a row of its own, on one account or on both, and such a row adds nothing."""
        gap = self.gap(found)
        largest = max(self.others, default=0)
        if -gap in (sum(self.others), *self.others) or gap in self.unsettled:
            credits = found.credits
        elif -2 * largest <= gap < -largest / 2:  # That row explains most of the difference.
            credits = found.credits - gap - largest
        else:
            credits = found.credits - gap
        return self.holdings.model_copy(update={"credits": credits})


async def run(core: Core, op: Operation) -> None:
    move = op.move
    waited = core.clock() - required(op.finished_at)
    verdict_before = move.verdict
    try:
        await _judge(core, op)
    except LeatError as error:
        log.warning("cannot check a move: %s", error)
    if waited > DAY:
        move.verdict = move.verdict or "unchecked"
    may_yet_arrive = move.verdict in ("differs", "made-up-for") and waited < RECHECK_SECONDS
    op.settling.to_check = move.verdict is None or may_yet_arrive
    pause = max(settling.pause_after(waited, reachable=True), waited / 5)
    op.due_at = core.clock() + pause if op.settling.to_check else None
    async with core.db.write() as tx:
        is_news = move.verdict != verdict_before
        if is_news and move.verdict != "adds-up":
            await tell(core, tx, op, op.private_chat_id, await access.main_chat(core, tx))
        elif is_news and op.approval.held_for:  # They may have waited for days.
            await tell(core, tx, op, op.private_chat_id)
        await entries.record(core, tx, op, quietly=not is_news)


async def _judge(core: Core, op: Operation) -> None:
    move = op.move
    survivor = required(op.contact_uuid)
    if not move.held_before:  # The reading was lost with a database.
        move.verdict = "unchecked"
        return
    found = await holdings.read(core, survivor)
    await holdings.note_trade(core, move, survivor)
    async with core.db.read() as db:
        total = await _sum(core, db, op)
    if await core.leat.balance(survivor) != found.credits:  # The sum may have a sale that the first read lacks.
        return
    expected = total.expected(found)
    gap = total.gap(found)
    verdict_before = move.verdict
    if expected.credits != found.credits or expected.missing_from(found):
        _note_a_difference(move, gap, core.clock())
    elif not move.verdict:
        move.verdict = "adds-up"
    else:  # A new row may be a manager's amends, and then the credits themselves may still come.
        move.verdict = "made-up-for" if gap and gap == move.gap else "arrived-late"
    if move.verdict != verdict_before:
        move.expected = expected
        move.found = found


def _note_a_difference(move: Move, gap: int, now: float) -> None:
    if move.verdict:
        return
    if gap != move.gap:
        move.gap = gap
        move.gap_since = now
    elif now - required(move.gap_since) >= STEADY_SECONDS:
        move.verdict = "differs"


async def _sum(core: Core, db: Session, op: Operation) -> Sum:
    """Adds to what both accounts held whatever has been booked or handed over since."""
    move = op.move
    before = required(move.held_before)
    contacts = {required(each) for each in (move.source_uuid, move.destination_uuid, op.contact_uuid)}
    since = await operations.finished_since(db, contacts, required(move.held_at))
    noted = [*move.trade_since, *move.other_rows_since]
    ours = await operations.owning(db, noted)
    confirmed = [each for each in since if each.reception_uuid]  # A manager's word moves no balance.

    def came_after(each: Operation) -> bool:
        landed_late = each.settling.late_of is not None and each.reception_uuid in noted
        return landed_late or required(each.sent_at) >= required(move.held_at)

    booked = sum(each.credits or 0 for each in confirmed if came_after(each))
    unsettled = [each.credits or 0 for each in confirmed if not came_after(each)]
    sure = before.credits + booked + sum(credits for uuid, credits in move.trade_since.items() if uuid not in ours)
    others = [credits for uuid, credits in move.other_rows_since.items() if uuid not in ours]
    used = {each.target for each in since}
    rewards = [uuid for uuid in before.rewards or () if uuid not in used]
    return Sum(before.model_copy(update={"credits": sure, "rewards": rewards}), others, unsettled)


async def tell(core: Core, tx: Session, op: Operation, *chat_ids: int | None) -> None:
    """Posts a message of its own, because the edit of a receipt makes no sound."""
    for chat_id in filter(None, chat_ids):
        key = f"move-check:{op.ref}:{op.move.verdict}:{'staff' if chat_id < 0 else 'customer'}"
        await outbox.post(tx, core.clock(), chat_id, "move-check", {"ref": op.ref}, key=key)

"""Checks after a move that everything has arrived, and tells the customer and a manager if not. It books nothing."""

import logging

from bot.durations import DAY, HOUR
from bot.leat import LeatError
from bot.loyalty.core import Core
from bot.loyalty.journal import entries, settling
from bot.loyalty.kinds import holdings
from bot.loyalty.shop import access
from bot.required import required
from bot.store import operations, outbox
from bot.store.database import Session
from bot.store.records.operation_parts import Holdings
from bot.store.records.operations import Operation

log = logging.getLogger(__name__)

GRACE_SECONDS = 15
"""Nobody is alarmed before then, because Leat may remove a contact a moment before it has moved everything."""
RECHECK_SECONDS = HOUR
"""For this long, what was missing is looked for again."""


async def run(core: Core, op: Operation) -> None:
    move = op.move
    waited = core.clock() - required(op.finished_at)
    verdict_before = move.verdict
    try:
        await _judge(core, op, waited)
    except LeatError as error:
        log.warning("cannot check a move: %s", error)
        if waited > DAY:
            move.verdict = move.verdict or "unchecked"
    op.settling.to_check = move.verdict is None or (move.verdict == "differs" and waited < RECHECK_SECONDS)
    op.due_at = (
        core.clock() + max(settling.pause_after(waited, reachable=True), waited / 5) if op.settling.to_check else None
    )
    async with core.db.write() as tx:
        is_news = move.verdict != verdict_before
        if is_news and move.verdict != "adds-up":
            await _tell(core, tx, op)
        await entries.record(core, tx, op, quietly=not is_news)


async def _judge(core: Core, op: Operation, waited: float) -> None:
    move = op.move
    survivor = required(op.contact_uuid)
    found = await holdings.read(core, survivor)
    if not move.held_before:  # The reading was lost with a database.
        move.verdict = "unchecked"
        return
    await holdings.note_trade(core, move, survivor)
    async with core.db.read() as db:
        expected = await _expected(core, db, op, found)
    if expected.credits == found.credits and not expected.missing_from(found):
        move.verdict = "arrived-late" if move.verdict else "adds-up"
    elif waited >= GRACE_SECONDS and not move.verdict:
        move.verdict = "differs"
    else:
        return
    move.expected = expected
    move.found = found


async def _expected(core: Core, db: Session, op: Operation, found: Holdings) -> Holdings:
    """Adds to what both accounts held whatever has been booked or handed over since."""
    move = op.move
    before = required(move.held_before)
    contacts = {required(each) for each in (move.source_uuid, move.destination_uuid, op.contact_uuid)}
    since = await operations.finished_since(db, contacts, required(move.held_at))
    noted = {*move.trade_since, *move.other_rows_since}
    ours = await operations.owning(db, list(noted))
    # A manager's word moves no balance, and a write that was settled late may have been in the first reading.
    confirmed = [each for each in since if each.reception_uuid]
    booked = sum(
        each.credits or 0
        for each in confirmed
        if each.reception_uuid in noted or required(each.sent_at) >= required(move.held_at)
    )
    sure = before.credits + booked + sum(credits for uuid, credits in move.trade_since.items() if uuid not in ours)
    others = [credits for uuid, credits in move.other_rows_since.items() if uuid not in ours]
    # Leat may show the merge as a row of its own, on one account or on both, and such a row adds nothing.
    readings = [sure + sum(others) - each for each in (0, sum(others), *others)]
    used = {each.target for each in since}
    rewards = [uuid for uuid in before.rewards or () if uuid not in used]
    credits = found.credits if found.credits in readings else readings[0]
    return before.model_copy(update={"credits": credits, "rewards": rewards})


async def _tell(core: Core, tx: Session, op: Operation) -> None:
    """Posts a message of its own to both, because the edit of a receipt makes no sound."""
    for chat_id in filter(None, (op.private_chat_id, await access.main_chat(core, tx))):
        key = f"move-check:{op.ref}:{op.move.verdict}:{'staff' if chat_id < 0 else 'customer'}"
        await outbox.post(tx, core.clock(), chat_id, "move-check", {"ref": op.ref}, key=key)

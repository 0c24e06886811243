"""Searches for whatever was open in a backup before anyone is asked, as it may have been carried out since."""

from bot.leat import Refused
from bot.loyalty.contacts import customers
from bot.loyalty.core import Core
from bot.loyalty.journal import entries
from bot.loyalty.journal.rules import Search
from bot.store import facts, operations, outbox, sheets
from bot.store.database import Session
from bot.store.records.operation_parts import Origin
from bot.store.records.operations import IN_DOUBT, Operation, State

TAKEN_OVER = "restore_taken_over"


async def take_over(core: Core) -> None:
    """Puts in doubt the operations that were open in the backup.

    It runs at every start, and does its work at the first one after a restore.
    """
    async with core.db.write() as tx:
        restored_at = await facts.get(tx, facts.RESTORED_AT)
        if restored_at == await facts.get(tx, TAKEN_OVER):
            return
        for op in await operations.still_open(tx):
            if not restored_at <= op.created_at <= core.clock():  # a clock that was far ahead leaves later dates
                origin: Origin = "inbox" if op.settling.restored_from else "journal"  # one from an earlier restore
                entries.put_in_doubt(op, origin, op.created_at - core.clock.lead, restored_at)
                if op.state not in IN_DOUBT:
                    entries.enqueue(core, op, core.clock())
                await entries.record(core, tx, op, quietly=True)
        await _warn_about_sheets(core, tx, restored_at)
        await facts.put(tx, TAKEN_OVER, restored_at)


async def _warn_about_sheets(core: Core, tx: Session, restored_at: float) -> None:
    """Redraws the receipts of sheets and tells their groups, because a withdrawal since the backup is lost."""
    now = core.clock()
    for sheet in await sheets.every(tx):
        if sheet.state != State.DONE or sheet.ending.withdrawn_at or not sheet.chat_id:
            continue
        chats = filter(None, (sheet.chat_id, sheet.private_chat_id))
        if any([await outbox.has_gone_out(tx, chat_id, sheet.ref) for chat_id in chats]):
            await entries.refresh(tx, sheet, now)
        key = f"sheets-restored:{restored_at}:{sheet.chat_id}"
        data = {"key": "sheets-restored"}
        await outbox.post(tx, now, sheet.chat_id, "message", data, key=key, thread_id=sheet.thread_id)


async def restored_at(core: Core) -> float:
    async with core.db.read() as db:
        return await facts.restored_at(db)


def needs_a_search(op: Operation) -> bool:
    """Says whether a restore has put the operation in doubt, so that it has to be searched for.

    That ends once a manager has seen what the search found, and has chosen to send it again.
    """
    return op.settling.restored_from is not None and op.settling.decision != "resend"


async def search(core: Core, op: Operation) -> Search:
    """Searches under the contact that the backup names, and if need be under the one that Leat names now."""
    rules = core.kinds[op.kind]
    found = Search()
    try:
        if not op.contact_uuid:
            await customers.identify(core, op, must_be_member=False)
        if op.contact_uuid:
            found = await rules.search(core, op)
        if op.submission.by_address and not (found.outcome or found.similar):
            remembered = op.contact_uuid
            await customers.identify(core, op, must_be_member=False)
            if op.contact_uuid not in (None, remembered):
                found = await rules.search(core, op)
    except Refused:
        pass  # the look will meet the same refusal, and follow a merge
    return found

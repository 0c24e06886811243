"""Lets a manager see what has become of a sheet of tokens, fetch it again, and withdraw the rest of it."""

from dataclasses import dataclass

from bot.leat import Code
from bot.loyalty.core import Core
from bot.loyalty.journal import entries
from bot.loyalty.kinds.base import Request
from bot.loyalty.kinds.sheet import PDF_VIEW, create_sheet
from bot.loyalty.problems import AlreadyDecided, Problem, Unreachable
from bot.loyalty.shop import access
from bot.loyalty.shop.access import Role, Staff
from bot.store import desks, facts, operations, outbox, sheets
from bot.store.database import Session
from bot.store.records.messages import OutboxMessage
from bot.store.records.operations import Operation, State

__all__ = [
    "Standing",
    "create_sheet",
    "find",
    "latest",
    "may_have",
    "note_undelivered",
    "send_again",
    "standing_of",
    "to_withdraw",
    "withdraw",
]


@dataclass(frozen=True, slots=True)
class Standing:
    sheet: Operation
    claimed: int
    under_way: int
    unclaimed: dict[int, Operation]
    """These tokens have no claim, and each is under its number on the sheet."""
    was_restored: bool
    """The sheet comes from a backup, which knows nothing of later claims or of a later withdrawal."""

    @property
    def is_live(self) -> bool:
        return self.sheet.item.sheet is not None and not self.sheet.ending.withdrawn_at

    @property
    def can_be_printed(self) -> bool:
        return self.is_live and bool(self.unclaimed)

    @property
    def can_be_withdrawn(self) -> bool:
        """Counts a claim that is under way too, because its code is free again if it fails."""
        return self.is_live and bool(self.unclaimed or self.under_way)


async def standing_of(core: Core, sheet: Operation) -> Standing:
    async with core.db.read() as db:
        return await _standing(db, sheet)


async def _standing(db: Session, sheet: Operation) -> Standing:
    tokens = await sheets.tokens_of(db, sheet)
    refs = [token.ref for token in tokens]
    claims = await operations.aimed_at(db, refs)
    claimed = {claim.target for claim in claims if claim.state == State.DONE}
    # After a restore, Leat's refusal is all that tells of an earlier claim.
    claimed |= await operations.refused_with(db, f"leat-{Code.TOKEN_REDEEMED}", refs)
    taken = claimed | {claim.target for claim in claims}
    unclaimed = {number: token for number, token in enumerate(tokens, 1) if token.ref not in taken}
    was_restored = sheet.finished_at is not None and sheet.finished_at < await facts.restored_at(db)
    return Standing(sheet, len(claimed), len(taken - claimed), unclaimed, was_restored)


async def _oversees(db: Session, staff: Staff, sheet: Operation) -> bool:
    """Follows a group to its new id, because a sheet is in use long after its operation has ended."""
    return staff.oversees(sheet) or await desks.current_id(db, sheet.chat_id or 0) == staff.desk.chat_id


async def latest(core: Core, staff: Staff) -> list[Operation]:
    staff.require_manager()
    async with core.db.read() as db:
        return [sheet for sheet in await sheets.every(db) if await _oversees(db, staff, sheet)]


async def find(core: Core, staff: Staff, ref: str) -> Standing:
    async with core.db.read() as db:
        return await _find(db, staff, ref)


async def _find(db: Session, staff: Staff, ref: str) -> Standing:
    staff.require_manager()
    sheet = await operations.find(db, "ref", ref)
    if not sheet:
        raise Problem("sheet-unknown")
    if not sheet.item.sheet_size or not await _oversees(db, staff, sheet):
        raise Problem("button-stale")
    return await _standing(db, sheet)


def _nothing_left(standing: Standing) -> Problem:
    ending = standing.sheet.ending
    if ending.withdrawn_at:
        return AlreadyDecided("sheet-withdrawn-already", name=ending.withdrawn_by or "", when=ending.withdrawn_at)
    return Problem("sheet-nothing-left" if standing.is_live else "button-stale")


async def to_withdraw(core: Core, staff: Staff, ref: str) -> Standing:
    standing = await find(core, staff, ref)
    if not standing.can_be_withdrawn:
        raise _nothing_left(standing)
    return standing


async def withdraw(core: Core, staff: Staff, ref: str) -> Standing:
    """Stops every further claim. Claims are entered in write transactions too, so each comes before or after."""
    async with core.db.write() as tx:
        standing = await _find(tx, staff, ref)
        if not standing.can_be_withdrawn:
            raise _nothing_left(standing)
        standing.sheet.ending.withdrawn_at = core.clock()
        standing.sheet.ending.withdrawn_by = staff.name
        await entries.record(core, tx, standing.sheet)
    return standing


async def send_again(core: Core, request: Request, ref: str) -> None:
    """Queues the PDF for the manager's private chat."""
    staff = request.actor
    async with core.db.write() as tx:
        standing = await _find(tx, staff, ref)
        if not standing.can_be_printed:
            raise _nothing_left(standing)
        data = {"ref": ref, "name": staff.name, "asked_in": [staff.desk.chat_id, staff.desk.thread_id], "again": True}
        key = f"sheet:{request.key}"
        await outbox.post(tx, core.clock(), staff.id, PDF_VIEW, data, key=key, thread_id=request.private_thread_id)


async def may_have(core: Core, queued: OutboxMessage) -> bool:
    """Says whether the reader of a queued PDF is a manager still, as it may have waited."""
    async with core.db.read() as db:
        group = await desks.current_id(db, queued.data["asked_in"][0])
        main = await access.main_chat(core, db)
    roles = set()
    for chat_id in dict.fromkeys((group, main or group)):
        if (role := await core.role_of(chat_id, queued.chat_id)) == Role.MANAGER:
            return True
        roles.add(role)
    if Role.UNKNOWN in roles:
        raise Unreachable("telegram-unreachable")
    return False


async def note_undelivered(tx: Session, queued: OutboxMessage, now: float) -> None:
    """Has the group told how to get a PDF that was given up. Any other message needs nothing."""
    if queued.view == PDF_VIEW:
        chat_id, thread_id = queued.data["asked_in"]
        data = {"ref": queued.data["ref"], "name": queued.data["name"]}
        key = f"undelivered:{queued.data['ref']}:{queued.id}"
        await outbox.post(tx, now, chat_id, "sheet-undelivered", data, key=key, thread_id=thread_id)

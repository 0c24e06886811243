"""Leads an operation on to the surviving contact, where the bot has had its customer's accounts merged."""

from collections.abc import Sequence

from bot.leat import Code, LeatError
from bot.leat.models import Transaction
from bot.loyalty.contacts import addresses
from bot.loyalty.core import Core
from bot.loyalty.journal import states
from bot.loyalty.journal.history_cursor import UNKNOWN_SKEW
from bot.loyalty.journal.rules import Booking
from bot.loyalty.problems import Problem, explain
from bot.required import required
from bot.store import moves, operations
from bot.store.database import Session
from bot.store.records.operations import FAILED, IN_DOUBT, Kind, Operation, State

RETRY_SECONDS = 1.0


def _moving_kinds(core: Core) -> list[Kind]:
    return core.kinds.where(lambda rules: rules.books == Booking.MOVE)


async def unfinished_moves(core: Core, db: Session, *contacts: str | None) -> list[Operation]:
    """Lists the moves of any of these contacts that are open, watched or being checked."""
    found = await operations.unfinished_of(db, _moving_kinds(core))
    return [op for op in found if op.move.source_uuid in contacts or op.move.destination_uuid in contacts]


async def moves_at_leat(core: Core, db: Session, contact_uuid: str | None) -> list[Operation]:
    """Lists the contact's moves that Leat may be carrying out, or has done unseen, a dropped one too."""
    return [op for op in await unfinished_moves(core, db, contact_uuid) if op.state in (*IN_DOUBT, *FAILED)]


async def has_gone(core: Core, contact_uuid: str, under_way: Sequence[Operation]) -> bool:
    had_one = any(op.move.had_an_identifier and op.move.source_uuid == contact_uuid for op in under_way)
    return await addresses.is_merged_away(core, contact_uuid, had_an_identifier=had_one)


async def has_moved_since(core: Core, contact_uuid: str, since: float) -> bool:
    """Says whether the contact has been merged since then, whether or not the bot has seen the end of that."""
    async with core.db.read() as db:
        under_way = await moves_at_leat(core, db, contact_uuid)
        done = await operations.done_for(db, contact_uuid, None, _moving_kinds(core))
        has_a_survivor = await moves.survivor_of(db, contact_uuid) is not None
    if has_a_survivor or any(since < required(each.finished_at) for each in done):
        return True
    return bool(under_way) and await has_gone(core, contact_uuid, under_way)


async def require_still_there(core: Core, op: Operation) -> None:
    """Refuses a contact that Leat has just merged away, and whose uuid may take a write all the same."""
    if not op.contact_uuid or core.kinds[op.kind].books == Booking.MOVE:
        return
    async with core.db.read() as db:
        under_way = await moves_at_leat(core, db, op.contact_uuid)
    if under_way and await has_gone(core, op.contact_uuid, under_way):
        raise Problem(f"leat-{Code.NO_CONTACT}")


async def require_it_came_along(core: Core, op: Operation, rows: Sequence[Transaction], *, is_all: bool) -> None:
    """Refuses to reverse a transaction that a merge has left behind, as the credits would go to the removed contact.

    `rows` are the latest of the customer's history.
    """
    booked_at = op.basis.original and op.basis.original.at
    if not booked_at or any(row.uuid == op.target and row.belongs_to(op.contact_uuid, op.email) for row in rows):
        return
    if not (is_all or any(row.uuid == op.target or row.is_before(booked_at - UNKNOWN_SKEW) for row in rows)):
        return  # It may be further back.
    if await has_moved_since(core, required(op.contact_uuid), booked_at):
        raise Problem("undo-left-behind")


async def follow(core: Core, tx: Session, op: Operation, error: Problem | LeatError, named: str | None) -> bool:
    """Queues the operation again if Leat misses its contact because of a move, and says whether it did."""
    if explain(error).key != f"leat-{Code.NO_CONTACT}" or core.kinds[op.kind].books == Booking.MOVE:
        return False
    named = named or op.contact_uuid
    survivor = await moves.survivor_of(tx, named) if named else None
    if not (survivor or await moves_at_leat(core, tx, named)):
        return False
    op.contact_uuid = survivor or named
    states.move(op, State.QUEUED, core.clock(), due_at=core.clock() + RETRY_SECONDS)
    return True

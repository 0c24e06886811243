"""Leads an operation on to the surviving contact, where the bot has had its customer's accounts merged."""

from bot.leat import Code, LeatError
from bot.loyalty.contacts import addresses
from bot.loyalty.core import Core
from bot.loyalty.journal import states
from bot.loyalty.journal.rules import Booking
from bot.loyalty.problems import Problem, explain
from bot.store import moves, operations
from bot.store.database import Session
from bot.store.records.operations import FAILED, IN_DOUBT, Operation, State

RETRY_SECONDS = 1.0


async def unfinished_moves(core: Core, db: Session, *contacts: str | None) -> list[Operation]:
    """Lists the moves of any of these contacts that are open, watched or being checked."""
    found = await operations.unfinished_of(db, core.kinds.where(lambda rules: rules.books == Booking.MOVE))
    return [op for op in found if op.move.source_uuid in contacts or op.move.destination_uuid in contacts]


async def is_at_leat(core: Core, db: Session, contact_uuid: str | None) -> bool:
    """Says whether Leat may be merging the contact, or has merged it and the bot has yet to see that."""
    found = await unfinished_moves(core, db, contact_uuid)
    return any(op.state in IN_DOUBT or op.state in FAILED for op in found)  # A dropped one may still be carried out.


async def require_still_there(core: Core, op: Operation) -> None:
    """Refuses a contact that Leat has just merged away, and whose uuid may take a write all the same."""
    if not op.contact_uuid or core.kinds[op.kind].books == Booking.MOVE:
        return
    async with core.db.read() as db:
        may_be_gone = await is_at_leat(core, db, op.contact_uuid)
    if may_be_gone and await addresses.is_merged_away(core, op.contact_uuid):
        raise Problem(f"leat-{Code.NO_CONTACT}")


async def follow(core: Core, tx: Session, op: Operation, error: Problem | LeatError, named: str | None) -> bool:
    """Queues the operation again if Leat misses its contact because of a move, and says whether it did."""
    if explain(error).key != f"leat-{Code.NO_CONTACT}" or core.kinds[op.kind].books == Booking.MOVE:
        return False
    named = named or op.contact_uuid
    survivor = await moves.survivor_of(tx, named) if named else None
    if not (survivor or await is_at_leat(core, tx, named)):
        return False
    op.contact_uuid = survivor or named
    states.move(op, State.QUEUED, core.clock(), due_at=core.clock() + RETRY_SECONDS)
    return True

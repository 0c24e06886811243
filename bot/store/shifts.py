"""Finds an employee's operations that may still need them, however many sales came after."""

from collections.abc import Collection

from sqlalchemy import or_, select

from bot.store import operations
from bot.store.database import Session
from bot.store.records.operations import OPEN, Kind, Operation, State
from bot.store.tables import operations as journal

MOST = 500


async def unfinished_business(db: Session, employee_id: int, sales: Collection[Kind], since: float) -> list[Operation]:
    """Lists what is open, and what has ended unseen as anything but a booked sale."""
    c = journal.c
    is_unseen = c.detail["unseen"].as_string().is_not(None) & or_(c.state != State.DONE, c.kind.not_in(sales))
    query = select(journal).where(c.actor_id == employee_id, c.created_at > since, or_(c.state.in_(OPEN), is_unseen))
    return [operations.from_row(row) for row in await db.all(query.order_by(c.created_at.desc()).limit(MOST))]

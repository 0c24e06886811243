"""Finds who has worked at the counter, as Telegram does not list a group's members."""

from sqlalchemy import select

from bot.store.database import Session
from bot.store.tables import operations


async def who_booked(db: Session, since: float, *, only_privately: bool) -> list[int]:
    c = operations.c
    query = select(c.actor_id).where(c.created_at >= since, c.chat_id < 0, c.actor_id.is_not(None))
    if only_privately:
        query = query.where(c.private_chat_id.is_not(None))
    return sorted(await db.column(query.distinct()))

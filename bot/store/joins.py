"""Stores the members whom the bot has added, and what brought each of them."""

from sqlalchemy import func, select, update

from bot.store.database import Session
from bot.store.tables import joins

c = joins.c


async def add(tx: Session, contact_uuid: str | None, source: str, now: float, *, confirmed: bool) -> None:
    await tx.run(
        tx.insert_new(joins), {"contact_uuid": contact_uuid, "source": source, "at": now, "confirmed": confirmed}
    )


async def confirm(tx: Session, contact_uuid: str) -> None:
    await tx.run(update(joins).where(c.contact_uuid == contact_uuid).values(confirmed=True))


async def unconfirmed(db: Session, source: str) -> set[str]:
    return set(await db.column(select(c.contact_uuid).where(c.source == source, ~c.confirmed)))


async def by_source(db: Session, start: float, end: float) -> dict[str, int]:
    query = select(c.source, func.count()).where(c.at >= start, c.at < end, c.confirmed).group_by(c.source)
    return {row[0]: row[1] for row in await db.run(query)}

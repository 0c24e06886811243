"""Stores the members whom the bot has added, and what brought each of them."""

from collections.abc import Collection
from typing import NamedTuple

from sqlalchemy import func, select, update

from bot.store.database import Session, padded
from bot.store.tables import joins

c = joins.c


class AddedBy(NamedTuple):
    """Names the employee who added a member, and where. All is None for one who joined alone."""

    shop_uuid: str | None = None
    actor_id: int | None = None
    actor_name: str | None = None


class Joined(NamedTuple):
    source: str
    by: AddedBy
    members: int


NOBODY = AddedBy()


async def add(
    tx: Session, contact_uuid: str | None, source: str, now: float, *, confirmed: bool, by: AddedBy = NOBODY
) -> None:
    row = {"contact_uuid": contact_uuid, "source": source, "at": now, "confirmed": confirmed}
    await tx.run(tx.insert_new(joins), row | by._asdict())


async def confirm(tx: Session, contact_uuid: str) -> None:
    await tx.run(update(joins).where(c.contact_uuid == contact_uuid).values(confirmed=True))


async def unconfirmed(db: Session, source: str) -> set[str]:
    return set(await db.column(select(c.contact_uuid).where(c.source == source, ~c.confirmed)))


async def among(db: Session, contacts: Collection[str]) -> set[str]:
    return set(await db.column(select(c.contact_uuid).where(c.contact_uuid.in_(padded(contacts)))))


async def between(db: Session, start: float, end: float) -> list[Joined]:
    groups = (c.source, c.shop_uuid, c.actor_id)
    query = select(*groups, func.max(c.actor_name), func.count()).where(c.at >= start, c.at < end, c.confirmed)
    return [Joined(source, AddedBy(*by), count) for source, *by, count in await db.run(query.group_by(*groups))]

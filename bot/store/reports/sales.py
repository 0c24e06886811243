"""Counts who bought and what was redeemed, through the bot and at the till together."""

from typing import NamedTuple

from sqlalchemy import and_, func, or_, select, true, union_all

from bot.store.database import Session
from bot.store.records.roster import Past
from bot.store.reports.filters import Span, c, f
from bot.store.reports.ledger import shop_of
from bot.store.tables import roster


class Buyers(NamedTuple):
    new: int
    returning: int
    unknown: int
    """Nothing shows whether these had bought before."""

    @property
    def total(self) -> int:
        return self.new + self.returning + self.unknown


async def buyers(db: Session, span: Span, shop_uuid: str | None) -> Buyers:
    """Counts the members who bought. One is new to the programme, not to the shop."""
    ours = select(c.contact_uuid).where(span.our_visits())
    outside = select(f.contact_uuid).where(span.outside_visits())
    if shop_uuid is not None:
        ours = ours.where(c.shop_uuid == shop_uuid)
        outside = outside.where(f.shop_uuid == shop_uuid)
    bought = ours.union(outside).subquery()
    member = roster.c
    is_returning = or_(func.coalesce(member.first_at, span.start) < span.start, member.past == Past.IMPORTED)
    is_unknown = and_(func.coalesce(member.first_at, span.start) >= span.start, member.past == Past.UNKNOWN)
    query = select(
        func.count(bought.c.contact_uuid), func.count().filter(is_returning), func.count().filter(is_unknown)
    )
    query = query.join_from(bought, roster, member.contact_uuid == bought.c.contact_uuid, isouter=True)
    total, returning, unknown = (await db.run(query)).one()
    return Buyers(total - returning - unknown, returning, unknown)


async def rewards_by_title(db: Session, span: Span, shop_uuid: str | None) -> dict[str, int]:
    kinds = span.kinds
    ours = select(
        func.coalesce(c.title, "").label("title"), shop_of(kinds, true(), c.reception_uuid, c.shop_uuid).label("shop")
    )
    outside = select(func.coalesce(f.title, ""), shop_of(kinds, true(), f.uuid, f.shop_uuid))
    rows = union_all(ours.where(span.ours(kinds.rewards)), outside.where(f.is_reward, span.outside())).subquery().c
    query = select(rows.title, func.count()).where(true() if shop_uuid is None else rows.shop == shop_uuid)
    return {row[0]: row[1] for row in await db.run(query.group_by(rows.title))}

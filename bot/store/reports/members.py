"""Counts the roster: members, what they hold, and how many came back."""

from collections.abc import Sequence
from typing import NamedTuple

from sqlalchemy import func, select

from bot.store.database import Session
from bot.store.roster import c, is_a_member
from bot.store.tables import people


class Holdings(NamedTuple):
    members: int
    credits: int
    """A balance below zero is owed by nobody, and counts as none."""
    without_balance: int


async def holdings(db: Session, since: float) -> Holdings:
    held = func.coalesce(func.sum(c.balance).filter(c.balance > 0), 0)
    query = select(func.count(), held, func.count().filter(c.balance.is_(None))).where(is_a_member(since))
    return Holdings(*map(int, (await db.run(query)).one()))


async def linked_and_agreed(db: Session) -> tuple[int, int]:
    p = people.c
    query = select(func.count(), func.count().filter(p.wants_news))
    linked, agreed = (await db.run(query.where(p.contact_uuid.is_not(None), p.account_is_gone.is_(None)))).one()
    return linked, agreed


async def came_back(db: Session, start: float, end: float, within_days: Sequence[int]) -> tuple[int, list[int]]:
    """Counts those who first bought in that time, and those of them who were back within each number of days."""
    query = select(func.count(), *(func.count().filter(c.back_after_days <= days) for days in within_days))
    first, *back = (await db.run(query.where(c.first_at >= start, c.first_at < end, c.past.is_(None)))).one()
    return first, back

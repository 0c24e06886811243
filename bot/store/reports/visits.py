"""Finds a member's visits: purchases through the bot and at the till that were neither undone nor wholly refunded."""

from collections import defaultdict
from collections.abc import Collection, Mapping
from decimal import Decimal
from functools import cache
from typing import Any, NamedTuple

from sqlalchemy import ColumnElement, Executable, bindparam, exists, func, or_, select, union_all, update

from bot.store.database import Session, padded
from bot.store.records.roster import Source
from bot.store.reports.filters import IS_OURS, KindGroups, Span, c, f
from bot.store.tables import feed_rows

_CONTACTS: Any = bindparam("contacts")
_NOT_YET_FED = (
    select(c.contact_uuid, func.sum(c.credits))
    .where(c.contact_uuid.in_(_CONTACTS), c.reception_uuid.is_not(None), ~exists().where(f.uuid == c.reception_uuid))
    .group_by(c.contact_uuid)
)


class Entry(NamedTuple):
    """Holds one row of a member's history."""

    at: float
    uuid: str
    shop_uuid: str
    credits: int
    is_reward: bool
    amount: Decimal | None
    source: Source | None
    undone: bool | None
    undone_at: float | None
    is_ours: bool
    is_reversed_by_us: bool


def any_between(kinds: KindGroups, contact: Any, start: Any, end: Any) -> ColumnElement[bool]:
    """Builds the condition that the contact has a visit in the period.

    `contact`, `start` and `end` may be columns of an enclosing query.
    """
    span = Span(kinds, start, end)
    return or_(
        exists().where(c.contact_uuid == contact, span.our_visits()),
        exists().where(f.contact_uuid == contact, span.outside_visits()),
    )


@cache
def _times(kinds: KindGroups) -> Executable:
    ours = select(c.contact_uuid, c.created_at).where(c.contact_uuid.in_(_CONTACTS), Span(kinds).our_visits())
    outside = select(f.contact_uuid, f.at).where(f.contact_uuid.in_(_CONTACTS), Span(kinds).outside_visits())
    return union_all(ours, outside)


async def times_of(db: Session, kinds: KindGroups, contacts: Collection[str]) -> defaultdict[str, list[float]]:
    found = defaultdict(list)
    for contact, at in await db.run(_times(kinds), {"contacts": padded(contacts)}):
        found[contact].append(at)
    return found


@cache
def _entries(kinds: KindGroups) -> Executable:
    stored = [f[name] for name in Entry._fields if name in f]
    query = select(f.contact_uuid, *stored, IS_OURS, Span(kinds).is_reversed(f.uuid))
    return query.where(f.contact_uuid.in_(_CONTACTS))


async def entries_of(db: Session, kinds: KindGroups, contacts: Collection[str]) -> defaultdict[str, list[Entry]]:
    found = defaultdict(list)
    for contact, *entry in await db.run(_entries(kinds), {"contacts": padded(contacts)}):
        found[contact].append(Entry(*entry))
    return found


@cache
def _from_paper(kinds: KindGroups) -> Executable:
    return select(c.contact_uuid).where(c.contact_uuid.in_(_CONTACTS), Span(kinds).ours(kinds.carried))


async def from_paper(db: Session, kinds: KindGroups, contacts: Collection[str]) -> set[str]:
    """Returns those of the contacts who have carried a paper card over, and so came before their first known visit."""
    return set(await db.column(_from_paper(kinds), {"contacts": padded(contacts)}))


async def not_yet_fed(db: Session, contacts: Collection[str]) -> dict[str, int]:
    """Sums each contact's credits that the journal has booked and the stored history lacks."""
    return {row[0]: int(row[1] or 0) for row in await db.run(_NOT_YET_FED, {"contacts": padded(contacts)})}


async def note_undone(tx: Session, times: Mapping[str, float | None]) -> None:
    """Stores when each row was undone outside the bot, or with None that it was not."""
    rows = [{"row": uuid, "undone": None if at is None else True, "undone_at": at} for uuid, at in times.items()]
    if rows:
        await tx.run(update(feed_rows).where(f.uuid == bindparam("row")), rows)

"""Counts and lists an audience among those who have agreed to news, without holding all of them."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from sqlalchemy import ColumnElement, Select, Text, and_, case, cast, exists, func, literal, or_, select

from bot.store import roster
from bot.store.database import Session
from bot.store.deliveries import MAY_BE_WRITTEN_TO, RECIPIENT, Recipient, is_of
from bot.store.records.campaigns import Audience, DeliveryState
from bot.store.records.roster import Habit
from bot.store.reports.ledger import whole
from bot.store.tables import deliveries, people
from bot.store.tables import roster as roster_table

p = people.c
member = roster_table.c
turn = deliveries.c
own = deliveries.alias("own").c
QUARTER_HOUR = 900
"""Every time zone begins its day on a quarter of an hour."""


class Selection(NamedTuple):
    audience: Audience
    recent_from: float = 0
    waiting_in: int | None = None
    """Only those count whose turn in this campaign is waiting."""


def _is_in(selection: Selection) -> ColumnElement[bool] | None:
    since = selection.recent_from
    return {
        Audience.NEW: and_(member.past.is_(None), func.coalesce(member.first_at, p.linked_at, 0) >= since),
        Audience.REGULARS: func.coalesce(member.third_last_at, 0) >= since,
        Audience.LAPSED: func.coalesce(member.last_at, since) < since,
    }.get(selection.audience)


def _waits_in(campaign_id: int) -> ColumnElement[bool]:
    return exists().where(
        is_of(own.campaign_id, campaign_id), own.user_id == p.user_id, own.state + "" == DeliveryState.WAITING
    )


def _with_roster(query: Select[*tuple[Any, ...]]) -> Select[*tuple[Any, ...]]:
    return query.join(roster_table, member.contact_uuid == p.contact_uuid, isouter=True)


def _among(selection: Selection, *columns: ColumnElement[Any], are_in: bool = True) -> Select[*tuple[Any, ...]]:
    query = select(*columns).select_from(people).where(MAY_BE_WRITTEN_TO)
    if selection.waiting_in is not None:
        query = query.where(_waits_in(selection.waiting_in))
    if (is_in := _is_in(selection)) is None:
        return query.where(literal(are_in))
    return _with_roster(query).where(is_in if are_in else ~is_in)


async def count(db: Session, selection: Selection, agreed_by: float | None = None) -> int:
    query = _among(selection, func.count())
    if agreed_by is not None:
        query = query.where(*(func.coalesce(each, 0) <= agreed_by for each in (p.linked_at, p.news_answered_at)))
    return int(await db.value(query))


async def ids(
    db: Session,
    selection: Selection,
    after: int,
    most: int,
    *,
    are_in: bool = True,
    without_a_place_in: int | None = None,
) -> Sequence[int]:
    """Lists the next who are in the audience, or who are not, in the order of their ids."""
    query = _among(selection, p.user_id, are_in=are_in).where(p.user_id > after)
    if without_a_place_in is not None:
        query = query.where(~_waits_in(without_a_place_in))
    return await db.column(query.order_by(p.user_id).limit(most))


async def alike(db: Session, selection: Selection, since: float) -> dict[int, int]:
    """Groups those who have had a message since then, or have one planned, by when and by which campaign.

    It returns one member of each group with the group's size, so that the caps need checking only for that one.
    """
    sent = cast(whole(db.is_sqlite, turn.sent_at / QUARTER_HOUR), Text)
    each = func.coalesce(sent, "for " + cast(turn.campaign_id, Text)) + case((turn.held_back, " held"), else_="")
    is_taken = or_(turn.sent_at >= since, turn.state + "" == DeliveryState.WAITING)
    taken = select(func.aggregate_strings(each, ",")).where(turn.user_id == p.user_id, is_taken).scalar_subquery()
    groups = _among(selection, taken.label("taken"), func.min(p.user_id), func.count()).group_by("taken")
    return {user_id: size for pattern, user_id, size in await db.run(groups) if pattern}


async def with_habits(db: Session, after: int, most: int, last_seen_from: float) -> list[tuple[Recipient, Habit]]:
    """Lists the next who have bought since then, in the order of their ids."""
    query = _with_roster(select(*RECIPIENT, *roster.HABIT).select_from(people))
    query = query.where(MAY_BE_WRITTEN_TO, p.user_id > after, member.last_at >= last_seen_from)
    split = len(RECIPIENT)
    return [
        (Recipient(*row[:split]), Habit(*row[split:])) for row in await db.run(query.order_by(p.user_id).limit(most))
    ]

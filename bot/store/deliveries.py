"""Stores each person's turn in a campaign and what came of it, and finds who may be written to."""

from collections.abc import Sequence
from dataclasses import fields
from typing import Any, NamedTuple

from sqlalchemy import ColumnElement, and_, bindparam, case, delete, exists, func, literal_column, select, update

from bot.durations import DAY
from bot.store.database import Session, padded
from bot.store.records.campaigns import Delivery, DeliveryState
from bot.store.reports import visits
from bot.store.reports.visits import KindGroups
from bot.store.tables import deliveries, people

c = deliveries.c
CAPS = ((1, DAY), (2, 7 * DAY))
"""Each pair allows at most so many messages to one person within so many seconds."""
WINDOW_SECONDS = 14 * DAY


class Recipient(NamedTuple):
    user_id: int
    contact_uuid: str
    linked_at: float | None
    is_rested: bool
    """They are within the caps."""


class Tally(NamedTuple):
    campaign_id: int
    state: str
    held_back: bool | None
    is_counted: bool
    is_final: bool
    people: int
    opted_out: int
    bought: int
    latest: float | None


def _is_rested(user_id: Any) -> ColumnElement[bool]:
    sent = deliveries.alias("sent").c

    def since(seconds: int) -> ColumnElement[int]:
        return (
            select(func.count())
            .where(sent.user_id == user_id, sent.sent_at > bindparam("now") - float(seconds))
            .scalar_subquery()
        )

    return and_(*(since(seconds) < most for most, seconds in CAPS))


_AGREED = (people.c.wants_news, people.c.contact_uuid.is_not(None))
_RECIPIENTS = select(people.c.user_id, people.c.contact_uuid, people.c.linked_at, _is_rested(people.c.user_id)).where(
    *_AGREED
)
_MAY_GET = select(_is_rested(people.c.user_id)).where(
    *_AGREED, people.c.user_id == bindparam("user"), people.c.contact_uuid == bindparam("contact")
)
_COLUMNS = [c[each.name] for each in fields(Delivery)]
_IS_WAITING = c.state == literal_column("'waiting'")  # spelt out, so that its index is used
_FIND = select(*_COLUMNS).where(c.id == bindparam("delivery"))
_CHANGE = update(deliveries).where(c.id == bindparam("delivery"))


async def recipients(db: Session, now: float) -> list[Recipient]:
    """Lists everyone who is linked and has agreed to news."""
    return [Recipient(*row) for row in await db.run(_RECIPIENTS.order_by(people.c.user_id), {"now": now})]


async def may_get(db: Session, delivery: Delivery, now: float) -> bool:
    return bool(await db.value(_MAY_GET, {"user": delivery.user_id, "contact": delivery.contact_uuid, "now": now}))


async def plan(tx: Session, campaign_id: int, turns: Sequence[tuple[Recipient, str, bool | None]], now: float) -> None:
    """Plans a turn for each recipient, with its occasion and whether it is held back.

    One that is planned already stays as it is. Whoever has erased their data since they were listed gets none.
    """
    listed = padded([who.user_id for who, _, _ in turns])
    known = set(await tx.column(select(people.c.user_id).where(people.c.user_id.in_(listed))))
    common = {"campaign_id": campaign_id, "state": DeliveryState.WAITING, "due_at": now}
    rows = [
        common
        | {"user_id": who.user_id, "contact_uuid": who.contact_uuid, "occasion": occasion, "held_back": held_back}
        for who, occasion, held_back in turns
        if who.user_id in known
    ]
    if rows:
        await tx.run(tx.insert_new(deliveries), rows)


async def next_due(db: Session, campaign_id: int, now: float, most: int) -> list[Delivery]:
    query = select(*_COLUMNS).where(c.campaign_id == campaign_id, _IS_WAITING, c.due_at <= now)
    return [Delivery(**row) for row in await db.all(query.order_by(c.id).limit(most))]


async def any_waits(db: Session, campaign_id: int) -> bool:
    return bool(await db.value(select(exists().where(c.campaign_id == campaign_id, _IS_WAITING))))


async def find(db: Session, delivery_id: int) -> Delivery | None:
    row = await db.one(_FIND, {"delivery": delivery_id})
    return Delivery(**row) if row else None


async def change(tx: Session, delivery: Delivery, **values: Any) -> None:
    await tx.run(_CHANGE, {"delivery": delivery.id, **values})


async def forget_waiting(tx: Session, campaign_id: int) -> None:
    await tx.run(delete(deliveries).where(c.campaign_id == campaign_id, _IS_WAITING, c.counts_from.is_(None)))


async def has_had(db: Session, delivery: Delivery, fact: str) -> bool:
    """Says whether the person has had a turn for this very thing, in either group."""
    same = (c.campaign_id == delivery.campaign_id, c.user_id == delivery.user_id, c.fact == fact)
    return bool(await db.value(select(exists().where(*same, c.id != delivery.id))))


async def note_opt_out(tx: Session, user_id: int, now: float) -> None:
    """Puts an opt-out down to the person's message of the last day, of which there is at most one."""
    await tx.run(update(deliveries).where(c.user_id == user_id, c.sent_at > now - DAY).values(opted_out=True))


def _count(condition: ColumnElement[bool]) -> ColumnElement[int]:
    return func.count().filter(condition)


async def reactions(db: Session, campaign_id: int, since: float) -> tuple[int, int]:
    """Counts how many were written to, and how many of them have opted out or blocked the bot."""
    query = select(func.count(), _count(c.opted_out)).where(c.campaign_id == campaign_id, c.sent_at >= since)
    written, objected = (await db.run(query)).one()
    return written, objected


async def latest_states(db: Session, campaign_id: int, since: float, most: int) -> Sequence[str]:
    """Lists the states of the latest deliveries that were attempted, newest first."""
    tried = (
        c.counts_from >= since,
        c.state.not_in((DeliveryState.WAITING, DeliveryState.HELD_BACK, DeliveryState.SKIPPED)),
    )
    return await db.column(
        select(c.state).where(c.campaign_id == campaign_id, *tried).order_by(c.id.desc()).limit(most)
    )


def _has_bought(kinds: KindGroups) -> ColumnElement[bool]:
    return visits.any_between(kinds, c.contact_uuid, c.counts_from, c.counts_from + WINDOW_SECONDS)


def _has_ended(ended_by: float) -> ColumnElement[bool]:
    return and_(c.bought.is_(None), c.counts_from < ended_by - WINDOW_SECONDS)


async def ended_windows(db: Session, kinds: KindGroups, ended_by: float) -> list[tuple[int, bool]]:
    """Finds some of the deliveries whose 14 days are over and whose outcome is not yet fixed, with that outcome."""
    if not await db.value(select(c.id).where(_has_ended(ended_by)).limit(1)):
        return []  # The query below takes long to build, and most hours have nothing for it.
    rows = await db.run(select(c.id, _has_bought(kinds)).where(_has_ended(ended_by)).limit(200))
    return [(delivery_id, bool(bought)) for delivery_id, bought in rows]


async def fix_outcomes(tx: Session, outcomes: Sequence[tuple[int, bool]]) -> None:
    await tx.run(_CHANGE.where(c.bought.is_(None)), [{"delivery": each, "bought": bought} for each, bought in outcomes])


async def tallies(db: Session, campaign_ids: Sequence[int], kinds: KindGroups | None = None) -> list[Tally]:
    """Counts the campaigns' deliveries by group. With `kinds`, purchases in windows that are still open count too."""
    is_open = and_(c.bought.is_(None), c.counts_from.is_not(None))
    bought = case((is_open, _has_bought(kinds)), else_=c.bought) if kinds else c.bought
    groups = (c.campaign_id, c.state, c.held_back, c.counts_from.is_not(None), c.bought.is_not(None))
    figures = (func.count(), _count(c.opted_out), _count(bought), func.max(c.counts_from))
    query = select(*groups, *figures).where(c.campaign_id.in_(campaign_ids)).group_by(*groups)
    return [Tally(*row) for row in await db.run(query)]

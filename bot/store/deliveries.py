"""Stores each person's turn in a campaign, and finds who may be written to."""

from collections.abc import Collection, Sequence
from dataclasses import fields
from typing import Any, NamedTuple

from sqlalchemy import ColumnElement, and_, bindparam, delete, exists, func, literal_column, or_, select, update

from bot.durations import DAY
from bot.store.database import Session, padded
from bot.store.records.campaigns import Delivery, DeliveryState, Reason
from bot.store.tables import deliveries, people

c = deliveries.c


class Recipient(NamedTuple):
    user_id: int
    contact_uuid: str
    linked_at: float | None
    agreed_at: float | None

    @property
    def since(self) -> float:
        return max(self.linked_at or 0, self.agreed_at or 0)


class NewTurn(NamedTuple):
    who: Recipient
    occasion: str = ""
    held_back: bool | None = None
    reason: Reason | None = None
    """With a reason, the person is passed over from the start."""


class Taken(NamedTuple):
    """Describes a message that a person has had or, without a time, one that is planned for them."""

    user_id: int
    sent_at: float | None
    campaign_id: int
    held_back: bool | None


RECIPIENT = (people.c.user_id, people.c.contact_uuid, people.c.linked_at, people.c.news_answered_at)
# Concatenating keeps the planner on the order of ids, off the index of contacts.
MAY_BE_WRITTEN_TO = and_(
    people.c.wants_news, (people.c.contact_uuid + "").is_not(None), people.c.account_is_gone.is_(None)
)
_RECIPIENTS = select(*RECIPIENT).where(MAY_BE_WRITTEN_TO).order_by(people.c.user_id)
_COLUMNS = [c[each.name] for each in fields(Delivery)]
_IS_WAITING = c.state == literal_column("'waiting'")  # spelt out, so that its index is used
_FIND = select(*_COLUMNS).where(c.id == bindparam("delivery"))
_CHANGE = update(deliveries).where(c.id == bindparam("delivery"))
_TAKEN = select(c.user_id, c.sent_at, c.campaign_id, c.held_back).where(
    c.user_id.in_(bindparam("users")),
    # Concatenating keeps the planner on these people's turns, off everybody's who waits.
    or_(c.sent_at >= bindparam("since"), c.state + "" == DeliveryState.WAITING),
)
_FACTS = select(c.fact).where(c.user_id == bindparam("user"), c.fact.is_not(None), c.id != bindparam("but_for"))
_MAY_COME_AGAIN = and_(
    c.counts_from.is_(None), or_(_IS_WAITING, func.coalesce(c.reason, Reason.AUDIENCE) != Reason.AUDIENCE)
)


def is_of(column: ColumnElement[int], campaign_id: int) -> ColumnElement[bool]:
    """Matches a campaign's turns among those of a few people.

    Adding nothing keeps the planner on those people. It takes a campaign whose turns are just being added for empty.
    """
    return column + 0 == campaign_id


async def recipients(db: Session, after: int | None = None, most: int | None = None) -> list[Recipient]:
    """Lists those who have agreed to news and are linked to an account that exists, in the order of their ids."""
    query = _RECIPIENTS if after is None else _RECIPIENTS.where(people.c.user_id > after)
    return [Recipient(*row) for row in await db.run(query.limit(most))]


async def recipients_among(db: Session, user_ids: Sequence[int]) -> list[Recipient]:
    """Lists those of these people who may still be written to, in the order given."""
    rows = await db.run(_RECIPIENTS.where(people.c.user_id.in_(padded(user_ids))))
    found = {row.user_id: Recipient(*row) for row in rows}
    return [found[each] for each in user_ids if each in found]


async def taken(db: Session, user_ids: Collection[int], since: float) -> list[Taken]:
    return [Taken(*row) for row in await db.run(_TAKEN, {"users": padded(user_ids), "since": since})]


async def plan(tx: Session, campaign_id: int, turns: Sequence[NewTurn], now: float) -> None:
    """Stores the turns. One that is there already stays as it is, and whoever has erased their data gets none."""
    listed = padded([each.who.user_id for each in turns])
    known = set(await tx.column(select(people.c.user_id).where(people.c.user_id.in_(listed))))
    rows = [
        {
            "campaign_id": campaign_id,
            "user_id": each.who.user_id,
            "contact_uuid": each.who.contact_uuid,
            "occasion": each.occasion,
            "held_back": each.held_back,
            "state": DeliveryState.SKIPPED if each.reason else DeliveryState.WAITING,
            "reason": each.reason,
            "due_at": now,
        }
        for each in turns
        if each.who.user_id in known
    ]
    if rows:
        await tx.run(tx.insert_new(deliveries), rows)


async def still_to_plan(db: Session, campaign_id: int, user_ids: Collection[int]) -> set[int]:
    """Returns those of these people who have no turn in the campaign, and have not erased their data."""
    has_a_turn = exists().where(is_of(c.campaign_id, campaign_id), c.user_id == people.c.user_id)
    return set(await db.column(select(people.c.user_id).where(people.c.user_id.in_(padded(user_ids)), ~has_a_turn)))


async def forget_resting(tx: Session, campaign_id: int, user_ids: Collection[int]) -> set[int]:
    """Deletes the turns of those among these people who were left out for the caps, and returns who they are."""
    theirs = (is_of(c.campaign_id, campaign_id), c.user_id.in_(padded(user_ids)), c.reason == Reason.CAPS)
    return set(await tx.column(delete(deliveries).where(*theirs).returning(c.user_id))) if user_ids else set()


async def pass_over(tx: Session, campaign_id: int, user_ids: Collection[int], reason: Reason) -> None:
    theirs = (is_of(c.campaign_id, campaign_id), c.user_id.in_(padded(user_ids)), c.state == DeliveryState.WAITING)
    await tx.run(update(deliveries).where(*theirs).values(state=DeliveryState.SKIPPED, reason=reason))


async def next_due(db: Session, campaign_id: int, now: float, most: int) -> list[Delivery]:
    query = select(*_COLUMNS).where(c.campaign_id == campaign_id, _IS_WAITING, c.due_at <= now)
    return [Delivery(**row) for row in await db.all(query.order_by(c.id).limit(most))]


async def any_waits(db: Session, campaign_id: int) -> bool:
    return bool(await db.value(select(c.id).where(c.campaign_id == campaign_id, _IS_WAITING).order_by(c.id).limit(1)))


async def any_in(db: Session, campaign_id: int, *states: DeliveryState) -> bool:
    return bool(await db.value(select(exists().where(c.campaign_id == campaign_id, c.state.in_(states)))))


async def waits_for(db: Session, campaign_id: int, user_id: int) -> bool:
    states = await db.column(select(c.state).where(c.campaign_id == campaign_id, c.user_id == user_id))
    return DeliveryState.WAITING in states


async def begun_before(db: Session, delivery: Delivery) -> int:
    """Counts the earlier turns of the campaign that have begun and are not over."""
    earlier = (c.campaign_id == delivery.campaign_id, _IS_WAITING, c.id < delivery.id)
    return int(await db.value(select(func.count()).where(*earlier, c.counts_from.is_not(None))))


async def find(db: Session, delivery_id: int) -> Delivery | None:
    row = await db.one(_FIND, {"delivery": delivery_id})
    return Delivery(**row) if row else None


async def change(tx: Session, delivery: Delivery, **values: Any) -> None:
    await tx.run(_CHANGE, {"delivery": delivery.id, **values})


async def forget_unsettled(tx: Session, campaign_id: int) -> None:
    """Deletes the turns that never got as far as Leat's word on whether they apply, so that they can come again."""
    await tx.run(delete(deliveries).where(c.campaign_id == campaign_id, _MAY_COME_AGAIN))


async def settled_occasions(db: Session, campaign_id: int, user_ids: Collection[int]) -> set[tuple[int, str]]:
    theirs = (is_of(c.campaign_id, campaign_id), c.user_id.in_(padded(user_ids)))
    rows = await db.run(select(c.user_id, c.occasion).where(*theirs, ~_MAY_COME_AGAIN))
    return {(user_id, occasion) for user_id, occasion in rows}


async def facts_told(db: Session, user_id: int, but_for: int = 0) -> set[str]:
    """Returns what the person has had a turn for, in either group. `but_for` leaves one turn out."""
    return {name for each in await db.column(_FACTS, {"user": user_id, "but_for": but_for}) for name in each.split()}


async def note_opt_out(tx: Session, user_id: int, now: float) -> None:
    """Puts an opt-out down to the person's latest message, if that is less than a day old."""
    latest = select(c.id).where(c.user_id == user_id, c.sent_at > now - DAY).order_by(c.sent_at.desc()).limit(1)
    if delivery_id := await tx.value(latest):
        await tx.run(_CHANGE, {"delivery": delivery_id, "opted_out": True})


async def objections(db: Session, campaign_id: int, since: float) -> int:
    """Counts those who were written to since then, and have opted out or blocked the bot."""
    query = select(func.count()).where(c.campaign_id == campaign_id, c.opted_out.is_not(None), c.sent_at >= since)
    return int(await db.value(query))


async def written_to(db: Session, campaign_id: int, since: float, most: int) -> int:
    """Counts those who were written to since then, and stops at `most`, because it is asked before each batch."""
    written = select(c.id).where(c.campaign_id == campaign_id, c.sent_at >= since).limit(most)
    return int(await db.value(select(func.count()).select_from(written.subquery())))

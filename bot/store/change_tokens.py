"""Computes short values that change whenever something has happened that an open page should show."""

from collections.abc import Collection
from typing import Any

from sqlalchemy import bindparam, exists, func, select

from bot.durations import DAY
from bot.store.database import Session, padded
from bot.store.records.operations import State
from bot.store.tables import feed_rows, operations

SIGNAL = "marks"
MOVING = "moving"

c = operations.c
f = feed_rows.c
_STATES = select(c.ref, c.state).where(c.ref.in_(bindparam("subjects")))
_CHANGES = {
    column.name: select(column, func.count() + func.sum(c.version), func.count().filter(c.state == State.DONE))
    .where(column.in_(bindparam("subjects")), c.created_at > bindparam("since"))
    .group_by(column)
    for column in (c.actor_id, c.contact_uuid)
}
_OUTSIDE = (
    select(f.contact_uuid, func.count())
    .where(
        f.contact_uuid.in_(bindparam("subjects")),
        f.at > bindparam("since"),
        ~exists().where(c.reception_uuid == f.uuid),
    )
    .group_by(f.contact_uuid)
)


def _among(subjects: Collection[Any], now: float) -> dict[str, Any]:
    """Builds the values for a query.

    The period starts at a midnight, so that rows growing old change a token only once a day.
    """
    return {"subjects": padded(subjects), "since": (now // DAY - 2) * DAY}


async def of_operations(db: Session, refs: Collection[str], now: float) -> dict[str, str]:
    """Says for each operation whether it is still on its way to Leat and back."""
    states = {row[0]: row[1] for row in await db.run(_STATES, {"subjects": padded(refs)})}
    return {ref: MOVING if states.get(ref) in (State.QUEUED, State.SENT) else "" for ref in refs}


async def of_employees(db: Session, user_ids: Collection[int], now: float) -> dict[int, str]:
    changes = {row[0]: row[1] for row in await db.run(_CHANGES["actor_id"], _among(user_ids, now))}
    return {each: str(changes.get(each, 0)) for each in user_ids}


async def of_contacts(db: Session, contacts: Collection[str], now: float) -> dict[str, str]:
    """Returns each contact's token.

    The part before the colon changes only when something was booked, through the bot or outside it.
    """
    among = _among(contacts, now)
    ours = {row[0]: (row[1], row[2]) for row in await db.run(_CHANGES["contact_uuid"], among)}
    outside = {row[0]: row[1] for row in await db.run(_OUTSIDE, among)}
    marks = {}
    for each in contacts:
        changes, booked = ours.get(each, (0, 0))
        marks[each] = f"{booked}.{outside.get(each, 0)}:{changes}"
    return marks

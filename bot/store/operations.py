"""Stores the journal, which has one row for everything that the bot was asked to move."""

from collections.abc import Collection, Mapping, Sequence
from decimal import Decimal
from enum import StrEnum, auto
from typing import Any, NamedTuple

from sqlalchemy import (
    ColumnElement,
    Integer,
    Select,
    and_,
    bindparam,
    exists,
    func,
    literal_column,
    or_,
    select,
    tuple_,
    union_all,
    update,
)

from bot.store import operation_detail
from bot.store.database import Row, Session, padded
from bot.store.erased_accounts import unless_erased
from bot.store.processes import claimant, is_free
from bot.store.records.operations import FAILED, IN_DOUBT, OPEN, Kind, Operation, State
from bot.store.tables import operations

c = operations.c
_COLUMNS = [each.name for each in c if each.name not in ("id", "who", "detail")]

QUIET_SECONDS = 8.0
"""A write in doubt keeps the contact's next one waiting this long, so that its row stands out."""


UNSENT = (State.QUEUED, State.ASKING, State.HELD)


class Lane(StrEnum):
    """Divides the worker's jobs.

    Each lane has room of its own, so that what waits for Leat never keeps a new sale waiting.
    """

    COUNTER = auto()
    BACKLOG = auto()  # an outage has delayed it, and nobody stands waiting for it
    SEARCH = auto()  # in doubt, or watched


def lane_of(op: Operation, patient_kinds: Collection[Kind]) -> Lane:
    if op.state not in UNSENT:
        return Lane.SEARCH
    was_delayed = op.state == State.QUEUED and op.sending.delayed and op.kind in patient_kinds
    return Lane.BACKLOG if was_delayed else Lane.COUNTER


class Stale(Exception):
    """Signals that somebody else changed the operation since it was read."""


def from_row(row: Row) -> Operation:
    values = {**row, "kind": Kind(row["kind"]), "state": State(row["state"])}
    parts = operation_detail.split(values.pop("detail"))
    return Operation(card_number=values.pop("who"), **parts, **values)


def _to_row(op: Operation) -> dict[str, Any]:
    row = {name: getattr(op, name) for name in _COLUMNS}
    return row | {"who": op.card_number, "detail": operation_detail.join(op)}


def _spelt(state: State) -> ColumnElement[str]:
    """Puts a state into the statement's text. An index depends on it, so SQLite would plan anew for each binding."""
    return literal_column(f"'{state}'")


def _in_the_way_of(op_id: Any, contact_uuid: Any, email: Any) -> ColumnElement[bool]:
    """Builds the condition that an earlier write for the same customer has to go first."""
    other = operations.alias("other").c
    return exists().where(
        other.due_at.is_not(None),
        other.id != op_id,
        # Concatenating keeps the planner on the few open rows, off a regular's long history.
        or_(other.contact_uuid + "" == contact_uuid, other.email + "" == email),
        or_(
            other.state == _spelt(State.SENT),
            and_(other.state == _spelt(State.UNKNOWN), other.sent_at > bindparam("quiet_since")),
            and_(other.state == _spelt(State.QUEUED), other.id < op_id),
        ),
    )


def _due_in(lane: Lane) -> Select[*tuple[Any, ...]]:
    due = operations.alias(f"due_{lane}").c
    is_searched = due.state.not_in([_spelt(state) for state in UNSENT])
    was_delayed = and_(due.detail["delayed"].as_string().is_not(None), due.kind.in_(bindparam("patient_kinds")))
    in_lane = {
        Lane.SEARCH: is_searched,
        Lane.BACKLOG: and_(due.state == _spelt(State.QUEUED), was_delayed),
        Lane.COUNTER: and_(~is_searched, or_(due.state != _spelt(State.QUEUED), ~was_delayed)),
    }
    must_wait = _in_the_way_of(due.id, due.contact_uuid, due.email)
    first = (
        select(due.id)
        .where(
            due.due_at <= bindparam("now"),
            due.id.not_in(bindparam("running")),
            in_lane[lane],
            is_free(due.owner),
            # One that has to wait still gets a turn now and then, to expire or to say why it waits.
            or_(due.state != _spelt(State.QUEUED), due.due_at < bindparam("quiet_since"), ~must_wait),
        )
        .order_by(due.due_at)
        .limit(bindparam(f"room_{lane}", type_=Integer))
    )
    return select(first.subquery().c.id)


def _issued_and_not_taken_back() -> Select[*tuple[Any, ...]]:
    """Builds the sum of an employee's operations, each less its own refunds and reversal.

    What is in doubt counts against the employee, and no operation counts as less than nothing.
    """
    taken = operations.alias("taken").c
    undoing = operations.alias("undoing").c
    may_be_booked = [_spelt(state) for state in (*IN_DOUBT, State.DONE)]
    is_undone = exists().where(undoing.target == taken.reception_uuid, undoing.state.in_(may_be_booked))
    taken_back = select(func.coalesce(func.sum(taken.credits), 0)).where(
        taken.target == c.reception_uuid, taken.state == State.DONE, ~is_undone
    )
    each = select((c.credits + taken_back.scalar_subquery()).label("credits")).where(
        c.actor_id == bindparam("actor"),
        c.sent_at >= bindparam("since"),
        c.kind.in_(bindparam("kinds")),
        c.state.in_(may_be_booked),
    )
    left = each.subquery().c.credits
    return select(func.sum(left)).where(left > 0)


_ISSUED = _issued_and_not_taken_back()
_CLAIM = (
    update(operations)
    .where(c.id.in_(union_all(*map(_due_in, Lane))))
    .values(owner=bindparam("me"))
    .returning(operations)
)
_MUST_WAIT = select(_in_the_way_of(bindparam("op"), bindparam("contact"), bindparam("address")))
_IN_DOUBT = select(operations).where(c.due_at.is_not(None), c.state.in_(IN_DOUBT))
_INSERT = operations.insert().returning(c.id)
_SAVE = update(operations).where(c.id == bindparam("op"), c.version == bindparam("read_version"))
_SAVE_ENDED = _SAVE.values(email=unless_erased("address"), who=unless_erased("card"))
_BY = {name: select(operations).where(c[name] == bindparam("value")) for name in ("id", "ref", "key", "once")}
_REPEATS = select(operations).where(
    c.contact_uuid == bindparam("contact"),
    c.created_at.between(bindparam("since"), bindparam("until")),
    c.id < bindparam("op"),
)
_AMOUNTS = (
    select(c.amount)
    .where(c.id > bindparam("after"), c.kind.in_(bindparam("kinds")), c.state == State.DONE)
    .where(c.shop_uuid == bindparam("shop"), c.unit == bindparam("counted_in"))
    .order_by(c.id.desc())
    .limit(200)
)


async def _many(db: Session, query: Select[*tuple[Any, ...]], values: Row | None = None) -> list[Operation]:
    return [from_row(row) for row in await db.all(query, values)]


async def find(db: Session, column: str, value: str | int) -> Operation | None:
    """Finds the operation with this `id`, `ref`, `key` or `once`."""
    row = await db.one(_BY[column], {"value": value})
    return from_row(row) if row else None


async def add(tx: Session, op: Operation) -> None:
    op.id = await tx.value(_INSERT, _to_row(op))


async def save(tx: Session, op: Operation) -> None:
    """Saves the operation. On an erased account, it keeps its address and card only while the worker needs them."""
    row = _to_row(op) | {"op": op.id, "read_version": op.version, "version": op.version + 1}
    statement = _SAVE
    if op.due_at is None:
        row |= {"account": op.contact_uuid, "address": row.pop("email"), "card": row.pop("who")}
        statement = _SAVE_ENDED
    if not (await tx.run(statement, row)).rowcount:
        raise Stale
    op.version += 1


async def claim(
    tx: Session, me: str, now: float, room: Mapping[Lane, int], running: Collection[int], patient_kinds: Sequence[Kind]
) -> list[Operation]:
    values = {
        "now": now,
        "quiet_since": now - QUIET_SECONDS,
        "running": padded(running),
        "patient_kinds": patient_kinds,
    }
    values |= {f"room_{lane}": room[lane] for lane in Lane}
    return sorted(map(from_row, await tx.all(_CLAIM, claimant(me, now) | values)), key=lambda op: op.id)


async def must_wait(tx: Session, op: Operation, now: float) -> bool:
    values = {"op": op.id, "contact": op.contact_uuid, "address": op.email, "quiet_since": now - QUIET_SECONDS}
    return bool(await tx.value(_MUST_WAIT, values))


async def unfinished(db: Session) -> list[Operation]:
    """Lists what is open, and what has ended but is still watched for a late write."""
    return sorted(await _many(db, select(operations).where(c.due_at.is_not(None))), key=lambda op: op.id)


async def in_doubt(db: Session) -> list[Operation]:
    return await _many(db, _IN_DOUBT)


async def in_doubt_beside(db: Session, op: Operation) -> list[Operation]:
    """Lists the other operations in doubt for the same contact or address."""
    same_customer = or_(c.contact_uuid + "" == (op.contact_uuid or ""), c.email + "" == (op.email or ""))
    return await _many(db, _IN_DOUBT.where(c.id != op.id, same_customer))


async def still_open(db: Session) -> list[Operation]:
    return [op for op in await unfinished(db) if op.state in OPEN]


async def owning(db: Session, reception_uuids: Sequence[str]) -> dict[str, Operation]:
    owners: dict[str, Operation] = {}
    for start in range(0, len(reception_uuids), 512):
        query = select(operations).where(c.reception_uuid.in_(padded(reception_uuids[start : start + 512])))
        owners |= {op.reception_uuid or "": op for op in await _many(db, query)}
    return owners


async def owner_of(db: Session, reception_uuid: str | None) -> Operation | None:
    return (await owning(db, [reception_uuid])).get(reception_uuid) if reception_uuid else None


async def aimed_at(db: Session, targets: Collection[str]) -> list[Operation]:
    """Lists the operations with these targets that have not failed, oldest first."""
    found = await _many(db, select(operations).where(c.target.in_(targets), c.state.not_in(FAILED)))
    return sorted(found, key=lambda op: op.id)


async def done_to(db: Session, targets: Collection[str]) -> list[Operation]:
    return [op for op in await aimed_at(db, targets) if op.state == State.DONE]


async def just_before(db: Session, op: Operation, seconds: float) -> list[Operation]:
    """Lists the contact's operations that were entered before this one, and asked for within so many seconds of it."""
    times = {"since": op.created_at - seconds, "until": op.created_at + seconds}
    return await _many(db, _REPEATS, {"contact": op.contact_uuid, "op": op.id, **times})


async def entered_after(db: Session, op: Operation) -> list[Operation]:
    """Lists the contact's operations that were entered after this one."""
    return await _many(db, select(operations).where(c.contact_uuid == (op.contact_uuid or ""), c.id > op.id))


async def latest_amounts(db: Session, op: Operation, kinds: Sequence[Kind]) -> Sequence[Decimal]:
    """Lists the latest amounts booked in the operation's shop and unit.

    For a rare unit, the search stops well short of the whole journal.
    """
    return await db.column(
        _AMOUNTS, {"after": op.id - 10_000, "kinds": kinds, "shop": op.shop_uuid, "counted_in": op.unit}
    )


async def issued_by(db: Session, actor_id: int | None, kinds: Sequence[Kind], since: float) -> int:
    return int(await db.value(_ISSUED, {"actor": actor_id, "kinds": kinds, "since": since}) or 0)


def about(contact_uuid: str | None, email: str | None) -> ColumnElement[bool]:
    """Matches the operations of a contact, and those addressed to its email before it was known."""
    return or_(c.contact_uuid == (contact_uuid or ""), and_(c.email == (email or ""), c.contact_uuid.is_(None)))


async def done_for(
    db: Session, contact_uuid: str, email: str | None, kinds: Collection[Kind], since: float = 0
) -> list[Operation]:
    query = select(operations).where(about(contact_uuid, email), c.kind.in_(kinds), c.state == State.DONE)
    return sorted(await _many(db, query.where(c.created_at >= since)), key=lambda op: -op.id)


async def finished_since(db: Session, contacts: Collection[str], since: float) -> list[Operation]:
    query = select(operations).where(c.contact_uuid.in_(contacts), c.state == State.DONE, c.finished_at > since)
    return await _many(db, query)


async def unfinished_of(db: Session, kinds: Collection[Kind]) -> list[Operation]:
    return await _many(db, select(operations).where(c.due_at.is_not(None), c.kind.in_(kinds)))


async def refused_with(db: Session, error: str, targets: Collection[str]) -> set[str]:
    """Finds the targets for which an operation was refused with this problem."""
    query = select(c.target).where(c.target.in_(targets), c.state == State.REFUSED, c.error == error)
    return set(await db.column(query))


class Issued(NamedTuple):
    made: int
    unanswered: int
    """Leat was asked for these, and has neither said that it made them nor that it did not."""


async def issued_under(db: Session, target: str, key_prefix: str, since: float, landed_late: str) -> Issued:
    """Counts the contacts for whom operations with such keys made something. `landed_late` is that ending's problem."""
    is_made = or_(c.state == State.DONE, c.error == landed_late)
    is_unanswered = and_(c.due_at.is_not(None), c.sends > 0)
    contacts = func.count(c.contact_uuid.distinct())
    query = select(contacts.filter(is_made), contacts.filter(or_(is_made, is_unanswered)))
    made, at_most = (
        await db.run(query.where(c.target == target, c.created_at >= since, c.key.startswith(key_prefix)))
    ).one()
    return Issued(made, at_most - made)


async def latest_done(db: Session, kinds: Collection[Kind]) -> list[Operation]:
    query = select(operations).where(c.kind.in_(kinds), c.state == State.DONE)
    return await _many(db, query.order_by(c.id.desc()).limit(20))


_LATEST = {
    column.name: select(operations)
    .where(column == bindparam("value"), c.created_at > bindparam("since"))
    .where(or_(c.detail["sheet"].as_string().is_(None), c.detail["follows"].as_string().is_(None)))
    .order_by(c.created_at.desc())
    .limit(100)
    for column in (c.actor_id, c.contact_uuid)
}


async def latest(db: Session, column: str, value: str | int, since: float) -> list[Operation]:
    """Lists the latest operations with this `actor_id` or `contact_uuid`, newest first. A sheet counts as one."""
    return await _many(db, _LATEST[column], {"value": value, "since": since})


async def last_entered_at(db: Session, chat_id: int, kind: Kind, since: float) -> float | None:
    query = select(func.max(c.created_at)).where(c.created_at >= since, c.chat_id == chat_id, c.kind == kind)
    last: float | None = await db.value(query)
    return last


async def latest_places(db: Session, actor_id: int) -> list[tuple[int, int | None]]:
    """Lists the group and topic of each of the employee's latest operations, newest first.

    Corrections come last, because they are entered where their sale was.
    """
    corrects = func.coalesce(c.target, c.detail["instead_of"].as_string())
    query = select(c.chat_id, c.thread_id, corrects).where(c.actor_id == actor_id, c.chat_id.is_not(None))
    rows = await db.run(query.order_by(c.created_at.desc()).limit(50))
    return [(chat, thread) for chat, thread, _ in sorted(rows, key=lambda row: row[2] is not None)]


async def page(db: Session, after: tuple[float, int], end: float, size: int = 200) -> list[Operation]:
    """Reads the next operations in order of time, so that a period can be read without holding all of it."""
    query = select(operations).where(tuple_(c.created_at, c.id) > after, c.created_at < end)
    return await _many(db, query.order_by(c.created_at, c.id).limit(size))

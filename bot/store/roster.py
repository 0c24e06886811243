"""Stores one row for each member. Whatever may change a member's visits marks the row as stale."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from sqlalchemy import ColumnElement, bindparam, select, update

from bot.store import erased_accounts
from bot.store.database import Session, padded
from bot.store.records.operations import State
from bot.store.records.roster import Habit, Naming
from bot.store.tables import operations, roster

TIMER = "roster"

c = roster.c
HABIT = [c[name] for name in Habit._fields]
_NOTED = ("version", "is_stale", "seen_at", "address_key", "balance", "balance_at")
_KNOWN = select(c.contact_uuid, *(c[name] for name in _NOTED)).where(c.contact_uuid.in_(bindparam("contacts")))
_CHANGE = update(roster).where(c.contact_uuid == bindparam("contact"))
_STALE = select(c.contact_uuid, c.version, c.balance, *HABIT).where(c.is_stale.is_not(None)).order_by(c.contact_uuid)


class Sighting(NamedTuple):
    """Holds what Leat has shown of a contact."""

    contact_uuid: str
    at: float | None = None
    """It was a member then, and had the balance. An old row of the history shows neither."""
    balance: int | None = None
    address_key: str | None = None
    has_traded: bool = True


class Stale(NamedTuple):
    contact_uuid: str
    version: int
    balance: int | None
    habit: Habit


class JournalPage(NamedTuple):
    booked: list[Sighting]
    still_open: list[int]
    last_id: int
    is_full: bool


def is_a_member(since: float) -> ColumnElement[bool]:
    return c.seen_at >= since


async def note(tx: Session, sightings: Iterable[Sighting]) -> None:
    """Adds the contacts that are new, and keeps the latest balance of each."""
    if not (listed := list(sightings)):
        return
    contacts = dict.fromkeys(each.contact_uuid for each in listed)
    stored = {row["contact_uuid"]: dict(row) for row in await tx.all(_KNOWN, {"contacts": padded(contacts)})}
    new = {
        each: dict.fromkeys(_NOTED) | {"contact_uuid": each, "version": 0} for each in contacts if each not in stored
    }
    rows = stored | new
    erased = await erased_accounts.among(tx, contacts) if any(each.address_key for each in listed) else set()
    for each in listed:
        _apply(rows[each.contact_uuid], each._replace(address_key=None) if each.contact_uuid in erased else each)
    if new:
        await tx.run(roster.insert(), list(new.values()))
    if stored:
        await tx.run(_CHANGE, [{"contact": row.pop("contact_uuid")} | row for row in stored.values()])


async def note_member(tx: Session, contact_uuid: str, at: float, balance: int | None = None) -> None:
    """Notes somebody who has just joined or linked. Linking ends an erasure, so their visits are worked out again."""
    await note(tx, [Sighting(contact_uuid, at, balance, has_traded=False), Sighting(contact_uuid)])


def _apply(row: dict[str, Any], seen: Sighting) -> None:
    before = row["balance"]
    if seen.at is not None:
        row["seen_at"] = max(row["seen_at"] or 0, seen.at)
        # Trade that does not show the new balance leaves the old one wrong.
        if seen.at >= (row["balance_at"] or 0) and (seen.balance is not None or seen.has_traded):
            row["balance"] = seen.balance
            row["balance_at"] = seen.at
    row["address_key"] = seen.address_key or row["address_key"]
    if seen.has_traded or row["balance"] != before:
        row["is_stale"] = True
        row["version"] += 1


async def mark_stale(tx: Session, after: str, most: int) -> str | None:
    """Marks the next members in the order of their ids. Returns the last of them, if there were any."""
    contacts = await tx.column(
        select(c.contact_uuid).where(c.contact_uuid > after).order_by(c.contact_uuid).limit(most)
    )
    await note(tx, map(Sighting, contacts))
    return contacts[-1] if contacts else None


async def includes(db: Session, contact_uuid: str) -> bool:
    return bool(await db.one(_KNOWN, {"contacts": [contact_uuid]}))


async def stale(db: Session, most: int) -> list[Stale]:
    rows = await db.run(_STALE.limit(most))
    return [Stale(contact, version, balance, Habit(*habit)) for contact, version, balance, *habit in rows]


async def unchanged(tx: Session, members: Sequence[Stale]) -> set[str]:
    """Returns those of these members whom nothing has marked, or erased, since they were read."""
    rows = await tx.all(_KNOWN, {"contacts": padded([each.contact_uuid for each in members])})
    versions = {row["contact_uuid"]: row["version"] for row in rows}
    return {each.contact_uuid for each in members if versions.get(each.contact_uuid) == each.version}


async def put_habits(tx: Session, habits: Mapping[str, Habit]) -> None:
    if habits:
        rows = [{"contact": contact, "is_stale": None} | habit._asdict() for contact, habit in habits.items()]
        await tx.run(_CHANGE, rows)


async def contacts_at(db: Session, address_keys: Collection[str]) -> dict[str, str]:
    """Maps each key to the contact that was last seen with it."""
    query = select(c.address_key, c.contact_uuid).where(c.address_key.in_(padded(address_keys))).order_by(c.seen_at)
    return {row[0]: row[1] for row in await db.run(query)}


async def without_balance(db: Session, since: float, most: int) -> Sequence[str]:
    return await db.column(select(c.contact_uuid).where(c.balance.is_(None), is_a_member(since)).limit(most))


async def not_seen_since(db: Session, since: float, most: int) -> Sequence[str]:
    """Lists some of those whom Leat has not shown since then, and who are not known to have gone."""
    return await db.column(select(c.contact_uuid).where(c.seen_at < since).limit(most))


async def note_gone(tx: Session, contact_uuid: str) -> None:
    """Keeps only the visits."""
    cleared = dict.fromkeys(("seen_at", "address_key", "balance", *Naming._fields))
    await tx.run(_CHANGE, {"contact": contact_uuid} | cleared)


async def journal_after(
    db: Session, last_id: int, still_open: Sequence[int], kinds: Sequence[str], most: int
) -> JournalPage:
    """Reads the next operations, and once more those that were open, or watched for a row that may still turn up."""
    o = operations.c
    query = select(o.id, o.state, o.kind, o.contact_uuid, o.finished_at, o.balance, o.due_at)
    new = (await db.run(query.where(o.id > last_id).order_by(o.id).limit(most))).all()
    again = (await db.run(query.where(o.id.in_(padded(still_open))))).all() if still_open else []
    rows = [row for row in (*again, *new) if row.kind in kinds]
    booked = [row for row in rows if row.state == State.DONE and row.contact_uuid]
    return JournalPage(
        booked=[Sighting(row.contact_uuid, row.finished_at, row.balance) for row in booked],
        still_open=[row.id for row in rows if row.due_at is not None],
        last_id=new[-1].id if new else last_id,
        is_full=len(new) == most,
    )

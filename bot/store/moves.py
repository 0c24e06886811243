"""Moves the bot's records from a contact that Leat has merged away to the one that took it in."""

from collections.abc import Collection

from sqlalchemy import Table, delete, exists, or_, select, update

from bot.store import names, roster, tables
from bot.store.database import Session
from bot.store.records.operations import State
from bot.store.tables import joins, moved_accounts, operations, people

FOLLOWING = (
    tables.deliveries,
    tables.feed_rows,
    tables.moved_accounts,
    tables.news,
    tables.offers,
    tables.past_links,
    tables.receptions,
)
"""Their rows go to the surviving contact as they are."""
DROPPED = (tables.anonymous_accounts, tables.erased_accounts)
"""Their rows say something about a contact that is gone."""
HANDLED_APART = (joins, operations, people, tables.roster)
"""A test fails for a table with a `contact_uuid` that is on none of the three lists."""


async def survivor_of(db: Session, contact_uuid: str) -> str | None:
    c = moved_accounts.c
    survivor: str | None = await db.value(select(c.contact_uuid).where(c.source_uuid == contact_uuid))
    return survivor


async def move_records(tx: Session, gone: str, survivor: str, but_for: Collection[str]) -> None:
    """Moves all but the link itself and the operations with these references. A repeat is harmless."""
    for table in FOLLOWING:
        await _point(tx, table, gone, survivor)
    for table in DROPPED:
        await tx.run(delete(table).where(table.c.contact_uuid == gone))
    await tx.put(moved_accounts, source_uuid=gone, contact_uuid=survivor)
    await tx.run(update(people).where(people.c.former_contact_uuid == gone).values(former_contact_uuid=survivor))
    await _move_operations(tx, gone, survivor, but_for)
    await _move_joining(tx, gone, survivor)
    await _move_habit(tx, gone, survivor)
    await names.forget(tx, [survivor])  # Its name and address may have changed, so the roster reads them again.


async def readdress_tickets(tx: Session, old: str, new: str) -> None:
    """Gives the new address to open sessions and cards, whose screens show it."""
    await tx.run(update(tables.offers).where(tables.offers.c.email == old).values(email=new))


async def left_address(db: Session, address: str, since: float) -> str | None:
    """Returns the contact of whoever has moved away from this address since then."""
    c = operations.c
    once_theirs = select(tables.past_links.c.contact_uuid).where(tables.past_links.c.email == address)
    query = select(c.contact_uuid).where(c.contact_uuid.in_(once_theirs), c.state == State.DONE, c.finished_at > since)
    moved = query.where(c.detail["old_address"].as_string() == address)
    contact_uuid: str | None = await db.value(moved.order_by(c.id.desc()).limit(1))
    return contact_uuid


async def _point(tx: Session, table: Table, gone: str, survivor: str) -> None:
    await tx.run(update(table).where(table.c.contact_uuid == gone).values(contact_uuid=survivor))


async def _move_operations(tx: Session, gone: str, survivor: str, but_for: Collection[str]) -> None:
    c = operations.c
    other = operations.alias("other").c
    # A contact has one write on its way at a time, so a second one stays where it is.
    has_room = or_(c.state != State.SENT, ~exists().where(other.contact_uuid == survivor, other.state == State.SENT))
    theirs = update(operations).where(c.contact_uuid == gone, c.ref.not_in(but_for), has_room)
    await tx.run(theirs.values(contact_uuid=survivor, version=c.version + 1))


async def _move_joining(tx: Session, gone: str, survivor: str) -> None:
    """Keeps how they first joined. An account that was made only to get the code is no new member."""
    c = joins.c
    rows = await tx.all(select(joins).where(c.contact_uuid.in_((gone, survivor))).order_by(c.at))
    await tx.run(update(joins).where(c.contact_uuid.in_((gone, survivor))).values(contact_uuid=None))
    if first := next((row for row in rows if row["confirmed"]), None):
        await tx.run(update(joins).where(c.id == first["id"]).values(contact_uuid=survivor))


async def _move_habit(tx: Session, gone: str, survivor: str) -> None:
    """Keeps the habit that reaches further back, for the visits whose rows have been pruned, and marks it as stale."""
    c = tables.roster.c
    await roster.note(tx, [roster.Sighting(survivor)])
    both = select(*roster.HABIT).where(c.contact_uuid.in_((gone, survivor)), c.first_at.is_not(None))
    if oldest := await tx.one(both.order_by(c.first_at).limit(1)):
        await tx.run(update(tables.roster).where(c.contact_uuid == survivor).values(dict(oldest)))
    await tx.run(delete(tables.roster).where(c.contact_uuid == gone))

"""Lists and erases a customer's personal data, as `personal.py` declares it."""

from collections.abc import Sequence
from datetime import UTC, datetime
from decimal import Decimal
from typing import Any

from sqlalchemy import Double, Table, Text, and_, delete, exists, or_, select, update

from bot.store import erased_accounts, tables
from bot.store.database import Row, Session
from bot.store.personal import HOLDINGS, DataSubject, Listing, as_staff, asked_of_them, their_operations
from bot.store.records.operations import OPEN

c = tables.operations.c


async def addresses_in_journal(db: Session, who: DataSubject) -> Sequence[str]:
    return await db.column(select(c.email).where(their_operations(who), c.email.is_not(None)).distinct())


async def has_open_operation(db: Session, who: DataSubject) -> bool:
    concerns_them = or_(their_operations(who), c.email.in_(who.addresses), asked_of_them(who))
    return bool(await db.value(select(exists().where(c.due_at.is_not(None), c.state.in_(OPEN), concerns_them))))


async def has_staff_record(db: Session, who: DataSubject) -> bool:
    """Says whether they have booked, approved, enrolled, announced or set up anything as staff."""
    records = (
        exists().where(as_staff(who)),
        exists().where(c.approver_id == who.user_id),
        exists().where(tables.joins.c.actor_id == who.user_id),
        exists().where(tables.setup_changes.c.actor_id == who.user_id),
        exists().where(tables.campaigns.c.terms["chat_id"].as_string().cast(Text) == str(who.user_id)),
    )
    return bool(await db.value(select(or_(*records))))


async def held_on(db: Session, who: DataSubject) -> dict[str, Any]:
    listings = dict.fromkeys(each.listing for each in HOLDINGS if isinstance(each.listing, Listing))
    return {listing.name: await _section(db, listing, who) for listing in listings}


async def _section(db: Session, listing: Listing, who: DataSubject) -> Any:
    theirs = or_(*(each.theirs(who) for each in HOLDINGS if each.listing is listing))
    query = select(*listing.fields.values()).where(theirs).order_by(listing.order)
    rows = [
        {label: _readable(value, field.type) for (label, field), value in zip(listing.fields.items(), row, strict=True)}
        for row in await db.run(query)
    ]
    if listing.shape == "rows":
        return rows
    if not rows:
        return None
    return rows[0] if listing.shape == "row" else next(iter(rows[0].values()))


def _readable(value: Any, column_type: object) -> Any:
    if value is not None and isinstance(column_type, Double):  # Only times are stored as such.
        return datetime.fromtimestamp(value, UTC).isoformat(timespec="seconds")
    return str(value) if isinstance(value, Decimal) else value


async def erase(tx: Session, who: DataSubject) -> None:
    await erased_accounts.add(tx, who.contacts)
    for holding in HOLDINGS:
        if holding.erasing == "delete":
            await tx.run(delete(holding.table).where(holding.theirs(who)))
            continue
        for row in await tx.all(select(holding.table).where(holding.theirs(who))):
            changes = {name: value for name, value in holding.erasing(row, who).items() if value != row[name]}
            if changes:
                await _change(tx, holding.table, row, changes)


async def _change(tx: Session, table: Table, row: Row, changes: dict[str, Any]) -> None:
    if "version" in table.c:  # A worker that holds the old row must not save it back.
        changes["version"] = table.c.version + 1
    is_the_row = and_(*(column == row[column.name] for column in table.primary_key))
    await tx.run(update(table).where(is_the_row).values(changes))

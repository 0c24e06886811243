"""Lists and erases a customer's personal data, as `personal.py` declares it."""

from datetime import UTC, datetime
from decimal import Decimal
from typing import Any

from sqlalchemy import Double, Table, and_, delete, or_, select, update

from bot.store import operations, tables
from bot.store.database import Row, Session
from bot.store.personal import HOLDINGS, DataSubject, Listing, their_operations
from bot.store.records.operations import Operation


async def operations_of(db: Session, who: DataSubject) -> list[Operation]:
    return [operations.from_row(row) for row in await db.all(select(tables.operations).where(their_operations(who)))]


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

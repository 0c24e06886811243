"""Stores what we remember of transactions that were made outside the bot."""

from collections.abc import Collection, Sequence
from decimal import Decimal
from typing import TypedDict, cast

from sqlalchemy import bindparam, exists, or_, select, update

from bot.store import erased_accounts
from bot.store.database import Session, padded
from bot.store.records.operation_parts import Original
from bot.store.records.operations import Reception
from bot.store.records.roster import Source
from bot.store.tables import feed_rows, operations, receptions


class FeedRow(TypedDict):
    uuid: str
    at: float
    shop_uuid: str
    credits: int
    is_reward: bool
    contact_uuid: str | None
    amount: Decimal | None
    title: str | None
    source: Source | None


_REF_IS_TAKEN = select(
    or_(exists().where(operations.c.ref == bindparam("ref")), exists().where(receptions.c.ref == bindparam("ref")))
)
_FED = select(feed_rows.c.uuid).where(feed_rows.c.uuid.in_(bindparam("uuids")))


async def ref_is_taken(db: Session, ref: str) -> bool:
    return bool(await db.value(_REF_IS_TAKEN, {"ref": ref}))


async def find(db: Session, ref: str) -> Reception | None:
    row = await db.one(select(receptions).where(receptions.c.ref == ref))
    return Reception(Original.model_validate(row["data"]), row["contact_uuid"], row["email"]) if row else None


async def refs_of(db: Session, uuids: Collection[str]) -> dict[str, str]:
    rows = await db.all(select(receptions.c.uuid, receptions.c.ref).where(receptions.c.uuid.in_(uuids)))
    return {row["uuid"]: row["ref"] for row in rows}


async def put(tx: Session, reception: Reception, now: float) -> None:
    original = reception.original
    is_erased = await erased_accounts.includes(tx, reception.contact_uuid)
    await tx.put(
        receptions,
        ref=original.ref,
        uuid=original.uuid,
        contact_uuid=reception.contact_uuid,
        email=None if is_erased else reception.email,
        data=original.model_dump(mode="json", exclude_defaults=True),
        shown_at=now,
    )


async def fed_among(db: Session, uuids: Collection[str]) -> set[str]:
    return set(await db.column(_FED, {"uuids": padded(uuids)}))


async def add_fed(tx: Session, rows: Sequence[FeedRow]) -> set[str]:
    """Stores the feed's rows and returns the uuids that were new."""
    known = await fed_among(tx, [row["uuid"] for row in rows])
    if new := [row for row in rows if row["uuid"] not in known]:
        await tx.run(tx.insert_new(feed_rows), new)
    return {row["uuid"] for row in new}


async def fed_as(db: Session, uuids: Collection[str]) -> dict[str, FeedRow]:
    """Returns those of these rows that are stored."""
    columns = [feed_rows.c[name] for name in FeedRow.__annotations__]
    rows = await db.all(select(*columns).where(feed_rows.c.uuid.in_(padded(uuids))))
    return {row["uuid"]: cast(FeedRow, dict(row)) for row in rows}


async def correct_fed(tx: Session, rows: Sequence[FeedRow]) -> None:
    if rows:
        statement = update(feed_rows).where(feed_rows.c.uuid == bindparam("known"))
        await tx.run(statement, [{**row, "known": row["uuid"]} for row in rows])

"""Stores in the roster what members are found by, and searches it."""

from collections.abc import Collection, Mapping, Sequence

from sqlalchemy import ColumnElement, and_, bindparam, case, exists, or_, select, update

from bot.store import erased_accounts, tables, tickets
from bot.store.database import Session, padded
from bot.store.records.roster import Named, Naming
from bot.store.records.tickets import SessionData, SpendData
from bot.store.tables import offers, roster

c = roster.c
IS_NAMED = c.name_words.is_not(None)
"""It holds for every member who has been read, also for one without a name."""
NAMELESS = Naming()._asdict()
_IS_ERASED = exists().where(tables.erased_accounts.c.contact_uuid == c.contact_uuid)
_NAMED = select(*(c[name] for name in Named._fields)).where(IS_NAMED)
_OF = _NAMED.where(c.contact_uuid.in_(bindparam("contacts")))
_NAMINGS = select(c.contact_uuid, *(c[name] for name in Naming._fields))
_CHANGE = update(roster).where(c.contact_uuid == bindparam("contact"))
_LATEST_FIRST = (c.last_at.desc().nulls_last(), c.name_words)


async def put(tx: Session, namings: Mapping[str, Naming]) -> None:
    """Keeps these for members of the roster, but for nobody who has erased their data."""
    if not namings:
        return
    erased = await erased_accounts.among(tx, namings)
    stored = await tx.run(_NAMINGS.where(c.contact_uuid.in_(padded(namings))))
    changed = [contact for contact, *naming in stored if contact not in erased and Naming(*naming) != namings[contact]]
    if changed:
        await tx.run(_CHANGE, [{"contact": contact} | namings[contact]._asdict() for contact in changed])


async def of(db: Session, contacts: Collection[str]) -> dict[str, Named]:
    return {row[0]: Named(*row) for row in await db.run(_OF, {"contacts": padded(contacts)})}


async def by_name(db: Session, readings: Sequence[Sequence[str]], most: int) -> list[Named]:
    """Finds those who have a word that begins with each word of a reading. Whole words come first, then late visits.

    The words hold only letters and digits, so none is a wildcard.
    """
    is_whole = or_(*(and_(*(c.name_words.like(f"% {word} %") for word in words)) for words in readings))
    query = _NAMED.where(or_(*map(_begins_words, readings))).order_by(case((is_whole, 0), else_=1), *_LATEST_FIRST)
    return await _unless_erased(db, [Named(*row) for row in await db.run(query.limit(most))])


def _begins_words(words: Sequence[str]) -> ColumnElement[bool]:
    """In "anna a" the initial has to begin a second word, or it would narrow nothing down."""
    return and_(
        *(c.name_words.like(f"% {word}" * sum(each.startswith(word) for each in words) + "%") for word in words)
    )


async def by_phone(db: Session, key: str, whole_key: str | None, most: int) -> list[Named]:
    """Finds those with this number. With `whole_key` it leaves out those whose number is another country's."""
    query = _NAMED.where(c.phone_key == key)
    if whole_key:
        query = query.where(or_(c.whole_phone_key.is_(None), c.whole_phone_key == whole_key))
    return await _unless_erased(db, [Named(*row) for row in await db.run(query.order_by(*_LATEST_FIRST).limit(most))])


async def _unless_erased(db: Session, found: list[Named]) -> list[Named]:
    """During a deploy, the earlier release erases without knowing of the names."""
    erased = await erased_accounts.among(db, [each.contact_uuid for each in found]) if found else set()
    return [each for each in found if each.contact_uuid not in erased]


async def unread(db: Session, since: float, most: int) -> Sequence[str]:
    """Lists members whom only their trade has brought into the roster."""
    return await db.column(select(c.contact_uuid).where(~IS_NAMED, c.seen_at >= since, ~_IS_ERASED).limit(most))


async def some(db: Session, most: int, not_seen_since: float | None = None) -> Sequence[str]:
    """Lists members of whom something is kept: any, or those whom Leat has not shown since that time."""
    query = select(c.contact_uuid).where(IS_NAMED).limit(most)
    return await db.column(query if not_seen_since is None else query.where(c.seen_at < not_seen_since))


async def forget(tx: Session, contacts: Collection[str]) -> None:
    await tx.run(update(roster).where(c.contact_uuid.in_(padded(contacts))).values(NAMELESS))


async def forget_in_sessions(tx: Session) -> None:
    """Takes the name off every session and offer that did not get it from a live card."""
    o = offers.c
    for data_type in (SessionData, SpendData):
        query = select(o.id).where(o.kind == data_type.purpose, o.data["name"].as_string().is_not(None))
        for ticket_id in await tx.column(query):
            if (ticket := await tickets.find(tx, data_type, ticket_id)) and not ticket.data.card_shown:
                ticket.data.name = None
                await tickets.save_data(tx, ticket)

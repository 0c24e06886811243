"""Stores Telegram users: their link to a contact, their preferences and the dialogue they are in."""

from collections.abc import Collection, Sequence
from dataclasses import asdict, fields
from typing import Any

from sqlalchemy import and_, bindparam, delete, func, or_, select, update

from bot.store import erased_accounts, past_links
from bot.store.database import Row, Session, padded
from bot.store.records.people import AtCounter, AwaitingCode, Person
from bot.store.tables import link_events, people

_BY = {
    name: select(people).where(people.c[name] == bindparam("value"))
    for name in ("user_id", "contact_uuid", "email", "username")
}
_MANY = select(people).where(people.c.user_id.in_(bindparam("ids")))
_CHANGE = update(people).where(people.c.user_id == bindparam("user"))
_CONCERNED = select(people).where(
    or_(*(people.c[name] == bindparam(name) for name in ("user_id", "contact_uuid", "email")))
)


def _person(row: Row) -> Person:
    person = Person(**row, stored=True)
    if stored := row["dialogue"]:
        shape = AtCounter if "counter" in stored else AwaitingCode
        # A later release may have stored more fields.
        person.dialogue = shape(**{field.name: stored[field.name] for field in fields(shape) if field.name in stored})
    return person


async def find(db: Session, column: str, value: str | int | None) -> Person | None:
    """Finds the person with this `user_id`, `contact_uuid`, `email` or `username`."""
    row = None if value is None else await db.one(_BY[column], {"value": value})
    return _person(row) if row else None


async def get_many(db: Session, user_ids: Collection[int]) -> dict[int, Person]:
    stored = {row["user_id"]: row for row in await db.all(_MANY, {"ids": padded(user_ids)})} if user_ids else {}
    return {each: _person(stored[each]) if each in stored else Person(each) for each in user_ids}


async def concerned(db: Session, contact_uuid: str | None, email: str, user_id: int | None) -> list[Person]:
    """Finds whoever is linked to the contact, whoever is remembered under the address, and the user."""
    rows = await db.all(_CONCERNED, {"user_id": user_id, "contact_uuid": contact_uuid, "email": email})
    return [_person(row) for row in rows]


async def linked_among(db: Session, column: str, values: Collection[str]) -> set[str]:
    """Returns those of these contacts, or addresses, that somebody is linked to."""
    wanted = people.c[column]
    return set(await db.column(select(wanted).where(wanted.in_(padded(values)), people.c.contact_uuid.is_not(None))))


async def contacts_at(db: Session, emails: Collection[str]) -> dict[str, str]:
    """Maps each of these addresses to the contact of whoever is linked under it."""
    query = select(people.c.email, people.c.contact_uuid).where(people.c.email.in_(padded(emails)))
    return {row[0]: row[1] for row in await db.run(query)}


async def readdress(tx: Session, contact_uuid: str, email: str) -> None:
    c = people.c
    linked = and_(c.contact_uuid == contact_uuid, c.email.is_distinct_from(email))
    await past_links.keep_current(tx, linked)
    await tx.run(update(people).where(linked).values(email=email))
    # An address that was erased is NULL, which differs from nothing, and so it stays erased.
    remembered = and_(c.former_contact_uuid == contact_uuid, c.former_email != email)
    await past_links.keep_former(tx, remembered)
    await tx.run(update(people).where(remembered).values(former_email=email))


async def note_account(tx: Session, contact_uuid: str, *, is_gone: bool) -> None:
    await tx.run(update(people).where(people.c.contact_uuid == contact_uuid).values(account_is_gone=is_gone or None))


async def with_news_and_no_account(db: Session) -> Sequence[str]:
    """Lists the contacts that seem gone, and whose holders have agreed to news."""
    c = people.c
    return await db.column(select(c.contact_uuid).where(c.account_is_gone, c.wants_news, c.contact_uuid.is_not(None)))


async def get(db: Session, user_id: int) -> Person:
    return await find(db, "user_id", user_id) or Person(user_id)


async def change(tx: Session, person: Person, **values: Any) -> None:
    """Stores these fields alone, because another user's link may have changed the rest meanwhile.

    A person who has erased their data since they were read stays erased.
    """
    if "contact_uuid" in values:
        values["account_is_gone"] = None
    if not person.stored:
        values = {"username": person.username, "telegram_language": person.telegram_language} | values
    if values.get("username"):  # Telegram lets a name pass from one account to another
        await tx.run(update(people).where(people.c.username == values["username"]).values(username=None))
    row = dict(values)
    if dialogue := values.get("dialogue"):
        row["dialogue"] = {name: value for name, value in asdict(dialogue).items() if value is not None}
    is_theirs = people.c.user_id == person.user_id
    if values.get("former_contact_uuid"):
        await past_links.keep_former(tx, is_theirs)
    if values.get("contact_uuid"):
        await erased_accounts.remove(tx, values["contact_uuid"])
    if not person.stored:
        await tx.put(people, user_id=person.user_id, **row)
    elif row:
        await tx.run(_CHANGE, row | {"user": person.user_id})
    for name, value in (values | {"stored": True}).items():
        setattr(person, name, value)


async def count_events(db: Session, subject: str, kind: str, since: float, but_for: str) -> int:
    e = link_events.c
    query = select(func.count()).where(e.subject == subject, e.kind == kind, e.at > since, e.key != but_for)
    return int(await db.value(query))


async def add_event(tx: Session, subject: str, kind: str, key: str, now: float) -> None:
    await tx.put(link_events, subject=subject, kind=kind, key=key, at=now)


async def remove_events(tx: Session, key: str) -> None:
    await tx.run(delete(link_events).where(link_events.c.key == key))

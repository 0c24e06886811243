"""Keeps the accounts and addresses that drop out of a person's row in `people`, so that erasing still finds them."""

from sqlalchemy import ColumnElement, exists, insert, select

from bot.store.database import Session
from bot.store.tables import past_links, people

c = past_links.c
p = people.c


async def keep_current(tx: Session, whose: ColumnElement[bool]) -> None:
    await _keep(tx, p.contact_uuid, p.email, whose)


async def keep_of(tx: Session, user_id: int) -> None:
    await keep_current(tx, p.user_id == user_id)


async def keep_former(tx: Session, whose: ColumnElement[bool]) -> None:
    await _keep(tx, p.former_contact_uuid, p.former_email, whose)


async def _keep(
    tx: Session, contact_uuid: ColumnElement[str], email: ColumnElement[str], whose: ColumnElement[bool]
) -> None:
    is_kept = exists().where(
        c.user_id == p.user_id, c.contact_uuid == contact_uuid, c.email.is_not_distinct_from(email)
    )
    links = select(p.user_id, contact_uuid, email).where(whose, contact_uuid.is_not(None), ~is_kept)
    await tx.run(insert(past_links).from_select([c.user_id, c.contact_uuid, c.email], links))


async def of(db: Session, user_id: int) -> list[tuple[str, str | None]]:
    """Lists the contact and address of each of the user's past links."""
    return [(row[0], row[1]) for row in await db.run(select(c.contact_uuid, c.email).where(c.user_id == user_id))]

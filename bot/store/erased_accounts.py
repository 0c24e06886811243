"""Remembers the accounts whose holder has erased their data, so that later trade does not store the address again."""

from collections.abc import Collection
from typing import Any

from sqlalchemy import ColumnElement, Text, bindparam, case, delete, exists, null, select

from bot.store.database import Session, padded
from bot.store.tables import erased_accounts

c = erased_accounts.c
_IS_ERASED = exists().where(c.contact_uuid == bindparam("account", type_=Text))
_INCLUDES = select(_IS_ERASED)
_REMOVE = delete(erased_accounts).where(c.contact_uuid == bindparam("account"))


def unless_erased(parameter: str) -> ColumnElement[Any]:
    """Stands for a statement's parameter, or for NULL if the parameter `account` names an erased one.

    It spares the writes that somebody waits for a round trip.
    """
    return case((_IS_ERASED, null()), else_=bindparam(parameter, type_=Text))


async def includes(db: Session, contact_uuid: str | None) -> bool:
    return bool(await db.value(_INCLUDES, {"account": contact_uuid}))


async def among(db: Session, contacts: Collection[str]) -> set[str]:
    return set(await db.column(select(c.contact_uuid).where(c.contact_uuid.in_(padded(contacts)))))


async def add(tx: Session, contacts: Collection[str]) -> None:
    if contacts:
        await tx.run(tx.insert_new(erased_accounts), [{"contact_uuid": each} for each in contacts])


async def remove(tx: Session, contact_uuid: str) -> None:
    await tx.run(_REMOVE, {"account": contact_uuid})

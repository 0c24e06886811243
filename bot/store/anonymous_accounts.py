"""Remembers the contacts whose address Leat made up, because a transaction or a card shows it without saying so."""

from collections.abc import Collection, Mapping

from sqlalchemy import delete, select

from bot.store.database import Session, padded
from bot.store.tables import anonymous_accounts

c = anonymous_accounts.c


async def among(db: Session, contacts: Collection[str]) -> set[str]:
    return set(await db.column(select(c.contact_uuid).where(c.contact_uuid.in_(padded(contacts)))))


async def note(tx: Session, is_anonymous: Mapping[str, bool]) -> None:
    """Notes for each of these contacts whether it is anonymous."""
    if anonymous := [each for each in is_anonymous if is_anonymous[each]]:
        await tx.run(tx.insert_new(anonymous_accounts), [{"contact_uuid": each} for each in anonymous])
    if named := [each for each in is_anonymous if not is_anonymous[each]]:
        await tx.run(delete(anonymous_accounts).where(c.contact_uuid.in_(padded(named))))

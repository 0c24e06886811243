"""Lets a customer see, and have erased, what the bot holds on them."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from bot.loyalty.core import Core
from bot.loyalty.journal.rules import Asker
from bot.loyalty.problems import Problem
from bot.store import operations, people, privacy
from bot.store.database import Session
from bot.store.personal import DataSubject
from bot.store.records.people import Person


def _as_linked_now(core: Core, person: Person) -> DataSubject:
    return DataSubject(
        user_id=person.user_id,
        username=person.username,
        contacts=[person.contact_uuid] if person.contact_uuid else [],
        addresses=[person.email] if person.email else [],
        own_kinds=core.kinds.where(lambda rules: rules.asked_by == Asker.CUSTOMER),
    )


async def held_on(core: Core, person: Person) -> dict[str, Any]:
    """Lists the person's data. Without a link nothing proves that an account is theirs, so only their requests show."""
    async with core.db.read() as db:
        return await privacy.held_on(db, _as_linked_now(core, person))


async def erase(core: Core, user_id: int) -> None:
    async with core.db.write() as tx:
        person = await people.get(tx, user_id)
        who = await _with_former_account(tx, _as_linked_now(core, person), person)
        theirs = await privacy.operations_of(tx, who)
        known = [*who.addresses, *(op.email for op in theirs)]
        who = replace(who, addresses=await _not_linked_by_others(tx, person, known))
        ids = {op.id for op in theirs}
        if any(op.id in ids or op.email in who.addresses for op in await operations.still_open(tx)):
            raise Problem("erase-later")
        await privacy.erase(tx, who)


async def _with_former_account(db: Session, who: DataSubject, person: Person) -> DataSubject:
    """Adds the account that they were linked to before, unless it has passed to somebody else."""
    if not person.former_contact_uuid or await people.find(db, "contact_uuid", person.former_contact_uuid):
        return who
    addresses = [*who.addresses, person.former_email] if person.former_email else who.addresses
    return replace(who, contacts=[*who.contacts, person.former_contact_uuid], addresses=addresses)


async def _not_linked_by_others(db: Session, person: Person, known: Iterable[str | None]) -> list[str]:
    addresses = []
    for email in filter(None, dict.fromkeys(known)):
        if all(each.user_id == person.user_id for each in await people.concerned(db, None, email, None)):
            addresses.append(email)
    return addresses

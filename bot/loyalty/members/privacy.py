"""Lets a customer see, and have erased, what the bot holds on them."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from bot.loyalty.core import Core
from bot.loyalty.journal.rules import Asker
from bot.loyalty.kinds import move
from bot.loyalty.members import one_tap
from bot.loyalty.problems import Problem
from bot.store import past_links, people, privacy, tickets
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


async def has_anything_to_erase(core: Core, person: Person) -> bool:
    """Says whether anything is kept on them. Somebody without a profile may have scanned a poster, or written."""
    if person.stored:
        return True
    async with core.db.read() as db:
        return await tickets.any_of(db, person.user_id)


async def has_staff_record(core: Core, user_id: int) -> bool:
    """Says whether the shop's records name them as staff, which erasing leaves as it is."""
    async with core.db.read() as db:
        return await privacy.has_staff_record(db, _as_linked_now(core, Person(user_id)))


async def erase(core: Core, user_id: int) -> None:
    async with core.db.read() as db:
        person = await people.get(db, user_id)
        await move.require_none_open(core, db, person.contact_uuid)
        await _ready_to_erase(core, db, person)  # Leat must not forget somebody whose erasure is then refused.
    await one_tap.remove_identifier(core, person)
    async with core.db.write() as tx:
        await privacy.erase(tx, await _ready_to_erase(core, tx, await people.get(tx, user_id)))


async def _ready_to_erase(core: Core, db: Session, person: Person) -> DataSubject:
    """Gathers every name under which they are known, and refuses while something of theirs is open."""
    who = await _with_earlier_accounts(db, _as_linked_now(core, person), person)
    known = [*who.addresses, *await privacy.addresses_in_journal(db, who)]
    who = replace(who, addresses=await _not_linked_by_others(db, person, known))
    if await privacy.has_open_operation(db, who):
        raise Problem("erase-later")
    return who


async def _with_earlier_accounts(db: Session, who: DataSubject, person: Person) -> DataSubject:
    """Adds every account that they were linked to before, unless it has passed to somebody else.

    An address that they only typed is not among them. It may be anybody's, and so may the records under it.
    """
    links = [(person.former_contact_uuid, person.former_email), *await past_links.of(db, who.user_id)]
    earlier = {contact_uuid for contact_uuid, _ in links if contact_uuid}.difference(who.contacts)
    passed_on = await people.linked_among(db, "contact_uuid", earlier)
    return replace(
        who,
        contacts=[*who.contacts, *sorted(earlier - passed_on)],
        passed_on=sorted(passed_on),
        addresses=[*who.addresses, *(email for _, email in links if email)],
    )


async def _not_linked_by_others(db: Session, person: Person, known: Iterable[str]) -> list[str]:
    addresses = []
    for email in dict.fromkeys(known):
        if all(each.user_id == person.user_id for each in await people.concerned(db, None, email, None)):
            addresses.append(email)
    return addresses

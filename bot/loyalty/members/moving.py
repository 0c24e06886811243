"""Lets a customer keep their balance under an address that they have just proven."""

from dataclasses import dataclass

from bot.durations import MINUTE
from bot.loyalty import patience
from bot.loyalty.contacts import addresses, links
from bot.loyalty.contacts.customers import Account
from bot.loyalty.core import Core
from bot.loyalty.journal import entries, merged
from bot.loyalty.kinds import move
from bot.loyalty.kinds.redeem import key_of
from bot.loyalty.problems import Problem
from bot.required import required
from bot.store import operations, outbox, people, tickets
from bot.store.database import Session
from bot.store.records.people import AwaitingCode, Person
from bot.store.records.tickets import ProvenData, Ticket

CHOICE_SECONDS = 30 * MINUTE


@dataclass(frozen=True, slots=True)
class Proven:
    account: Account
    choice: str | None
    """This ticket lets them switch or move. Without one the move has been entered, and its receipt follows."""


async def require_none_open(core: Core, person: Person) -> None:
    if person.contact_uuid:
        async with core.db.read() as db:
            await move.require_none_open(core, db, person.contact_uuid)


async def require_room(core: Core, person: Person, email: str) -> None:
    async with core.db.read() as db:
        await move.require_room(core, db, email, person.contact_uuid)


async def is_at_leat(core: Core, person: Person) -> bool:
    async with core.db.read() as db:
        return bool(await merged.moves_at_leat(core, db, person.contact_uuid))


async def has_an_account_to_keep(core: Core, person: Person) -> bool:
    """Says whether the code that they are typing leads to a move. An account that Leat no longer has cannot move."""
    may_move = isinstance(person.dialogue, AwaitingCode) and person.dialogue.may_move
    if not person.contact_uuid or not (may_move or links.has_no_address(person)):
        return False
    contact = await patience.in_time(addresses.unless_gone(core.leat.contact(person.contact_uuid)))
    return contact is not None and contact.uuid == person.contact_uuid


async def after_the_proof(core: Core, tx: Session, person: Person, proven: Account, key: str) -> Proven:
    """Adds the address to an account without one. Anybody else gets to choose."""
    now = core.clock()
    await people.change(tx, person, dialogue=None, dialogue_until=None)
    if links.has_no_address(person):
        await move.request(core, tx, person, proven, key, now)
        return Proven(proven, None)
    data = ProvenData(leaving=required(person.contact_uuid))
    ticket = Ticket(core.code(16), person.user_id, now + CHOICE_SECONDS, data, proven.contact_uuid, proven.email)
    await tickets.withdraw(tx, person.user_id, ProvenData)
    await tickets.add(tx, ticket)
    return Proven(proven, ticket.id)


async def take_proof(core: Core, tx: Session, person: Person, ticket_id: str) -> Ticket[ProvenData]:
    """Uses the proof up, so that only one of the two choices is ever made."""
    ticket = await tickets.find_own(tx, ProvenData, ticket_id, person.user_id, core.clock())
    if not ticket or ticket.data.leaving != person.contact_uuid:
        raise Problem("move-choice-stale")
    await tickets.withdraw_one(tx, ticket_id)
    return ticket


async def stay(core: Core, person: Person, ticket_id: str) -> None:
    """Drops the proof. It fails once they have chosen otherwise, because nothing would be cancelled."""
    async with core.db.write() as tx:
        await take_proof(core, tx, person, ticket_id)


async def move_everything(core: Core, person: Person, ticket_id: str, screen: int | None) -> None:
    """Asks for the merge. `screen` is the message that becomes its receipt."""
    key = key_of(ticket_id)
    async with core.db.write() as tx:
        if (op := await operations.find(tx, "key", key)) and op.actor_id == person.user_id:
            return await entries.show(tx, op, core.clock())
        ticket = await take_proof(core, tx, person, ticket_id)
        proven = Account(required(ticket.contact_uuid), ticket.email)
        op = await move.request(core, tx, person, proven, key, ticket.expires_at - CHOICE_SECONDS)
        if screen:
            await outbox.note_shown(tx, op.ref, person.user_id, screen, core.clock())
        return None

"""Finds the contact for what staff type as WHO, and the person who is linked to a contact."""

import asyncio
import contextlib
from dataclasses import dataclass, field
from typing import Literal

from bot.leat import Code, LeatError, Refused
from bot.loyalty.contacts import addresses, plastic
from bot.loyalty.core import Core
from bot.loyalty.problems import NotLinked, Problem
from bot.required import required
from bot.store import people, tickets
from bot.store.database import Session
from bot.store.records.operations import Operation
from bot.store.records.people import Person


@dataclass(frozen=True, slots=True)
class Who:
    kind: Literal["email", "username", "card"]
    text: str


@dataclass(frozen=True, slots=True)
class Customer:
    """Holds what is known of a customer. Without a contact, Leat has yet to resolve the address or the card number."""

    contact_uuid: str | None = None
    email: str | None = None
    card_number: str | None = None
    by_address: bool = False
    """The contact is only the one that last had the address."""


@dataclass(frozen=True, slots=True)
class Account:
    contact_uuid: str
    email: str | None
    card_number: str | None = field(default=None, compare=False, repr=False)
    """The account was found by this plastic card."""


def account_of(person: Person) -> Account:
    if not person.contact_uuid:
        raise NotLinked("not-linked")
    return Account(person.contact_uuid, person.email)


async def recognise(core: Core, who: Who, at: float) -> Customer:
    """Finds the customer as far as the database can tell, which keeps the counter working while Leat is down."""
    async with core.db.read() as db:
        if who.kind == "card":
            card = await tickets.find_by_card_code(db, who.text)
            if card and card.expires_at < at:
                raise Problem("card-expired")
            return Customer(card.contact_uuid, card.email) if card else Customer(card_number=who.text)
        person = await people.find(db, who.kind, who.text)
    if person and person.contact_uuid:
        return Customer(person.contact_uuid, person.email, by_address=who.kind == "email")
    if who.kind == "username":
        raise Problem("username-not-linked", name=who.text)
    return Customer(email=who.text)


async def resolve(core: Core, who: Who, at: float) -> Account:
    if who.kind == "email":
        return await _at_the_address(core, who.text)
    customer = await recognise(core, who, at)
    if customer.contact_uuid:
        return Account(customer.contact_uuid, customer.email)
    return await _card_holder(core, who.text)


async def _at_the_address(core: Core, email: str) -> Account:
    try:
        return Account((await core.leat.find_contact(email)).uuid, email)
    except Refused as refusal:
        if refusal.code != Code.NO_CONTACT or not (moved := await addresses.after_a_move(core, email)):
            raise
        return Account(moved.uuid, moved.email.lower())


async def identify(core: Core, op: Operation, *, must_be_member: bool) -> None:
    """Asks Leat for the contact behind the operation's card number or address, and notes it on `op`.

    The worker does this instead of the handler, so that a sale can be queued while Leat is down.
    """
    if op.card_number:
        holder = await _card_holder(core, op.card_number)
        op.contact_uuid = holder.contact_uuid
        op.email = holder.email
        op.card_number = holder.card_number
    elif op.email:
        op.contact_uuid = await addresses.holder(core, op.email)
        if not op.contact_uuid and (moved := await addresses.after_a_move(core, op.email)):
            op.contact_uuid = moved.uuid
            op.email = moved.email.lower()
    if op.email:
        await addresses.learn(core, op.contact_uuid, op.email, op.actor_id)
        if must_be_member and not op.contact_uuid:
            raise Problem(f"leat-{Code.NO_CONTACT}")
    op.submission.by_address = False


async def as_it_is_now(core: Core, op: Operation) -> Customer:
    """Has Leat check the contact and address that came from memory. What staff typed decides which one gives way."""
    contact_uuid = op.contact_uuid
    email = op.email
    if not contact_uuid or not email:  # an erased address is not fetched again
        return Customer(contact_uuid, email)
    # Read meanwhile, so that the usual answer, that nothing has changed, costs no more time.
    actual, at_odds = await asyncio.gather(
        _ask_leat(core, contact_uuid, email, by_address=op.submission.by_address),
        addresses.at_odds_with(core, contact_uuid, email, op.actor_id),
    )
    if actual and actual.email and (at_odds or actual != Customer(contact_uuid, email)):
        with contextlib.nullcontext() if op.submission.by_address else contextlib.suppress(LeatError):
            await addresses.learn(core, actual.contact_uuid, actual.email, op.actor_id)
    return actual or Customer(contact_uuid, email)


async def _ask_leat(core: Core, contact_uuid: str, email: str, *, by_address: bool) -> Customer | None:
    if by_address:
        return Customer(await addresses.holder(core, email), email)
    with contextlib.suppress(LeatError):  # the contact is right either way
        if address := await addresses.current(core, contact_uuid):
            return Customer(contact_uuid, address)
    return None


async def _card_holder(core: Core, number: str) -> Account:
    card = await plastic.require_active(core, number)
    return Account(required(card.contact_uuid), card.email, card.number)


async def holder_of(db: Session, op: Operation) -> Person | None:
    if op.contact_uuid:
        return await people.find(db, "contact_uuid", op.contact_uuid)
    return await people.find(db, "email", op.email)


def is_for(op: Operation, person: Person) -> bool:
    """Says whether this person is, right now, linked to the account that the operation is about."""
    if op.contact_uuid:
        return op.contact_uuid == person.contact_uuid
    return op.email is not None and op.email == person.email


async def change(core: Core, person: Person, **values: object) -> None:
    async with core.db.write() as tx:
        await people.change(tx, person, **values)


async def end_dialogue(core: Core, person: Person) -> None:
    await change(core, person, dialogue=None, dialogue_until=None)


async def person_of(core: Core, user_id: int) -> Person:
    async with core.db.read() as db:
        return await people.get(db, user_id)


async def check_username(core: Core, username: str | None) -> None:
    """Has Telegram say whether the person who is remembered under the username still has it."""
    if not username:
        return
    async with core.db.read() as db:
        remembered = await people.find(db, "username", username)
    # If Telegram will not say, the name that they last wrote under has to do.
    if remembered and (actual := await core.username_of(remembered.user_id)) not in (None, username):
        await change(core, remembered, username=actual or None)


async def keep_up_to_date(core: Core, person: Person, username: str | None, language: str | None) -> None:
    """Remembers the username and the language that a person writes under."""
    known = (person.username, person.telegram_language)
    person.username = username and username.lower()
    person.telegram_language = language or person.telegram_language
    if person.stored and known != (person.username, person.telegram_language):
        await change(core, person, username=person.username, telegram_language=person.telegram_language)
    elif not person.stored and person.username:
        async with core.db.read() as db:
            former_holder = await people.find(db, "username", person.username)
        if former_holder and former_holder.user_id != person.user_id:
            await change(core, former_holder, username=None)

"""From what staff type for WHO to a contact, and the card that saves them the typing."""

from dataclasses import dataclass
from typing import Literal

from bot.loyalty.core import Core
from bot.loyalty.problems import Problem
from bot.loyalty.sending import card_holder
from bot.store import offers, people
from bot.store.offers import Offer
from bot.store.people import Person

CARD_SECONDS = 5 * 60
CARD_LENGTH = 8
COUNTER_SECONDS = 10 * 60


@dataclass(frozen=True, slots=True)
class Who:
    kind: Literal["email", "username", "card"]
    text: str


@dataclass(frozen=True, slots=True)
class Customer:
    """Without a contact, Leat has yet to resolve the address or the card number."""

    contact_uuid: str | None = None
    email: str | None = None
    card: str | None = None


@dataclass(frozen=True, slots=True)
class Account:
    contact_uuid: str
    email: str | None


def account_of(person: Person) -> Account:
    if not person.contact_uuid:
        raise Problem("not-linked")
    return Account(person.contact_uuid, person.email)


async def recognise(core: Core, who: Who, at: float) -> Customer:
    """As far as the database can tell, which keeps the counter working while Leat is down."""
    async with core.db.read() as db:
        if who.kind == "card":
            card = await offers.find(db, "card", who.text.upper().replace("-", ""))
            if card and card.expires_at < at:
                raise Problem("card-expired")
            return Customer(card.contact_uuid, card.email) if card else Customer(card=who.text)
        person = await people.find(db, who.kind, who.text)
    if person and person.contact_uuid:
        return Customer(person.contact_uuid, person.email)
    if who.kind == "username":
        raise Problem("username-not-linked", name=who.text)
    return Customer(email=who.text)


async def resolve(core: Core, who: Who) -> Account:
    if who.kind == "email":
        return Account((await core.leat.find_contact(who.text)).uuid, who.text)
    customer = await recognise(core, who, core.clock())
    if customer.contact_uuid:
        return Account(customer.contact_uuid, customer.email)
    return Account(*await card_holder(core, who.text))


async def new_card(core: Core, person: Person) -> Offer:
    account = account_of(person)
    until = core.clock() + CARD_SECONDS
    card = Offer(core.code(CARD_LENGTH), "card", person.user_id, account.contact_uuid, account.email, until)
    async with core.db.write() as tx:
        await offers.withdraw(tx, person.user_id, "card")
        await offers.add(tx, card)
    return card


async def open_counter(core: Core, employee: Person, code: str) -> Offer:
    """Start serving the customer whose card was scanned. The caller has checked that this is staff."""
    async with core.db.write() as tx:
        card = await offers.find(tx, "card", code.upper())
        if not card or card.expires_at < core.clock():
            # Or the next amount would go to the customer before.
            await people.change(tx, employee, dialogue=None, dialogue_until=None)
        else:
            until = core.clock() + COUNTER_SECONDS
            counter = Offer(core.code(12), "counter", employee.user_id, card.contact_uuid, card.email, until)
            await offers.add(tx, counter)
            await people.change(tx, employee, dialogue={"counter": counter.id}, dialogue_until=until)
            return counter
    raise Problem("card-expired")


async def counter_of(core: Core, employee: Person, counter_id: str) -> Offer:
    async with core.db.read() as db:
        counter = await offers.find(db, "counter", counter_id)
    if not counter or counter.user_id != employee.user_id or counter.expires_at < core.clock():
        raise Problem("counter-closed")
    return counter


async def change(core: Core, person: Person, **values: object) -> None:
    async with core.db.write() as tx:
        await people.change(tx, person, **values)

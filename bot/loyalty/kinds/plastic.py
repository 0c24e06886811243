"""Puts a plastic card on an account, and blocks one."""

from abc import abstractmethod
from collections.abc import Awaitable

from bot.durations import DAY
from bot.leat import Code, Refused
from bot.loyalty.contacts import customers, plastic
from bot.loyalty.contacts.customers import Account, Customer
from bot.loyalty.contacts.plastic import Card, Status
from bot.loyalty.core import Core
from bot.loyalty.journal import entries, limits
from bot.loyalty.journal.rules import (
    WHILE_THEY_WAIT,
    Ask,
    Asker,
    Booking,
    Column,
    CustomerPolicy,
    Hold,
    Outcome,
    Rules,
    Search,
)
from bot.loyalty.kinds import consent
from bot.loyalty.kinds.base import Request, customers_operation, submit
from bot.loyalty.problems import Problem, unless_refused_with
from bot.required import required
from bot.store import operations, tickets
from bot.store.database import Session
from bot.store.records.operation_parts import Submission
from bot.store.records.operations import OPEN, Kind, Operation, State
from bot.store.records.people import Person


async def give(
    core: Core, request: Request, account: Account, number: str, *, code_shown: bool = False, just_joined: bool = False
) -> Operation:
    submission = Submission(card_shown=code_shown, just_joined=just_joined)
    return await _submit(core, request, Kind.CARD, account, number, submission)


async def block(core: Core, request: Request, account: Account, number: str) -> Operation:
    return await _submit(core, request, Kind.BLOCK, account, number, Submission())


async def _submit(
    core: Core, request: Request, kind: Kind, account: Account, number: str, submission: Submission
) -> Operation:
    customer = Customer(account.contact_uuid, account.email, number)
    target = plastic.id_of(core, account.contact_uuid, number)
    return await submit(core, request, kind, customer, target=target, submission=submission)


async def block_own(core: Core, person: Person, number: str, key: str, at: float, screen: int | None) -> Operation:
    target = plastic.id_of(core, required(person.contact_uuid), number)
    shop_uuid = required(core.settings.leat_shop_uuid)
    op = customers_operation(
        Kind.LOST, person, key=key, created_at=at, shop_uuid=shop_uuid, card_number=number, target=target
    )
    return await entries.submit(core, op, entries.Timing(at, at), screen=screen)


def refuse_unless_free(card: Card, contact_uuid: str | None) -> None:
    """Says why the card cannot be given to this customer."""
    if card.status == Status.BLOCKED:
        raise Problem("plastic-blocked-not-given")
    if card.status == Status.ACTIVE:
        raise Problem("plastic-theirs" if card.contact_uuid == contact_uuid else "plastic-taken")


class CardWrite(Rules):
    """Changes no balance, so the proof is the card's own state."""

    customer = CustomerPolicy.FIXED
    books = Booking.ACCOUNT
    counts_as = Column.NONE
    takes_tag = False
    resend_is_safe = True

    @abstractmethod
    def has_happened(self, op: Operation, card: Card) -> bool: ...

    async def enter(self, core: Core, tx: Session, op: Operation) -> None:
        if under_way := [each for each in await _others_like(tx, op) if each.state in OPEN]:
            raise entries.already(core, under_way[0])

    async def search(self, core: Core, op: Operation) -> Search:
        if op.state == State.DONE or not op.card_number or not self.has_happened(op, await _card_of(core, op)):
            return Search()
        async with core.db.read() as db:
            by_another = any(each.id > op.id and each.sends for each in await _others_like(db, op))
        return Search() if by_another else Search(Outcome(proof="fit"))

    async def finish(self, core: Core, tx: Session, op: Operation) -> None:
        """Tells the customer also if they have muted notices."""
        if self.has_notice and (person := await customers.holder_of(tx, op)):
            await entries.notify(tx, op, person.user_id, core.clock())


def _card_of(core: Core, op: Operation) -> Awaitable[Card]:
    return plastic.find_exactly(core, required(op.card_number))


async def _others_like(db: Session, op: Operation) -> list[Operation]:
    aimed = await operations.aimed_at(db, [required(op.target)])
    return [each for each in aimed if each.kind == op.kind and each.id != op.id]


async def needs_consent(core: Core, tx: Session, op: Operation) -> Ask | Hold | None:
    """Takes no plastic card for consent, or whoever found one could add their own before it is blocked."""
    return None if op.submission.card_shown or op.submission.just_joined else await consent.ask_for_it(tx, op)


class GiveCard(CardWrite):
    kind = Kind.CARD
    asked_by = Asker.STAFF
    patience = WHILE_THEY_WAIT
    guards = (limits.not_own_account, needs_consent)
    exempt_from = (limits.ask_if_repeated, limits.hold_if_large, limits.daily_limit)

    def has_happened(self, op: Operation, card: Card) -> bool:
        return card.contact_uuid == op.contact_uuid

    async def enter(self, core: Core, tx: Session, op: Operation) -> None:
        await super().enter(core, tx, op)
        # The number now stands for a person, and erasing would not find it in a ticket that names nobody.
        await tickets.forget_card(tx, required(op.card_number))

    async def look(self, core: Core, op: Operation) -> None:
        card = await _card_of(core, op)
        if not (op.may_have_landed and self.has_happened(op, card)):
            refuse_unless_free(card, op.contact_uuid)

    async def write(self, core: Core, op: Operation) -> Outcome:
        try:
            await _link_or_create(core, required(op.card_number), required(op.contact_uuid))
        except Refused as refusal:
            # An earlier attempt may have landed since the look.
            is_taken = refusal.code in (Code.IDENTIFIER_LINKED, Code.IDENTIFIER_EXISTS)
            if not (is_taken and self.has_happened(op, await _card_of(core, op))):
                raise
        return Outcome()


async def _link_or_create(core: Core, number: str, contact_uuid: str) -> None:
    """Works whether or not Leat knows a printed card before somebody gets it."""
    try:
        await core.leat.link_identifier(number, contact_uuid)
    except Refused as refusal:
        if refusal.code != Code.NO_IDENTIFIER:
            raise
        await core.leat.create_identifier(number, contact_uuid)


class Blocking(CardWrite):
    patience = DAY
    guards = ()

    def has_happened(self, op: Operation, card: Card) -> bool:
        return card.status == Status.BLOCKED

    async def look(self, core: Core, op: Operation) -> None:
        card = await _card_of(core, op)
        if card.status != Status.BLOCKED and card.contact_uuid != op.contact_uuid:
            raise Problem("plastic-not-on-account")

    async def write(self, core: Core, op: Operation) -> Outcome:
        await unless_refused_with(Code.IDENTIFIER_INACTIVE, core.leat.block_identifier(required(op.card_number)))
        return Outcome()


class BlockCard(Blocking):
    kind = Kind.BLOCK
    asked_by = Asker.STAFF
    exempt_from = limits.ON_STAFF  # It gives nothing, and a lost card must not wait for a manager.


class BlockOwnCard(Blocking):
    kind = Kind.LOST
    asked_by = Asker.CUSTOMER
    exempt_from = ()

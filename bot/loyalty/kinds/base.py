"""Holds what the kinds share: how a request is entered, a write that moves credits, and a handover."""

import asyncio
from abc import abstractmethod
from dataclasses import dataclass
from typing import Any

from bot.leat.models import Transaction
from bot.loyalty.contacts import customers
from bot.loyalty.contacts.customers import Customer, Who
from bot.loyalty.core import Core
from bot.loyalty.journal import entries, history_cursor, limits, matching, unusual
from bot.loyalty.journal.entries import Timing
from bot.loyalty.journal.rules import WHILE_THEY_WAIT, Asker, Booking, Column, CustomerPolicy, Outcome, Rules, Search
from bot.loyalty.problems import Problem
from bot.loyalty.shop.access import Staff
from bot.required import required
from bot.store.records.desks import Desk
from bot.store.records.operations import Kind, Operation, State
from bot.store.records.people import Person
from bot.store.records.tickets import OfferData, Ticket


@dataclass(frozen=True, slots=True)
class Request:
    """Says who asks, where and when.

    A request made `privately` gets a copy of the receipt in the employee's own chat.
    """

    key: str
    at: float
    actor: Staff
    privately: bool = False
    received_at: float | None = None
    """This is later than `at` if the message had to wait for the bot."""
    open_since: float | None = None
    """This is earlier than `at` for a tap, which carries no date."""
    private_thread_id: int | None = None
    screen: int | None = None
    """This message is to become the receipt."""
    app_terms: str | None = None
    age: float = 0
    """The app's page has been trying to send it for this many seconds."""
    instead_of: str | None = None
    """This is the reference of the failed sale, or of the reversal, that a sale is to put right."""

    @property
    def timing(self) -> Timing:
        return Timing(self.received_at or self.at, self.open_since or self.at)

    @property
    def desk(self) -> Desk:
        return self.actor.desk


async def submit(core: Core, request: Request, kind: Kind, who: Who | Customer | None, **terms: Any) -> Operation:
    if not request.desk.shop_uuid:
        raise Problem("live-not-yet")
    customer = await customers.recognise(core, who, request.at) if isinstance(who, Who) else who or Customer()
    op = Operation(
        key=request.key,
        kind=kind,
        created_at=request.at,
        shop_uuid=terms.pop("shop_uuid", None) or request.desk.shop_uuid,
        chat_id=request.desk.chat_id,
        thread_id=request.desk.thread_id,
        private_chat_id=request.actor.id if request.privately else None,
        actor_id=request.actor.id,
        actor_name=request.actor.name,
        by_manager=request.actor.is_manager,
        card_number=customer.card_number,
        contact_uuid=customer.contact_uuid,
        email=customer.email,
        **terms,
    )
    op.submission.by_address = customer.by_address
    op.routing.private_thread_id = request.private_thread_id
    op.submission.app_terms = request.app_terms
    op.submission.instead_of = request.instead_of
    op.routing.unseen = request.app_terms is not None
    op.routing.names_shop = request.actor.in_a_chain
    op.routing.private_only = request.privately and not core.settings.private_receipts_in_group
    if op.amount is not None:
        limits.check_size(op.amount, core.settings.max_amount)
        unusual.note_how_it_was_typed(core, op)
    return await entries.submit(core, op, request.timing, screen=request.screen)


def customers_operation(kind: Kind, asker: Person | Ticket[OfferData], **terms: Any) -> Operation:
    op = Operation(kind=kind, contact_uuid=asker.contact_uuid, email=asker.email, **terms)
    op.actor_id = op.private_chat_id = asker.user_id
    return op


class CreditWrite(Rules):
    """Changes a balance, so a write without an answer is searched for in the contact's history."""

    resend_is_safe = False

    async def look(self, core: Core, op: Operation) -> None:
        # Side by side, so that a sale costs two round trips in all.
        results = await asyncio.gather(self.read_history(core, op), self.price(core, op), return_exceptions=True)
        for result in results:
            if isinstance(result, BaseException):
                raise result
        if self.takes_tag and not op.sends:
            op.sending.tagged = await core.catalogue.can_tag.get_or(False)

    async def read_history(self, core: Core, op: Operation) -> None:
        await history_cursor.mark_end_of_history(core, op, limit=10)

    async def price(self, core: Core, op: Operation) -> None:
        """Sets `op.credits` if the request did not give them, because the limits need them."""

    async def search(self, core: Core, op: Operation) -> Search:
        return await matching.search_history(core, op)

    @abstractmethod
    def fits(self, op: Operation, row: Transaction) -> bool: ...


class Handover(Rules):
    """Hands over an item. It changes no balance, so the proof is the item's own state."""

    asked_by = Asker.STAFF
    customer = CustomerPolicy.FIXED
    books = Booking.HANDOVER
    counts_as = Column.NONE
    patience = WHILE_THEY_WAIT
    takes_tag = False
    resend_is_safe = False

    @abstractmethod
    async def is_gone(self, core: Core, op: Operation) -> bool:
        """Says whether Leat shows that the item has been handed over since `look`."""

    async def search(self, core: Core, op: Operation) -> Search:
        if not op.sends or op.state == State.DONE or not await self.is_gone(core, op):
            return Search()
        async with core.db.read() as db:
            by_another = await limits.other_use(core, db, op)
        return Search() if by_another else Search(Outcome(proof="fit"))


async def write_credits(core: Core, op: Operation, **terms: Any) -> Outcome:
    tag = op.tag if op.sending.tagged else None
    terms |= {"tag": tag, "contact_identifier_value": op.card_number}
    return Outcome(await core.leat.create_credit_reception(op.shop_uuid, required(op.contact_uuid), **terms))


def is_purchase(op: Operation, row: Transaction) -> bool:
    same_unit = not row.unit or row.unit.name == op.unit
    return row.is_credit and row.unit_value == op.amount and same_unit and (row.credits or 0) >= 0

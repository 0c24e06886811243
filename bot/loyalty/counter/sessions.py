"""Says who is being served, by whom, where, until when and with what proof."""

from dataclasses import dataclass, replace
from enum import IntEnum

from bot.durations import MINUTE
from bot.loyalty.contacts import customers, plastic
from bot.loyalty.contacts.customers import Account, Customer, Who
from bot.loyalty.core import Core
from bot.loyalty.kinds.base import Request
from bot.loyalty.members import cards
from bot.loyalty.problems import Problem
from bot.loyalty.shop import counting
from bot.loyalty.shop.access import Staff
from bot.loyalty.shop.catalogue import DEFAULT_UNIT
from bot.required import required
from bot.store import facts, names, operations, tickets
from bot.store.database import Session
from bot.store.records.operations import FAILED, Operation
from bot.store.records.tickets import CardData, SessionData, Ticket

SESSION_SECONDS = 10 * MINUTE


class Proof(IntEnum):
    """Ranks what shows that the customer stands at the counter."""

    NAME = 1
    """Anyone can know an address, a username or a plastic card's number."""
    PRESUMED = 2
    """An earlier release opened the session, most likely by a scan, and did not note how."""
    PLASTIC = 3
    """The shop takes an active plastic card for consent. An operation that rests on one checks it again."""
    CODE = 4
    """Only its holder has the live code of a card."""


@dataclass(frozen=True, slots=True)
class CounterSession:
    id: str
    employee_id: int
    shop_uuid: str | None
    expires_at: float
    proof: Proof
    contact_uuid: str | None
    """It is None for an address that Leat does not know, or could not be asked about."""
    email: str | None
    name: str | None
    card_issued_at: float | None = None
    """It is set for a card that was never scanned and stands in for a session."""
    shown_item: str | None = None
    """The customer showed the code of this reward or voucher, which is proof for that item alone."""
    is_unchecked: bool = False
    """It has just been opened for an address that Leat did not answer about."""
    reversal: str | None = None
    """It was opened for the right amount after this reversal."""
    unit: str = DEFAULT_UNIT
    """Its screen asks for a number of this."""
    plastic_id: str | None = None
    """This plastic card opened it."""
    cancelled: tuple[int, ...] = ()
    """The questions about a plastic card in these messages were cancelled."""

    @classmethod
    def of(cls, ticket: Ticket[SessionData]) -> "CounterSession":
        return cls(
            id=ticket.id,
            employee_id=ticket.user_id,
            shop_uuid=ticket.data.shop,
            expires_at=ticket.expires_at,
            proof=_proof_of(ticket.data),
            contact_uuid=ticket.contact_uuid,
            email=ticket.email,
            name=ticket.data.name,
            shown_item=ticket.data.shown_item,
            reversal=ticket.data.reversal,
            unit=ticket.data.unit or DEFAULT_UNIT,
            plastic_id=ticket.data.plastic,
            cancelled=tuple(ticket.data.cancelled or ()),
        )

    def proof_for(self, item_id: str) -> Proof:
        return Proof.CODE if item_id == self.shown_item else self.proof

    def plastic_for(self, item_id: str) -> str | None:
        """Returns the id of the plastic card, if that is all the proof for this item."""
        return self.plastic_id if self.proof_for(item_id) == Proof.PLASTIC else None

    @property
    def customer(self) -> Customer | Who:
        return Customer(self.contact_uuid, self.email) if self.contact_uuid else Who("email", self.email or "")

    @property
    def account(self) -> Account:
        return Account(required(self.contact_uuid), self.email)


def _proof_of(data: SessionData) -> Proof:
    if data.card_shown:
        return Proof.CODE
    if data.plastic_proves:
        return Proof.PLASTIC
    return Proof.NAME if data.only_named or data.seconds else Proof.PRESUMED


async def begin(
    core: Core,
    tx: Session,
    request: Request,
    customer: Customer,
    card: Ticket[CardData] | None = None,
    seconds: int = SESSION_SECONDS,
    reversal: str | None = None,
    *,
    is_live: bool = True,
    shown_item: str | None = None,
) -> CounterSession:
    """Stores a new session. A card that is not live any more lends it only its name."""
    card_shown = card is not None and is_live
    data = SessionData(
        name=card.data.name if card else await _name_in_the_roster(core, tx, customer.contact_uuid),
        shop=request.desk.shop_uuid,
        card_shown=card_shown,
        only_named=not card_shown,
        seconds=seconds,
        reversal=reversal,
        shown_item=shown_item,
        unit=core.settings.earn_unit if counting.counts_units(core.settings) else None,
    )
    if customer.contact_uuid and customer.card_number:
        data.plastic = plastic.id_of(core, customer.contact_uuid, customer.card_number)
        data.plastic_proves = core.settings.card_is_proof
    ticket = Ticket(core.code(12), request.actor.id, request.at + seconds, data, customer.contact_uuid, customer.email)
    await tickets.add(tx, ticket)
    return CounterSession.of(ticket)


async def _name_in_the_roster(core: Core, tx: Session, contact_uuid: str | None) -> str | None:
    if not (core.settings.find_by_name and contact_uuid):
        return None
    member = (await names.of(tx, [contact_uuid])).get(contact_uuid)
    return member.full_name if member else None


async def open_for(
    core: Core,
    request: Request,
    customer: Customer,
    card: Ticket[CardData] | None = None,
    *,
    is_live: bool = True,
    shown_item: str | None = None,
) -> CounterSession:
    async with core.db.write() as tx:
        return await begin(core, tx, request, customer, card, is_live=is_live, shown_item=shown_item)


async def open_by_name(core: Core, request: Request, who: Who) -> CounterSession:
    account = await customers.resolve(core, who, request.at)
    card = await cards.find(core, who.text) if who.kind == "card" else None
    return await open_for(core, request, Customer(account.contact_uuid, account.email, account.card_number), card)


def customer_of(op: Operation, staff: Staff) -> Customer:
    """Returns an operation's customer, with the plastic card that this employee typed for it in the chat.

    In the app, only a sale that was kept on the phone has a card's number.
    """
    was_shown = op.actor_id == staff.id and not op.submission.app_terms
    return Customer(op.contact_uuid, op.email, op.card_number if was_shown else None)


class NotTheirs(Problem):
    """A colleague opened the session."""


class Closed(Problem):
    """The session has run out, or never was."""


class Restored(Problem):
    """The session was opened before a restore."""


def _opened_at(ticket: Ticket[SessionData]) -> float:
    return ticket.expires_at - (ticket.data.seconds or SESSION_SECONDS)


async def predates_a_restore(db: Session, session_id: str) -> bool:
    ticket = await tickets.find(db, SessionData, session_id)
    return ticket is not None and _opened_at(ticket) < await facts.restored_at(db)


async def require_own(core: Core, request: Request, session_id: str) -> CounterSession:
    """Returns the employee's session if it is still open, at whichever shop."""
    async with core.db.read() as db:
        ticket = await tickets.find(db, SessionData, session_id)
        restored_at = await facts.restored_at(db)
        reversal = await operations.find(db, "ref", ticket.data.reversal) if ticket and ticket.data.reversal else None
    timing = request.timing
    opened_at = _opened_at(ticket) if ticket else timing.open_since
    # The database that was lost may have seen later scans, and may have booked this very message.
    if opened_at < restored_at and (not ticket or restored_at < timing.received_at):
        raise Restored("counter-restored")
    if not ticket or ticket.expires_at < request.at:
        raise Closed("counter-closed")
    if ticket.user_id != request.actor.id:
        raise NotTheirs("counter-closed")
    if reversal and reversal.state in FAILED:  # The first sale stands, so the purchase would earn twice.
        raise Closed("counter-closed")
    session = CounterSession.of(ticket)
    was_turned_off = session.proof == Proof.PLASTIC and not core.settings.card_is_proof
    return replace(session, proof=Proof.NAME) if was_turned_off else session


async def require_open(core: Core, request: Request, session_id: str) -> CounterSession:
    """Returns the session if this employee can book on it now and at this desk."""
    session = await require_own(core, request, session_id)
    require_same_shop(request, session.shop_uuid)
    return session


async def require_member(core: Core, request: Request, session_id: str) -> CounterSession:
    """Refuses a stranger's session, on which only a sale can be booked."""
    session = await require_open(core, request, session_id)
    if not session.contact_uuid:
        raise Closed("counter-closed")
    return session


def require_same_shop(request: Request, shop_uuid: str | None) -> None:
    """Lets a booking go only to the shop that the employee's screen showed."""
    if shop_uuid not in (None, request.desk.shop_uuid):
        raise Problem("counter-desk-changed")


async def require_open_or_card(core: Core, request: Request, code: str) -> CounterSession:
    """Also takes a card that was not scanned first, which is good for a sale and a quote."""
    if not (card := await cards.find(core, code)):
        return await require_open(core, request, code)
    cards.require_live_at(card, request.at)
    return CounterSession(
        id=card.id,
        employee_id=request.actor.id,
        shop_uuid=request.desk.shop_uuid,
        expires_at=card.expires_at,
        proof=Proof.CODE,
        contact_uuid=card.contact_uuid,
        email=card.email,
        name=card.data.name,
        card_issued_at=card.expires_at - cards.CARD_SECONDS,
    )

"""Staff spend a customer's credits on a reward, and hand it over in the same step."""

from dataclasses import replace

from bot.leat.models import Reward
from bot.loyalty.contacts import customers
from bot.loyalty.contacts.customers import Customer
from bot.loyalty.core import Core
from bot.loyalty.journal import limits
from bot.loyalty.journal.rules import SPEND_APPROVAL, Ask, Asker, Hold
from bot.loyalty.kinds import collect
from bot.loyalty.kinds.base import Request, submit
from bot.loyalty.kinds.redeem import OFFER_SECONDS, RewardWrite, accepted
from bot.loyalty.problems import Problem
from bot.loyalty.shop.access import Staff
from bot.store import operations, tickets
from bot.store.database import Session
from bot.store.records.operation_parts import Submission
from bot.store.records.operations import Kind, Operation
from bot.store.records.tickets import SessionData, SpendData, Ticket


async def offer(core: Core, staff: Staff, scan: Ticket[SessionData], reward: Reward) -> Ticket[SpendData]:
    """The id goes on the confirm button and becomes the journal's key, so it works once."""
    terms = SpendData(**scan.data.model_dump(), reward=reward.uuid, title=reward.title, price=reward.price)
    ticket = Ticket(core.code(16), staff.id, core.clock() + OFFER_SECONDS, terms, scan.contact_uuid, scan.email)
    async with core.db.write() as tx:
        await tickets.add(tx, ticket)
    return ticket


async def _own_offer(core: Core, staff: Staff, offer_id: str) -> tuple[Ticket[SpendData], Operation | None]:
    """With the operation that it has led to, if any."""
    async with core.db.read() as db:
        ticket = await tickets.find(db, SpendData, offer_id)
        op = await operations.find(db, "key", f"offer:{offer_id}")
    if not ticket:
        raise Problem("spend-forgotten")
    if ticket.user_id != staff.id:
        raise Problem("spend-not-yours")
    return ticket, op


async def spend(core: Core, request: Request, offer_id: str) -> Operation:
    ticket, entered = await _own_offer(core, request.actor, offer_id)
    if not entered and ticket.expires_at <= request.at:
        raise Problem("spend-expired")
    if not entered and ticket.data.shop != request.desk.shop_uuid:
        raise Problem("counter-desk-changed")
    request = replace(request, key=f"offer:{offer_id}", open_since=ticket.expires_at - OFFER_SECONDS)
    terms = accepted(ticket)
    submission = Submission(card_shown=ticket.data.card_shown)
    return await submit(
        core, request, Kind.SPEND, Customer(ticket.contact_uuid, ticket.email), submission=submission, **terms
    )


async def withdraw(core: Core, staff: Staff, offer_id: str) -> None:
    _, entered = await _own_offer(core, staff, offer_id)
    if entered:
        raise Problem("already-decided")
    async with core.db.write() as tx:
        await tickets.withdraw_one(tx, offer_id)


async def needs_consent(core: Core, tx: Session, op: Operation) -> Ask | Hold | None:
    """Anyone can know an address or a card's number. Only its holder has a card's code."""
    if op.submission.card_shown:
        return None
    if person := await customers.holder_of(tx, op):
        return Ask(SPEND_APPROVAL, of=person.user_id)
    return None if op.by_manager else Hold("unlinked")


class Spend(RewardWrite):
    kind = Kind.SPEND
    asked_by = Asker.STAFF
    guards = (limits.not_own_account, limits.ask_if_repeated, needs_consent, limits.hold_if_large)
    exempt_from = (limits.daily_limit,)  # it issues nothing

    async def finish(self, core: Core, tx: Session, op: Operation) -> None:
        waits_at_leat = op.reception_uuid and not (op.item.unlisted or op.item.code)
        if waits_at_leat and not op.settling.late_of:
            await collect.follow(core, tx, op)

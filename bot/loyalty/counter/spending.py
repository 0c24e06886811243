"""Spends a customer's credits on a reward in two steps: an offer, and its confirmation."""

import asyncio
from dataclasses import dataclass, replace

from bot.leat.models import Reward
from bot.loyalty.core import Core, fingerprint
from bot.loyalty.counter import sessions
from bot.loyalty.counter.sessions import CounterSession, Proof
from bot.loyalty.kinds import consent, spend
from bot.loyalty.kinds.base import Request
from bot.loyalty.kinds.redeem import OFFER_SECONDS, key_of
from bot.loyalty.members import accounts
from bot.loyalty.members.accounts import Summary
from bot.loyalty.problems import Problem, unless_refused
from bot.loyalty.shop import rewards
from bot.loyalty.shop.access import Staff
from bot.store import operations, tickets
from bot.store.records.operations import Operation
from bot.store.records.tickets import SpendData, Ticket


@dataclass(frozen=True, slots=True)
class Offer:
    id: str
    """It goes on the confirm button and becomes the journal's key, so it works once."""
    session: CounterSession
    reward: Reward
    balance_after: int

    @property
    def needs_consent(self) -> bool:
        return self.session.proof < Proof.PLASTIC


async def claimable(core: Core, session: CounterSession) -> list[Reward]:
    return await unless_refused(rewards.claimable(core, session.account.contact_uuid, session.shop_uuid), [])


async def within_reach(core: Core, session: CounterSession) -> tuple[Summary, list[Reward]]:
    summary, theirs = await asyncio.gather(accounts.summary(core, session.account), claimable(core, session))
    return summary, rewards.affordable(core, theirs, summary.balance)


def ticket_for(core: Core, session: CounterSession, reward: Reward) -> Ticket[SpendData]:
    terms = SpendData(
        name=session.name,
        shop=session.shop_uuid,
        card_shown=session.proof == Proof.CODE,
        plastic=session.plastic_id if session.proof == Proof.PLASTIC else None,
        reward=reward.uuid,
        title=reward.title,
        price=reward.price,
    )
    until = core.clock() + OFFER_SECONDS
    return Ticket(core.code(16), session.employee_id, until, terms, session.contact_uuid, session.email)


async def offer(core: Core, session: CounterSession, reward_print: str) -> Offer:
    """Offers the reward whose uuid has this fingerprint."""
    summary, affordable = await within_reach(core, session)
    if not (reward := next((each for each in affordable if fingerprint(each.uuid) == reward_print), None)):
        raise Problem("spend-out-of-reach")
    ticket = ticket_for(core, session, reward)
    await consent.require_active(core, session.account.contact_uuid, ticket.data.plastic)
    async with core.db.write() as tx:
        await tickets.add(tx, ticket)
    return Offer(ticket.id, session, reward, summary.balance - reward.price)


async def _own_offer(core: Core, staff: Staff, offer_id: str) -> tuple[Ticket[SpendData], Operation | None]:
    """Finds the offer, and the operation that it has led to, if any."""
    async with core.db.read() as db:
        ticket = await tickets.find(db, SpendData, offer_id)
        op = await operations.find(db, "key", key_of(offer_id))
    if not ticket:
        raise Problem("spend-forgotten")
    if ticket.user_id != staff.id:
        raise Problem("spend-not-yours")
    return ticket, op


async def confirm(core: Core, request: Request, offer_id: str) -> Operation:
    ticket, entered = await _own_offer(core, request.actor, offer_id)
    if not entered:
        if ticket.expires_at <= request.at:
            raise Problem("spend-expired")
        sessions.require_same_shop(request, ticket.data.shop)
    request = replace(request, key=key_of(offer_id), open_since=ticket.expires_at - OFFER_SECONDS)
    return await spend.spend(core, request, ticket)


async def withdraw(core: Core, staff: Staff, offer_id: str) -> None:
    _, entered = await _own_offer(core, staff, offer_id)
    if entered:
        raise Problem("already-decided")
    async with core.db.write() as tx:
        await tickets.withdraw_one(tx, offer_id)

"""Lets a customer spend credits on a reward."""

from typing import Any

from bot.leat.models import Reward, Transaction
from bot.loyalty.contacts.customers import account_of
from bot.loyalty.core import Core
from bot.loyalty.journal import entries
from bot.loyalty.journal.rules import WHILE_THEY_WAIT, Asker, Booking, Column, CustomerPolicy, Outcome
from bot.loyalty.kinds.base import CreditWrite, customers_operation
from bot.loyalty.problems import Problem
from bot.loyalty.shop import rewards
from bot.required import required
from bot.store import facts, operations, people, tickets
from bot.store.records.operations import Kind, Operation
from bot.store.records.people import Person
from bot.store.records.tickets import OfferData, Ticket

OFFER_SECONDS = 10 * 60


def accepted(offer: Ticket[OfferData]) -> dict[str, Any]:
    """Turns an offer into the fields of its operation."""
    return {"target": offer.data.reward, "title": offer.data.title, "credits": -offer.data.price}


async def offer_reward(core: Core, person: Person, reward: Reward) -> Ticket[OfferData]:
    """Stores an offer of the reward.

    Its id goes on the confirm button and becomes the journal's key, so it works once.
    """
    account = account_of(person)
    terms = OfferData(reward=reward.uuid, title=reward.title, price=reward.price)
    until = core.clock() + OFFER_SECONDS
    offer = Ticket(core.code(16), person.user_id, until, terms, account.contact_uuid, account.email)
    async with core.db.write() as tx:
        account_of(await people.get(tx, person.user_id))  # They may have erased their data while Leat was asked.
        await tickets.add(tx, offer)
    return offer


def key_of(offer_id: str) -> str:
    """Names the operation that confirming an offer enters, whoever confirms it."""
    return f"offer:{offer_id}"


async def redeem(core: Core, person: Person, offer_id: str, at: float, screen: int | None) -> Operation:
    account = account_of(person)
    key = key_of(offer_id)
    async with core.db.read() as db:
        op = await operations.find(db, "key", key)
        offer = await tickets.find(db, OfferData, offer_id)
        restored_at = await facts.restored_at(db)
    offered_at = offer.expires_at - OFFER_SECONDS if offer else 0
    if not op and offer and offer.expires_at > at:
        terms = accepted(offer)
        shop_uuid = required(core.settings.leat_shop_uuid)
        op = customers_operation(Kind.REDEEM, offer, key=key, created_at=at, shop_uuid=shop_uuid, **terms)
    if not op and offered_at < restored_at:  # the database that was lost may have booked it
        raise Problem("offer-forgotten")
    if not op or op.actor_id != person.user_id or op.contact_uuid != account.contact_uuid:
        raise Problem("offer-expired")
    return await entries.submit(core, op, entries.Timing(at, offered_at), screen=screen)


class RewardWrite(CreditWrite):
    customer = CustomerPolicy.FIXED
    books = Booking.REWARD
    counts_as = Column.SPENT
    patience = WHILE_THEY_WAIT
    takes_tag = False

    async def price(self, core: Core, op: Operation) -> None:
        offered = await rewards.reward_list(core, required(op.contact_uuid), op.shop_uuid)
        if not (reward := next((each for each in offered.rewards if each.uuid == op.target), None)):
            raise Problem("reward-gone")
        if -reward.price != op.credits:
            raise Problem("reward-price-changed")
        op.item.unlisted = reward.is_never_listed

    async def write(self, core: Core, op: Operation) -> Outcome:
        reward_uuid = required(op.target)
        try:
            return Outcome(
                await core.leat.create_reward_reception(op.shop_uuid, required(op.contact_uuid), reward_uuid)
            )
        finally:
            core.catalogue.stock.expire(reward_uuid)  # This may have been the last one, or none was left.

    def fits(self, op: Operation, row: Transaction) -> bool:
        if row.any_reward and row.any_reward.uuid:
            return row.is_reward and row.any_reward.uuid == op.target
        return row.is_reward and row.change == op.credits and row.reward_title in ("", op.title)


class Redeem(RewardWrite):
    kind = Kind.REDEEM
    asked_by = Asker.CUSTOMER
    guards = ()
    exempt_from = ()

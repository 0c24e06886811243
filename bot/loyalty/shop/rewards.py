"""Finds which rewards one customer can have.

Leat's lists differ by contact, and only a reward by itself tells its stock.
"""

import asyncio
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto
from itertools import compress

from bot.leat import LeatError, Unavailable
from bot.leat.models import Reward
from bot.loyalty import patience
from bot.loyalty.core import Core, fingerprint
from bot.loyalty.problems import Problem, unless_refused
from bot.loyalty.shop.catalogue import on_offer

LOOK_AHEAD = 8
"""This many rewards have their stock renewed before it is known which of them a screen will name."""
STOCK_SECONDS = 0.4
"""A screen that only names a reward waits this long for a stock that is being read."""


class Availability(Enum):
    OPEN = auto()
    LOCKED = auto()
    BARRED = auto()
    SOLD_OUT = auto()


@dataclass(frozen=True, slots=True)
class RewardList:
    rewards: list[Reward]
    claimable: frozenset[str] | None
    """This is None if Leat has not said. It then refuses at the confirmation what the customer may not have."""

    def availability(self, reward: Reward, balance: int) -> Availability:
        """Says whether the customer can have the reward, or why not.

        Leat may also leave out what the customer cannot afford, which says nothing about their claim limit.
        """
        if reward.sold_out:
            return Availability.SOLD_OUT
        if reward.price > balance:
            return Availability.LOCKED
        is_barred = self.claimable is not None and reward.uuid not in self.claimable
        return Availability.BARRED if is_barred else Availability.OPEN

    def find(self, reward_print: str) -> Reward:
        if not (reward := next((each for each in self.rewards if fingerprint(each.uuid) == reward_print), None)):
            raise Problem("reward-gone")
        return reward


async def reward_list(core: Core, contact_uuid: str, shop_uuid: str | None = None) -> RewardList:
    """Lists the rewards as they are at this moment, for a write to rest on."""
    everyones, theirs = await asyncio.gather(core.catalogue.rewards.fresh(), _listed_for(core, contact_uuid, shop_uuid))
    return _merged(everyones, theirs)


async def list_to_show(core: Core, contact_uuid: str | None) -> RewardList:
    """Lists the rewards for a screen, which makes do with one of Leat's two lists or with the one last read."""
    cached = core.catalogue.rewards
    theirs: list[Reward] | LeatError | None = None
    if contact_uuid:
        everyones, theirs = await patience.side_by_side(cached.fresh(), _listed_for(core, contact_uuid), _wait(core))
    else:
        everyones = await patience.result_of(patience.in_time(cached.fresh(), _wait(core)))
    if isinstance(theirs, LeatError):
        theirs = None
    if not isinstance(everyones, LeatError):
        return _merged(everyones, theirs)
    if isinstance(everyones, Unavailable) and (cached.last or theirs):  # Other failures last, so they are told.
        return _merged(cached.last or [], theirs)
    raise everyones


def _wait(core: Core) -> float:
    return patience.SHORT_SECONDS if core.catalogue.rewards.last else patience.LONGEST_SECONDS


def _merged(everyones: Sequence[Reward], theirs: Sequence[Reward] | None) -> RewardList:
    merged = {reward.uuid: reward for reward in (*everyones, *(theirs or ()))}
    allowed = None if theirs is None else frozenset(reward.uuid for reward in theirs)
    return RewardList(on_offer(merged.values()), allowed)


async def _listed_for(core: Core, contact_uuid: str, shop_uuid: str | None = None) -> list[Reward]:
    shop_uuid = shop_uuid or core.settings.leat_shop_uuid
    return on_offer(await core.leat.rewards(shop_uuid, contact_uuid)) if shop_uuid else []


async def claimable(core: Core, contact_uuid: str, shop_uuid: str | None = None) -> list[Reward]:
    """Lists the rewards that Leat offers this contact, by default at the main shop, with their recent stock."""
    look_ahead(core)
    theirs = await _listed_for(core, contact_uuid, shop_uuid)
    await core.catalogue.stock.renewed(theirs, STOCK_SECONDS)
    return as_last_seen(core, theirs)


def affordable(core: Core, theirs: Sequence[Reward], balance: int) -> list[Reward]:
    return [each for each in as_last_seen(core, theirs) if each.price <= balance and not each.sold_out]


def next_goal(rewards: Sequence[Reward], balance: int) -> Reward | None:
    return next((each for each in rewards if each.price > balance and not each.sold_out), None)


def look_ahead(core: Core) -> None:
    """Starts to renew the stock of the cheapest rewards, so that it arrives together with the balance."""
    core.catalogue.stock.renew((core.catalogue.rewards.last or [])[:LOOK_AHEAD])


async def for_a_balance(core: Core, balance: int) -> list[Reward]:
    """Lists the shop's rewards, with the recent stock of those within reach and of the next goal."""
    listed = await core.catalogue.rewards.get_or([])
    stock = core.catalogue.stock
    checked = 0
    while True:
        seen = as_last_seen(core, listed)
        goal = next_goal(seen, balance)
        needed = seen.index(goal) + 1 if goal else len(seen)
        if needed <= checked:
            return seen
        if checked:  # The goal was sold out, and so may the next be.
            stock.renew(listed[needed - 1 :][:LOOK_AHEAD])
        await stock.renewed(listed[checked:needed], STOCK_SECONDS)
        checked = needed


async def worth_joining_for(core: Core) -> Reward | None:
    """Returns the first reward that a new member can reach."""
    return next_goal(await for_a_balance(core, 0), 0)


async def with_stock(core: Core, rewards: Sequence[Reward]) -> list[Reward]:
    """Returns the rewards with their current stock, or with the last known where Leat does not tell it promptly.

    It makes one call for each, side by side.
    """
    for reward in rewards:
        core.catalogue.stock.expire(reward.uuid)
    await core.catalogue.stock.renewed(rewards, patience.GRACE_SECONDS)
    return as_last_seen(core, rewards)


def as_last_seen(core: Core, rewards: Sequence[Reward]) -> list[Reward]:
    return core.catalogue.stock.as_last_seen(rewards)


async def is_in_stock(core: Core, reward: Reward) -> bool:
    """Asks Leat, for a message that nobody waits for and that had better not go than be wrong."""
    return not (await unless_refused(core.catalogue.stock.read(reward), reward)).sold_out


async def newly_within_reach(core: Core, contact_uuid: str | None, change: int, balance: int) -> Reward | None:
    """Finds the dearest reward that this change has paid for, if Leat says that the customer can have it."""
    reached = [each for each in await core.catalogue.rewards.get_or([]) if balance - change < each.price <= balance]
    if not reached or not contact_uuid:
        return None
    dearest = reached[::-1][:3]
    theirs, in_stock = await asyncio.gather(
        patience.if_in_time(_listed_for(core, contact_uuid), patience.SHORT_SECONDS),
        asyncio.gather(*(patience.if_in_time(is_in_stock(core, each), patience.SHORT_SECONDS) for each in dearest)),
    )
    allowed = {each.uuid for each in theirs or ()}
    return next((each for each in compress(dearest, in_stock) if each.uuid in allowed), None)

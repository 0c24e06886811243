"""Finds which rewards one customer can have.

Leat's lists differ by contact, and only a reward by itself tells its stock.
"""

import asyncio
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto

from bot.leat import LeatError
from bot.leat.models import Reward
from bot.loyalty.core import Core, fingerprint
from bot.loyalty.problems import Problem, unless_refused
from bot.loyalty.shop.catalogue import on_offer


class Availability(Enum):
    OPEN = auto()
    LOCKED = auto()
    BARRED = auto()
    SOLD_OUT = auto()


@dataclass(frozen=True, slots=True)
class RewardList:
    rewards: list[Reward]
    claimable: frozenset[str]

    def availability(self, reward: Reward, balance: int) -> Availability:
        """Says whether the customer can have the reward, or why not.

        Leat may also leave out what the customer cannot afford, which says nothing about their claim limit.
        """
        if reward.sold_out:
            return Availability.SOLD_OUT
        if reward.price > balance:
            return Availability.LOCKED
        return Availability.OPEN if reward.uuid in self.claimable else Availability.BARRED

    def find(self, reward_print: str) -> Reward:
        if not (reward := next((each for each in self.rewards if fingerprint(each.uuid) == reward_print), None)):
            raise Problem("reward-gone")
        return reward


async def reward_list(core: Core, contact_uuid: str, shop_uuid: str | None = None) -> RewardList:
    everyones, theirs = await asyncio.gather(core.catalogue.rewards.fresh(), claimable(core, contact_uuid, shop_uuid))
    merged = {reward.uuid: reward for reward in (*everyones, *theirs)}
    return RewardList(on_offer(merged.values()), frozenset(reward.uuid for reward in theirs))


async def claimable(core: Core, contact_uuid: str, shop_uuid: str | None = None) -> list[Reward]:
    """Lists the rewards that Leat offers this contact, by default at the main shop."""
    shop_uuid = shop_uuid or core.settings.leat_shop_uuid
    return on_offer(await core.leat.rewards(shop_uuid, contact_uuid)) if shop_uuid else []


def affordable(core: Core, theirs: Sequence[Reward], balance: int) -> list[Reward]:
    return [each for each in as_last_seen(core, theirs) if each.price <= balance and not each.sold_out]


async def worth_joining_for(core: Core) -> Reward | None:
    """Returns the first reward that a new member can reach."""
    listed = as_last_seen(core, await core.catalogue.rewards.get_or([]))
    return next((each for each in listed if each.price > 0 and not each.sold_out), None)


async def with_stock(core: Core, rewards: Sequence[Reward]) -> list[Reward]:
    """Returns the rewards with their current stock. It makes one call for each, side by side."""
    found = await asyncio.gather(*(unless_refused(core.leat.reward(reward.uuid), reward) for reward in rewards))
    core.catalogue.stock |= {reward.uuid: whole.stock for reward, whole in zip(rewards, found, strict=True)}
    return as_last_seen(core, rewards)


def as_last_seen(core: Core, rewards: Sequence[Reward]) -> list[Reward]:
    """Returns the rewards with the stock that each had when anybody last looked at it."""
    stock = core.catalogue.stock
    return [each.model_copy(update={"stock": stock[each.uuid]}) if each.uuid in stock else each for each in rewards]


async def newly_within_reach(core: Core, contact_uuid: str | None, change: int, balance: int) -> Reward | None:
    """Finds the dearest reward that this change has paid for, if Leat says that the customer can have it."""
    reached = [each for each in await core.catalogue.rewards.get_or([]) if balance - change < each.price <= balance]
    if not reached or not contact_uuid:
        return None
    try:
        allowed, stocked = await asyncio.gather(claimable(core, contact_uuid), with_stock(core, reached[-3:]))
    except LeatError:
        return None
    theirs = {each.uuid for each in allowed}
    return next((each for each in stocked[::-1] if not each.sold_out and each.uuid in theirs), None)

"""Builds the report's page on rewards: the credits that members hold, what those are worth, and what they chose."""

import asyncio
from dataclasses import dataclass
from decimal import Decimal
from statistics import mean

from bot.leat import LeatError
from bot.leat.budget import Priority, priority
from bot.leat.models import Reward
from bot.loyalty.core import Core
from bot.loyalty.reports.report import Frame
from bot.store.database import Heavy
from bot.store.reports import members, sales
from bot.store.reports.members import Holdings

PATIENCE_SECONDS = 10
ASKED_AT_ONCE = 8


@dataclass(frozen=True, slots=True)
class Costs:
    per_credit: list[Decimal]
    """Each reward with a cost price has an entry: that price divided by its credits."""
    rewards: int

    def of(self, credits: int) -> Decimal:
        return credits * mean(self.per_credit)


@dataclass(frozen=True, slots=True)
class Outstanding:
    frame: Frame
    held: Holdings
    costs: Costs | None
    """This is None if Leat did not answer."""
    rewards: dict[str, int]
    rewards_before: dict[str, int]


async def outstanding(core: Core, frame: Frame) -> Outstanding:
    async with core.db.heavy(Heavy.REPORT) as db:
        held = await members.holdings(db, frame.standing.contacts.members_since)
        now = await sales.rewards_by_title(db, frame.span, frame.scope.shop_uuid)
        before = await sales.rewards_by_title(db, frame.earlier, frame.scope.shop_uuid)
    try:
        async with asyncio.timeout(PATIENCE_SECONDS):
            costs = await _costs(core)
    except (LeatError, TimeoutError):
        costs = None
    return Outstanding(frame, held, costs, now, before)


async def _costs(core: Core) -> Costs:
    """Reads each reward's cost price, which Leat's list may leave out. A price of zero has not been filled in."""
    listed = [each for each in await core.catalogue.rewards.fresh() if each.price > 0]
    prices: list[Decimal | None] = []
    with priority(Priority.OPTIONAL):
        for start in range(0, len(listed), ASKED_AT_ONCE):
            prices += await asyncio.gather(*(_cost_price(core, each) for each in listed[start : start + ASKED_AT_ONCE]))
    return Costs(
        [cost / each.price for cost, each in zip(prices, listed, strict=True) if cost and cost > 0], len(listed)
    )


async def _cost_price(core: Core, reward: Reward) -> Decimal | None:
    return reward.cost_price or (await core.leat.reward(reward.uuid)).cost_price

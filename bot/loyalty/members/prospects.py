"""Says what a customer's balance is enough for and what they are saving for, in the same way for both doors."""

from dataclasses import dataclass

from bot.leat.models import Reward
from bot.loyalty.core import Core
from bot.loyalty.members.accounts import Summary
from bot.loyalty.shop import barred, rewards, stamps


@dataclass(frozen=True, slots=True)
class Prospects:
    card: stamps.Card | None
    goal: Reward | None
    within_reach: list[Reward]


async def of(core: Core, contact_uuid: str, summary: Summary) -> Prospects:
    """Leaves out the rewards that this customer cannot have."""
    await barred.read(core, contact_uuid, summary.balance)
    return Prospects(
        stamps.card_of(core, contact_uuid, summary.balance),
        rewards.next_goal(barred.without(core, contact_uuid, summary.rewards), summary.balance),
        barred.without(core, contact_uuid, summary.within_reach),
    )

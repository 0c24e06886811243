"""Says how many credits an employee may move without a manager.

A thousand credits are a hundred coffees in a stamp shop, so there the limits follow from the cheapest reward.
"""

from bot.loyalty.core import Core
from bot.loyalty.shop import counting, stamps
from bot.settings import Settings

REWARDS = {"approval_above": 2, "staff_daily_limit": 50}
"""Each of these settings allows so many times the price of the cheapest reward."""
UNREAD_PRICE = 5
"""This stands in while Leat has not listed the rewards. Few cards are shorter."""


def is_derived(core: Core, settings: Settings, name: str) -> bool:
    if name not in REWARDS or name in settings.model_fields_set or not counting.counts_units(settings):
        return False
    return core.catalogue.rewards.last is None or stamps.cheapest(core) is not None


def in_force(core: Core, name: str, settings: Settings | None = None) -> int:
    """Returns the value of a setting in `REWARDS`."""
    settings = settings or core.settings
    if not is_derived(core, settings, name):
        return int(getattr(settings, name))
    reward = stamps.cheapest(core)
    return REWARDS[name] * (reward.price if reward else UNREAD_PRICE)

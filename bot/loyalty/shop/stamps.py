"""Reads a balance as a stamp card, in a shop that counts something other than money.

It rests on the rewards as they were last read. Only `read_what_a_card_holds` waits for Leat.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from math import ceil

from bot.leat.models import Reward
from bot.loyalty.core import Core
from bot.loyalty.shop import barred, counting, usual_earning

MOST_STAMPS = 30
"""A card with more stamps than this is not drawn."""


@dataclass(frozen=True, slots=True)
class Card:
    reward: Reward
    """The card ends in this reward."""
    size: int
    stamps: int
    missing: int
    """This many credits are missing for the reward. It is zero for a card that is just full."""
    rewards_after: Sequence[int]
    """A reward comes after each of these numbers of stamps."""
    full_before: int
    """The balance also holds this many full cards."""
    paid_for: Reward | None
    """The balance is enough for this: the card's own reward if it is just full, or else the cheapest."""


def _priced(core: Core) -> list[Reward]:
    if not counting.counts_units(core.settings):
        return []
    core.catalogue.warm_stamps()
    return [each for each in core.catalogue.rewards.last or () if each.price > 0]


def _to_save_for(core: Core, contact_uuid: str | None = None) -> list[Reward]:
    """Leaves out what is sold out, and what this customer was last seen not to be allowed."""
    in_stock = [each for each in core.catalogue.stock.as_last_seen(_priced(core)) if not each.sold_out]
    return barred.without(core, contact_uuid, in_stock)


def paper_card_size(core: Core) -> int | None:
    """Returns the stamps on a full card. A trifle that one tap can pay for is no card, if there is a dearer reward."""
    sizes = [size_for(core, each) for each in _to_save_for(core) or _priced(core)]
    return next((each for each in sizes if each > max(counting.QUICK_COUNTS)), next(iter(sizes), None))


def cheapest(core: Core) -> Reward | None:
    """Returns the reward that the limits on staff follow from, in stock or not. A shop that counts money has none."""
    return next(iter(_priced(core)), None)


def are_credits(core: Core) -> bool:
    """Says whether one credit is one stamp, which it is where a reward costs no more credits than fit on a card."""
    reward = cheapest(core)
    is_counted = counting.counts_units(core.settings) and not counting.is_measured(core, core.settings.earn_unit)
    return is_counted and (not reward or reward.price <= MOST_STAMPS or usual_earning.credits(core) == 1)


def worth(core: Core) -> int:
    """Returns the credits that one stamp stands for, which for a dear reward is what one of the unit earns."""
    if not counting.counts_units(core.settings) or are_credits(core):
        return 1
    return usual_earning.credits(core) or 1


def size_for(core: Core, reward: Reward) -> int:
    return ceil(reward.price / worth(core))


async def read_what_a_card_holds(core: Core) -> None:
    """Waits for Leat to say what a card and a stamp are worth, unless it has before."""
    await core.catalogue.rewards.get()
    if cheapest(core) and not are_credits(core) and not usual_earning.credits(core):
        await core.catalogue.earned_by_one.get()


def units_for(core: Core, reward: Reward) -> int | None:
    """Returns how many of the shop's unit the reward takes, where that says more than its price in credits."""
    says_more = worth(core) > 1 and not counting.is_measured(core, core.settings.earn_unit)
    return size_for(core, reward) if says_more else None


def card_of(core: Core, contact_uuid: str | None, balance: int) -> Card | None:
    """Returns the card up to the next reward, or a new card once every reward that can be drawn is within reach.

    There is none where the shop counts money, or has no reward that can be drawn.
    """
    drawable = [each for each in _to_save_for(core, contact_uuid) if size_for(core, each) <= MOST_STAMPS]
    if not drawable:
        return None
    full_before = 0
    if not (reward := next((each for each in drawable if each.price >= balance), None)):
        reward = drawable[0]
        full_before = (balance - 1) // reward.price
    missing = reward.price * (full_before + 1) - balance
    size = size_for(core, reward)
    stamps = max(0, size - ceil(missing / worth(core)))
    places = sorted({size_for(core, each) for each in drawable if each.price <= reward.price})
    paid_for = full_card(core, contact_uuid, balance) if missing else reward
    return Card(reward, size, stamps, missing, places, full_before, paid_for)


def full_card(core: Core, contact_uuid: str | None, balance: int) -> Reward | None:
    """Returns the cheapest reward that the customer can have, if the balance pays for it."""
    reward = next(iter(_to_save_for(core, contact_uuid)), None)
    return reward if reward and reward.price <= balance else None

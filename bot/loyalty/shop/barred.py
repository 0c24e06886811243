"""Remembers the rewards that a stamp shop's customer cannot have, such as a welcome gift that they have had.

Leat says so only by leaving a reward out of their list, which it may also do because they cannot afford it.
"""

from collections.abc import Sequence

from bot.leat.models import Reward
from bot.loyalty import patience
from bot.loyalty.core import Core
from bot.loyalty.shop import counting, rewards

MOST_CUSTOMERS = 2000


def without(core: Core, contact_uuid: str | None, listed: Sequence[Reward]) -> list[Reward]:
    barred = core.catalogue.barred.get(contact_uuid or "", ())
    return [each for each in listed if each.uuid not in barred]


def _paid_for(core: Core, balance: int) -> set[str]:
    listed = core.catalogue.rewards.last if counting.counts_units(core.settings) else None
    return {each.uuid for each in listed or () if 0 < each.price <= balance}


async def read(core: Core, contact_uuid: str, balance: int) -> None:
    """Asks Leat briefly whether the customer can have what their card is about to call paid for."""
    if not _paid_for(core, balance):
        return
    theirs = await patience.if_in_time(rewards.claimable(core, contact_uuid), patience.SHORT_SECONDS)
    if theirs is not None:
        await note(core, contact_uuid, balance, theirs)


async def note(core: Core, contact_uuid: str, balance: int, theirs: Sequence[Reward]) -> None:
    """Learns from the customer's list. They may have spent `balance` before it was made, so that is read again."""
    known = core.catalogue.barred
    listed = {each.uuid for each in theirs}
    barred = known.get(contact_uuid, set()) - listed
    if left_out := _paid_for(core, balance) - listed - barred:
        afterwards = await patience.if_in_time(core.leat.balance(contact_uuid), patience.SHORT_SECONDS)
        barred |= left_out & _paid_for(core, afterwards or 0)
    known.pop(contact_uuid, None)
    if barred:
        known[contact_uuid] = barred
    if len(known) > MOST_CUSTOMERS:
        del known[next(iter(known))]

"""Finds whom an announcement is for, among those who have agreed to news."""

from array import array
from collections.abc import MutableSequence

from bot.durations import DAY
from bot.leat.models import Reward
from bot.loyalty.contacts.customers import Account
from bot.loyalty.core import Core
from bot.loyalty.members import accounts
from bot.loyalty.roster import filling
from bot.loyalty.roster.filling import Standing
from bot.loyalty.shop import rewards
from bot.store import audiences
from bot.store.audiences import Selection
from bot.store.database import Heavy
from bot.store.records.campaigns import Audience

RECENT_DAYS = 30
CLOSE_SHARE = 0.8
IDS_AT_ONCE = 2000
BY_VISITS = (Audience.NEW, Audience.REGULARS, Audience.LAPSED)
"""Who is close to a reward is asked of Leat as each one's turn comes, so that audience starts out as everyone."""


def selection(core: Core, audience: Audience) -> Selection:
    return Selection(audience, core.clock() - RECENT_DAYS * DAY)


async def prepare(core: Core, audience: Audience, *, can_wait: bool = False) -> Standing | None:
    """Brings the roster up to date if the audience rests on it, and returns how it stands."""
    return await filling.up_to_date(core, can_wait=can_wait) if audience in BY_VISITS else None


async def is_known(core: Core, audience: Audience) -> bool:
    standing = await prepare(core, audience)
    return standing is None or standing.is_complete


async def count(core: Core, chosen: Selection, agreed_by: float | None = None) -> int:
    async with core.db.heavy(Heavy.ROSTER) as db:
        return await audiences.count(db, chosen, agreed_by)


async def ids(
    core: Core, chosen: Selection, *, are_in: bool = True, without_a_place_in: int | None = None
) -> MutableSequence[int]:
    """Lists the people's ids in an array, which takes eight bytes for each."""
    found = array("q")
    while True:
        async with core.db.heavy(Heavy.ROSTER) as db:
            after = found[-1] if found else 0
            some = await audiences.ids(
                db, chosen, after, IDS_AT_ONCE, are_in=are_in, without_a_place_in=without_a_place_in
            )
        found.extend(some)
        if len(some) < IDS_AT_ONCE:
            return found


async def nearly_reached(core: Core, account: Account) -> tuple[Reward, int] | None:
    """Returns the next reward and the credits to go, if Leat says that it is close and in stock."""
    balance = (await accounts.profile(core, account)).balance
    for reward in await core.catalogue.rewards.get():
        if CLOSE_SHARE * reward.price <= balance < reward.price and await rewards.is_in_stock(core, reward):
            return reward, reward.price - balance
    return None

"""Finds whom an announcement is for, among those who have agreed to news."""

from collections.abc import Callable

from bot.durations import DAY
from bot.leat.models import Reward
from bot.loyalty import periods
from bot.loyalty.activity import archive
from bot.loyalty.contacts.customers import Account
from bot.loyalty.core import Core
from bot.loyalty.members import accounts
from bot.loyalty.reports import sales
from bot.loyalty.shop import rewards
from bot.store import deliveries
from bot.store.deliveries import Recipient
from bot.store.records.campaigns import Audience
from bot.store.reports import visits
from bot.store.reports.visits import Habit
from bot.store.retention import FEED_DAYS

RECENT_DAYS = 30
REGULAR_VISITS = 3
CLOSE_SHARE = 0.8


async def habits(core: Core) -> dict[str, Habit]:
    await archive.known_since(core)
    now = core.clock()
    midnight = periods.named("today", core.settings.zone, now - FEED_DAYS * DAY).start
    await sales.pair_outside_reversals(core, now - RECENT_DAYS * DAY)
    async with core.db.snapshot() as db:  # Leat's clock may be ahead
        return await visits.habits(db, sales.kind_groups(core), midnight, now - RECENT_DAYS * DAY, now + DAY)


async def members_of(core: Core, audience: Audience) -> list[Recipient]:
    async with core.db.read() as db:
        agreed = await deliveries.recipients(db)
    return await among(core, audience, agreed)


async def among(core: Core, audience: Audience, agreed: list[Recipient]) -> list[Recipient]:
    """Lists those who are in the audience.

    Who is close to a reward is known only as each one's turn comes, because no balance is kept. For that audience it
    lists everyone.
    """
    if audience in (Audience.EVERYONE, Audience.CLOSE):
        return agreed
    known = await habits(core)
    since = core.clock() - RECENT_DAYS * DAY
    tests: dict[Audience, Callable[[Recipient, Habit | None], bool]] = {
        Audience.NEW: lambda who, habit: (habit.first if habit else who.linked_at or 0) >= since,
        Audience.REGULARS: lambda who, habit: bool(habit and habit.recent_days >= REGULAR_VISITS),
        Audience.LAPSED: lambda who, habit: bool(habit and habit.last < since),
    }
    return [who for who in agreed if tests[audience](who, known.get(who.contact_uuid))]


async def nearly_reached(core: Core, account: Account) -> tuple[Reward, int] | None:
    """Returns the next reward and the credits to go, if Leat says that it is close and in stock."""
    balance = (await accounts.profile(core, account)).balance
    for reward in await core.catalogue.rewards.get():
        if CLOSE_SHARE * reward.price <= balance < reward.price and await rewards.is_in_stock(core, reward):
            return reward, reward.price - balance
    return None

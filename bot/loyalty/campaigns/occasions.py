"""Says whom each reminder is due for, and has Leat confirm what it would say."""

from collections.abc import Set
from contextlib import aclosing
from typing import NamedTuple

from bot.durations import DAY
from bot.loyalty.activity import sources
from bot.loyalty.campaigns import audiences, hours
from bot.loyalty.campaigns.rules import Fact
from bot.loyalty.contacts.customers import Account
from bot.loyalty.core import Core, fingerprint
from bot.loyalty.members import accounts
from bot.loyalty.roster.habits import DAYS_FOR_A_RHYTHM
from bot.store.records.campaigns import ABSENCE_DAYS
from bot.store.records.roster import Habit

CLOSE_AFTER_DAYS = 3
NOTICE_DAYS = 3
SHORTEST_WAIT = 30 * DAY
LONGEST_WAIT = 120 * DAY
USUAL_GAPS = 3
LONGEST_GAPS = 2
LONGEST_ABSENCE = ABSENCE_DAYS * DAY
"""Whoever has been gone for longer is left in peace, which matters on the day that a reminder is turned on."""
DEEPEST_LOOK = 1000


class Occasion(NamedTuple):
    name: str
    """For a reminder that follows from a visit, this is that visit's time."""
    at: float
    """The reminder would go then."""
    told: Set[str]
    """These facts are left out, as the person has had a turn for them."""


class Window(NamedTuple):
    """A reminder is due from `opens` to `closes` seconds after the last visit."""

    opens: float
    closes: float


def after_a_visit(habit: Habit) -> Window | None:
    return Window(CLOSE_AFTER_DAYS * DAY, audiences.RECENT_DAYS * DAY)


def _is_a_newcomer(habit: Habit) -> bool:
    return not habit.past and (habit.days or 0) < DAYS_FOR_A_RHYTHM


def without_a_rhythm(habit: Habit) -> Window | None:
    return Window(SHORTEST_WAIT, LONGEST_ABSENCE) if _is_a_newcomer(habit) else None


def out_of_rhythm(habit: Habit) -> Window | None:
    if _is_a_newcomer(habit):
        return None
    wait = max(SHORTEST_WAIT, USUAL_GAPS * (habit.usual_gap or 0), LONGEST_GAPS * (habit.longest_gap or 0))
    return Window(min(wait, LONGEST_WAIT), LONGEST_ABSENCE)


async def is_close(core: Core, account: Account, occasion: Occasion) -> list[Fact]:
    if not (found := await audiences.nearly_reached(core, account)):
        return []
    reward, missing = found
    name = fingerprint(f"{reward.uuid}:{int(occasion.at // (audiences.RECENT_DAYS * DAY))}")
    return [] if name in occasion.told else [Fact(name, reward.title, missing)]


async def is_about_to_expire(core: Core, account: Account, occasion: Occasion) -> list[Fact]:
    """Finds what expires soon. What expires later on that same day is named with it."""
    held = await accounts.wallet(core, account)
    items = [(each.expires_at, each.uuid, each.name) for _, each in held.rewards]
    items += [(each.expiration_date, each.code, each.title) for each in held.vouchers]
    dated = sorted((expiry.timestamp(), fingerprint(name), title) for expiry, name, title in items if expiry)
    untold = [(when, name, title) for when, name, title in dated if name not in occasion.told and when > occasion.at]
    soon = occasion.at + NOTICE_DAYS * DAY
    if not untold or untold[0][0] > soon:
        return []
    zone = core.settings.zone
    last_day = hours.day_of(zone, soon)
    return [Fact(name, title, when=when) for when, name, title in untold if hours.day_of(zone, when) <= last_day]


async def is_still_away(core: Core, account: Account, occasion: Occasion) -> list[Fact]:
    if (name := fingerprint(occasion.name)) in occasion.told:  # Two reminders may take the same absence for theirs.
        return []
    profile = await accounts.profile(core, account)
    # A reward, or a sale that was undone, is no visit. It only puts the message off until its turn has been pruned.
    since = max(float(occasion.name) + DAY, occasion.at - SHORTEST_WAIT)
    depth = 0
    async with aclosing(core.leat.history(contact_uuid=account.contact_uuid, since=since)) as rows:
        async for row in rows:
            was_here = row.belongs_to(account.contact_uuid, profile.listed_address) and (
                row.is_reward or sources.is_a_purchase(row)
            )
            if was_here:
                return []
            if (depth := depth + 1) >= DEEPEST_LOOK:  # Leat ignores the filter, and the feed has read the rest
                break
    return [Fact(name, credits=profile.balance)]

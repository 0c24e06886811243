"""The three reminders: whom each is planned for, and what Leat has to confirm just before it goes."""

from collections.abc import Awaitable, Callable
from contextlib import aclosing
from dataclasses import dataclass

from bot.durations import DAY
from bot.loyalty.campaigns import audiences
from bot.loyalty.contacts.customers import Account
from bot.loyalty.core import Core, fingerprint
from bot.loyalty.members import accounts
from bot.store.reports.visits import Habit

CLOSE_AFTER_DAYS = 3
NOTICE_DAYS = 3
FEWEST_VISITS = 4
USUAL_GAPS = 3
AWAY_DAYS = (14, 180)
DEEPEST_LOOK = 1000
TRIAL_DAYS = 90


@dataclass(frozen=True, slots=True)
class Fact:
    """What a reminder says."""

    name: str
    """Nobody is reminded of one fact twice."""
    title: str = ""
    credits: int = 0
    when: float | None = None


@dataclass(frozen=True, slots=True)
class Reminder:
    setting: str
    occasion: Callable[[Core, Habit | None], str | None]
    """None if there is none. Leat is asked once for each."""
    check: Callable[[Core, Account, str], Awaitable[Fact | None]]


def _since_a_recent_visit(core: Core, habit: Habit | None) -> str | None:
    is_due = habit and CLOSE_AFTER_DAYS <= (core.clock() - habit.last) / DAY <= audiences.RECENT_DAYS
    return str(habit.last) if habit and is_due else None


async def _is_close(core: Core, account: Account, occasion: str) -> Fact | None:
    if not (found := await audiences.nearly_reached(core, account)):
        return None
    reward, missing = found
    return Fact(
        fingerprint(f"{reward.uuid}:{int(core.clock() // (audiences.RECENT_DAYS * DAY))}"), reward.title, missing
    )


def _today(core: Core, habit: Habit | None) -> str:
    return core.local_time().date().isoformat()


async def _is_about_to_expire(core: Core, account: Account, occasion: str) -> Fact | None:
    held = await accounts.wallet(core, account)
    items = [(each.expires_at, each.uuid, each.name) for _, each in held.rewards]
    items += [(each.expiration_date, each.code, each.title) for each in held.vouchers]
    dated = sorted((expiry.timestamp(), name, title) for expiry, name, title in items if expiry)
    if not dated or dated[0][0] > core.clock() + NOTICE_DAYS * DAY:
        return None
    when, name, title = dated[0]
    return Fact(fingerprint(name), title, when=when)


def _out_of_rhythm(core: Core, habit: Habit | None) -> str | None:
    if not habit or habit.days < FEWEST_VISITS:
        return None
    away = core.clock() - habit.last
    usual_gap = (habit.last - habit.first) / (habit.days - 1)
    fewest, most = AWAY_DAYS
    return str(habit.last) if max(USUAL_GAPS * usual_gap, fewest * DAY) < away < most * DAY else None


async def _is_still_away(core: Core, account: Account, occasion: str) -> Fact | None:
    summary = await accounts.summary(core, account)
    depth = 0
    async with aclosing(core.leat.history(contact_uuid=account.contact_uuid, since=float(occasion) + DAY)) as rows:
        async for row in rows:
            was_here = row.belongs_to(account.contact_uuid, summary.email) and (
                row.is_reward or (row.unit_value and (row.credits or 0) >= 0)
            )
            if was_here:
                return None
            if (depth := depth + 1) >= DEEPEST_LOOK:  # Leat ignores the filter, and the feed has read the rest
                break
    return Fact(fingerprint(occasion), credits=summary.balance)


REMINDERS = {
    "expiring": Reminder("remind_expiring", _today, _is_about_to_expire),
    "close": Reminder("remind_close", _since_a_recent_visit, _is_close),
    "away": Reminder("remind_away", _out_of_rhythm, _is_still_away),
}
"""By their campaigns' kinds. The most pressing comes first, as a person gets one message a day."""


def setting_of(core: Core, kind: str) -> str:
    return str(getattr(core.settings, REMINDERS[kind].setting))


def is_on(core: Core, kind: str) -> bool:
    return setting_of(core, kind) != "off"


def holds_back(core: Core, kind: str, first_on_at: float) -> bool:
    return setting_of(core, kind) == "on" and core.clock() < first_on_at + TRIAL_DAYS * DAY

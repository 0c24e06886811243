"""Defines the three reminders: whom each is planned for, and what Leat has to confirm just before it goes."""

from collections.abc import Awaitable, Callable, Sequence
from contextlib import aclosing
from dataclasses import dataclass

from bot.durations import DAY
from bot.loyalty.campaigns import audiences
from bot.loyalty.campaigns.rules import CampaignRules, Fact, Turn, store_turns
from bot.loyalty.contacts.customers import Account
from bot.loyalty.core import Core, fingerprint
from bot.loyalty.members import accounts
from bot.store import campaigns, deliveries
from bot.store.database import Session
from bot.store.records.campaigns import Campaign, DeliveryState, Stage
from bot.store.reports.visits import Habit

CLOSE_AFTER_DAYS = 3
NOTICE_DAYS = 3
FEWEST_VISITS = 4
USUAL_GAPS = 3
AWAY_DAYS = (14, 180)
DEEPEST_LOOK = 1000
TRIAL_DAYS = 90
FIRST_HOUR = 10
REST_AFTER_A_RESTORE = 7 * DAY
"""The database that was lost knew who has had a message this week."""


@dataclass
class Reminder(CampaignRules):
    kind: str
    setting: str
    occasion: Callable[[Core, Habit | None], str | None]
    """This returns what to remind the person of, if anything. Leat is asked once for each occasion."""
    check: Callable[[Core, Account, str], Awaitable[Fact | None]]

    recurs = True

    def chosen(self, core: Core) -> str:
        """Returns the value of its setting."""
        return str(getattr(core.settings, self.setting))

    def is_on(self, core: Core) -> bool:
        return self.chosen(core) != "off"

    async def plan(self, core: Core, under_way: Sequence[Campaign], restored_at: float) -> list[Campaign]:
        if core.clock() <= restored_at + REST_AFTER_A_RESTORE or core.local_time().hour < FIRST_HOUR:
            return []
        today = core.local_time().date().isoformat()
        planned = [each for each in under_way if each.terms.planned_on == today]
        return planned or [await self._plan_day(core, today)]

    async def _plan_day(self, core: Core, today: str) -> Campaign:
        now = core.clock()
        habits = await audiences.habits(core)
        async with core.db.write() as tx:
            key = f"reminder:{self.kind}"
            first = Campaign(ref=core.code(10), key=key, kind=self.kind, state=Stage.SENDING, created_at=now)
            campaign = await campaigns.add(tx, first)
            await deliveries.forget_waiting(tx, campaign.id)
        async with core.db.read() as db:
            rested = [who for who in await deliveries.recipients(db, now) if who.is_rested]
        is_a_trial = self.chosen(core) == "on" and now < campaign.created_at + TRIAL_DAYS * DAY
        turns = [
            (who, occasion, core.random.random() < 0.5 if is_a_trial else None)
            for who in rested
            if (occasion := self.occasion(core, habits.get(who.contact_uuid)))
        ]
        await store_turns(core, campaign, turns)
        campaign.terms.planned_on = today
        async with core.db.write() as tx:
            await campaigns.save(tx, campaign)
        return campaign

    async def confirm(self, core: Core, turn: Turn) -> bool:
        turn.fact = await self.check(core, turn.account, turn.delivery.occasion)
        return turn.fact is not None

    async def before_a_batch(self, core: Core, campaign: Campaign) -> None:
        """Does nothing, as a reminder never ends and has no message that shows its progress."""

    async def after_a_refusal(self, core: Core, tx: Session, turn: Turn, refusal: str) -> None:
        await deliveries.change(tx, turn.delivery, state=DeliveryState.SKIPPED)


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
    profile = await accounts.profile(core, account)
    depth = 0
    async with aclosing(core.leat.history(contact_uuid=account.contact_uuid, since=float(occasion) + DAY)) as rows:
        async for row in rows:
            was_here = row.belongs_to(account.contact_uuid, profile.email) and (
                row.is_reward or (row.unit_value and (row.credits or 0) >= 0)
            )
            if was_here:
                return None
            if (depth := depth + 1) >= DEEPEST_LOOK:  # Leat ignores the filter, and the feed has read the rest
                break
    return Fact(fingerprint(occasion), credits=profile.balance)


REMINDERS = {
    each.kind: each
    for each in (
        Reminder("expiring", "remind_expiring", _today, _is_about_to_expire),
        Reminder("close", "remind_close", _since_a_recent_visit, _is_close),
        Reminder("away", "remind_away", _out_of_rhythm, _is_still_away),
    )
}
"""The most pressing comes first."""

"""Defines the four reminders, and plans their turns: once a day from the visits, or wallet by wallet."""

import asyncio
from abc import abstractmethod
from collections.abc import AsyncIterator, Awaitable, Callable, Sequence
from dataclasses import dataclass
from datetime import datetime, time
from itertools import compress

from bot.durations import DAY
from bot.leat import LeatError
from bot.leat.budget import Priority, priority
from bot.loyalty.campaigns import caps, hours, occasions
from bot.loyalty.campaigns.occasions import Occasion, Window
from bot.loyalty.campaigns.rules import (
    MOST_FAILURES,
    CampaignRules,
    Fact,
    Turn,
    in_parts,
    let_it_rest,
    require_leat,
)
from bot.loyalty.contacts.customers import Account
from bot.loyalty.core import Core
from bot.loyalty.roster import filling
from bot.required import required
from bot.store import audiences, campaigns, deliveries, facts, people
from bot.store.database import Heavy
from bot.store.deliveries import NewTurn
from bot.store.records.campaigns import Campaign, Stage
from bot.store.records.roster import Habit

TRIAL_DAYS = 90
FIRST_HOUR = 10
PEOPLE_AT_ONCE = 24
LISTED_AT_ONCE = 500
ASKED_AT_ONCE = 4


@dataclass
class Reminder(CampaignRules):
    kind: str
    setting: str
    check: Callable[[Core, Account, Occasion], Awaitable[list[Fact]]]
    """This asks Leat what there is to say on an occasion."""

    recurs = True

    @property
    def key(self) -> str:
        return f"reminder:{self.kind}"

    def chosen(self, core: Core) -> str:
        """Returns the value of its setting."""
        return str(getattr(core.settings, self.setting))

    def is_on(self, core: Core) -> bool:
        return self.chosen(core) != "off"

    @abstractmethod
    async def is_ready(self, core: Core, *, can_wait: bool = False) -> bool:
        """Says whether enough is known to tell whom it is for."""

    @abstractmethod
    def candidates(self, core: Core) -> AsyncIterator[list[NewTurn]]:
        """Yields those about whom Leat has to be asked today, some at a time."""

    @abstractmethod
    async def begin_the_day(self, core: Core, campaign: Campaign) -> None:
        """Stores the turns that are known in the morning."""

    async def plan(self, core: Core, under_way: Sequence[Campaign], restored_at: float) -> list[Campaign]:
        if core.clock() <= restored_at + caps.FORGOTTEN_SECONDS or core.local_time().hour < FIRST_HOUR:
            return []
        today = _today(core)
        if planned := [each for each in under_way if each.terms.planned_on == today]:
            return planned
        if not await self.is_ready(core):
            return []
        async with core.db.write() as tx:
            new = Campaign(
                ref=core.code(10), key=self.key, kind=self.kind, state=Stage.SENDING, created_at=core.clock()
            )
            campaign = await campaigns.add(tx, new)
            await deliveries.forget_unsettled(tx, campaign.id)
        await self.begin_the_day(core, campaign)
        campaign.terms.planned_on = today
        async with core.db.write() as tx:
            await campaigns.save(tx, campaign)
        return [campaign]

    async def store(self, core: Core, campaign: Campaign, turns: Sequence[NewTurn]) -> None:
        if self.chosen(core) == "on" and core.clock() < campaign.created_at + TRIAL_DAYS * DAY:
            turns = [each._replace(held_back=core.random.random() < 0.5) for each in turns]
        await in_parts(core, turns, lambda tx, some: deliveries.plan(tx, campaign.id, some, core.clock()))

    async def confirm(self, core: Core, turn: Turn) -> bool:
        async with core.db.read() as db:
            told = await deliveries.facts_told(db, turn.person.user_id, but_for=turn.delivery.id)
        turn.facts = await self.check(core, turn.account, Occasion(turn.delivery.occasion, core.clock(), told))
        return bool(turn.facts)

    async def ask_about(self, core: Core, turns: Sequence[NewTurn]) -> list[bool | None]:
        """Asks Leat whether each applies, and stores nothing. The answer is None where Leat fails for that person."""
        at_a_time = asyncio.Semaphore(ASKED_AT_ONCE)

        async def applies(turn: NewTurn) -> bool | None:
            async with at_a_time:
                async with core.db.read() as db:
                    person = await people.get(db, turn.who.user_id)
                    told = await deliveries.facts_told(db, person.user_id)
                account = Account(turn.who.contact_uuid, person.email)
                try:
                    return bool(await self.check(core, account, Occasion(turn.occasion, next_time(core), told)))
                except LeatError:
                    await require_leat(core)
                    return None

        try:
            with priority(Priority.BULK):
                async with asyncio.TaskGroup() as group:
                    answers = [group.create_task(applies(each)) for each in turns]
        except ExceptionGroup as failures:
            raise failures.exceptions[0] from None
        return [answer.result() for answer in answers]


def _today(core: Core) -> str:
    return core.local_time().date().isoformat()


def next_time(core: Core) -> float:
    """Returns when reminders next go, which is now if it is their time of day."""
    zone = core.settings.zone
    opens = hours.next_open(zone, core.clock())
    return max(opens, datetime.combine(hours.day_of(zone, opens), time(FIRST_HOUR), zone).timestamp())


@dataclass
class VisitReminder(Reminder):
    """Reminds of something that follows from the last visit. Leat is asked once for each."""

    window: Callable[[Habit], Window | None]

    async def is_ready(self, core: Core, *, can_wait: bool = False) -> bool:
        # Half a history makes a regular look new.
        return (await filling.up_to_date(core, can_wait=can_wait)).is_complete

    async def candidates(self, core: Core) -> AsyncIterator[list[NewTurn]]:
        async with core.db.read() as db:
            restored_at = await facts.restored_at(db)
            campaign = await campaigns.find(db, "key", self.key)
        at = next_time(core)
        after = 0
        while True:
            async with core.db.heavy(Heavy.ROSTER) as db:
                if not (some := await audiences.with_habits(db, after, LISTED_AT_ONCE, at - occasions.LONGEST_ABSENCE)):
                    return
                due = {who: str(habit.last_at) for who, habit in some if self.is_due(habit, at, restored_at)}
                user_ids = [who.user_id for who in due]
                settled = await deliveries.settled_occasions(db, campaign.id, user_ids) if campaign else set()
            after = some[-1][0].user_id
            unsettled = [who for who, occasion in due.items() if (who.user_id, occasion) not in settled]
            yield [NewTurn(who, due[who]) for who in await caps.within(core, unsettled, at)]

    def is_due(self, habit: Habit, now: float, restored_at: float) -> bool:
        """Leaves out what came due before a restore, as the database that was lost may have sent it."""
        window = self.window(habit)
        last_at = required(habit.last_at)
        return window is not None and restored_at < last_at + window.opens <= now <= last_at + window.closes

    async def begin_the_day(self, core: Core, campaign: Campaign) -> None:
        async for turns in self.candidates(core):
            await self.store(core, campaign, turns)

    async def before_a_batch(self, core: Core, campaign: Campaign) -> bool:
        return False


@dataclass
class WalletReminder(Reminder):
    """Reminds of what only a wallet shows. It goes round everybody, and begins at most one round a day."""

    async def is_ready(self, core: Core, *, can_wait: bool = False) -> bool:
        return True

    async def candidates(self, core: Core) -> AsyncIterator[list[NewTurn]]:
        after = 0
        while True:
            async with core.db.read() as db:
                if not (agreed := await deliveries.recipients(db, after, LISTED_AT_ONCE)):
                    return
            after = agreed[-1].user_id
            yield [NewTurn(who) for who in await caps.within(core, agreed, next_time(core))]

    async def begin_the_day(self, core: Core, campaign: Campaign) -> None:
        return

    async def before_a_batch(self, core: Core, campaign: Campaign) -> bool:
        """Checks the next few wallets, and stores a turn for each that holds something to remind of."""
        today = _today(core)
        if campaign.checked_up_to is None and campaign.terms.round_began_on == today:
            return False
        async with core.db.read() as db:
            some = await deliveries.recipients(db, campaign.checked_up_to, PEOPLE_AT_ONCE)
        turns = [NewTurn(who, today) for who in await caps.within(core, some, core.clock())]
        answers = await self.ask_about(core, turns)
        await self.store(core, campaign, list(compress(turns, answers)))
        async with core.db.write() as tx:
            current = await campaigns.get(tx, campaign.id)
            if campaign.checked_up_to is None:
                current.terms.round_began_on = today
            if answers.count(None) >= MOST_FAILURES:
                let_it_rest(core, current)
            await campaigns.save(tx, current)
            await campaigns.note_checked(tx, current, some[-1].user_id if len(some) == PEOPLE_AT_ONCE else None)
        return True


REMINDERS: dict[str, Reminder] = {
    each.kind: each
    for each in (
        WalletReminder("expiring", "remind_expiring", occasions.is_about_to_expire),
        VisitReminder("close", "remind_close", occasions.is_close, occasions.after_a_visit),
        VisitReminder("new", "remind_new", occasions.is_still_away, occasions.without_a_rhythm),
        VisitReminder("away", "remind_away", occasions.is_still_away, occasions.out_of_rhythm),
    )
}
"""The most pressing comes first."""

"""Counts whom a reminder would reach today, for a manager who has yet to turn it on.

Leat has to be asked about each person, within its budget, so the count goes on after the screen is drawn.
"""

import asyncio

from bot.leat import LeatError
from bot.loyalty.campaigns import caps
from bot.loyalty.campaigns.reminders import Reminder
from bot.loyalty.core import Core
from bot.loyalty.shop.access import Staff
from bot.store import facts
from bot.store.deliveries import NewTurn
from bot.store.records.stored_json import StoredJson

MOST_ASKED = 300
STEP = 8
SCREEN_SECONDS = 5
ABANDONED_SECONDS = 60
FRESH_SECONDS = 10 * 60


class Reach(StoredJson):
    at: float
    candidates: int | None = None
    """The reminder cannot reach more than these. It is None while the history of visits is being read."""
    asked: int = 0
    found: int = 0
    is_counting: bool = True
    has_failed: bool = False
    rests_until: float | None = None

    @property
    def is_exact(self) -> bool:
        return self.asked == self.candidates

    @property
    def at_most(self) -> int:
        return (self.candidates or 0) - self.asked + self.found

    @property
    def estimate(self) -> int:
        return round(self.found * (self.candidates or 0) / max(1, self.asked))


async def today(core: Core, staff: Staff, reminder: Reminder, *, afresh: bool) -> Reach:
    """Returns the count as far as it has got. Unless `afresh`, a recent one that has ended is good enough."""
    staff.require_manager(of_main_group=True)
    async with core.db.write() as tx:
        now = core.clock()
        if now <= (rests_until := await facts.restored_at(tx) + caps.FORGOTTEN_SECONDS):
            return Reach(at=now, is_counting=False, rests_until=rests_until)
        stored = await facts.get(tx, _fact(reminder))
        if stored and _stands(known := Reach.model_validate(stored), now, afresh=afresh):
            return known
        reach = Reach(at=now)
        await facts.put(tx, _fact(reminder), reach.model_dump())
    await asyncio.wait([core.tasks.spawn("reach", _count(core, reminder, reach))], timeout=SCREEN_SECONDS)
    return reach.model_copy()


def _fact(reminder: Reminder) -> str:
    return f"reach:{reminder.kind}"


def _stands(reach: Reach, now: float, *, afresh: bool) -> bool:
    if reach.is_counting:
        return now < reach.at + ABANDONED_SECONDS
    return not afresh and not reach.has_failed and reach.candidates is not None and now < reach.at + FRESH_SECONDS


async def _count(core: Core, reminder: Reminder, reach: Reach) -> None:
    if await reminder.is_ready(core, can_wait=True):
        reach.candidates, sample = await _sample(core, reminder)
        try:
            for some in (sample[start : start + STEP] for start in range(0, len(sample), STEP)):
                await _save(core, reminder, reach)
                answers = await reminder.ask_about(core, some)
                reach.found += answers.count(True)
                reach.asked += len(some) - answers.count(None)
                reach.has_failed |= None in answers
        except LeatError:
            reach.has_failed = True
    reach.is_counting = False
    await _save(core, reminder, reach)


async def _sample(core: Core, reminder: Reminder) -> tuple[int, list[NewTurn]]:
    """Counts the candidates, and draws some of them at random without holding them all."""
    total = 0
    drawn: list[tuple[float, NewTurn]] = []
    async for turns in reminder.candidates(core):
        total += len(turns)
        drawn = sorted([*drawn, *((core.random.random(), each) for each in turns)])[:MOST_ASKED]
    return total, [turn for _, turn in drawn]


async def _save(core: Core, reminder: Reminder, reach: Reach) -> None:
    reach.at = core.clock()
    async with core.db.write() as tx:
        await facts.put(tx, _fact(reminder), reach.model_dump())

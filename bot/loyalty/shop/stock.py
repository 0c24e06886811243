"""Remembers briefly how many of each reward are left, because Leat tells that for only one reward a call."""

import asyncio
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from math import inf

from bot.leat import Leat, LeatError, Unavailable
from bot.leat.budget import Priority, priority
from bot.leat.models import Reward
from bot.tasks import Clock, Tasks

MEMORY_SECONDS = 30.0
SECONDS_A_REWARD = 2.0
"""The stock of a long catalogue is remembered for longer, so that renewing it takes at most 30 calls a minute."""
RETRY_SECONDS = 5.0
MOST_AT_ONCE = 20


@dataclass(slots=True)
class _Entry:
    left: int | None = None
    """None stands for no limit, and also for a stock that has never been read."""
    renew_at: float = -inf
    reading: asyncio.Task[None] | None = None
    is_late: bool = False
    """Somebody has waited for the reading in vain, so nobody else does."""


class Stock:
    def __init__(self, leat: Leat, tasks: Tasks, clock: Clock) -> None:
        self._leat = leat
        self._tasks = tasks
        self._clock = clock
        self._entries: defaultdict[str, _Entry] = defaultdict(_Entry)

    def as_last_seen(self, rewards: Iterable[Reward]) -> list[Reward]:
        """Returns the rewards with the stock that each had when it was last read."""
        return [self._with_stock(each) for each in rewards]

    def renew(self, rewards: Iterable[Reward]) -> None:
        """Starts to read, in the background, each stock that is not known or is getting old."""
        now = self._clock()
        entries = {each.uuid: self._entries[each.uuid] for each in rewards}
        due = [uuid for uuid, entry in entries.items() if entry.renew_at <= now and not entry.reading]
        oldest_first = sorted(due, key=lambda uuid: entries[uuid].renew_at)
        for uuid in oldest_first[:MOST_AT_ONCE]:
            entries[uuid].is_late = False
            entries[uuid].reading = self._tasks.spawn("stock", self._read_if_possible(uuid))

    async def renewed(self, rewards: Sequence[Reward], seconds: float) -> None:
        """Renews what is due, and waits at most so long for it. What comes later serves the next screen."""
        self.renew(rewards)
        entries = [self._entries[each.uuid] for each in rewards]
        awaited = {entry.reading: entry for entry in entries if entry.reading and not entry.is_late}
        if awaited:
            _, late = await asyncio.wait(awaited, timeout=seconds)
            for reading in late:
                awaited[reading].is_late = True

    def expire(self, uuid: str) -> None:
        """Has the next screen read this reward's stock again."""
        self._entries[uuid].renew_at = -inf

    async def read(self, reward: Reward) -> Reward:
        """Returns the reward with its stock of this moment. It waits for Leat, and fails if the call does."""
        await self._read(reward.uuid)
        return self._with_stock(reward)

    def _with_stock(self, reward: Reward) -> Reward:
        entry = self._entries.get(reward.uuid)
        return reward if not entry or entry.left is None else reward.model_copy(update={"stock": entry.left})

    async def _read(self, uuid: str) -> None:
        entry = self._entries[uuid]
        entry.left = (await self._leat.reward(uuid)).stock
        entry.renew_at = self._clock() + self._memory_seconds()

    async def _read_if_possible(self, uuid: str) -> None:
        entry = self._entries[uuid]
        try:
            with priority(Priority.OPTIONAL):
                await self._read(uuid)
        except LeatError as error:
            pause = RETRY_SECONDS if isinstance(error, Unavailable) else self._memory_seconds()
            entry.renew_at = self._clock() + pause
        finally:
            entry.reading = None

    def _memory_seconds(self) -> float:
        return max(MEMORY_SECONDS, SECONDS_A_REWARD * len(self._entries))

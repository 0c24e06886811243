"""Keeps one budget for all calls to Leat. People's calls go at once, and whatever can wait shares what they leave."""

import asyncio
import contextlib
from collections import defaultdict, deque
from collections.abc import Iterator
from contextvars import ContextVar
from enum import Enum, auto
from math import inf

from bot.leat.errors import Unavailable
from bot.leat.transport import Reply

WINDOW_SECONDS = 60.0
"""Leat does not say how long its window is. A longer one only makes the pauses repeat."""
RECENT_SECONDS = 10.0
PAUSE_SECONDS = 5.0
LAST_RESERVE = 0.1
EXTRA_PATIENCE = 1.0


class Priority(Enum):
    PERSON = auto()  # somebody waits for it
    OPTIONAL = auto()  # a screen can do without it; not paced, and refused while there is no room
    BACKLOG = auto()  # was queued in an outage; not paced, but it starts only while there is room
    SEARCH = auto()  # for a write in doubt
    BULK = auto()  # the feed and the digest
    EXTRA = auto()  # adorns a notice, and is refused rather than kept waiting


_RESERVES = {
    Priority.OPTIONAL: 0.25,
    Priority.BACKLOG: 0.25,
    Priority.SEARCH: 0.25,
    Priority.BULK: 0.5,
    Priority.EXTRA: 0.5,
}
"""Each priority leaves at least this part of Leat's limit to people."""

current = ContextVar("priority", default=Priority.PERSON)


@contextlib.contextmanager
def priority(level: Priority) -> Iterator[None]:
    """Sets the priority of the calls made inside the block, and by tasks that are started there."""
    before = current.set(level)
    try:
        yield
    finally:
        current.reset(before)


def _now() -> float:
    return asyncio.get_running_loop().time()


class Budget:
    def __init__(self, calls_per_second: float = 5) -> None:
        self._calls_per_second = calls_per_second
        self.processes = 1
        self._next_turn = -inf
        self._queues: defaultdict[Priority, asyncio.Lock] = defaultdict(asyncio.Lock)
        self._calls_by_people: deque[float] = deque()
        self.limit = self._remaining = 0
        self._heard_at = self._tried_at = -inf

    def hear(self, reply: Reply) -> None:
        if reply.limit and reply.remaining is not None:
            self.limit = reply.limit
            self._remaining = reply.remaining
            self._heard_at = _now()

    async def spend(self) -> None:
        """Returns when a call of the current priority may go."""
        level = current.get()
        if level == Priority.PERSON:
            self._calls_by_people.append(_now())
            self._forget_old_calls()
        elif level == Priority.OPTIONAL:
            if self._is_short(level):
                raise Unavailable("the budget is used up")
        elif level != Priority.BACKLOG:
            if level == Priority.EXTRA and (self._is_short(level) or self._next_turn > _now() + EXTRA_PATIENCE):
                raise Unavailable("the budget is used up")
            await self.room_for(level)
            await self._take_turn()

    async def room_for(self, level: Priority) -> None:
        """Waits until Leat's allowance has room for this priority.

        While it is short, only a call now and then goes, to learn whether it has been renewed.
        """
        async with self._queues[level]:
            while self._is_short(level):
                if (wait := self._try_again_at() - _now()) <= 0:
                    self._tried_at = _now()
                    return
                await asyncio.sleep(min(wait + 0.001, 0.5))  # any reply can bring better news

    async def _take_turn(self) -> None:
        turn = max(_now(), self._next_turn)
        self._next_turn = turn + self.processes / self._calls_per_second
        await asyncio.sleep(turn - _now())

    def _is_short(self, level: Priority) -> bool:
        if _now() - self._heard_at > WINDOW_SECONDS:
            return False
        self._forget_old_calls()
        people_need = len(self._calls_by_people) * self.processes * WINDOW_SECONDS / RECENT_SECONDS
        return self._remaining <= max(self.limit * _RESERVES[level], people_need)

    def _try_again_at(self) -> float:
        """Says when a call may next test the allowance.

        People's own calls bring the news too, so a try is needed only when they make none.
        """
        is_nearly_out = self._remaining <= self.limit * LAST_RESERVE
        return max(self._heard_at, self._tried_at) + (WINDOW_SECONDS if is_nearly_out else PAUSE_SECONDS)

    def _forget_old_calls(self) -> None:
        while self._calls_by_people and self._calls_by_people[0] < _now() - RECENT_SECONDS:
            self._calls_by_people.popleft()

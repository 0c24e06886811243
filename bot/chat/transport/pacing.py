"""Keeps what we send within Telegram's limits."""

import asyncio
from collections import deque
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, nullcontext

PER_SECOND = 30
PER_GROUP_MINUTE = 20
PRIVATE_BURST = 20
NOTICES_PER_SECOND = 20
"""The rest is left to people who are waiting."""


class Window:
    """Allows at most `limit` calls in any `seconds`, first come first served.

    A call counts from its end, because only then do we know that Telegram has seen it.
    """

    def __init__(self, limit: int, seconds: float) -> None:
        self.limit = limit
        self._seconds = seconds
        self._free_at: deque[float] = deque()
        self._under_way = 0
        self._queue = asyncio.Lock()

    def in_use(self) -> int:
        now = asyncio.get_running_loop().time()
        while self._free_at and self._free_at[0] <= now:
            self._free_at.popleft()
        return self._under_way + len(self._free_at)

    @asynccontextmanager
    async def slot(self) -> AsyncIterator[None]:
        loop = asyncio.get_running_loop()
        async with self._queue:
            while self.in_use() >= self.limit:  # noqa: ASYNC110 - the wait is for a known time
                await asyncio.sleep(max(0.001, self._free_at[0] - loop.time()) if self._free_at else self._seconds)
            self._under_way += 1
        try:
            yield
        finally:
            self._under_way -= 1
            self._free_at.append(loop.time() + self._seconds)


class Pacer:
    """Paces all chats together, and each private chat. The outbox paces groups, in the database."""

    def __init__(self, enabled: bool) -> None:
        self._enabled = enabled
        self._overall = Window(PER_SECOND, 1.0)
        self._notices = Window(NOTICES_PER_SECOND, 1.0)
        self._chats: dict[int, Window] = {}
        self.group_limit = PER_GROUP_MINUTE if enabled else 10**9

    def share_with(self, processes: int) -> None:
        self._overall.limit = max(1, PER_SECOND // max(1, processes))
        self._notices.limit = max(1, NOTICES_PER_SECOND // max(1, processes))
        self._chats = {chat: window for chat, window in self._chats.items() if window.in_use()}

    async def until_spare(self) -> None:
        """Returns when less than half of the limit is in use, so that whatever comes next finds room at once."""
        while self._enabled and self._overall.in_use() >= max(1, self._overall.limit // 2):  # noqa: ASYNC110
            await asyncio.sleep(0.05)

    @asynccontextmanager
    async def slot(self, chat_id: int, *, can_wait: bool = False) -> AsyncIterator[None]:
        if not self._enabled:
            yield
            return
        chat = self._chats.setdefault(chat_id, Window(PRIVATE_BURST, PRIVATE_BURST))
        async with chat.slot(), self._notices.slot() if can_wait else nullcontext(), self._overall.slot():
            yield

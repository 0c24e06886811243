"""Holds a page's request until its mark changes. All open pages share one look at the database."""

import asyncio
from collections import defaultdict
from collections.abc import Awaitable, Callable, Collection, Mapping
from typing import Any

from bot.loyalty.core import Core
from bot.store import change_tokens
from bot.store.database import Session
from bot.tasks import log_failure, wait_for_event

Marks = Callable[[Session, Collection[Any], float], Awaitable[Mapping[Any, str]]]

HOLD_SECONDS = 25.0
"""A request is held for this long, because Heroku's router gives up after 30 seconds."""
LOOK_SECONDS = 1.0
"""A look this often finds what the feed and other processes do. This process's journal gives a signal."""
PAUSE_SECONDS = 0.02
AT_ONCE = 512


class Watch:
    def __init__(self, core: Core) -> None:
        self._core = core
        self._waiting: defaultdict[Marks, dict[asyncio.Event, tuple[Any, str]]] = defaultdict(dict)
        self._looking: asyncio.Task[None] | None = None

    async def shift_after(self, employee_id: int, seen: str) -> str:
        return await self._mark_after(self._shift_marks, employee_id, seen)

    async def _shift_marks(self, db: Session, employee_ids: Collection[int], now: float) -> dict[int, str]:
        """Adds the settings that a till's keypad follows."""
        settings = self._core.settings
        tokens = await change_tokens.of_employees(db, employee_ids, now)
        return {each: f"{token}:{settings.currency}:{settings.max_amount}" for each, token in tokens.items()}

    async def account_after(self, contact_uuid: str, seen: str) -> str:
        return await self._mark_after(change_tokens.of_contacts, contact_uuid, seen)

    async def until_at_rest(self, ref: str, seconds: float) -> None:
        """Waits for an operation to end, or to come to wait for somebody."""
        await self._mark_after(change_tokens.of_operations, ref, change_tokens.MOVING, seconds)

    async def _mark_after(self, read: Marks, subject: Any, seen: str, seconds: float = HOLD_SECONDS) -> str:
        """Returns the subject's mark, as soon as it differs from `seen` or the time is up."""
        changed = asyncio.Event()
        self._waiting[read][changed] = (subject, seen)
        try:
            if (mark := (await self._read(read, [subject]))[subject]) != seen:
                return mark
            if not self._looking or self._looking.done():
                self._looking = self._core.tasks.spawn("watch", self._look_while_needed())
            await wait_for_event(changed, seconds)
        finally:
            del self._waiting[read][changed]
        return (await self._read(read, [subject]))[subject] if changed.is_set() else seen

    def release(self) -> None:
        """Ends every wait, so that the process can stop. The pages ask again."""
        for waiting in self._waiting.values():
            for changed in waiting:
                changed.set()

    async def _read(self, read: Marks, subjects: Collection[Any]) -> Mapping[Any, str]:
        async with self._core.db.read() as db:
            return await read(db, subjects, self._core.clock())

    async def _look_while_needed(self) -> None:
        signal = self._core.db.signals[change_tokens.SIGNAL]
        while any(self._waiting.values()):
            await wait_for_event(signal, LOOK_SECONDS)
            signal.clear()
            try:
                # The few who wait for a sale go before the many open cards.
                for read in sorted(self._waiting, key=lambda each: len(self._waiting[each])):
                    await self._look(read)
            except Exception as error:
                log_failure("watch", error)
            await asyncio.sleep(PAUSE_SECONDS)

    async def _look(self, read: Marks) -> None:
        waiting = list(self._waiting[read].items())
        for start in range(0, len(waiting), AT_ONCE):
            batch = waiting[start : start + AT_ONCE]
            current = await self._read(read, {subject for _, (subject, _) in batch})
            for changed, (subject, seen) in batch:
                if current[subject] != seen:
                    changed.set()

"""Lets one process at a time write to Leat for the check. The command line is no process that the bot knows of."""

import asyncio
import contextlib
from collections.abc import AsyncIterator, Callable

from bot.loyalty.core import Core
from bot.loyalty.problems import Problem
from bot.store import first_day, outbox
from bot.store.records.first_day import Record
from bot.tasks import Transient

RENEW_SECONDS = 3
HELD_SECONDS = 12
VIEW = "first-day"


class Busy(Problem):
    def __init__(self) -> None:
        super().__init__("first-day-busy")


def is_held(core: Core, record: Record) -> bool:
    return record.holder is not None and abs(core.clock() - record.held_at) < HELD_SECONDS


class Hold:
    """Holds the record. Every write to Leat is saved here first, so whoever has lost the hold writes nothing more."""

    def __init__(self, core: Core, record: Record, on_change: Callable[[Record], None]) -> None:
        self.core = core
        self.record = record
        self._on_change = on_change

    async def save(self, *, and_show: bool = False, and_leave: bool = False) -> None:
        core = self.core
        record = self.record
        run = record.run
        async with core.db.write() as tx:
            if (await first_day.read(tx)).holder != core.process_id:
                raise Busy
            record.held_at = 0 if and_leave else core.clock()
            await first_day.write(tx, record)
            if and_show and run and run.chat_id:
                await outbox.post_receipt(tx, core.clock(), run.chat_id, run.thread_id, f"{VIEW}:{run.id}", VIEW)
        if and_show:
            self._on_change(record)

    async def renew_for_ever(self) -> None:
        while True:
            await asyncio.sleep(RENEW_SECONDS)
            with contextlib.suppress(Busy, Transient):
                await self.save()


@contextlib.asynccontextmanager
async def held(core: Core, on_change: Callable[[Record], None] = lambda record: None) -> AsyncIterator[Hold]:
    async with core.db.write() as tx:
        record = await first_day.read(tx)
        if is_held(core, record) and record.holder != core.process_id:
            raise Busy
        record.holder = core.process_id
        record.held_at = core.clock()
        await first_day.write(tx, record)
    hold = Hold(core, record, on_change)
    renewing = core.tasks.spawn(VIEW, hold.renew_for_ever())
    try:
        yield hold
    finally:
        renewing.cancel()
        await asyncio.wait([renewing])
    await hold.save(and_leave=True)

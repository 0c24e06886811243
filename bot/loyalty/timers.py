"""Runs the recurring work that one process does for all, and the heartbeat that shows which processes live."""

import asyncio
import logging
from collections.abc import Awaitable, Callable, Mapping
from dataclasses import dataclass
from math import inf

from bot.clock import LONGEST_LEAD
from bot.loyalty.core import Core
from bot.store import processes
from bot.tasks import log_failure, wait_for_event

log = logging.getLogger(__name__)

BEAT_SECONDS = 1.0
RETRY_SECONDS = 30.0


@dataclass(frozen=True, slots=True)
class Timer:
    seconds: float
    run: Callable[[], Awaitable[object]]


class Timers:
    def __init__(self, core: Core, timers: Mapping[str, Timer], on_count: Callable[[int], None]) -> None:
        self._core = core
        self._timers = timers
        self._on_count = on_count
        self.running: dict[str, asyncio.Task[None]] = {}
        self.claiming = True
        self.joined = False

    async def resume_time(self) -> None:
        """Carries on from the time of the last process, in case the machine's clock has been put back since."""
        core = self._core
        async with core.db.read() as db:
            if core.clock.follow(await processes.latest_time(db)):
                return
        async with core.db.write() as tx:
            if (ahead := await processes.latest_time(tx) - core.clock()) > LONGEST_LEAD:
                log.warning("the bot last ran %.0f s in the future, so all that waits is moved back by as much", ahead)
                await processes.move_back(tx, ahead, core.clock())

    async def join(self) -> None:
        core = self._core
        async with core.db.write("timers") as tx:
            await processes.add_timers(tx, self._timers, core.clock())
            self._on_count((await processes.beat(tx, core.process_id, core.clock())).alive)
        self.joined = True

    async def run(self) -> None:
        wake = self._core.db.signals["timers"]
        while True:
            wake.clear()
            is_calm = False
            try:
                is_calm = await self._beat()
            except Exception as error:
                log_failure("heartbeat", error)
            await asyncio.sleep(BEAT_SECONDS)
            if is_calm:
                await wait_for_event(wake, BEAT_SECONDS)

    def stop(self) -> None:
        self.claiming = False
        for task in self.running.values():
            task.cancel()

    async def _beat(self) -> bool:
        """Starts the timers and wakes the pumps that are due. Returns whether the next beat can be left out."""
        core = self._core
        idle = [name for name in self._timers if name not in self.running]
        async with core.db.write("timers") as tx:
            now = core.clock()
            outlook = await processes.beat(tx, core.process_id, now, idle)
            core.clock.follow(outlook.latest_beat)
            await core.live_settings.refresh(tx)
            timer_due_at = inf if outlook.timer_due_at is None else outlook.timer_due_at
            due = await processes.claim_timers(tx, idle, core.process_id, now) if timer_due_at <= now else []
            for pump, due_at in outlook.due_at.items():
                if due_at <= now:
                    tx.wake(pump)
        self._on_count(outlook.alive)
        for name in due if self.claiming else ():
            self.running[name] = core.tasks.spawn(name, self._fire(name, now))
        return min([timer_due_at, *outlook.due_at.values()]) > now + 2 * BEAT_SECONDS

    async def _fire(self, name: str, started_at: float) -> None:
        core = self._core
        timer = self._timers[name]
        pause = timer.seconds
        try:
            try:
                await timer.run()
            except Exception as error:
                log_failure(name, error)
                pause = min(pause, RETRY_SECONDS)
            async with core.db.write("timers") as tx:
                await processes.release_timer(tx, name, started_at, max(started_at + pause, core.clock()))
        finally:
            del self.running[name]

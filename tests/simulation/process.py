"""Runs one bot process that can die around each commit and each call to Leat or Telegram."""

import asyncio
from contextlib import asynccontextmanager

from bot.app import App
from bot.leat import Unavailable
from bot.store.database import Database
from tests.edges import LeatEdge, TelegramEdge


class Killed(asyncio.CancelledError):
    pass


class Process:
    def __init__(self, cafe, settings, random, should_die):
        self.cafe = cafe
        self.random = random
        self.should_die = should_die
        self.dead = self.is_up = False
        self.stop = asyncio.Event()
        self.db = DyingDatabase(self, settings.database_url.get_secret_value())
        edges = {"leat_transport": DyingLeatEdge(self, settings), "telegram_request": DyingTelegramEdge(self)}
        self.app = App(settings, clock=cafe.machine_clock, random=random, database=self.db, **edges)
        self.task = asyncio.create_task(self._live())

    async def _live(self):
        try:
            async with self.app.running():
                self.is_up = True
                await self.stop.wait()
        finally:
            await self.db.aclose()

    async def answer(self, *call):
        """Answers a call from the Mini App. Returns None if the process is not there, or dies during the call."""
        if self.dead or not self.is_up:
            return None
        await asyncio.wait([task := self.app.core.tasks.spawn("call", self.app.api.answer(*call))])
        return None if task.cancelled() or self.dead else task.result()

    def kill(self):
        """Kills the process. As with SIGKILL, nothing that it does from now on has any effect."""
        if not self.dead:
            self.dead = True
            self.task.cancel()

    def step(self, name=None):
        if name and not self.dead and self.should_die(name):
            self.kill()
        if self.dead:
            raise Killed

    async def travel(self, most):
        await asyncio.sleep(self.random.uniform(0, most))
        self.step()


class DyingDatabase(Database):
    def __init__(self, process, url):
        super().__init__(url)
        self.process = process

    @asynccontextmanager
    async def write(self, lock="journal"):
        await self.process.travel(0.005)
        async with super().write(lock) as tx:
            driver = tx.connection.sqlite
            before = driver.total_changes
            yield tx
            changed = driver.total_changes > before and lock in ("journal", "inbox")
            self.process.step(changed and "before a commit")
        self.process.step(changed and "after a commit")


class DyingLeatEdge(LeatEdge):
    def __init__(self, process, settings):
        super().__init__(process.cafe.leat, settings)
        self.process = process

    async def before(self, method):
        await self.process.travel(0.05)
        self.process.step(f"before Leat's {method}")
        if self.process.cafe.unreachable:
            raise Unavailable("no connection")

    async def deliver(self, *call):
        return await self.leat.exchange(*call)

    async def after(self, method):
        await self.process.travel(0.05)
        self.process.step(f"after Leat's {method}")


class DyingTelegramEdge(TelegramEdge):
    def __init__(self, process):
        super().__init__(process.cafe.telegram)
        self.process = process

    async def before(self, name):
        await self._travel("before", name)

    async def after(self, name):
        await self._travel("after", name)

    async def _travel(self, when, name):
        await self.process.travel(0.03)
        self.process.step(name.startswith(("send", "edit", "getUpdates")) and f"{when} {name}")

"""One bot process that can die at any of its edges: around each commit and each call to Leat or Telegram."""

import asyncio
import json
from contextlib import asynccontextmanager

from telegram.request import BaseRequest

from bot.app import App
from bot.leat import Unavailable, Unknown
from bot.store.database import Database


class Killed(asyncio.CancelledError):
    pass


class Process:
    def __init__(self, cafe, settings, random, should_die):
        self.cafe, self.random, self.should_die = cafe, random, should_die
        self.dead = self.is_up = False
        self.stop = asyncio.Event()
        self.db = DyingDatabase(self, settings.database_url.get_secret_value())
        edges = {"leat_transport": LeatEdge(self), "telegram_request": TelegramEdge(self), "database": self.db}
        self.app = App(settings, clock=cafe.clock, random=random, **edges)
        self.task = asyncio.create_task(self._live())

    async def _live(self):
        try:
            async with self.app.running():
                self.is_up = True
                await self.stop.wait()
        finally:
            await self.db.aclose()

    async def answer(self, *call):
        """A call from the Mini App. None if the process is not there, or dies over it."""
        if self.dead or not self.is_up:
            return None
        await asyncio.wait([task := self.app.core.tasks.spawn("call", self.app.api.answer(*call))])
        return None if task.cancelled() or self.dead else task.result()

    def kill(self):
        """As with SIGKILL, nothing that the process does from now on has any effect."""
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
            driver = tx.connection.sync_connection.connection.driver_connection
            before = driver.total_changes
            yield tx
            changed = driver.total_changes > before and lock in ("journal", "inbox")
            self.process.step(changed and "before a commit")
        self.process.step(changed and "after a commit")


class LeatEdge:
    def __init__(self, process):
        self.process = process

    async def exchange(self, method, path, fields):
        process, leat = self.process, self.process.cafe.leat
        await process.travel(0.05)
        process.step(f"before Leat's {method}")
        if process.cafe.unreachable:
            raise Unavailable("no connection")
        wire = (
            {name: str(value) for name, value in fields.items()} if method == "GET" else json.loads(json.dumps(fields))
        )
        try:
            async with asyncio.timeout(process.app.core.settings.leat_timeout_seconds):
                reply = await leat.exchange(method, path, wire)
        except TimeoutError:
            reply = None
        await process.travel(0.05)
        process.step(f"after Leat's {method}")
        if reply is None:
            raise Unknown("the connection dropped")
        return reply

    async def close(self):
        pass


class TelegramEdge(BaseRequest):
    read_timeout = 10

    def __init__(self, process):
        self.process = process

    async def initialize(self):
        pass

    async def shutdown(self):
        pass

    async def do_request(self, url, method, request_data=None, **timeouts):
        token, _, name = url.partition("/bot")[2].partition("/")
        fields = dict(request_data.json_parameters)
        for field, (filename, content, _) in request_data.multipart_data.items():
            fields[field] = (filename, content if isinstance(content, bytes) else content.read())
        counts = name.startswith(("send", "edit", "getUpdates"))
        await self.process.travel(0.03)
        self.process.step(counts and f"before {name}")
        status, body = await self.process.cafe.telegram.answer(token, name, fields)
        await self.process.travel(0.03)
        self.process.step(counts and f"after {name}")
        return status, json.dumps(body).encode()

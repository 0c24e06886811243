"""Provides an event loop with real sockets and threads that moves its clock instead of waiting for a timer."""

import asyncio
import contextlib
import selectors
import time
from unittest import mock

from bot.store.database import Database

GRACE_SECONDS = 0.001
"""Bytes that are on their way over loopback get this much real time to arrive."""


class SkippingSelector(selectors.DefaultSelector):
    skipped = 0.0
    working = 0
    """This counts the threads and database sessions that are under way. Their time is never skipped."""

    def select(self, timeout=None):
        if self.working or timeout is None or timeout <= GRACE_SECONDS:
            return super().select(timeout)
        if not (ready := super().select(GRACE_SECONDS)):
            self.skipped += timeout - GRACE_SECONDS
        return ready


class SkippingLoop(asyncio.SelectorEventLoop):
    selector_class = SkippingSelector

    def __init__(self):
        self.skipper = self.selector_class()
        super().__init__(self.skipper)

    def time(self):
        return super().time() + self.skipper.skipped

    def time_of_day(self):
        return time.time() + self.skipper.skipped

    @contextlib.contextmanager
    def working(self):
        self.skipper.working += 1
        try:
            yield
        finally:
            self.skipper.working -= 1

    def run_in_executor(self, executor, function, *arguments):
        future = super().run_in_executor(executor, function, *arguments)
        under_way = contextlib.ExitStack()
        under_way.enter_context(self.working())
        future.add_done_callback(lambda _: under_way.close())
        return future


def clock():
    """Returns the time of day, on this loop or an ordinary one."""
    loop = asyncio.get_running_loop()
    return loop.time_of_day() if isinstance(loop, SkippingLoop) else time.time()


def _working():
    return getattr(asyncio.get_running_loop(), "working", contextlib.nullcontext)()


def databases_in_real_time():
    """Returns a patch under which no time is skipped while a database works. Every transaction goes through `read`."""
    real_read = Database.read
    real_close = Database.aclose

    @contextlib.asynccontextmanager
    async def read(database):
        with _working():
            async with real_read(database) as session:
                yield session

    async def aclose(database):
        with _working():
            await real_close(database)

    return mock.patch.multiple(Database, read=read, aclose=aclose)

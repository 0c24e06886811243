"""An event loop whose clock jumps instead of waiting, and SQLite without threads, so that a seed replays exactly."""

import asyncio
import contextlib
import functools
import selectors
from unittest import mock

import aiosqlite.core

from bot.present import texts

EPOCH = 1_800_003_600.0  # 15 January 2027, 09:00 UTC
SECONDS_TO_MIDNIGHT = 15 * 3600


class JumpingSelector(selectors.SelectSelector):
    now = 0.0

    def select(self, timeout=None):
        assert timeout is not None, "everything waits and no timer is set"
        self.now += timeout
        return []


class VirtualLoop(asyncio.SelectorEventLoop):
    def __init__(self):
        self.jumper = JumpingSelector()
        super().__init__(self.jumper)

    def time(self):
        return self.jumper.now

    def run_in_executor(self, executor, function, *arguments):
        future = self.create_future()
        future.set_result(function(*arguments))
        return future


class InlineQueue:
    """Runs at once what aiosqlite would hand to its thread."""

    def put_nowait(self, item):
        future, function = item
        try:
            result = function()
        except Exception as error:
            future.set_exception(error)
        else:
            if future:
                future.set_result(result)


def clock():
    return EPOCH + asyncio.get_running_loop().time()


_read_once = functools.cache(texts.read_messages)


def run(coroutine):
    with contextlib.ExitStack() as stack:
        stack.enter_context(mock.patch.object(aiosqlite.core, "SimpleQueue", InlineQueue))
        stack.enter_context(mock.patch.object(aiosqlite.core, "Thread"))
        stack.enter_context(mock.patch.object(texts, "read_messages", _read_once))  # restarts stay cheap
        return stack.enter_context(asyncio.Runner(loop_factory=VirtualLoop)).run(coroutine)

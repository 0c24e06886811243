"""Runs on the event loop what would go to a thread, so that a run takes the same course every time."""

import asyncio
import contextlib
from unittest import mock

import aiosqlite.core


class InlineQueue:
    """Runs at once what aiosqlite would hand to its thread."""

    def put_nowait(self, item):
        future, function = item
        try:
            result = function()
        except Exception as error:
            self.settle(future, future.set_exception, error)
        else:
            if future:
                self.settle(future, future.set_result, result)

    def settle(self, future, setter, outcome):
        setter(outcome)


class YieldingQueue(InlineQueue):
    """Lets other tasks run before each answer, as a thread does, so that they can race."""

    def settle(self, future, setter, outcome):
        asyncio.get_running_loop().call_soon(lambda: future.done() or setter(outcome))


class NoThread:
    def __init__(self, **options):
        pass

    def start(self):
        pass


def sqlite(queue):
    """Returns a patch under which new SQLite connections have no thread."""
    return mock.patch.multiple(aiosqlite.core, SimpleQueue=queue, Thread=NoThread)


def run_in_executor(executor, function, *arguments):
    future = asyncio.get_running_loop().create_future()
    future.set_result(function(*arguments))
    return future


@contextlib.contextmanager
def everything(loop):
    """Leaves the loop without threads and sockets. With neither, it never has to wait in real time."""

    def refuse(*arguments, **options):
        raise AssertionError("this test uses a socket, so mark it with `over_http`")

    with (
        sqlite(YieldingQueue),
        mock.patch.multiple(loop, run_in_executor=run_in_executor, create_server=refuse, sock_connect=refuse),
        mock.patch.object(loop.skipper, "is_alone", True),
    ):
        yield

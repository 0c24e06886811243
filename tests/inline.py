"""Runs on the event loop what would go to a thread, so that a run takes the same course every time."""

import asyncio
import contextlib
import sqlite3
from itertools import islice
from unittest import mock

import aiosqlite.core
from sqlalchemy.dialects.sqlite.aiosqlite import AsyncAdapt_aiosqlite_connection

from bot.store.database import Session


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


class PlainCursor(sqlite3.Cursor):
    """Stands in for SQLAlchemy's cursor, whose bridge to asyncio costs more than most statements do."""

    _rows = iter(())

    def execute(self, *statement):
        super().execute(*statement)
        self._rows = iter(super().fetchall())  # a statement that is not read to its end keeps its lock

    def fetchone(self):
        return next(self._rows, None)

    def fetchmany(self, size=1):
        return list(islice(self._rows, size))

    def fetchall(self):
        return list(self._rows)


@contextlib.contextmanager
def sqlite(queue):
    """Runs SQLite without threads. With a `YieldingQueue`, other tasks still get their turn after each statement."""
    real_cursor = AsyncAdapt_aiosqlite_connection.cursor
    is_plain = False

    def cursor(adapter, **options):
        return adapter.driver_connection._conn.cursor(PlainCursor) if is_plain else real_cursor(adapter, **options)

    async def run(session, statement, values=None):
        nonlocal is_plain
        is_plain = True
        try:
            result = session.connection.sync_connection.execute(statement, values)
        finally:
            is_plain = False
        if queue is YieldingQueue:
            await asyncio.sleep(0)
        return result

    with (
        mock.patch.multiple(aiosqlite.core, SimpleQueue=queue, Thread=NoThread),
        mock.patch.object(AsyncAdapt_aiosqlite_connection, "cursor", cursor),
        mock.patch.object(Session, "run", run),
    ):
        yield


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

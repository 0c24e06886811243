"""Runs the bot's SQL on SQLAlchemy's plain engine, which is much cheaper than the asynchronous one.

All processes share its compiled statements, and a process that starts takes over the connections of those that died.
"""

import asyncio
import contextlib
import functools
from collections import defaultdict
from unittest import mock

from sqlalchemy import NullPool, create_engine
from sqlalchemy.engine.cursor import FullyBufferedCursorFetchStrategy

from bot.store import engines

STATEMENTS_KEPT = 1000

_opening = []
_plain = create_engine(
    "sqlite://",
    poolclass=NullPool,
    isolation_level="AUTOCOMMIT",
    creator=lambda: _opening.pop(),
    query_cache_size=STATEMENTS_KEPT,
)


class Connection:
    """Offers what the bot uses of an asynchronous connection, and of its driver."""

    invalidated = False

    def __init__(self, path):
        self.sqlite = engines._SqliteConnection(path, timeout=0, cached_statements=STATEMENTS_KEPT)
        _opening.append(self.sqlite)
        self.plain = _plain.connect()
        self.dialect = self.plain.dialect
        self.driver_connection = Driver(self.sqlite)
        self.give_back = None

    async def execute(self, statement, values):
        result = self.plain.execute(statement, values)
        if result.returns_rows:  # A statement holds its lock until its last row has been read.
            rows = result.cursor.fetchall()
            result.cursor_strategy = FullyBufferedCursorFetchStrategy(result.cursor, initial_buffer=rows)
        return result

    async def run_sync(self, function, *arguments):
        return function(self.plain, *arguments)

    async def get_raw_connection(self):
        return self

    async def invalidate(self):
        self.sqlite.rollback()

    async def close(self):
        assert not self.sqlite.in_transaction
        self.give_back(self)


class Driver:
    def __init__(self, sqlite):
        self.sqlite = sqlite

    async def execute(self, statement):
        self.sqlite.execute(statement)


class Engine:
    """Lends one process its connections, and no more at a time than the real pool does."""

    def __init__(self, url, idle):
        self._path = url.database
        self._idle = idle[url.database]
        self._room = asyncio.Semaphore(engines.CONNECTIONS)

    async def connect(self):
        await self._room.acquire()
        connection = self._idle.pop() if self._idle else Connection(self._path)
        connection.give_back = self._take_back
        return connection

    def _take_back(self, connection):
        self._idle.append(connection)
        self._room.release()

    async def dispose(self):
        pass


@contextlib.contextmanager
def in_use():
    """Puts every SQLite database that is opened meanwhile on this engine."""
    idle = defaultdict(list)
    try:
        with mock.patch.object(engines, "sqlite", functools.partial(Engine, idle=idle)):
            yield
    finally:
        for connections in idle.values():
            for connection in connections:
                connection.plain.close()

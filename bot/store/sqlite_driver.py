"""Runs each SQLite statement in one trip to its connection's thread.

aiosqlite takes four: to make a cursor, to execute, to fetch and to close. On a busy machine each trip waits its turn.
"""

import sqlite3
from collections.abc import Callable
from contextlib import closing
from functools import partial
from typing import Any, Self

import aiosqlite


class _Cursor:
    """Offers what SQLAlchemy uses of a cursor. It holds a statement's whole result, so nothing is left to close."""

    arraysize = 1
    description: Any = None
    rowcount = -1
    lastrowid: int | None = None

    def __init__(self, connection: "_Connection") -> None:
        self._connection = connection
        self._rows: list[Any] = []

    async def __aenter__(self) -> Self:
        return self

    async def execute(self, statement: str, values: Any = ()) -> None:
        await self._connection.with_cursor(partial(self._run, sqlite3.Cursor.execute, statement, values))

    async def executemany(self, statement: str, values: Any) -> None:
        await self._connection.with_cursor(partial(self._run, sqlite3.Cursor.executemany, statement, values))

    def _run(self, method: Callable[..., sqlite3.Cursor], statement: str, values: Any, cursor: sqlite3.Cursor) -> None:
        self._rows = method(cursor, statement, values).fetchall()
        self.description = cursor.description
        self.rowcount = cursor.rowcount
        self.lastrowid = cursor.lastrowid

    async def fetchall(self) -> list[Any]:
        return self._rows

    async def close(self) -> None:
        self._rows = []


class _Connection(aiosqlite.Connection):
    def cursor(self) -> _Cursor:  # type: ignore[override]
        return _Cursor(self)

    async def with_cursor(self, work: Callable[[sqlite3.Cursor], None]) -> None:
        def in_the_thread() -> None:
            with closing(self._conn.cursor()) as cursor:
                work(cursor)

        await self._execute(in_the_thread)  # type: ignore[no-untyped-call]


def connect(path: str, **options: Any) -> aiosqlite.Connection:
    connection = _Connection(partial(sqlite3.connect, path, **options), iter_chunk_size=64)
    connection._thread.daemon = True  # as SQLAlchemy has it, so that an open connection cannot keep a process alive
    return connection

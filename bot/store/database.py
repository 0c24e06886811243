"""Provides connections and transactions, with the same guarantees on SQLite and PostgreSQL.

Write transactions that name the same lock run one at a time, across processes. A check followed by a write therefore
needs no further care, provided that nothing slow is awaited in between.
"""

import asyncio
import zlib
from collections import defaultdict
from collections.abc import AsyncIterator, Callable, Collection, Mapping, Sequence
from contextlib import asynccontextmanager, suppress
from enum import Enum, auto
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

from sqlalchemy import CursorResult, Executable, Insert, Table, exc, make_url
from sqlalchemy.dialects import postgresql, sqlite
from sqlalchemy.ext.asyncio import AsyncConnection

from bot.store import engines
from bot.tasks import Transient

_FROZEN_PROCESS_LETS_GO = "set_config('idle_in_transaction_session_timeout', '15s', true)"
"""The timeout is set for each transaction, because a pooler shares its sessions."""
_NO_COMPILING = "SET LOCAL jit = off"
"""PostgreSQL takes longer to compile a report's query than to run it."""

T = TypeVar("T")
Row = Mapping[Any, Any]


class DatabaseUnavailable(Transient):
    def __init__(self, cause: BaseException) -> None:
        reason = getattr(cause, "orig", None) or cause
        super().__init__(f"the database is unavailable ({str(reason).strip() or type(reason).__name__})")


class Heavy(Enum):
    """Divides the reads that may take long. Each sort has one connection, which leaves two for the counter."""

    REPORT = auto()
    ROSTER = auto()


@cache
def _upsert(is_sqlite: bool, table: Table, to_update: tuple[str, ...]) -> Insert:
    statement = sqlite.insert(table) if is_sqlite else postgresql.insert(table)
    if not to_update:
        return statement.on_conflict_do_nothing()
    changes = {name: statement.excluded[name] for name in to_update}
    return statement.on_conflict_do_update(index_elements=list(table.primary_key), set_=changes)


def padded(values: Collection[T]) -> list[T]:
    """Pads a list for `IN` to a power of two by repeating its last value.

    Each length is a statement of its own, which the driver keeps, so lists come in a few lengths.
    """
    listed = list(values)
    power_of_two = 1 << (len(listed) - 1).bit_length()
    return listed + listed[-1:] * (power_of_two - len(listed))


class Session:
    """Wraps one connection, inside or outside a transaction."""

    def __init__(self, connection: AsyncConnection) -> None:
        self.connection = connection
        self.to_wake: set[str] = set()
        self.to_hand_over: list[tuple[str, Any]] = []

    @property
    def is_sqlite(self) -> bool:
        return self.connection.dialect.name == "sqlite"

    async def run(
        self, statement: Executable, values: Row | Sequence[Row] | None = None
    ) -> CursorResult[*tuple[Any, ...]]:
        return await self.connection.execute(statement, values)

    async def all(self, statement: Executable, values: Row | None = None) -> Sequence[Row]:
        return (await self.run(statement, values)).mappings().all()

    async def one(self, statement: Executable, values: Row | None = None) -> Row | None:
        return (await self.run(statement, values)).mappings().first()

    async def value(self, statement: Executable, values: Row | None = None) -> Any:
        return (await self.run(statement, values)).scalar()

    async def column(self, statement: Executable, values: Row | None = None) -> Sequence[Any]:
        return (await self.run(statement, values)).scalars().all()

    def insert_new(self, table: Table) -> Insert:
        """Builds an insert that skips rows which a unique key says are there already."""
        return _upsert(self.is_sqlite, table, ())

    async def put(self, table: Table, **row: Any) -> None:
        """Inserts the row, or updates the given columns of the one with its primary key."""
        await self.run(_upsert(self.is_sqlite, table, tuple(row)), row)

    def wake(self, worker: str) -> None:
        """Has a worker of this process look for work once the transaction has committed."""
        self.to_wake.add(worker)

    def hand_over(self, worker: str, job: Any) -> None:
        """Has a worker start this job after the commit, which saves the transaction that would claim it."""
        self.to_hand_over.append((worker, job))


class Database:
    def __init__(self, url: str) -> None:
        try:
            self._url = make_url(url)
        except (exc.ArgumentError, ValueError):
            raise DatabaseUnavailable(ValueError("DATABASE_URL is not a valid address")) from None
        self.is_sqlite = self._url.drivername == "sqlite"
        self.engine = engines.sqlite(self._url) if self.is_sqlite else engines.postgresql(self._url)
        self.signals: defaultdict[str, asyncio.Event] = defaultdict(asyncio.Event)
        self.takers: dict[str, Callable[[Any], None]] = {}
        self._locks: defaultdict[str | Heavy, asyncio.Lock] = defaultdict(asyncio.Lock)

    @property
    def file_is_missing(self) -> bool:
        """Says whether the SQLite file is missing.

        Connecting would create it, which a command that only reads must not do.
        """
        return self.is_sqlite and not Path(self._url.database or "").exists()

    @property
    def folder_exists(self) -> bool:
        return Path(self._url.database or "").parent.is_dir()

    @asynccontextmanager
    async def read(self) -> AsyncIterator[Session]:
        try:
            connection = await self.engine.connect()
        except Exception as error:
            raise DatabaseUnavailable(error) from error
        try:
            yield Session(connection)
        except exc.DBAPIError as error:
            if error.connection_invalidated or isinstance(error, exc.OperationalError | exc.InterfaceError):
                raise DatabaseUnavailable(error) from error
            raise
        except (ConnectionError, TimeoutError) as error:
            await connection.invalidate()
            raise DatabaseUnavailable(error) from error
        finally:
            await connection.close()

    @asynccontextmanager
    async def write(self, lock: str = "journal") -> AsyncIterator[Session]:
        if self.is_sqlite:
            lock = ""
            begin = "BEGIN IMMEDIATE"
        else:
            number = zlib.crc32(f"loyalty-bot:{lock}".encode())
            begin = f"BEGIN; SELECT {_FROZEN_PROCESS_LETS_GO}, pg_advisory_xact_lock({number})"
        # Waiting here first keeps a queue of writers from using up the pool.
        async with self._locks[lock], self._transaction(begin) as tx:
            yield tx
        for worker in sorted(tx.to_wake, key=lambda name: (name != "outbox", name)):  # someone is waiting for that one
            self.signals[worker].set()
        for worker, job in tx.to_hand_over:
            self.takers[worker](job)

    @asynccontextmanager
    async def snapshot(self) -> AsyncIterator[Session]:
        """Opens a session whose reads all see one moment, while others go on writing."""
        begin = "BEGIN" if self.is_sqlite else f"BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; {_NO_COMPILING}"
        async with self._transaction(begin) as tx:
            yield tx

    @asynccontextmanager
    async def heavy(self, sort: Heavy) -> AsyncIterator[Session]:
        """Opens a snapshot once the earlier reads of this sort have ended. It must not be nested."""
        async with self._locks[sort], self.snapshot() as db:
            yield db

    @asynccontextmanager
    async def _transaction(self, begin: str) -> AsyncIterator[Session]:
        async with self.read() as tx:
            await _control(tx.connection, begin)
            try:
                yield tx
            except BaseException:
                if not tx.connection.invalidated:
                    with suppress(DatabaseUnavailable):
                        await _control(tx.connection, "ROLLBACK")
                raise
            await _control(tx.connection, "COMMIT")

    async def aclose(self) -> None:
        await self.engine.dispose()


async def _control(connection: AsyncConnection, statement: str) -> None:
    """Begins or ends a transaction straight on the driver, in one round trip."""
    driver: Any = (await connection.get_raw_connection()).driver_connection
    try:
        await driver.execute(statement)
    except BaseException as error:
        await connection.invalidate()  # nobody knows whether a transaction is open on it
        if isinstance(error, Exception):
            raise DatabaseUnavailable(error) from error
        raise

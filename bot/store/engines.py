"""Connects to SQLite, and to PostgreSQL directly or behind a pooler, from the URLs that hosts hand out."""

import sqlite3
import ssl
import time
from functools import partial
from itertools import count, repeat
from typing import Any

from sqlalchemy import URL, event
from sqlalchemy.ext.asyncio import AsyncEngine, create_async_engine
from sqlalchemy.util import await_only

from bot.store import sqlite_driver

CONNECTIONS = 4
"""Each process has at most this many, so that four processes and a backup fit in PostgreSQL's smallest plan of 20."""
CONNECT_SECONDS = 5
LOCK_SECONDS = 10
STATEMENTS_KEPT = 200
PRAGMAS = ("journal_mode=WAL", "synchronous=FULL", "secure_delete=ON", "cache_size=-500")
"""Each SQLite connection has a cache of its own, here in KiB, and loses it whenever another one writes."""

_FOR_OTHER_CLIENTS = (
    "channel_binding", "connect_timeout", "connection_limit", "fallback_application_name", "gssencmode", "keepalives",
    "keepalives_count", "keepalives_idle", "keepalives_interval", "pgbouncer", "pool_timeout", "schema",
    "socket_timeout", "ssl", "sslaccept", "sslcompression", "sslsni", "statement_cache_size", "supa",
    "tcp_user_timeout",
)  # fmt: skip
"""asyncpg would pass these options to the server, which refuses them."""


def _engine(url: URL, **connect_args: Any) -> AsyncEngine:
    # Transactions are begun by hand, so that a lone read costs a single round trip.
    return create_async_engine(
        url,
        isolation_level="AUTOCOMMIT",
        skip_autocommit_rollback=True,
        pool_size=CONNECTIONS,
        max_overflow=0,
        pool_use_lifo=True,  # the connection that was used last has the warmest caches
        hide_parameters=True,
        connect_args=connect_args,
    )


class _SqliteConnection(sqlite3.Connection):
    """Sets the pragmas as it opens."""

    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        try:
            for pragma in PRAGMAS:
                self._set(pragma)
        except sqlite3.Error:
            self.close()
            raise

    def _set(self, pragma: str) -> None:
        """Waits for the lock, which SQLite does not do itself when two processes turn a new file to WAL at once."""
        give_up_at = time.monotonic() + LOCK_SECONDS
        while True:
            try:
                self.execute(f"PRAGMA {pragma}").fetchall()
                return
            except sqlite3.OperationalError as error:
                if error.sqlite_errorcode != sqlite3.SQLITE_BUSY or time.monotonic() > give_up_at:
                    raise
            time.sleep(0.02)


def sqlite(url: URL) -> AsyncEngine:
    url = url.set(drivername="sqlite+aiosqlite")
    return _engine(url, async_creator_fn=sqlite_driver.connect, factory=_SqliteConnection, timeout=LOCK_SECONDS)


def postgresql(url: URL) -> AsyncEngine:
    engine = _engine(URL.create("postgresql+asyncpg"))
    arguments = connect_arguments(url)

    @event.listens_for(engine.sync_engine, "do_connect")
    def connect(dialect: Any, *_: Any) -> Any:
        driver = await_only(dialect.dbapi.asyncpg.connect(**arguments))
        is_pooled = url.query.get("pgbouncer") == "true" or await_only(_is_pooled(driver))

        async def connected() -> Any:
            return driver

        # A pooler gives each transaction to any of its connections, where a named statement would be unknown.
        names = repeat("") if is_pooled else (f"statement_{number}" for number in count())
        return dialect.dbapi.connect(
            async_creator_fn=connected,
            prepared_statement_cache_size=0 if is_pooled else STATEMENTS_KEPT,
            prepared_statement_name_func=partial(next, names),
        )

    return engine


async def _is_pooled(driver: Any) -> bool:
    """Says whether the connection goes through a pooler, which greets with a process id of its own making."""
    try:
        return bool(await driver.fetchval("SELECT pg_backend_pid()") != driver.get_server_pid())
    except BaseException:
        driver.terminate()
        raise


def connect_arguments(url: URL) -> dict[str, Any]:
    """Builds asyncpg's arguments from the URL.

    asyncpg reads the URL itself, so that sslmode and its kin keep their usual meaning. Its default uses TLS wherever
    the server offers it, without verifying Heroku's self-signed certificate.
    """
    given = {name: values[-1] for name, values in url.normalized_query.items()}
    options = {name: value for name, value in given.items() if name not in _FOR_OTHER_CLIENTS}
    if given.get("ssl") in ("true", "1", "require") or given.get("channel_binding") == "require":
        options.setdefault("sslmode", "require")
    if given.get("schema", "public") != "public":
        options.setdefault("search_path", given["schema"])
    arguments: dict[str, Any] = {}
    if given.get("sslrootcert") == "system" or given.get("sslaccept") == "strict":
        options.pop("sslrootcert", None)
        options.pop("sslmode", None)
        arguments["ssl"] = ssl.create_default_context()
    patience = given.get("connect_timeout", "")
    return arguments | {
        "dsn": url.set(drivername="postgresql", query=options).render_as_string(hide_password=False),
        "timeout": max(CONNECT_SECONDS, int(patience) if patience.isdecimal() else 0),
        "command_timeout": 60,
        "statement_cache_size": 0,  # SQLAlchemy keeps its own
        "server_settings": {"application_name": "loyalty-bot"},
    }

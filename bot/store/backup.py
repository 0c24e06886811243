"""Writes and loads a portable dump: gzipped JSON lines with a header, one line per row, and a closing checksum."""

import gzip
import hashlib
import json
import os
import zlib
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import Any

from sqlalchemy import JSON, MetaData, Table, exc, func, insert, select, text, tuple_

from bot import bounds
from bot.bounds import OutOfBounds
from bot.clock import LONGEST_LEAD
from bot.store import facts, processes, schema
from bot.store.database import Database, Session
from bot.store.schema import StoreError

FORMAT = "loyalty-bot dump"
FORMAT_VERSION = 1
BATCH = 500
BATCH_BYTES = 2**20
BOOKKEEPING = ("processes", "timers", "facts", "feed_rows", "roster")
"""These tables fill by themselves as soon as a bot starts."""


async def _tables(db: Session) -> dict[str, Table]:
    """Reads the tables as the database has them, which for an older dump is not as `tables` has them."""
    found = MetaData()
    await db.connection.run_sync(found.reflect)
    for table in found.tables.values():
        for column in table.columns:
            if isinstance(column.type, JSON):
                column.type = JSON(none_as_null=True)
    return {name: table for name, table in sorted(found.tables.items()) if name != "alembic_version"}


async def dump(db: Database, path: Path) -> int:
    """Writes a dump and returns the number of rows. The file appears only once it is whole."""
    if path.exists():  # noqa: ASYNC240 - a command-line tool with nothing else to do
        raise StoreError(f"{path} exists already. Choose another name.")
    if db.file_is_missing:
        raise StoreError("There is no database at DATABASE_URL yet, so there is nothing to back up.")
    partial = path.with_name(path.name + ".partial")
    try:
        with os.fdopen(os.open(partial, os.O_WRONLY | os.O_CREAT | os.O_TRUNC, 0o600), "wb") as raw:
            with gzip.GzipFile("", "wb", 6, raw, mtime=0) as file:
                rows = await _write(db, file)
            raw.flush()
            os.fsync(raw.fileno())
        partial.replace(path)
    except OSError as error:
        raise StoreError(f"{path} cannot be written: {error.strerror}.") from None
    finally:
        partial.unlink(missing_ok=True)
    return rows


async def _write(db: Database, file: gzip.GzipFile) -> int:
    digest = hashlib.sha256()
    count = 0

    def line(value: Any) -> None:
        encoded = json.dumps(value).encode() + b"\n"
        digest.update(encoded)
        file.write(encoded)

    async with db.snapshot() as tx:
        revision = await schema.revision_of(tx)
        if revision is None:
            raise StoreError("The database at DATABASE_URL is empty, so there is nothing to back up.")
        line({"format": FORMAT, "version": FORMAT_VERSION, "schema": revision})
        for name, table in (await _tables(tx)).items():
            key = list(table.primary_key)
            query = first = select(table).order_by(*key).limit(BATCH)
            while rows := await tx.all(query):
                for row in rows:
                    line([name, dict(row)])
                count += len(rows)
                query = first.where(tuple_(*key) > tuple(rows[-1][column.name] for column in key))
    line({"sha256": digest.hexdigest()})
    return count


def _read(path: Path) -> Iterator[tuple[Any, int]]:
    """Yields the header and then the rows, each with its size. Raises at the end at the latest if anything is amiss."""
    digest = hashlib.sha256()
    try:
        with path.open("rb") as raw:
            zipped = raw.read(2) == b"\x1f\x8b"
            raw.seek(0)
            file = gzip.GzipFile(fileobj=raw) if zipped else raw
            while encoded := file.readline(bounds.MOST_BYTES + 1):
                value = bounds.parse_json(encoded)
                if isinstance(value, dict) and "sha256" in value:
                    if value["sha256"] != digest.hexdigest() or file.read(1):
                        break
                    return
                digest.update(encoded)
                yield value, len(encoded)
    except OutOfBounds as limit:
        raise StoreError(f"{path} has a line of {limit}, which no backup has. Nothing was loaded.") from None
    except (gzip.BadGzipFile, EOFError, zlib.error, ValueError):
        pass
    except OSError as error:
        raise StoreError(f"{path} cannot be read: {error.strerror}.") from None
    raise StoreError(f"{path} is damaged or is not a backup of this bot. Nothing was loaded.")


def _batches(path: Path) -> Iterator[tuple[str, list[dict[str, Any]]]]:
    """Yields the rows in batches, each of one table. Raises `ValueError` at a line that is no row."""
    table = ""
    size = 0
    batch: list[dict[str, Any]] = []
    for line, line_size in islice(_read(path), 1, None):
        match line:
            case [str(name), dict(row)]:
                if batch and (name != table or len(batch) >= BATCH or size > BATCH_BYTES):
                    yield table, batch
                    batch = []
                    size = 0
                table = name
                size = size + line_size
                batch.append(row)
            case _:
                raise ValueError
    if batch:
        yield table, batch


def check(path: Path) -> str:
    """Reads the whole file and returns the schema that it holds."""
    lines = _read(path)
    header, _ = next(lines, (None, 0))
    if not isinstance(header, dict) or header.get("format") != FORMAT:
        raise StoreError(f"{path} is not a backup of this bot. Nothing was loaded.")
    if header.get("version") != FORMAT_VERSION or header.get("schema") not in schema.REVISIONS:
        raise StoreError(f"{path} was made by a newer release. Upgrade the bot.")
    for _ in lines:
        pass
    return str(header["schema"])


async def restore(db: Database, path: Path, now: float) -> int:
    """Loads a dump into a database without data, all or nothing. Returns the number of rows."""
    revision = check(path)
    count = 0
    async with db.write("schema") as tx:
        await _clear(tx, now)
        await schema.upgrade(tx, revision)
        tables = await _tables(tx)
        try:
            for name, batch in _batches(path):
                await tx.run(insert(tables[name]), batch)
                count += len(batch)
        except (KeyError, ValueError, OverflowError, exc.StatementError) as error:
            if isinstance(error, exc.OperationalError) or getattr(error, "connection_invalidated", False):
                raise  # the database is at fault
            raise StoreError(f"{path} does not fit its own schema. Nothing was loaded.") from None
        if not tx.is_sqlite:
            for name, table in tables.items():
                if "id" in table.c and table.c.id.type.python_type is int:
                    sequence = func.pg_get_serial_sequence(name, "id")
                    await tx.run(select(func.setval(sequence, func.max(table.c.id))))
        await schema.upgrade(tx)
        if now < (latest := await processes.latest_time(tx)) <= now + LONGEST_LEAD - processes.DEAD_AFTER:
            now = latest + processes.DEAD_AFTER  # the bot carries on from there, as after a clock that was put back
            await facts.put(tx, processes.STOPPED_AT, now)
        await facts.put(tx, facts.RESTORED_AT, now)  # what was open in the dump may have been carried out since
    return count


async def _clear(tx: Session, now: float) -> None:
    """Drops what `migrate` or an unused first start left, since the dump may need an older schema."""
    migrated = await schema.revision_of(tx)
    tables = await _tables(tx)
    for name, table in tables.items():
        if not migrated or (name not in BOOKKEEPING and await tx.one(select(table).limit(1))):
            raise StoreError(
                f"The database at DATABASE_URL already holds data (table {name}), and restore overwrites "
                "nothing. Point DATABASE_URL at a new, empty database."
            )
    if migrated and await processes.count_alive(tx, now):
        raise StoreError("A bot is running on the database at DATABASE_URL. Stop it first.")
    for table in tables.values():
        await tx.connection.run_sync(table.drop)
    await tx.run(text("DROP TABLE IF EXISTS alembic_version"))

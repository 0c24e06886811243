import asyncio
import gzip
import json
import sqlite3
import threading
from contextlib import aclosing, closing
from decimal import Decimal
from itertools import count

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from sqlalchemy import exc, select, text

from bot.sandbox.cafe import ANNA_EMAIL
from bot.store import backup, facts, inbox, operations, processes, schema, tables
from bot.store.database import Database
from bot.store.records.operations import Kind, Operation, State
from bot.store.schema import StoreError
from tests.conftest import both_databases
from tests.released import DUMPS, IN_USE, RELEASES
from tests.skipping import clock

RELEASED_DUMPS = [DUMPS / "0001.jsonl", *(release / "backup.jsonl.gz" for release in RELEASES)]


@pytest.fixture
async def db(database_url):
    async with aclosing(Database(database_url)) as database:
        await schema.migrate(database)
        yield database


def operation(name, **fields):
    return Operation(**{"ref": name, "key": name, "kind": Kind.SALE, "shop_uuid": "s", "created_at": 1.5} | fields)


def lines_of(path):
    return [json.loads(line) for line in (gzip.open if path.suffix == ".gz" else open)(path)]


@both_databases
@pytest.mark.empty_database
async def test_the_migrations_make_the_tables_even_when_run_twice_at_once(database_url):
    async with aclosing(Database(database_url)) as one, aclosing(Database(database_url)) as other:
        assert sorted(await asyncio.gather(schema.migrate(one), schema.migrate(other))) == [False, True]
        async with one.read() as session:
            differences = await session.connection.run_sync(
                lambda sync: compare_metadata(MigrationContext.configure(sync), tables.metadata)
            )
    assert differences == []


@pytest.mark.empty_database
async def test_a_new_sqlite_file_waits_for_another_process_that_is_opening_it(database_url, tmp_path):
    with closing(sqlite3.connect(tmp_path / "bot.db", check_same_thread=False)) as other:
        other.execute("BEGIN IMMEDIATE")
        threading.Timer(0.1, other.rollback).start()
        async with aclosing(Database(database_url)) as db, db.read() as session:
            assert await session.value(text("PRAGMA journal_mode")) == "wal"


@both_databases
async def test_a_newer_database_is_refused(db, tmp_path):
    async with db.write() as tx:
        await tx.run(text("UPDATE alembic_version SET version_num = '9999'"))
    for attempt in (schema.migrate(db), backup.dump(db, tmp_path / "dump")):
        with pytest.raises(StoreError, match="newer than this release"):
            await attempt


@both_databases
@pytest.mark.parametrize(
    "same", [{"key": "k"}, {"once": "reverse:1"}, {"reception_uuid": "r"}, {"contact_uuid": "c", "state": State.SENT}]
)
async def test_the_database_itself_refuses_a_second(db, same):
    with pytest.raises(exc.IntegrityError):
        async with db.write() as tx:
            await operations.add(tx, operation("first", **same))
            await operations.add(tx, operation("second", **same))
    async with db.read() as session:
        assert await operations.find(session, "ref", "first") is None


@both_databases
async def test_an_operation_is_stored_exactly_and_a_stale_copy_cannot_overwrite_it(db):
    op = operation("A", amount=Decimal("12345678.10"), actor_id=2**52, reason="'; -- ☕")
    async with db.write() as tx:
        await operations.add(tx, op)
        copy = await operations.find(tx, "id", op.id)
        assert copy == op
        await operations.save(tx, op)
        with pytest.raises(operations.Stale):
            await operations.save(tx, copy)


@both_databases
async def test_writers_in_two_processes_take_turns(db, database_url):
    async def add_one(database):
        async with database.write() as tx:
            await facts.put(tx, "count", (await facts.get(tx, "count") or 0) + 1)

    async with aclosing(Database(database_url)) as other:
        await asyncio.gather(*(add_one(each) for each in (db, other) * 20))
    async with db.read() as session:
        assert await facts.get(session, "count") == 40


@both_databases
async def test_updates_are_claimed_in_order_and_taken_over_only_from_the_dead(db):
    async with db.write() as tx:
        row = {"rank": 1, "attempts": 0, "received_at": 0}
        await inbox.add(
            tx,
            [
                row | {"update_id": n, "sender": sender, "body": str(n)}
                for n, sender in ((9, 1), (3, 1), (5, 2), (9, 1))
            ],
        )
        await processes.beat(tx, "a", 100)
        first = await inbox.claim(tx, "a", 100, 10, [])
        assert [each.body for each in first] == ["9", "5"]
        assert await inbox.claim(tx, "b", 104, 10, []) == []
        await inbox.finish(tx, [first[0].id])
        assert [(each.body, each.attempts) for each in await inbox.claim(tx, "b", 106, 10, [])] == [("3", 1), ("5", 2)]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("database_url", "dump"),
    [pytest.param("sqlite", dump, id=f"sqlite-{dump.parent.name}") for dump in RELEASED_DUMPS]
    + [
        pytest.param("postgresql", dump, id=f"postgresql-{dump.parent.name}", marks=pytest.mark.postgresql)
        for dump in RELEASED_DUMPS
        if dump.parent in (DUMPS, *IN_USE)
    ],
    indirect=["database_url"],
)
@pytest.mark.empty_database
async def test_what_a_release_stored_opens_whole(idle, database_url, dump):
    header, *rows, _ = lines_of(dump)
    # Carry on from where the dump's Telegram and clock left off.
    idle.world.next_update_id = 10**6
    idle.world.ids = count(10**6)
    idle.ahead = max(0, *(row.get("seen_at", 0) + 60 - clock() for _, row in rows))
    async with aclosing(Database(database_url)) as db:
        assert await backup.restore(db, dump, idle.clock()) == len(rows)
        async with db.read() as session:
            for name, table in tables.metadata.tables.items():
                expected = [row for table_name, row in rows if table_name == name]
                found = [
                    json.loads(json.dumps(dict(row), default="{:f}".format)) for row in await session.all(select(table))
                ]
                assert expected or header["schema"] != schema.HEAD, f"the dump has nothing in {name}"
                assert all(any(row.items() <= each.items() for each in found) for row in expected), name
    rig = await idle.start()
    assert len({op.kind for op in await rig.journal()}) >= 11  # as many as the first release had
    await rig.anna.say("/balance", "123 beans")
    await rig.maria.say("/give @anna 77", "✅ Gift of 77")


def test_this_schema_has_a_dump():
    assert schema.HEAD in [lines_of(dump)[0]["schema"] for dump in RELEASED_DUMPS]


@pytest.mark.slow
@pytest.mark.postgresql
@pytest.mark.parametrize(
    ("database_url", "target"), [("sqlite", "postgresql"), ("postgresql", "sqlite")], indirect=["database_url"]
)
async def test_a_backup_of_a_busy_bot_restores_into_the_other_database(linked, tmp_path, target, request):
    for credits in range(1, 21):
        linked.sam.send(f"/give @anna {credits}")
    await linked.sam.sees("✅ Gift of 3 ")
    await backup.dump(linked.app.core.db, tmp_path / "one.gz")
    _, *rows, _ = lines_of(tmp_path / "one.gz")
    done = sum(name == "operations" and row["state"] == "done" for name, row in rows)
    assert done == sum(name == "outbox" and row["view"] == "notice" for name, row in rows) >= 3
    await linked.quiet()

    url = f"sqlite:///{tmp_path}/new.db" if target == "sqlite" else request.getfixturevalue("postgres").new_database()
    async with aclosing(Database(url)) as db:
        await schema.migrate(db)
        await backup.restore(db, tmp_path / "one.gz", clock())
        await backup.dump(db, tmp_path / "two.gz")
        with pytest.raises(StoreError, match="already holds data"):
            await backup.restore(db, tmp_path / "one.gz", 0)
    assert [row for row in lines_of(tmp_path / "two.gz")[1:-1] if row[1].get("name") != facts.RESTORED_AT] == rows

    await linked.start(DATABASE_URL=url)  # what waited in the backup has been booked since, and must not be again
    await linked.quiet()
    await linked.maria.say("/give cleo@example.com 99", "✅ Gift of 99")
    assert linked.booked == [*range(1, 21), 99]


async def test_restore_replaces_an_unused_start_but_not_a_running_bot(rig):
    db = rig.app.core.db
    later = clock() + 60
    with pytest.raises(StoreError, match="Stop it first"):
        await backup.restore(db, RELEASED_DUMPS[0], clock())
    await rig.stop()
    async with aclosing(db):
        assert await backup.restore(db, RELEASED_DUMPS[0], later) > 50


async def test_a_restored_queue_waits_for_a_manager(rig, tmp_path):
    rig.leat.down = True
    await rig.maria.say(f"/give {ANNA_EMAIL} 5", "Queued")
    await backup.dump(rig.app.core.db, tmp_path / "dump")
    await rig.stop()
    async with aclosing(Database(url := f"sqlite:///{tmp_path}/new.db")) as db:
        await backup.restore(db, tmp_path / "dump", clock())
    rig.leat.down = False
    await rig.start(DATABASE_URL=url)
    await rig.maria.tap(await rig.maria.sees("comes from a backup"), "Approve", "✅")
    assert rig.booked == [5]


@pytest.mark.parametrize(
    "damage",
    [
        lambda whole: gzip.compress(whole)[:-20],
        lambda whole: whole.replace(b'"credits": 80', b'"credits": 90'),
        lambda whole: b"".join(whole.splitlines(True)[:-1]),
        lambda whole: whole + b"[]\n",
        lambda whole: b"",
        lambda whole: b"SQLite format 3\0\xff",
    ],
    ids=["cut short", "edited", "no checksum", "more after it", "empty", "something else"],
)
@pytest.mark.empty_database
async def test_a_damaged_file_is_refused(database_url, tmp_path, damage):
    (tmp_path / "dump").write_bytes(damage(RELEASED_DUMPS[0].read_bytes()))
    async with aclosing(Database(database_url)) as db:
        with pytest.raises(StoreError, match="Nothing was loaded"):
            await backup.restore(db, tmp_path / "dump", 0)
        assert db.file_is_missing

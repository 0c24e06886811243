"""A process that starts beside another release does no work until that one has stopped."""

import asyncio
import socket
from contextlib import aclosing, asynccontextmanager

import pytest

from bot import __version__
from bot.durations import DAY, HOUR
from bot.sandbox.cafe import ANNA, ANNA_EMAIL, BEN
from bot.settings import SettingsError
from bot.store import processes, tables
from bot.store.database import Database, DatabaseUnavailable


@pytest.fixture
async def db(idle, database_url):
    async with aclosing(Database(database_url)) as db:
        yield db


async def beat(db, process_id, at):
    async with db.write("timers") as tx:
        await processes.beat(tx, process_id, at)


@pytest.mark.parametrize("other", ["1a2b3c", "9.0.0/1a2b3c"])
async def test_it_waits_for_as_long_as_the_other_release_lives(idle, db, other):
    await beat(db, other, idle.clock() - 60)  # A long migration has held up its heartbeat.
    await beat(db, "4d5e6f", idle.clock() + 600)  # This one died before the clock was put back.
    starting = asyncio.create_task(idle.start())
    idle.sam.send(f"/give {ANNA_EMAIL} 5")
    for _ in range(20):
        await asyncio.sleep(3)
        await beat(db, other, idle.clock())
    assert not starting.done() and idle.booked == []
    await starting
    await idle.sam.sees("✅ Gift of 5")
    assert idle.booked == [5]


@pytest.mark.parametrize("ahead", [-1, HOUR, 400 * DAY])
async def test_a_process_that_died_holds_it_up_for_seconds_whatever_its_clock_said(idle, db, ahead):
    await beat(db, "1a2b3c", idle.clock() + ahead)
    async with asyncio.timeout(processes.DEAD_AFTER + 1):
        await idle.start()
    await idle.sam.say(f"/give {ANNA_EMAIL} 5", "✅ Gift of 5")


@pytest.mark.parametrize(("other", "age"), [(f"{__version__}/1a2b3c", 0), ("1a2b3c", 2 * HOUR)])
async def test_it_waits_neither_for_its_own_release_nor_for_one_that_is_long_gone(idle, db, other, age):
    await beat(db, other, idle.clock() - age)
    async with asyncio.timeout(1):
        await idle.start()
    assert idle.app.core.process_id.startswith(f"{__version__}/")


async def test_an_erasure_by_the_old_release_leaves_no_earlier_link(linked):
    async with linked.app.core.db.write() as tx:
        for user in (ANNA, BEN):  # The old release has deleted Ben from the tables that it knows.
            await tx.run(tables.past_links.insert().values(user_id=user.id, contact_uuid="c", email="a@example.com"))
    await linked.run_timer("prune")
    assert [row["user_id"] for row in await linked.rows("past_links")] == [ANNA.id]


async def test_a_database_that_takes_no_heartbeats_does_not_end_the_wait(idle, db, monkeypatch):
    @asynccontextmanager
    async def fail(*_):
        raise DatabaseUnavailable("locked")
        yield

    await beat(db, "1a2b3c", idle.clock())
    starting = asyncio.create_task(idle.start())
    await asyncio.sleep(3)
    with monkeypatch.context() as patch:
        patch.setattr(Database, "write", fail)
        await asyncio.sleep(20)
    await asyncio.sleep(3)
    assert not starting.done()
    await starting


@pytest.mark.over_http
async def test_a_port_that_is_taken_stops_it_before_it_migrates(idle, tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken, pytest.raises(SettingsError, match="cannot be opened"):
        await idle.start(PORT=taken.getsockname()[1], DATABASE_URL=f"sqlite:///{tmp_path}/new.db")
    assert not (tmp_path / "new.db").exists()

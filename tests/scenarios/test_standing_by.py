"""A process that starts beside another release does no work until that one has stopped."""

import asyncio
from contextlib import aclosing

import pytest

from bot.durations import HOUR
from bot.sandbox.cafe import ANNA_EMAIL
from bot.store import processes
from bot.store.database import Database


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
    starting = asyncio.create_task(idle.start())
    idle.sam.send(f"/give {ANNA_EMAIL} 5")
    for _ in range(20):
        await asyncio.sleep(3)
        await beat(db, other, idle.clock())
    assert not starting.done() and idle.booked == []
    await starting
    await idle.sam.sees("✅ Gift of 5")
    assert idle.booked == [5]


async def test_it_waits_neither_for_its_own_release_nor_for_one_that_is_long_gone(idle, db):
    await idle.start()
    await asyncio.sleep(1)  # The first process has pruned its tables by now.
    await beat(db, "1a2b3c", idle.clock() - 2 * HOUR)
    async with asyncio.timeout(processes.DEAD_AFTER), idle.new_app().running():
        await idle.sam.say(f"/give {ANNA_EMAIL} 5", "✅ Gift of 5")

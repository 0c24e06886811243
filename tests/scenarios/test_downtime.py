"""The main group is told once of a gap of more than five minutes, and of nothing else."""

import asyncio
from contextlib import aclosing, asynccontextmanager

import pytest

from bot.app import STEADY_SECONDS
from bot.durations import DAY, HOUR
from bot.loyalty.shop import downtime
from bot.sandbox.cafe import ANNA_EMAIL
from bot.sandbox.faults import LeatFault
from bot.store import backup, processes
from bot.store.database import Database, DatabaseUnavailable
from tests.conftest import both_databases


@pytest.fixture
async def rig(idle):
    """Starts the bot just after noon, and lets it pass its first check."""
    idle.ahead += idle.seconds_to(12)
    idle.tells_of_downtime = True
    await idle.start()
    assert await told(idle) == []
    return idle


async def told(rig):
    await rig.run_timer(downtime.TIMER)
    await rig.quiet()
    return [each.text.replace("\u202f", " ") for each in rig.group.seen if "🔌" in each.text]


async def down_for(rig, seconds, **settings):
    await rig.stop()
    rig.ahead += seconds
    await rig.start(**settings)


async def minutes_pass(rig, minutes):
    for _ in range(minutes):
        rig.skip(58)
        await asyncio.sleep(2)


@both_databases
@pytest.mark.over_http
async def test_a_gap_is_told_once_with_its_times_though_two_processes_run(rig):
    await down_for(rig, 3 * HOUR, TIMEZONE="Asia/Tokyo")
    async with rig.new_app().running():
        [notice] = await told(rig)
    assert "out of service from" in notice and "9:00 PM to" in notice and "12:00 AM." in notice
    assert "Taps on buttons" in notice and "24 hours" not in notice
    await rig.start()
    assert await told(rig) == [notice]


async def test_a_gap_counts_from_the_stop_and_not_from_the_last_check(rig):
    await asyncio.sleep(downtime.CHECK_SECONDS - STEADY_SECONDS - 5)
    await down_for(rig, downtime.LONGEST_UNTOLD_SECONDS - STEADY_SECONDS - 5)
    assert await told(rig) == []
    await down_for(rig, downtime.LONGEST_UNTOLD_SECONDS)
    assert len(await told(rig)) == 1


async def test_after_more_than_a_day_it_says_which_messages_are_lost(rig):
    await down_for(rig, DAY + 2 * HOUR)
    [notice] = await told(rig)
    assert "2:00 PM that got no answer are lost" in notice


async def test_a_crash_loop_is_one_gap(rig):
    for _ in range(4):
        await down_for(rig, 120)
        await asyncio.sleep(3)
    [notice] = await told(rig)
    assert "from 12:00 PM to 12:08 PM" in notice


async def test_a_restored_backup_does_not_claim_to_know_when_the_bot_stopped(rig, tmp_path):
    await backup.dump(rig.app.core.db, tmp_path / "backup")
    await rig.stop()
    rig.ahead += 2 * HOUR
    async with aclosing(Database(url := f"sqlite:///{tmp_path}/restored.db")) as db:
        await backup.restore(db, tmp_path / "backup", rig.clock())
    await rig.start(DATABASE_URL=url)
    [notice] = await told(rig)
    assert "may have been out of service at any time from 12:00 PM to 2:00 PM" in notice
    await down_for(rig, HOUR)
    assert "was out of service from 2:00 PM" in (await told(rig))[1]


async def test_the_first_start_after_a_release_that_noted_nothing_tells_nothing(idle, database_url):
    async with aclosing(Database(database_url)) as db, db.write() as tx:
        await processes.beat(tx, "1a2b3c", idle.clock() - DAY)
    idle.tells_of_downtime = True
    assert await told(await idle.start()) == []


async def test_waiting_for_another_release_that_serves_is_no_gap(rig, database_url):
    await rig.stop()
    async with aclosing(Database(database_url)) as db:
        for minute in range(8):
            async with db.write() as tx:
                await processes.beat(tx, "9.0.0/1a2b3c", rig.clock())
            if not minute:
                starting = asyncio.create_task(rig.start())
            await asyncio.sleep(2)
            rig.ahead += 60
    assert not starting.done()
    await starting
    assert await told(rig) == []


async def test_a_bot_without_a_group_has_nobody_to_tell(rig):
    await down_for(rig, HOUR, STAFF_CHAT_ID=None)
    assert await told(rig) == [] and await rig.rows("outbox") == []


@pytest.mark.parametrize("is_restarted", [False, True])
async def test_a_running_bot_that_cannot_reach_telegram_is_down(rig, monkeypatch, is_restarted):
    async def fail(*_):
        return 502, {"ok": False, "error_code": 502, "description": "Bad Gateway"}

    with monkeypatch.context() as patch:
        patch.setattr(rig.telegram, "answer", fail)
        await asyncio.sleep(30)
        await minutes_pass(rig, 7)
    await (rig.start() if is_restarted else asyncio.sleep(10))
    [notice] = await told(rig)
    assert "from 12:00 PM to 12:0" in notice


async def test_a_running_bot_that_cannot_reach_its_database_is_down(rig, monkeypatch):
    @asynccontextmanager
    async def fail(*_):
        raise DatabaseUnavailable("gone")
        yield

    with monkeypatch.context() as patch:
        patch.setattr(Database, "read", fail)
        await minutes_pass(rig, 7)
    await asyncio.sleep(2)
    [notice] = await told(rig)
    assert "from 12:00 PM to 12:07 PM" in notice
    await rig.sam.say(f"/give {ANNA_EMAIL} 5", "✅")


async def test_a_bot_that_runs_tells_nothing_even_while_leat_is_down(rig):
    rig.leat.faults.rates[LeatFault.UNAVAILABLE] = 1
    await minutes_pass(rig, 7)
    assert await told(rig) == []


async def test_a_group_is_not_told_of_the_time_before_it_was_paired(idle):
    idle.tells_of_downtime = True
    assert await told(await idle.start(STAFF_CHAT_ID=None)) == []
    await down_for(idle, DAY, STAFF_CHAT_ID=idle.group.id)
    assert await told(idle) == []

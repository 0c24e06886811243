"""Deploys today's code while the real code of an earlier release serves the same database."""

import asyncio
import contextlib
import itertools
from subprocess import DEVNULL

import aiohttp
import pytest

from bot.sandbox.cafe import ANNA_EMAIL, SAM
from bot.sandbox.faults import LeatFault
from bot.sandbox.loopback import free_port
from bot.store import processes
from bot.store.database import Database
from tests.conftest import POSTGRESQL
from tests.processes import finished, started
from tests.rig import until
from tests.system.earlier_releases import unpacked
from tests.system.screens import AppPhone
from tests.system.test_real_processes import give_many, has_status, receipts


async def app_status(port):
    with contextlib.suppress(aiohttp.ClientError):
        async with aiohttp.request("GET", f"http://127.0.0.1:{port}/app") as reply:
            return reply.status


@contextlib.asynccontextmanager
async def trading(rig, given):
    """Gives a new amount three times a second, and notes each in `given`."""

    async def trade():
        for credits in itertools.count(1):
            give_many(rig, [credits])
            given.append(credits)
            await asyncio.sleep(0.3)

    task = asyncio.create_task(trade())
    try:
        yield
    finally:
        task.cancel()


@pytest.mark.parametrize(
    ("commit", "database_url", "is_killed"),
    [("5580303", "sqlite", True), pytest.param("be7a00d", "postgresql", False, marks=POSTGRESQL.marks)],
    indirect=["database_url"],
)
async def test_the_new_release_waits_for_the_old_one_and_every_credit_moves_once(idle, tmp_path, commit, is_killed):
    rig = idle
    old_port = free_port()
    new_port = free_port()
    shared = rig.settings | {"PUBLIC_URL": f"http://127.0.0.1:{old_port}", "LEAT_CALLS_PER_SECOND": "100"}
    earlier = shared | {"PORT": str(old_port)} | unpacked(commit, tmp_path / commit)
    given = []
    async with contextlib.AsyncExitStack() as stack:
        old = await stack.enter_async_context(started(tmp_path, earlier, "run", output=DEVNULL))
        await until(lambda: has_status(old_port, 200), 60)
        await rig.link()
        async with trading(rig, given):
            await stack.enter_async_context(started(tmp_path, shared | {"PORT": str(new_port)}, "run", output=DEVNULL))
            await until(lambda: has_status(new_port, 200), 60)
            rig.server.mirrors = [f"http://127.0.0.1:{new_port}/telegram"]  # The host sends all traffic there now.
            assert "plastic" not in (await rig.anna.say("/lost")).text  # The earlier release answers, and lacks it.
            assert await app_status(new_port) == 503
            assert await has_status(old_port, 503)  # It takes the migrated database for a fault, and carries on.
            await rig.maria.say(f"/give {ANNA_EMAIL} 400", "✅ Gift of 400")
            if is_killed:
                rig.leat.faults.armed.append(LeatFault.HANGS)
                await until(lambda: not rig.leat.faults.armed)
                old.kill()
            else:
                old.terminate()
            await old.wait()
            rollback = await finished(tmp_path, earlier, "run")
        assert rollback[0] == 1 and "is newer than this release" in rollback[1]

        await until(lambda: receipts(rig) >= {str(each) for each in given}, 60)
        assert sorted(rig.booked) == [*given, 400]
        assert await app_status(new_port) == 200
        await rig.anna.say("/lost", "Block your plastic card")


async def test_an_open_till_keeps_a_sale_while_the_new_release_waits(browser, served, database_url, monkeypatch):
    monkeypatch.setattr(processes, "DEAD_AFTER", 60)  # One heartbeat has to last however slow the browser is.
    till = await (await AppPhone.of(browser, served, SAM)).open()
    await till.sees("Your shift")
    await served.stop()
    async with contextlib.aclosing(Database(database_url)) as db:
        async with db.write("timers") as tx:
            await processes.beat(tx, "1a2b3c", served.clock())
        starting = asyncio.create_task(served.start())
        await until(lambda: has_status(served.settings["PORT"], 200))
        async with till.page.expect_response(lambda reply: reply.status == 503 and reply.request.method == "POST"):
            await till.sell(ANNA_EMAIL, "1000")
        await till.sees("Not confirmed yet", "article")
        async with db.write("timers") as tx:
            await processes.leave(tx, "1a2b3c", served.clock())
    await starting
    await till.sees("✅ Sale of €10.00", "article")
    assert served.booked == [16]

"""Tests SIGKILL, SIGTERM and a database restart, with the bot as an operating-system process."""

import asyncio
import contextlib
import signal
from subprocess import DEVNULL, PIPE

import aiohttp
import pytest

from bot.sandbox.cafe import ANNA_EMAIL
from bot.sandbox.faults import LeatFault, TelegramFault
from bot.sandbox.loopback import free_port
from bot.sandbox.telegram.world import User
from tests.conftest import both_databases
from tests.processes import started
from tests.rig import until

on_postgresql = pytest.mark.parametrize("database_url", ["postgresql"], indirect=True)


@pytest.fixture
async def launch(idle, tmp_path):
    async with contextlib.AsyncExitStack() as stack:
        yield lambda **own: stack.enter_async_context(started(tmp_path, idle.settings | own, "run", output=DEVNULL))


async def health(port):
    with contextlib.suppress(aiohttp.ClientError):
        async with aiohttp.request("GET", f"http://127.0.0.1:{port}/healthz") as reply:
            return reply.status


async def has_status(port, status):
    return await health(port) == status


async def two_on_a_webhook(rig, launch):
    ports = [free_port(), free_port()]
    rig.server.mirrors = [f"http://127.0.0.1:{port}/telegram" for port in ports]
    pair = [await launch(PORT=str(port), PUBLIC_URL=f"http://127.0.0.1:{ports[0]}") for port in ports]
    for port in ports:
        await until(lambda port=port: has_status(port, 200), 60)
    return pair, ports


def give_many(rig, amounts):
    for credits in amounts:
        email = f"c{credits % 7}@example.com"
        if email not in rig.programme.by_email:
            rig.programme.add_contact(email)
        rig.group.members[credits % 5 + 1] = "member"
        rig.at_work(User(credits % 5 + 1, "Staff")).send(f"/give {email} {credits}")


def receipts(rig):
    return {each.text.split()[3] for each in rig.group.messages.values() if each.text.startswith("✅")}


@both_databases
@pytest.mark.parametrize("tags_hidden", [False, True])
async def test_killed_in_the_middle_of_a_write(idle, launch, tags_hidden):
    idle.readings.tags_hidden = tags_hidden
    process = await launch()
    await idle.link()
    idle.leat.faults.armed.append(LeatFault.HANGS)
    idle.sam.send("/sale @anna 10")
    await until(lambda: idle.booked)
    process.kill()
    await launch()
    await idle.sam.sees(r"✅ Sale.*\+16 beans", 60)
    await idle.anna.sees("for your purchase")
    assert idle.booked == [16]


@on_postgresql
async def test_two_processes_share_the_work_and_one_is_killed(idle, launch, postgres):
    idle.world.faults.rates = {TelegramFault.REPEATED: 0.3, TelegramFault.REORDERED: 0.2}
    (first, _), _ = await two_on_a_webhook(idle, launch)
    give_many(idle, range(1, 41))
    await until(lambda: len(receipts(idle)) == 40, 60)
    assert int(postgres.query("SELECT count(*) FROM pg_stat_activity WHERE application_name = 'loyalty-bot'")) <= 8

    idle.leat.faults.armed += [LeatFault.HANGS] * 7  # one for each customer, so that both processes are mid-write
    give_many(idle, range(41, 48))
    await until(lambda: len(idle.booked) == 47)
    first.kill()
    give_many(idle, range(48, 61))
    await until(lambda: len(receipts(idle)) == 60, 90)
    assert sorted(idle.booked) == list(range(1, 61))


@on_postgresql
async def test_two_processes_ride_out_a_database_restart(idle, launch, postgres):
    pair, ports = await two_on_a_webhook(idle, launch)
    idle.leat.delay = 0.5
    idle.maria.send(f"/give {ANNA_EMAIL} 100")
    await until(lambda: ("POST", "/credit-receptions") in idle.leat.calls)
    await asyncio.to_thread(postgres.stop)
    try:
        idle.leat.delay = 0
        give_many(idle, range(1, 11))
        await until(lambda: has_status(ports[0], 503))
    finally:
        await asyncio.to_thread(postgres.start)
    await until(lambda: len(receipts(idle)) == 11, 60)
    assert sorted(idle.booked) == [*range(1, 11), 100] and [each.returncode for each in pair] == [None, None]
    assert [await health(port) for port in ports] == [200, 200]


@on_postgresql
async def test_of_two_polling_processes_one_polls_and_the_other_takes_over(idle, launch):
    first = await launch()
    await idle.sam.say("/id")
    await launch(PORT=str(port := free_port()))
    await until(lambda: has_status(port, 200), 60)
    await idle.sam.say(f"/give {ANNA_EMAIL} 1", "✅")
    assert not +idle.telegram.refusals
    first.kill()
    idle.sam.send(f"/give {ANNA_EMAIL} 2")
    await idle.sam.sees("✅ Gift of 2", 60)
    assert idle.booked == [1, 2]


async def test_sigterm_cuts_a_hanging_start_short(idle, launch):
    asked = asyncio.Event()

    async def hang(fields):
        asked.set()
        await asyncio.Event().wait()

    idle.telegram.on_get_me = hang
    process = await launch()
    await asked.wait()
    process.terminate()
    assert await process.wait() == 0


async def test_sigterm_finishes_the_write_and_leaves_the_webhook(idle, launch):
    port = free_port()
    process = await launch(PORT=str(port), PUBLIC_URL=f"http://127.0.0.1:{port}")
    await idle.sam.say("/id")
    idle.leat.delay = 1
    idle.maria.send(f"/give {ANNA_EMAIL} 5")
    await until(lambda: ("POST", "/credit-receptions") in idle.leat.calls)
    for _ in range(2):
        process.send_signal(signal.SIGTERM)
        await asyncio.sleep(0.1)
    assert await process.wait() == 0
    assert receipts(idle) == {"5"} and idle.telegram.webhook["url"].endswith("/telegram")


async def test_the_first_day_check_is_killed_beside_a_running_bot_and_run_again(idle, launch, tmp_path):
    def check():
        return started(tmp_path, idle.settings, "first-day", "spare@example.com", "--yes", output=PIPE)

    await launch()
    async with check() as first:
        await until(lambda: idle.booked, 60)
        first.kill()
    assert idle.programme.contact_at("spare@example.com").balance > 0
    async with check() as second:
        await idle.sam.say(f"/sale {ANNA_EMAIL} 10", "✅")
        output, _ = await asyncio.wait_for(second.communicate(), 120)
    assert second.returncode == 0 and b"Nothing that I tried is unsafe" in output
    assert sum(idle.booked) == 16

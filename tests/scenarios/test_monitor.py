"""`HEARTBEAT_URL` is fetched while the bot is healthy. It stays secret, and its monitor can harm nothing."""

import asyncio
import logging

import pytest
from aiohttp import web

from bot import doctor, logs, monitor, settings
from bot.app import STEADY_SECONDS
from bot.chat.transport.connection import REDELIVERY_SECONDS
from bot.sandbox import loopback, play
from bot.sandbox.cafe import ANNA_EMAIL
from bot.sandbox.faults import TelegramFault
from bot.store import schema
from tests.rig import until

pytestmark = pytest.mark.over_http

KEY = "5f0c2a1e-key-of-this-check"
PATH = f"/api/push/{KEY}?status=up&msg=OK&ping="


class Watcher:
    def __init__(self):
        self.calls = []
        self.answer = accept

    async def handle(self, request):
        self.calls.append((request.method, request.path_qs))
        return await self.answer(request)


async def accept(request):
    return web.Response(text="OK")


async def fail(request):
    return web.Response(status=500, text=request.path_qs)


async def redirect(request):
    raise web.HTTPFound("/sign-in")


async def hang(request):
    await asyncio.Event().wait()


async def garble(request):
    request.transport.write(f"{request.path_qs}\r\n\r\n".encode())
    await hang(request)


async def never_finish(request):
    response = web.StreamResponse(headers={"Content-Length": str(2**40)})
    await response.prepare(request)
    await response.write(b"x" * 2**16)
    await hang(request)


@pytest.fixture
async def watcher(idle):
    watcher = Watcher()
    app = web.Application()
    app.router.add_route("*", "/{path:.*}", watcher.handle)
    async with loopback.serve(app) as origin:
        idle.settings["HEARTBEAT_URL"] = origin + PATH
        yield watcher


async def is_called(rig, watcher):
    await rig.run_timer(monitor.TIMER)  # A run that was under way is over after this.
    watcher.calls.clear()
    await rig.run_timer(monitor.TIMER)
    return bool(watcher.calls)


async def test_two_processes_fetch_it_once_a_minute(idle, watcher):
    async with (await idle.start()).new_app().running():
        await asyncio.sleep(monitor.EVERY_SECONDS / 2)
        watcher.calls.clear()  # Each start makes the timer due.
        await asyncio.sleep(2 * monitor.EVERY_SECONDS)
    assert watcher.calls == [("GET", PATH)] * 2


@pytest.mark.parametrize(
    ("answer", "warning"),
    [(fail, "status 500"), (redirect, "status 302"), (hang, "within 10"), (garble, "reached"), (never_finish, None)],
)
async def test_a_bad_monitor_costs_one_warning_at_most(idle, watcher, caplog, answer, warning):
    watcher.answer = answer
    await idle.start()
    await until(lambda: watcher.calls)
    await idle.sam.say(f"/give {ANNA_EMAIL} 5", "✅")
    await idle.run_timer(monitor.TIMER)
    warnings = [each.getMessage() for each in caplog.records if each.levelno >= logging.WARNING]
    assert [warning in each for each in warnings] == ([True] if warning else [])
    assert set(watcher.calls) == {("GET", PATH)} and KEY not in caplog.text


async def test_it_is_not_fetched_while_polls_fail(idle, watcher, monkeypatch):
    async def refuse(*_):
        return 502, {"ok": False, "error_code": 502, "description": "Bad Gateway"}

    await idle.start()
    with monkeypatch.context() as patch:
        patch.setattr(idle.telegram, "answer", refuse)
        await asyncio.sleep(30)
        assert not await is_called(idle, watcher)
    await asyncio.sleep(10)
    assert await is_called(idle, watcher)


async def test_it_is_not_fetched_while_the_webhook_fails_or_is_gone(idle, watcher):
    port = loopback.free_port()
    await idle.start(PORT=port, PUBLIC_URL=f"http://127.0.0.1:{port}")
    idle.telegram.webhook_error = {"pending_update_count": 3, "last_error_date": int(idle.clock())}
    assert not await is_called(idle, watcher)
    idle.skip(REDELIVERY_SECONDS)
    assert await is_called(idle, watcher)
    idle.telegram.webhook = {}
    assert not await is_called(idle, watcher)


async def test_it_is_not_fetched_while_a_part_of_the_bot_is_stuck(idle, watcher, monkeypatch):
    await idle.start()
    monkeypatch.setattr(type(idle.app.pumps[-1]), "healthy", False)
    assert not await is_called(idle, watcher)


async def test_the_doctor_neither_fetches_nor_shows_it_and_the_log_hides_it(idle, watcher, capsys):
    url = idle.settings["HEARTBEAT_URL"]
    assert await doctor.examine(idle.settings) == 0
    assert KEY not in logs.redact(f"{url} {PATH} {KEY}", settings.load(idle.settings).secrets)
    odd = (f"http://127.0.0.1:x/{KEY}", f"http://me:[{KEY}]@127.0.0.1:9/ping")
    for wrong in (url.removeprefix("http://"), url.replace("http", "ftp"), f"{url} x", *odd):
        with pytest.raises(settings.SettingsError, match="HEARTBEAT_URL must") as refusal:
            await doctor.examine(idle.settings | {"HEARTBEAT_URL": wrong})
        assert KEY not in str(refusal.value)
    assert KEY not in capsys.readouterr().out and watcher.calls == []


async def test_the_sandbox_does_not_fetch_it(idle, watcher, monkeypatch):
    monkeypatch.setattr(logs, "configure", lambda *_: None)  # It would replace the handlers of the tests.
    async with play.on_real_telegram(idle.settings):
        await asyncio.sleep(2 * STEADY_SECONDS)
    assert watcher.calls == []


async def test_a_process_that_keeps_crashing_never_fetches_it(idle, watcher):
    for _ in range(3):
        await idle.start()
        await asyncio.sleep(3)
    assert watcher.calls == []


async def test_it_is_not_fetched_while_no_message_gets_through(idle, watcher):
    await idle.start()
    idle.world.faults.rates = {TelegramFault.SERVER_ERROR: 1}
    idle.sam.send(f"/give {ANNA_EMAIL} 5")
    await asyncio.sleep(30)
    assert not await is_called(idle, watcher)
    idle.world.faults.rates = {}
    await idle.sam.sees("✅", 120)
    assert await is_called(idle, watcher)


async def test_it_is_not_fetched_while_telegram_puts_polling_off(idle, watcher, monkeypatch):
    async def put_off(*_):
        return 429, {"ok": False, "error_code": 429, "description": "Too Many", "parameters": {"retry_after": 600}}

    await idle.start()
    await asyncio.sleep(STEADY_SECONDS)
    with monkeypatch.context() as patch:
        patch.setattr(idle.telegram, "answer", put_off)
        await asyncio.sleep(30)
    assert not await is_called(idle, watcher)


async def test_it_is_still_fetched_once_a_later_release_has_migrated(idle, watcher, monkeypatch):
    await idle.start()
    monkeypatch.setattr(schema, "HEAD", "0001")
    assert await is_called(idle, watcher)

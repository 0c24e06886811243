"""Tests the bot with what real hosts put between it and its database, Leat and Telegram."""

import asyncio
import ssl
from contextlib import aclosing, asynccontextmanager

import aiohttp
import pytest
from aiohttp import web
from sqlalchemy import make_url, text

from bot import doctor, settings
from bot.sandbox import loopback
from bot.sandbox.cafe import ANNA, ANNA_EMAIL, KIM, MARIA, SAM, STAFF_CHAT
from bot.sandbox.loopback import free_port
from bot.sandbox.phone import Phone
from bot.store import backup, engines
from bot.store.database import Database
from tests.rig import until
from tests.scenarios.test_outbox import health

pytestmark = pytest.mark.over_http


def on(name):
    return pytest.mark.parametrize("database_url", [pytest.param(name, marks=pytest.mark.postgresql)], indirect=True)


async def hooked(rig):
    port = rig.settings.get("PORT") or free_port()
    return await rig.start(PORT=port, PUBLIC_URL=f"http://127.0.0.1:{port}")


@asynccontextmanager
async def relay(target):
    """Passes each request on to `target(request)`. Yields its origin, and the requests."""
    seen = []

    async def forward(request):
        seen.append(request)
        url = target(request)
        assert loopback.is_loopback(url)
        headers = {name: request.headers[name] for name in ("Authorization", "Content-Type") if name in request.headers}
        async with aiohttp.request(request.method, url, data=await request.read() or None, headers=headers) as reply:
            return web.Response(status=reply.status, body=await reply.read(), content_type="application/json")

    app = web.Application()
    app.router.add_route("*", "/{path:.*}", forward)
    async with loopback.serve(app) as origin:
        yield origin, seen


@on("pgbouncer")
async def test_everything_works_behind_pgbouncer(linked, database_url, tmp_path, postgres):
    for number in range(12):
        linked.at_work((SAM, KIM, MARIA)[number % 3]).send(f"/give @anna {number + 1}")
        linked.anna.send("/balance")
    await linked.quiet()
    await linked.redeem()
    await linked.maria.say("/report", "Report")
    assert sorted(linked.booked) == [-50, *range(1, 13)]
    assert await doctor.examine(linked.settings) == 0
    rows = await backup.dump(linked.app.core.db, tmp_path / "backup")
    empty = database_url.rpartition("/")[0] + "/" + postgres.new_database().rpartition("/")[2]
    async with aclosing(Database(empty)) as db:
        assert await backup.restore(db, tmp_path / "backup", 0) == rows


@on("postgresql")
@pytest.mark.parametrize(
    ("scheme", "options", "is_prepared"),
    [
        ("postgresql", "sslmode=prefer&channel_binding=prefer&connect_timeout=10", True),
        ("postgresql+asyncpg", "schema=public&connection_limit=5&supa=base-pooler.x", True),
        ("postgres", "pgbouncer=true", False),
    ],
)
async def test_the_urls_that_hosts_hand_out(idle, database_url, scheme, options, is_prepared):
    rig = await idle.start(DATABASE_URL=f"{database_url.replace('postgres', scheme, 1)}?{options}")
    await rig.sam.say(f"/give {ANNA_EMAIL} 5", "✅")
    async with rig.app.core.db.write() as tx:
        assert await tx.value(text("SHOW idle_in_transaction_session_timeout")) == "15s"
        assert await tx.value(text("SELECT count(*) > 0 FROM pg_prepared_statements")) == is_prepared
    async with rig.app.core.db.snapshot() as db:
        assert await db.value(text("SHOW jit")) == "off"


@pytest.mark.parametrize(
    ("options", "kept"),
    [
        ("channel_binding=require", "sslmode=require"),
        ("channel_binding=require&sslmode=verify-full", "sslmode=verify-full"),
        ("ssl=true", "sslmode=require"),
        ("schema=shop", "search_path=shop"),
    ],
)
def test_an_option_that_is_dropped_leaves_what_it_meant(options, kept):
    assert engines.connect_arguments(make_url(f"postgres://h/d?{options}"))["dsn"] == f"postgresql://h/d?{kept}"


def test_the_systems_certificates_are_used_when_the_url_asks():
    arguments = engines.connect_arguments(make_url("postgres://h/d?sslmode=verify-full&sslrootcert=system"))
    assert arguments["ssl"].verify_mode == ssl.CERT_REQUIRED and arguments["ssl"].check_hostname


@pytest.mark.parametrize("direct", [None, "LEAT_API_URL"])
async def test_calls_go_through_the_proxy_unless_exempt(idle, direct):
    async with relay(lambda request: request.raw_path) as (origin, seen):
        exempt = {"NO_PROXY": f"example.org,{idle.settings[direct].removeprefix('http://')}"} if direct else {}
        rig = await idle.start(HTTP_PROXY=origin.replace("//", "//user:secret@"), **exempt)
        await rig.sam.say(f"/give {ANNA_EMAIL} 5", "✅")
        await rig.stop()
    paths = " ".join(request.path for request in seen)
    assert "sendMessage" in paths and ("credit-receptions" in paths) == (not direct)
    assert all("Proxy-Authorization" in request.headers for request in seen)


async def test_a_proxy_that_refuses_a_tunnel_leaves_a_sale_queued(idle):
    asked = []

    async def refuse(reader, writer):
        asked.append(await reader.readline())
        writer.write(b"HTTP/1.1 403 Forbidden\r\nContent-Length: 0\r\n\r\n")
        writer.close()

    async with await asyncio.start_server(refuse, "127.0.0.1", port := free_port()):
        rig = await idle.start(HTTPS_PROXY=f"127.0.0.1:{port}", LEAT_API_URL="https://127.0.0.1:9")
        await rig.sam.say(f"/give {ANNA_EMAIL} 5", "⏳")
        await rig.stop()
    assert asked[0].startswith(b"CONNECT 127.0.0.1:9")


def test_proxies_are_also_read_in_lower_case(idle, tmp_path):
    values = settings.gather({"https_proxy": "http://u:hidden-word@proxy.test:3128"}, tmp_path / ".env")
    chosen = settings.load(idle.settings | values)
    assert chosen.proxy_for("https://leat.test") == "http://u:hidden-word@proxy.test:3128"
    assert chosen.proxy_for("http://leat.test") is None and "hidden-word" not in repr(chosen)


async def test_a_relay_serves_telegram_under_a_path(idle):
    telegram = idle.settings["TELEGRAM_API_URL"]
    async with relay(lambda request: telegram + request.path.removeprefix("/tg/v1")) as (origin, seen):
        rig = await idle.start(TELEGRAM_API_URL=f"{origin}/tg/v1/")
        await rig.sam.say("/id", "id is")
        await rig.stop()
    assert all(request.path.startswith("/tg/v1/bot") for request in seen)


async def test_the_webhook_is_set_once_and_a_second_start_waits_its_turn(idle):
    rig = await hooked(idle)
    await asyncio.sleep(30)
    assert rig.telegram.called["setWebhook"] == 1
    rig.telegram.on_set_webhook({"url": "https://elsewhere.test"})
    await hooked(rig)
    assert rig.telegram.webhook["url"].startswith("http://127.0.0.1")


async def test_a_failed_look_up_of_the_webhook_does_not_end_the_start(idle):
    idle.telegram.failed_lookups = 2
    rig = await hooked(idle)
    rig.sam.send("/id")
    await rig.sam.sees("id is", 60)


async def test_an_update_of_300_kb_is_handled(idle):
    rig = await hooked(idle)
    assert await rig.anna.say("/help", "commands", reply_markup={"inline_keyboard": [[{"text": "x" * 300_000}]]})


async def test_polling_warns_of_the_webhook_that_it_removes(idle, caplog):
    idle.telegram.webhook = {"url": "https://elsewhere.test"}
    await (await idle.start()).sam.say("/id", "id is")
    assert "removing a webhook" in caplog.text


async def test_a_poller_shows_another_copys_webhook_and_takes_over_if_nobody_answers(idle):
    rig = await idle.start(PORT=free_port())
    await rig.sam.say("/id", "id is")
    rig.telegram.on_set_webhook({"url": "https://elsewhere.test"})
    await asyncio.sleep(60)
    status, body = await health(rig)
    assert (status, body["polling"]) == (503, "down") and rig.telegram.webhook
    rig.sam.send("/id")
    await rig.sam.sees("id is", 40)
    assert (await health(rig))[0] == 200


async def test_a_new_supergroup_gets_the_staff_menu_at_once(rig):
    await until(lambda: ("all_private_chats", "ru") in rig.telegram.menus)
    await asyncio.sleep(10)
    rig.telegram.menus.clear()
    rig.world.upgrade(STAFF_CHAT, -1009999999999, MARIA)
    await until(lambda: ("chat", "") in rig.telegram.menus)


async def test_a_private_chat_is_answered_in_its_topic(linked):
    anna = Phone(linked.world, ANNA, thread_id=5)
    till = Phone(linked.world, SAM, thread_id=6)
    await linked.maria.say("/token 5 @anna", "✅")
    wallet = await anna.say("/wallet", "Your wallet")
    answers = [wallet, await anna.tap(wallet, "Claim", "Claimed"), await anna.say("/mydata", "what the bot holds")]
    answers += [await linked.scan(till, anna), await till.say("10", "✅")]
    assert [each.thread_id for each in answers] == [5, 5, 5, 6, 6]

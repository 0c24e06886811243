"""Tests clients that stall, leave or send nonsense. The rig fails a test in which an error is logged."""

import asyncio
import gzip
import json

import pytest

from bot.loyalty.activity import webhook
from bot.present.links import WEBHOOK_PATH
from bot.sandbox.cafe import ANNA
from bot.sandbox.loopback import free_port
from bot.web.connections import BODY_SECONDS, HEADERS_SECONDS
from tests.miniapp import Page

pytestmark = pytest.mark.over_http

CARD = "/app/api/card"
READ_A_BODY = (CARD, WEBHOOK_PATH, webhook.PATH)
LINGERING_SECONDS = 11
"""After its answer, aiohttp waits this long at most for the rest of a body."""


@pytest.fixture
async def hooked(idle):
    port = free_port()
    await (await idle.start(PORT=port, PUBLIC_URL=f"http://127.0.0.1:{port}")).link()
    return idle


def head(rig, path, *lines):
    secret = f"X-Telegram-Bot-Api-Secret-Token: {rig.app.core.settings.webhook_secret}"
    authorization = f"Authorization: {Page(rig, ANNA).authorization}"
    return "\r\n".join([f"POST {path} HTTP/1.1", "Host: bot", secret, authorization, *lines, "", ""]).encode()


async def outcome(rig, *parts, within):
    """Sends the parts a second apart, and returns the status, if there is one, once the bot has hung up."""
    reader, writer = await asyncio.open_connection("127.0.0.1", int(rig.settings["PORT"]))

    async def send():
        for part in parts:
            writer.write(part)
            await asyncio.sleep(1)

    sending = asyncio.create_task(send())
    try:
        async with asyncio.timeout(within):
            answer = await reader.read()
    finally:
        sending.cancel()
        writer.close()
    return int(answer.split()[1]) if answer else None


async def test_whatever_stalls_has_a_deadline(hooked):
    within = BODY_SECONDS + LINGERING_SECONDS + 2
    bodies = [
        outcome(hooked, *parts, within=within)
        for path in READ_A_BODY
        for parts in (
            [head(hooked, path, "Content-Length: 50") + b'{"seen'],
            [head(hooked, path, "Content-Length: 50"), *[b" "] * 15],
            [head(hooked, path, "Transfer-Encoding: chunked") + b"5\r\n{"],
        )
    ]
    started = head(hooked, CARD)[:-2]
    heads = [
        outcome(hooked, *parts, within=HEADERS_SECONDS + 3)
        for parts in ([], [started], [started, *[b"X"] * 25], [b"GET /healthz HTTP/1.1\r\nHost: bot\r\n\r\n", started])
    ]
    assert await asyncio.gather(*bodies, *heads) == [408] * 9 + [None, None, None, 200]


async def test_a_broken_request_is_refused_and_one_that_is_cut_off_is_dropped(hooked):
    packed = gzip.compress(b"{}")
    for path in READ_A_BODY:
        for parts in (
            [head(hooked, path, "Content-Encoding: gzip", "Content-Length: 9"), b"not gzip!"],
            [head(hooked, path, "Content-Encoding: deflate", "Content-Length: 9") + b"not zlib!"],
            [head(hooked, path, "Content-Encoding: br", f"Content-Length: {len(packed)}") + packed],
            [head(hooked, path, "Transfer-Encoding: chunked") + b"zz\r\n"],
            [head(hooked, path, "Content-Length: -1")],
            [head(hooked, path, "Cookie: " + "x" * 9000)],
        ):
            assert await outcome(hooked, *parts, within=5) == 400
        late_nonsense = head(hooked, path, "Transfer-Encoding: chunked") + b"1\r\n{\r\n", b"zz\r\n"
        assert await outcome(hooked, *late_nonsense, within=HEADERS_SECONDS) in (400, 408)
        with pytest.raises(TimeoutError):
            await outcome(hooked, head(hooked, path, "Content-Length: 50") + b"{", within=1)
    unread = head(hooked, "/healthz", "Content-Encoding: gzip", "Content-Length: 9"), b"not gzip!"
    assert await outcome(hooked, *unread, within=5) == 405
    await hooked.anna.say("/balance", "123")


async def test_a_page_may_leave_while_its_request_is_held(hooked):
    anna = Page(hooked, ANNA)
    mark = (await anna.post("card"))["mark"]
    body = json.dumps({"seen": mark}).encode()
    with pytest.raises(TimeoutError):
        await outcome(hooked, head(hooked, CARD, f"Content-Length: {len(body)}") + body, within=2)
    await hooked.sam.say("/sale @anna 10", "✅")
    assert (await anna.post("card", seen=mark))["mark"] != mark

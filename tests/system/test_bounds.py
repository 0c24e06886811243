"""Tests replies and backups past the stated limits, read by real processes that are given little memory."""

import asyncio
import contextlib
import functools
import gzip
import hashlib
import json
import re
import resource

import pytest
from aiohttp import web

from bot.sandbox import loopback
from bot.sandbox.cafe import ANNA_EMAIL
from tests.processes import finished, started

MIB = 2**20
MEMORY = 350 * MIB
"""This is less than any of the large inputs would take."""


def cap_memory():
    resource.setrlimit(resource.RLIMIT_DATA, (MEMORY, MEMORY))


@functools.cache
def packed():
    return gzip.compress(b" " * (400 * MIB), 1)


async def plain(request):
    response = web.StreamResponse()
    await response.prepare(request)
    with contextlib.suppress(ConnectionResetError):  # the bot hangs up
        for _ in range(400):
            await response.write(b" " * MIB)
    return response


def body(content, **headers):
    async def answer(request):
        return web.Response(body=content(), headers=headers)

    return answer


REPLIES = {
    "400 MiB": plain,
    "400 MiB packed": body(packed, **{"Content-Encoding": "gzip"}),
    "nested": body(lambda: b'{"data":' + b"[" * 100_000 + b"]" * 100_000 + b"}"),
    "five million values": body(lambda: b'{"data":[' + b"{}," * 5_000_000 + b"{}]}"),
    "beyond 64 bits": body(lambda: b'{"data":{"uuid":"a","credits":%d,"balance":%d}}' % (2**70, 2**70)),
}


async def test_a_reply_past_the_limits_is_refused_and_the_bot_goes_on(idle, tmp_path):
    current = [REPLIES["400 MiB"]]

    async def answer(request):
        return await current[0](request)

    app = web.Application()
    app.router.add_route("*", "/{path:.*}", answer)
    async with loopback.serve(app) as origin:
        own = idle.settings | {"LEAT_API_URL": origin}
        async with started(tmp_path, own, "run", output=asyncio.subprocess.DEVNULL, before=cap_memory):
            for number, current[0] in enumerate(REPLIES.values()):
                await idle.sam.say(f"/lookup {ANNA_EMAIL}", "too large")
                if number < 4:
                    await idle.sam.say(f"/sale {ANNA_EMAIL} {number + 1}", "too large")


def backup_with(line):
    lines = json.dumps({"format": "loyalty-bot dump", "version": 1, "schema": "0002"}).encode() + b"\n" + line + b"\n"
    return lines + json.dumps({"sha256": hashlib.sha256(lines).hexdigest()}).encode() + b"\n"


@pytest.mark.parametrize(
    ("content", "complaint"),
    [
        (packed, "more than 16 MiB"),
        (lambda: backup_with(b"[" * 100_000 + b"]" * 100_000), "64 levels"),
        (lambda: backup_with(b"[" + b"{}," * 5_000_000 + b"{}]"), "500,000 values"),
        (lambda: backup_with(b"7"), "does not fit"),
        (lambda: backup_with(b'["people", {"user_id": %d}]' % 2**70), "does not fit"),
        (lambda: backup_with(b'["people", {"user_id": 1, "email": [[1]]}]'), "does not fit"),
    ],
)
async def test_a_backup_past_the_limits_is_refused_in_one_line(tmp_path, content, complaint):
    (tmp_path / "backup").write_bytes(content())
    status, output = await finished(tmp_path, {}, "restore", "backup", before=cap_memory)
    assert status == 1 and re.fullmatch(f"loyalty-bot: .*{complaint}.* Nothing was loaded.\n", output)


async def test_a_backup_of_large_lines_is_loaded_a_few_at_a_time(tmp_path):
    lines = b"\n".join(b'["facts", {"name": "%d", "value": "%s"}]' % (n, b"x" * MIB) for n in range(160))
    (tmp_path / "backup").write_bytes(backup_with(lines))
    assert await finished(tmp_path, {}, "restore", "backup", before=cap_memory) == (0, "Loaded 160 rows from backup.\n")

"""Calls the Mini App's API as its page would."""

import json
from itertools import count

import aiohttp

from bot.sandbox.telegram import launching

_keys = count()


def new_key():
    return f"key-{next(_keys):016}"


def text_of(receipt):
    return "\n".join("".join(run["text"] for run in line) for line in receipt["text"])


class Page:
    def __init__(self, cafe, user, port=None):
        self.origin = f"http://127.0.0.1:{port or cafe.settings['PORT']}"
        self.authorization = f"tma {launching.init_data(user, cafe.clock())}"

    async def exchange(self, name, body=None):
        method = "GET" if body is None else "POST"
        headers = {"Authorization": self.authorization}
        async with aiohttp.request(method, f"{self.origin}/app/api/{name}", data=body, headers=headers) as response:
            return response.status, await response.json()

    async def get(self, name, status=200):
        return _expect(await self.exchange(name), status)

    async def post(self, name, status=200, **fields):
        return _expect(await self.exchange(name, json.dumps(fields)), status)

    async def write(self, name, status=200, **fields):
        return await self.post(name, status, **({"key": new_key()} | fields))


class DirectPage(Page):
    """Calls the API in process, so it needs no port."""

    def __init__(self, rig, user, at=None):
        self.rig = rig
        self.authorization = f"tma {launching.init_data(user, at or rig.clock())}"

    async def exchange(self, name, body=None):
        method = "GET" if body is None else "POST"
        return await self.rig.app.api.answer(method, name, self.authorization, (body or "").encode())


def _expect(answer, status):
    assert answer[0] == status, answer
    return answer[1]

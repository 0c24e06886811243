"""Hands the bot's calls straight to the stand-ins, with the timeouts and limits of the real transports."""

import asyncio
import json

from telegram.error import TimedOut
from telegram.request import BaseRequest

from bot import bounds
from bot.leat import Unknown

TRAVEL_SECONDS = 0.001


class LeatEdge:
    def __init__(self, leat, settings):
        self.leat = leat
        self.api_key = settings.leat_api_key.get_secret_value()
        self.seconds = settings.leat_timeout_seconds

    async def before(self, method):
        await asyncio.sleep(TRAVEL_SECONDS)

    async def after(self, method):
        pass

    async def deliver(self, *call):
        return await self.leat.receive(*call)

    async def exchange(self, method, path, fields):
        await self.before(method)
        if method == "GET":
            wire = {name: str(value) for name, value in fields.items()}
        else:
            wire = json.loads(json.dumps(fields))
        try:
            async with asyncio.timeout(self.seconds):
                reply = await self.deliver(method, path, wire, self.api_key)
        except TimeoutError:
            reply = None
        await self.after(method)
        if reply is None:
            raise Unknown("the connection dropped")
        bounds.check_size(len(reply.body))
        return reply

    async def close(self):
        pass


class TelegramEdge(BaseRequest):
    read_timeout = 10

    def __init__(self, telegram):
        self.telegram = telegram

    async def initialize(self):
        pass

    async def shutdown(self):
        pass

    async def before(self, name):
        await asyncio.sleep(TRAVEL_SECONDS)

    async def after(self, name):
        pass

    async def do_request(self, url, method, request_data=None, read_timeout=None, **other_timeouts):
        token, _, name = url.partition("/bot")[2].partition("/")
        fields = dict(request_data.json_parameters)
        for field, (filename, content, _) in request_data.multipart_data.items():
            fields[field] = (filename, content if isinstance(content, bytes) else content.read())
        await self.before(name)
        try:
            async with asyncio.timeout(read_timeout if isinstance(read_timeout, int | float) else self.read_timeout):
                status, body = await self.telegram.answer(token, name, fields)
        except TimeoutError:
            raise TimedOut from None
        await self.after(name)
        return status, json.dumps(body).encode()

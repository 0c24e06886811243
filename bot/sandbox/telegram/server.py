"""Serves the Bot API stand-in: it takes calls and delivers updates to the webhook."""

import asyncio
import contextlib
from collections.abc import AsyncIterator
from typing import Any

import aiohttp
from aiohttp import web

from bot.sandbox import loopback
from bot.sandbox.faults import TelegramFault
from bot.sandbox.telegram import launching
from bot.sandbox.telegram.api import BotApi
from bot.sandbox.telegram.world import Json
from bot.tasks import Tasks

CONNECTIONS = 40
MOST_TRIES = 200


class TelegramServer:
    def __init__(self, api: BotApi) -> None:
        self._api = api
        self._tasks = Tasks()
        self._queues: dict[int, asyncio.Lock] = {}
        self._connections = asyncio.Semaphore(CONNECTIONS)
        self.mirrors: list[str] = []
        """Deliveries take turns over these webhook addresses, as a host's router does with several processes."""

    @contextlib.asynccontextmanager
    async def serving(self) -> AsyncIterator[str]:
        app = web.Application(client_max_size=60 * 2**20)
        app.router.add_post("/bot{token}/{method}", self._call)
        app.router.add_get(launching.SCRIPT_PATH, self._script)
        async with loopback.serve(app) as origin, aiohttp.ClientSession() as session:
            self._tasks.spawn("webhook deliveries", self._deliver_all(session))
            try:
                yield origin
            finally:
                await self._tasks.cancel()

    async def _script(self, request: web.Request) -> web.FileResponse:
        return web.FileResponse(launching.SCRIPT)

    async def _call(self, request: web.Request) -> web.Response:
        fields: dict[str, Any] = {}
        for name, value in (await request.post()).items():
            fields[name] = (value.filename, value.file.read()) if isinstance(value, web.FileField) else value
        status, body = await self._api.answer(request.match_info["token"], request.match_info["method"], fields)
        return web.json_response(body, status=status)

    async def _deliver_all(self, session: aiohttp.ClientSession) -> None:
        world = self._api.world
        while True:
            while world.waiting and loopback.is_loopback(self._api.webhook.get("url", "")):
                update = world.waiting.popleft()
                fault = world.faults.draw((TelegramFault.REPEATED, TelegramFault.REORDERED))
                for _ in range(2 if fault == TelegramFault.REPEATED else 1):
                    delay = 0.2 if fault == TelegramFault.REORDERED else 0
                    self._tasks.spawn("webhook delivery", self._deliver(session, update, delay))
            await world.next_change()

    async def _deliver(self, session: aiohttp.ClientSession, update: Json, delay: float) -> None:
        """Delivers an update, and tries again until the bot accepts it or `MOST_TRIES` is reached.

        Updates go one at a time for each chat, and taps one at a time for each user.
        """
        if delay:
            await asyncio.sleep(delay)
        message = update.get("message") or update.get("edited_message") or {}
        sender = message.get("chat") or update.get("callback_query", {}).get("from") or {}
        async with self._queues.setdefault(sender.get("id", 0), asyncio.Lock()):
            for attempt in range(MOST_TRIES):
                webhook = self._api.webhook
                urls = self.mirrors or [webhook.get("url", "")]
                headers = {"X-Telegram-Bot-Api-Secret-Token": webhook.get("secret_token", "")}
                url = urls[(update["update_id"] + attempt) % len(urls)]
                with contextlib.suppress(aiohttp.ClientError):
                    async with self._connections, session.post(url, json=update, headers=headers) as reply:
                        if reply.ok:
                            return
                await asyncio.sleep(min(attempt * 0.05, 0.5))

"""Serves Telegram's and Leat's webhooks, `/healthz` and `/metrics`."""

import asyncio
import json
from collections.abc import Awaitable, Callable, Mapping
from typing import Any

from aiohttp import web
from prometheus_client import CONTENT_TYPE_LATEST, generate_latest

from bot.loyalty.activity import webhook
from bot.loyalty.core import Core, is_the_secret
from bot.loyalty.shop import health
from bot.present.links import WEBHOOK_PATH
from bot.tasks import Transient
from bot.web import connections

LARGEST_BODY = 2**20
"""This is twice the largest update that Telegram sends."""
STORE_SECONDS = 20
"""Heroku's router gives up after 30."""

AcceptUpdates = Callable[[list[Any]], Awaitable[object]]


async def _body(request: web.Request) -> bytes:
    if (request.content_length or 0) > LARGEST_BODY:
        raise web.HTTPRequestEntityTooLarge(LARGEST_BODY, request.content_length or 0)
    if len(body := await connections.read_body(request, LARGEST_BODY)) > LARGEST_BODY:
        raise web.HTTPRequestEntityTooLarge(LARGEST_BODY, len(body))
    return body


class Routes:
    def __init__(self, core: Core, accept_updates: AcceptUpdates, workers: Callable[[], Mapping[str, bool]]) -> None:
        self._core = core
        self._accept_updates = accept_updates
        self._workers = workers
        self._receiver = webhook.Receiver(core)

    def application(self) -> web.Application:
        app = web.Application()
        app.router.add_get("/healthz", self.health)
        if self._core.settings.metrics_token:
            app.router.add_get("/metrics", self.metrics)
        if self._core.settings.public_url:
            app.router.add_post(WEBHOOK_PATH, self.from_telegram)
            app.router.add_post(webhook.PATH, self.from_leat)
        return app

    async def from_telegram(self, request: web.Request) -> web.Response:
        given = request.headers.get("X-Telegram-Bot-Api-Secret-Token", "")
        if not is_the_secret(given, self._core.settings.webhook_secret):
            raise web.HTTPForbidden
        try:
            update = json.loads(await _body(request))
        except (ValueError, RecursionError):
            raise web.HTTPBadRequest from None
        try:
            async with asyncio.timeout(STORE_SECONDS):
                await self._accept_updates([update])
        except (Transient, TimeoutError):
            raise web.HTTPServiceUnavailable from None  # Telegram will send it again
        return web.Response()

    async def from_leat(self, request: web.Request) -> web.Response:
        try:
            if not await self._receiver.hear(await _body(request), request.headers.get("Signature", "")):
                raise web.HTTPForbidden
        except Transient:
            raise web.HTTPServiceUnavailable from None
        return web.Response()

    async def health(self, request: web.Request) -> web.Response:
        found = await health.check(self._core)
        parts = {"database": found.database_is_well, **self._workers()}
        # A host restarts what answers 503, which would not mend a group.
        status = 200 if all(parts.values()) else 503
        if found.a_group_refuses:
            parts["groups"] = False
        body = {"ok": all(parts.values()), **{name: "ok" if well else "down" for name, well in parts.items()}}
        return web.json_response(body, status=status)

    async def metrics(self, request: web.Request) -> web.Response:
        token = self._core.settings.metrics_token
        given = request.headers.get("Authorization", "")
        if not token or not is_the_secret(given, f"Bearer {token.get_secret_value()}"):
            raise web.HTTPUnauthorized(headers={"WWW-Authenticate": "Bearer"})
        try:
            await health.update_gauges(self._core)
        except Transient:
            raise web.HTTPServiceUnavailable from None
        return web.Response(body=generate_latest(), headers={"Content-Type": CONTENT_TYPE_LATEST})

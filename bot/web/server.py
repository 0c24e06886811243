"""Routes: Telegram's and Leat's webhooks, `/healthz` and `/metrics`."""

import asyncio
import json
from collections import Counter
from collections.abc import Callable, Mapping

from aiohttp import web
from prometheus_client import CONTENT_TYPE_LATEST, generate_latest

from bot import metrics
from bot.chat.transport import connection
from bot.chat.transport.inbox import Inbox
from bot.loyalty.activity import webhook
from bot.loyalty.core import Core, is_the_secret
from bot.loyalty.shop import access
from bot.store import inbox, operations, outbox, schema
from bot.store.records.operations import OPEN
from bot.tasks import Transient

LARGEST_BODY = 2**20
"""Twice the largest update that Telegram sends."""
STORE_SECONDS = 20
"""Heroku's router gives up after 30."""


async def _body(request: web.Request) -> bytes:
    if (request.content_length or 0) > LARGEST_BODY:
        raise web.HTTPRequestEntityTooLarge(LARGEST_BODY, request.content_length or 0)
    return await request.read()


class Routes:
    def __init__(self, core: Core, updates: Inbox, workers: Callable[[], Mapping[str, bool]]) -> None:
        self._core = core
        self._updates = updates
        self._workers = workers
        self._from_leat = webhook.Receiver(core)

    def application(self) -> web.Application:
        app = web.Application(client_max_size=LARGEST_BODY)
        app.router.add_get("/healthz", self.health)
        if self._core.settings.metrics_token:
            app.router.add_get("/metrics", self.metrics)
        if self._core.settings.public_url:
            app.router.add_post(connection.WEBHOOK_PATH, self.telegram)
            app.router.add_post(webhook.PATH, self.leat)
        return app

    async def telegram(self, request: web.Request) -> web.Response:
        given = request.headers.get("X-Telegram-Bot-Api-Secret-Token", "")
        if not is_the_secret(given, self._core.settings.webhook_secret):
            raise web.HTTPForbidden
        try:
            update = json.loads(await _body(request))
        except (ValueError, RecursionError):
            raise web.HTTPBadRequest from None
        try:
            async with asyncio.timeout(STORE_SECONDS):
                await self._updates.accept([update])
        except (Transient, TimeoutError):
            raise web.HTTPServiceUnavailable from None  # Telegram will send it again
        return web.Response()

    async def leat(self, request: web.Request) -> web.Response:
        try:
            if not await self._from_leat.hear(await _body(request), request.headers.get("Signature", "")):
                raise web.HTTPForbidden
        except Transient:
            raise web.HTTPServiceUnavailable from None
        return web.Response()

    async def health(self, request: web.Request) -> web.Response:
        try:
            async with asyncio.timeout(3), self._core.db.read() as db:
                database = await schema.revision_of(db) == schema.HEAD
                refusing = await access.refusing_groups(self._core, db) if database else {}
        except (Transient, TimeoutError, schema.StoreError):
            database = False
            refusing = {}
        parts = {"database": database, **self._workers()}
        # A host restarts what answers 503, which would not mend a group.
        status = 200 if all(parts.values()) else 503
        if refusing:
            parts["groups"] = False
        body = {"ok": all(parts.values()), **{name: "ok" if well else "down" for name, well in parts.items()}}
        return web.json_response(body, status=status)

    async def metrics(self, request: web.Request) -> web.Response:
        token = self._core.settings.metrics_token
        given = request.headers.get("Authorization", "")
        if not token or not is_the_secret(given, f"Bearer {token.get_secret_value()}"):
            raise web.HTTPUnauthorized(headers={"WWW-Authenticate": "Bearer"})
        try:
            async with self._core.db.read() as db:
                states = Counter(op.state for op in await operations.still_open(db))
                metrics.BACKLOG.labels("inbox").set(await inbox.backlog(db))
                metrics.BACKLOG.labels("outbox").set(await outbox.backlog(db))
        except Transient:
            raise web.HTTPServiceUnavailable from None
        for state in OPEN:
            metrics.OPEN_OPERATIONS.labels(state).set(states[state])
        return web.Response(body=generate_latest(), headers={"Content-Type": CONTENT_TYPE_LATEST})

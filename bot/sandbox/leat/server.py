"""Serves the Leat stand-in, with authentication, faults, webhooks and the portal."""

import asyncio
import contextlib
import hashlib
import hmac
import json
from collections import deque
from collections.abc import AsyncIterator, Callable
from dataclasses import replace
from random import Random

import aiohttp
from aiohttp import web

from bot.leat import Code
from bot.leat.errors import INTERNAL_ERROR
from bot.leat.transport import BASE_PATH, LIMIT_HEADER, REMAINING_HEADER, Reply
from bot.sandbox import loopback
from bot.sandbox.faults import Faults, LeatFault
from bot.sandbox.leat import bodies, portal
from bot.sandbox.leat.allowance import Allowance
from bot.sandbox.leat.api import Api, refusal
from bot.sandbox.leat.given import Fields
from bot.sandbox.leat.oauth import AccessTokens
from bot.sandbox.leat.programme import Entry, Programme
from bot.sandbox.leat.shapes import Json
from bot.tasks import Tasks

API_KEY = "sandbox-api-key"
_ON_READS = (LeatFault.REQUEST_DROPPED, LeatFault.GARBAGE, LeatFault.TOO_MANY, LeatFault.UNAVAILABLE)
_MOVING = ("/credit-receptions", "/reward-receptions", "/loyalty-tokens/claim", "/collectable-", "/vouchers")
_JOINING = ("/contacts/anonymous", "/contacts/merge", "/claim")


def _reply(status: int, body: Json, retry_after: str | None = None) -> Reply:
    return Reply(status, json.dumps(body).encode(), retry_after)


def _announcement(subscription: Json, entry: Entry) -> Json:
    """Builds a webhook's body. Its `data` is empty, since no source shows what it holds for a reception."""
    event = subscription["event_type"]
    if subscription.get("version") != "V2":
        return {"uuid": entry.uuid, "version": "V1", "type": event, "data": {}}
    events = [{"event_uuid": entry.uuid, "event_type": event, "data": {}}]
    return {"batch_uuid": f"batch-{entry.uuid}", "version": "V2", "event_type": event, "count": 1, "events": events}


class LeatStandIn:
    def __init__(self, programme: Programme, random: Random) -> None:
        self.programme = programme
        self.api = Api(programme)
        self.faults: Faults[LeatFault] = Faults(random)
        """Armed faults wait for a write that moves something; rates apply to reads too."""
        self.api_key = API_KEY
        self.down = False
        self.fails_for: Callable[[str], bool] = lambda call: False
        """It answers 500 to each call for which this holds. A call is given as its method, path and fields."""
        self.delay = 0.0
        self.late_by = 3.0
        self.calls: deque[tuple[str, str]] = deque(maxlen=1000)
        self.called = 0
        self.allowance = Allowance(programme.clock)
        self._access_tokens = AccessTokens(programme.clock)
        self._tasks = Tasks()

    async def exchange(self, method: str, path: str, fields: Fields, api_key: str = API_KEY) -> Reply | None:
        """Answers one call. None means that the connection is cut."""
        self.calls.append((method, path))
        self.called += 1
        if self.delay:
            await asyncio.sleep(self.delay)
        if self.down:
            return Reply(503, b"Down for maintenance")
        if self.fails_for(f"{method} {path} {fields}"):
            return Reply(500, b"Server Error")
        if api_key != self.api_key and not self._access_tokens.accepts(api_key):
            return _reply(401, {"message": "Unauthenticated."})
        allowance = self.allowance
        allowed = allowance.spend()
        remaining = allowance.remaining
        if allowed:
            reply = await self._answer(method, path, fields)
        else:
            reply = _reply(429, {"message": "Too Many Attempts."}, allowance.retry_after)
        if self.programme.readings.limit_hidden:
            return reply
        return reply and replace(reply, limit=allowance.limit, remaining=remaining)

    async def receive(self, method: str, path: str, fields: Fields, api_key: str) -> Reply | None:
        """Answers as `exchange` does. Like a real server, it finishes what it has begun even if the caller has gone."""
        reply: Reply | None = await asyncio.shield(
            self._tasks.spawn("leat", self.exchange(method, path, fields, api_key))
        )
        return reply

    async def aclose(self) -> None:
        await self._tasks.cancel()

    async def _answer(self, method: str, path: str, fields: Fields) -> Reply | None:
        moves = method != "GET" and (path.startswith(_MOVING) or path.endswith(_JOINING))
        fault = self.faults.draw(list(LeatFault) if moves else _ON_READS, armed=moves)
        if fault == LeatFault.APPLIED_LATE:
            asyncio.get_running_loop().call_later(self.late_by, self.api.answer, method, path, fields)
        if fault in (LeatFault.REQUEST_DROPPED, LeatFault.APPLIED_LATE):
            return None
        untouched = fault in (
            LeatFault.TOO_MANY,
            LeatFault.UNAVAILABLE,
            LeatFault.IN_PROGRESS,
            LeatFault.INTERNAL_ERROR,
        )
        answer = None if untouched else _reply(*self.api.answer(method, path, fields))
        match fault:
            case LeatFault.TOO_MANY:
                return _reply(429, {"message": "Too Many Attempts."}, retry_after="1")
            case LeatFault.UNAVAILABLE | LeatFault.UNAVAILABLE_AFTER:
                return Reply(503, b"Service Unavailable")
            case LeatFault.IN_PROGRESS | LeatFault.IN_PROGRESS_AFTER:
                return _reply(*refusal(Code.IN_PROGRESS))
            case LeatFault.INTERNAL_ERROR | LeatFault.INTERNAL_ERROR_AFTER:
                return _reply(*refusal(INTERNAL_ERROR))
            case LeatFault.GARBAGE:
                return Reply(200, b"<html>\xff")
            case LeatFault.HANGS:
                await asyncio.sleep(60)
        return None if fault else answer

    @contextlib.asynccontextmanager
    async def serving(self) -> AsyncIterator[str]:
        app = web.Application()
        app.router.add_route("*", BASE_PATH + "{path:.*}", self._over_http)
        app.router.add_post("/oauth/token", self._issue_token)
        portal.add_routes(app, self.programme)
        self.programme.on_entry.append(self._call_subscribers)
        try:
            async with loopback.serve(app) as self.api.shapes.origin:
                yield self.api.shapes.origin
        finally:
            await self.aclose()

    async def _issue_token(self, request: web.Request) -> web.Response:
        if self.down:
            raise web.HTTPServiceUnavailable
        status, body = self._access_tokens.issue(await bodies.fields_of(request))
        return web.json_response(body, status=status)

    async def _over_http(self, request: web.Request) -> web.Response:
        fields = await bodies.fields_of(request)
        scheme, _, credential = request.headers.get("Authorization", "").partition(" ")
        key = credential if scheme == "Bearer" else ""
        path = request.rel_url.raw_path.removeprefix(BASE_PATH)
        reply = await self.receive(request.method, path, fields, key)
        if reply is None:
            if request.transport:
                request.transport.abort()
            return web.Response()
        told = {"Retry-After": reply.retry_after, LIMIT_HEADER: reply.limit, REMAINING_HEADER: reply.remaining}
        headers = {name: str(value) for name, value in told.items() if value is not None}
        return web.Response(status=reply.status, body=reply.body, headers=headers, content_type="application/json")

    def _call_subscribers(self, entry: Entry) -> None:
        event = "reward_redeemed" if entry.reward else "credit_reception_created"
        for subscription in self.programme.subscriptions.values():
            is_wanted = subscription["event_type"] == event and subscription["status"] == "ACTIVE"
            if is_wanted and loopback.is_loopback(subscription["url"]):
                self._tasks.spawn("leat webhook", self._call(subscription, entry))

    async def _call(self, subscription: Json, entry: Entry) -> None:
        body = json.dumps(_announcement(subscription, entry)).encode()
        secret = subscription.get("secret") or self.programme.secret
        headers = {"Signature": hmac.new(secret.encode(), body, hashlib.sha256).hexdigest()}
        with contextlib.suppress(aiohttp.ClientError):
            async with aiohttp.request("POST", subscription["url"], data=body, headers=headers):
                pass

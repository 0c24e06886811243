"""Serves the demo page, which shows the stand-ins' state and acts in them for the visitor."""

import asyncio
import contextlib
import hashlib
import heapq
import re
from collections.abc import AsyncIterator
from html import escape
from pathlib import Path
from typing import Any

from aiohttp import web
from yarl import URL

from bot.chat.front_end import FrontEnd
from bot.durations import HOUR
from bot.loyalty.shop import counting
from bot.present import links
from bot.sandbox import loopback, play
from bot.sandbox.cafe import ANNA, ANNA_EMAIL, BEN, KIM, MARIA, SAM, SHOP, STAFF_CHAT, Cafe
from bot.sandbox.faults import LeatFault, TelegramFault
from bot.sandbox.leat.programme import Refusal
from bot.sandbox.telegram import launching
from bot.sandbox.telegram.world import BOT, Chat, Message
from bot.settings import SettingsError
from bot.store import tickets
from bot.store.records.tickets import CardData

PAGE = Path(__file__).parent / "page"
USERS = {user.name: user for user in (ANNA, BEN, SAM, KIM, MARIA)}
GROUPS = {"group": STAFF_CHAT, "branch": STAFF_CHAT - 1}
SHOWN_MESSAGES = 80


def _where_a_scan_leads(message: Message) -> dict[str, str] | None:
    """Says who would scan the picture, and what the scan sends.

    It reads the caption, which says the same as the picture, so the demo needs no decoder.
    """
    if not message.photo:
        return None
    if card := re.search(r"<code>(\w{4})-(\w{4})</code>", message.html or ""):
        return {"by": "staff", "sends": f"/start {links.CARD}{card[1]}{card[2]}"}
    if gift := re.search(rf"start=({links.GIFT}\w+)", message.text):
        return {"by": "customer", "sends": f"/start {gift[1]}"}
    reward = re.search(r"<code>(\w{6})</code>", message.html or "")
    return {"by": "staff", "sends": f"/start {links.COLLECT}{reward[1]}"} if reward else None


def _shown(message: Message) -> dict[str, Any]:
    address = f"/file/{message.chat_id}/{message.id}"
    return {
        "id": message.id,
        "from": message.sender.name,
        "fromBot": message.sender is BOT,
        "html": message.html or escape(message.text),  # the stand-in has checked the bot's markup
        "buttons": message.buttons,
        "picture": f"{address}?{hashlib.sha1(message.photo).hexdigest()}"
        if message.photo
        else message.preview.get("url"),
        "file": message.document and {"name": message.document[0], "url": address},
        "quiet": message.quiet,
        "scan": _where_a_scan_leads(message),
    }


def _chat(chat: Chat) -> dict[str, Any]:
    return {
        "messages": [_shown(message) for message in list(chat.messages.values())[-SHOWN_MESSAGES:]],
        "keyboard": chat.keys,
        "popups": [message.text for message in chat.seen if not message.id],
    }


class Demo:
    def __init__(self, cafe: Cafe, kit: FrontEnd) -> None:
        self._cafe = cafe
        self._kit = kit
        self._page = (PAGE / "index.html").read_text(encoding="utf-8")
        for user in USERS.values():  # as if each had tapped Start, so that the bot may write to them
            cafe.world.chat(user.id)
        cafe.world.add_group(GROUPS["branch"], "Station staff", cafe.group.members)

    def application(self) -> web.Application:
        app = web.Application()
        app.router.add_get("/", self._index)
        app.router.add_get("/state", self._state)
        app.router.add_get("/card", self._card)
        app.router.add_get("/launch", self._launch)
        app.router.add_post("/act", self._act)
        app.router.add_get(r"/file/{chat:-?\d+}/{message:\d+}", self._file)
        app.router.add_static("/", PAGE)
        return app

    async def _index(self, request: web.Request) -> web.Response:
        page = self._page
        if counting.counts_units(self._kit.core.settings):
            page = page.replace('data-counts="money"', 'data-counts="stamps"').replace('value="8.50"', 'value="1"')
        return web.Response(text=page, content_type="text/html")

    async def _launch(self, request: web.Request) -> web.Response:
        """Opens the Mini App for one of the café's people."""
        user = USERS.get(request.query.get("user", ""))
        app = self._cafe.telegram.menu_button.get("web_app")
        if not user or not app:
            raise web.HTTPNotFound
        url = URL(app["url"]).with_query(URL(request.query.get("url", "")).query)
        theme = "dark" if request.query.get("dark") == "true" else "light"
        raise web.HTTPFound(URL(launching.address(str(url), user, self._cafe.clock(), theme), encoded=True))

    async def _card(self, request: web.Request) -> web.Response:
        """Returns what the till's camera would read off this customer's phone, in the chat or in the app."""
        user = USERS.get(request.query.get("user", ""))
        kit = self._kit
        async with kit.core.db.read() as db:
            card = await tickets.latest(db, CardData, user.id if user else 0, 0)
        return web.json_response(card and links.into_the_chat(kit, links.CARD, card.id))

    async def _state(self, request: web.Request) -> web.Response:
        cafe = self._cafe
        world = self._cafe.world
        programme = self._cafe.programme
        if request.query.get("after") == str(world.version):
            with contextlib.suppress(TimeoutError):
                await asyncio.wait_for(world.next_change(), 1)
        ids = {name: user.id for name, user in USERS.items()} | GROUPS
        latest = heapq.nlargest(4, programme.ledger, key=lambda entry: entry.at)
        return web.json_response(
            {
                "version": world.version,
                "chats": {name: _chat(world.chat(chat_id)) for name, chat_id in ids.items()},
                "mail": [{"to": mail.to, "code": mail.code} for mail in programme.mailbox[::-1][:3]],
                "ledger": [
                    {"who": each.contact.email, "credits": each.credits, "via": each.channel} for each in latest
                ],
                "switches": {
                    "lose-reply": LeatFault.REPLY_LOST in cafe.leat.faults.armed,
                    "drop-request": LeatFault.REQUEST_DROPPED in cafe.leat.faults.armed,
                    "repeat-update": TelegramFault.REPEATED in world.faults.armed,
                    "leat-down": cafe.leat.down,
                    "hide-tags": programme.readings.tags_hidden,
                },
            }
        )

    async def _act(self, request: web.Request) -> web.Response:
        if request.content_type != "application/json":  # which another site's form cannot send
            raise web.HTTPUnsupportedMediaType
        try:
            self._do(await request.json())
        except (KeyError, ValueError, TypeError, ArithmeticError, Refusal):
            raise web.HTTPBadRequest(text="That did not work. For the till, type an amount such as 12.50.") from None
        self._cafe.world.changed()
        return web.Response()

    def _do(self, action: dict[str, Any]) -> None:
        cafe = self._cafe
        world = self._cafe.world
        if action["do"] == "till":
            if not re.fullmatch(r"\d{1,4}([.,]\d{1,2})?", amount := action["amount"].strip()):
                raise ValueError(amount)
            cafe.programme.ring_up(ANNA_EMAIL, SHOP, amount.replace(",", "."))
        elif action["do"] == "morning":
            cafe.ahead += cafe.seconds_to(0) + 8 * HOUR
        elif action["do"] == "switch":
            self._switch(action["name"], bool(action["on"]))
        else:
            user = USERS[action["user"]]
            chat = world.chat(GROUPS.get(action["chat"], user.id))
            if action["do"] == "tap":
                world.tap(user, chat.messages[action["message"]], action["data"])
            else:
                replied = chat.messages.get(action.get("replyTo") or 0)
                extra: dict[str, Any] = {"reply_to_message": world.message_json(replied)} if replied else {}
                world.say(user, chat.id, str(action["text"])[:4096], **extra)

    def _switch(self, name: str, on: bool) -> None:
        cafe = self._cafe
        if name == "leat-down":
            cafe.leat.down = on
        elif name == "hide-tags":
            cafe.programme.readings.tags_hidden = on
        elif name == "repeat-update":
            cafe.world.faults.armed = [TelegramFault.REPEATED] * on
        else:
            cafe.leat.faults.armed = [
                {"lose-reply": LeatFault.REPLY_LOST, "drop-request": LeatFault.REQUEST_DROPPED}[name]
            ] * on

    async def _file(self, request: web.Request) -> web.Response:
        chat = self._cafe.world.chats.get(int(request.match_info["chat"]))
        message = chat.messages.get(int(request.match_info["message"])) if chat else None
        if message and message.document:
            name, content = message.document
            kind = "application/pdf" if name.endswith(".pdf") else "application/octet-stream"
            return web.Response(body=content, content_type=kind)
        if message and message.photo:
            return web.Response(body=message.photo, content_type="image/png")
        raise web.HTTPNotFound


@contextlib.asynccontextmanager
async def serving(port: int, *, stamps: bool = False) -> AsyncIterator[str]:
    async with play.in_the_cafe(stamps=stamps) as (cafe, app), contextlib.AsyncExitStack() as stack:
        try:
            origin = await stack.enter_async_context(loopback.serve(Demo(cafe, app.kit).application(), port))
        except (OSError, OverflowError):
            raise SettingsError(f"Port {port} is not free. Leave out --port to use any free one.") from None
        print(f"The demo is at {origin}\nIt uses play credits and no account. Ctrl+C stops it.", flush=True)
        yield origin

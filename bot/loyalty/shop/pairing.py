"""Lets the bot go live without a restart: a code pairs the main group, and the bot takes or is given its shop."""

import hmac
import re

from bot.loyalty.core import Core, is_the_secret
from bot.loyalty.shop import live_settings
from bot.loyalty.shop.access import Staff
from bot.settings import Settings
from bot.store import desks, outbox, processes

GREETING_WAITS_SECONDS = 3
"""A link that works sends its code just after it has added the bot, and the group then needs no greeting."""
_CODE = re.compile(r"(?<![a-z0-9_-])[0-9a-f]{24}(?![a-z0-9-])")
_ANYWHERE = re.compile(r"(?=([0-9a-f]{24}))")
"""A code may be pasted straight after the bot's name."""


def code(settings: Settings) -> str:
    """Derives the pairing code from the bot's token and Leat's key.

    So every process and the doctor agree on it without storing it.
    """
    token = settings.telegram_bot_token.get_secret_value()
    key = settings.leat_api_key.get_secret_value()
    return hmac.digest(token.encode(), f"pairing:{key}".encode(), "sha256")[:12].hex()


def link(settings: Settings, bot_name: str) -> str:
    return f"https://t.me/{bot_name}?startgroup={code(settings)}&admin=manage_chat"


def command(settings: Settings, bot_name: str) -> str:
    """Names the bot in the command, or Telegram may not deliver it to a bot that is no administrator."""
    return f"/start@{bot_name} {code(settings)}"


def holds_the_code(settings: Settings, text: str) -> bool:
    return any(is_the_secret(each, code(settings)) for each in _ANYWHERE.findall(text.lower()))


def is_an_attempt(settings: Settings, bot_name: str, text: str) -> bool:
    """Says whether the text holds the code or, while there is no staff group, what may be meant for it or its link."""
    if holds_the_code(settings, text):
        return True
    if settings.staff_chat_id is not None:
        return False
    text = text.lower()
    return bool(_CODE.search(text)) or ("startgroup" in text and bot_name.lower() in text)


async def pair(core: Core, chat_id: int, text: str) -> bool:
    """Makes this group the main one if the text holds the code and there is none yet, and says whether it did."""
    return holds_the_code(core.settings, text) and await _settle(core, "staff_chat_id", chat_id)


async def greet(core: Core, chat_id: int, key: str) -> None:
    """Has a group that has just added the bot told what to send."""
    async with core.db.write() as tx:
        await outbox.post(tx, core.clock() + GREETING_WAITS_SECONDS, chat_id, "pairing", {}, key=key)


async def take_the_only_shop(core: Core) -> None:
    if core.settings.leat_shop_uuid is None and len(shops := await core.catalogue.shops.fresh()) == 1:
        await _settle(core, "leat_shop_uuid", next(iter(shops)))


async def choose_shop(core: Core, staff: Staff, shop_uuid: str) -> bool:
    """Sets the main group's shop, or returns False if it has one already."""
    staff.require_manager(of_main_group=True)
    return await _settle(core, "leat_shop_uuid", shop_uuid)


async def _settle(core: Core, name: str, value: int | str) -> bool:
    """Stores the value unless the setting has one already, and says whether it did."""
    async with core.db.write() as tx:
        stored = await live_settings.read(tx)
        if is_open := getattr(core.live_settings.settings_with(stored), name) is None:
            stored.paired[name] = value
            stored.unit_question = stored.unit_question or "due"
            await live_settings.write(tx, stored)
            await processes.hasten_timer(tx, desks.MENUS_TIMER, core.clock())
    async with core.db.read() as db:
        await core.live_settings.refresh(db)
    return is_open

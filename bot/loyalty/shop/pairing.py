"""Lets the bot go live without a restart: a link pairs the main group, and the bot takes or is given its shop."""

import hmac

from bot.loyalty.core import Core, is_the_secret
from bot.loyalty.shop import live_settings
from bot.loyalty.shop.access import Staff
from bot.settings import Settings
from bot.store import desks, processes


def code(settings: Settings) -> str:
    """Derives the pairing code from the bot's token and Leat's key.

    So every process and the doctor agree on it without storing it.
    """
    token = settings.telegram_bot_token.get_secret_value()
    key = settings.leat_api_key.get_secret_value()
    return hmac.digest(token.encode(), f"pairing:{key}".encode(), "sha256")[:12].hex()


def link(settings: Settings, bot_name: str) -> str:
    return f"https://t.me/{bot_name}?startgroup={code(settings)}&admin=manage_chat"


async def pair(core: Core, chat_id: int, given: str) -> bool:
    """Makes this group the main one if the code is right and there is none yet, and says whether it did."""
    is_right = is_the_secret(given, code(core.settings))
    return is_right and await _settle(core, "staff_chat_id", chat_id)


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

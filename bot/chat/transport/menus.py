"""Sets the command menus: one per language for customers, one for staff and one for managers."""

import asyncio
import contextlib
import logging
from typing import Any

from telegram import (
    BotCommandScope,
    BotCommandScopeAllPrivateChats,
    BotCommandScopeChat,
    BotCommandScopeChatAdministrators,
    MenuButtonCommands,
    MenuButtonWebApp,
    WebAppInfo,
)
from telegram.error import BadRequest, ChatMigrated, Forbidden, TelegramError

from bot.chat import visits
from bot.chat.front_end import FrontEnd
from bot.loyalty.shop import access, desks
from bot.loyalty.shop.access import Staff
from bot.present import links
from bot.store import facts

log = logging.getLogger(__name__)

BUTTON_FACT = "menu_button"


async def set_menus(kit: FrontEnd) -> None:
    texts = kit.texts
    for desk in await access.every_desk(kit.core):
        await set_staff_menu(kit, desk.chat_id)
    await _set_menu(kit, BotCommandScopeAllPrivateChats(), kit.language, None)
    try:
        await _set_menu_button(kit)
    except BadRequest as error:
        log.warning("Telegram refuses the button that opens the app: %s", error)
    for language in texts.languages:
        if len(language) == 2:
            await asyncio.sleep(0.5)  # reading a catalogue takes a moment; customers go first
            await _set_menu(kit, BotCommandScopeAllPrivateChats(), language, language)


async def _set_menu_button(kit: FrontEnd) -> None:
    """Makes the menu button open the app while there is a public address.

    A button that the owner has set is otherwise left alone.
    """
    core = kit.core
    origin = kit.core.settings.public_url
    async with core.db.read() as db:
        is_ours = bool(await facts.get(db, BUTTON_FACT))
    if origin:
        label = kit.texts.format(kit.language, "button-app", {})
        await kit.bot.set_chat_menu_button(menu_button=MenuButtonWebApp(label, WebAppInfo(origin + links.APP_PATH)))
    elif is_ours:
        await kit.bot.set_chat_menu_button(menu_button=MenuButtonCommands())
    if is_ours != bool(origin):
        async with core.db.write() as tx:
            await facts.put(tx, BUTTON_FACT, bool(origin))


async def set_staff_menu(kit: FrontEnd, chat_id: int) -> None:
    try:
        for scope in (BotCommandScopeChat(chat_id), BotCommandScopeChatAdministrators(chat_id)):
            await _set_menu(kit, scope, kit.language, None)
    except ChatMigrated as moved:
        await desks.follow_group(kit.core, chat_id, moved.new_chat_id)
    except (BadRequest, Forbidden) as error:
        log.error("the staff group %s is out of reach (%s); run `loyalty-bot doctor`", chat_id, error)


async def set_till_menu(kit: FrontEnd, staff: Staff, language: str) -> None:
    """Sets the menu in an employee's own chat: the staff commands, and then those for their own account."""
    own = [each for each in _commands(kit, visits.customers, "command-", language) if each[0] != "help"]
    at_work = _commands(kit, visits.staff, "staff-", language, managers=staff.is_manager)
    with contextlib.suppress(TelegramError):  # their next /start tries again
        await kit.bot.set_my_commands([*at_work, *own], BotCommandScopeChat(staff.id))


async def _set_menu(kit: FrontEnd, scope: BotCommandScope, language: str, language_code: str | None) -> None:
    if isinstance(scope, BotCommandScopeAllPrivateChats):
        commands = _commands(kit, visits.customers, "command-", language)
    else:
        commands = _commands(kit, visits.staff, "staff-", language, managers=not isinstance(scope, BotCommandScopeChat))
    await kit.bot.set_my_commands(commands, scope, language_code)


def _commands(
    kit: FrontEnd, router: visits.Router[Any], prefix: str, language: str, *, managers: bool = True
) -> list[tuple[str, str]]:
    names = router.menu(kit.texts.keys, prefix, managers=managers)
    return [(name, kit.texts.format(language, prefix + name, {})[:256]) for name in names]

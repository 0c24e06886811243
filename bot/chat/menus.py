"""The command menus: one per language for customers, one for staff and one for managers."""

import asyncio
import logging

from telegram import (
    BotCommandScope,
    BotCommandScopeAllPrivateChats,
    BotCommandScopeChat,
    BotCommandScopeChatAdministrators,
)
from telegram.error import BadRequest, ChatMigrated, Forbidden

from bot.chat import visits
from bot.chat.kit import Kit
from bot.loyalty import access, setup

log = logging.getLogger(__name__)


async def set_menus(kit: Kit) -> None:
    texts = kit.texts
    for desk in await access.every_desk(kit.core):
        await set_staff_menu(kit, desk.chat_id)
    await _set_menu(kit, BotCommandScopeAllPrivateChats(), texts.default, None)
    for language in texts.languages:
        if len(language) == 2:
            await asyncio.sleep(0.5)  # reading a catalogue takes a moment; customers go first
            await _set_menu(kit, BotCommandScopeAllPrivateChats(), language, language)


async def set_staff_menu(kit: Kit, chat_id: int) -> None:
    try:
        for scope in (BotCommandScopeChat(chat_id), BotCommandScopeChatAdministrators(chat_id)):
            await _set_menu(kit, scope, kit.texts.default, None)
    except ChatMigrated as moved:
        await setup.follow_group(kit.core, chat_id, moved.new_chat_id)
    except (BadRequest, Forbidden) as error:
        log.error("the staff group %s is out of reach (%s); run `loyalty-bot doctor`", chat_id, error)


async def _set_menu(kit: Kit, scope: BotCommandScope, language: str, language_code: str | None) -> None:
    for_customers = isinstance(scope, BotCommandScopeAllPrivateChats)
    router, prefix = (visits.customers, "command-") if for_customers else (visits.staff, "staff-")
    names = router.menu(kit.texts.keys, prefix, managers=not isinstance(scope, BotCommandScopeChat))
    commands = [(name, kit.texts.format(language, prefix + name, {})[:256]) for name in names]
    await kit.bot.set_my_commands(commands, scope, language_code)

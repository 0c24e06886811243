"""Sets the command menus: one per language for customers, one for staff and one for managers."""

import asyncio
import logging

from telegram import (
    BotCommandScopeAllPrivateChats,
    BotCommandScopeChat,
    BotCommandScopeChatAdministrators,
    MenuButtonCommands,
    MenuButtonWebApp,
    WebAppInfo,
)
from telegram.error import BadRequest, ChatMigrated, Forbidden, TelegramError

from bot.chat import offered
from bot.chat.front_end import FrontEnd
from bot.chat.offered import Job
from bot.chat.transport import till_menus
from bot.chat.visits import CustomerVisit, Visit
from bot.loyalty.shop import access, desks
from bot.present import links
from bot.store import facts, processes
from bot.store.desks import MENUS_TIMER
from bot.tasks import Transient

log = logging.getLogger(__name__)

BUTTON_FACT = "menu_button"


async def set_menus(kit: FrontEnd) -> None:
    try:
        await _set_every_menu(kit)
    except BadRequest:  # Telegram refuses the menu itself, and waiting will not mend that.
        raise
    except TelegramError as error:
        raise Transient(error.message) from None


async def _set_every_menu(kit: FrontEnd) -> None:
    catalogue = kit.core.catalogue
    await asyncio.gather(catalogue.rewards.get_or([]), catalogue.shops.get_or({}), catalogue.units.get_or({}))
    kit.menus_set[None] = offered.lacking(kit.core)
    texts = kit.texts
    for desk in await access.every_desk(kit.core):
        await set_staff_menu(kit, desk.chat_id)
    await _set_customers_menu(kit, kit.language, None)
    try:
        await _set_menu_button(kit)
    except BadRequest as error:
        log.warning("Telegram refuses the button that opens the app: %s", error)
    await till_menus.replace_outdated(kit)
    for language in texts.languages:
        if len(language) == 2:
            await asyncio.sleep(0.5)  # reading a catalogue takes a moment; customers go first
            await _set_customers_menu(kit, language, language)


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
    in_main_group = chat_id in [desk.chat_id for desk in await access.every_desk(kit.core)][:1]
    scopes = ((BotCommandScopeChat(chat_id), False), (BotCommandScopeChatAdministrators(chat_id), True))
    try:
        for scope, is_manager in scopes:
            job = Job.of(is_manager=is_manager, in_main_group=in_main_group)
            names = offered.for_staff(kit.core, job, privately=False)
            await kit.bot.set_my_commands(await till_menus.described(kit, names, kit.language), scope)
    except ChatMigrated as moved:
        await desks.follow_group(kit.core, chat_id, moved.new_chat_id)
    except (BadRequest, Forbidden) as error:
        log.error("the staff group %s is out of reach (%s); run `loyalty-bot doctor`", chat_id, error)


async def _set_customers_menu(kit: FrontEnd, language: str, language_code: str | None) -> None:
    names = offered.for_customers(kit.core)
    commands = [(name, kit.texts.format(language, f"command-{name}", {})[:256]) for name in names]
    await kit.bot.set_my_commands(commands, BotCommandScopeAllPrivateChats(), language_code)


def follow(visit: Visit) -> None:
    """Has menus renewed in the background if a visit finds them out of date, as when a first reward has appeared."""
    kit = visit.kit
    lacking = offered.lacking(kit.core)
    if kit.menus_set.setdefault(None, lacking) != lacking:
        kit.menus_set[None] = lacking
        kit.core.tasks.spawn("menus", _hasten(kit))
    if isinstance(visit, CustomerVisit):
        till_menus.follow(visit)


async def _hasten(kit: FrontEnd) -> None:
    async with kit.core.db.write("timers") as tx:
        await processes.hasten_timer(tx, MENUS_TIMER, kit.core.clock())

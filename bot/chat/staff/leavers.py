"""Tells former employees that their chat is no till any more, and takes its command menu away."""

import contextlib
from typing import NoReturn

from telegram import BotCommandScopeChat
from telegram.error import TelegramError

from bot.chat.visits import CustomerVisit
from bot.loyalty.counter import current
from bot.loyalty.problems import NotAllowed


async def had_a_till(visit: CustomerVisit) -> bool:
    """Says whether the user has worked here. Telegram answers alike for those who left and those who never came."""
    if await current.has_worked(visit.core, visit.person):
        return True
    with contextlib.suppress(TelegramError):
        menu = await visit.kit.bot.get_my_commands(BotCommandScopeChat(visit.user.id))
        return any(each.command == "sale" for each in menu)
    return False


async def close_the_till(visit: CustomerVisit) -> None:
    await current.end(visit.core, visit.person)
    visit.kit.menus_set.pop(visit.user.id, None)
    with contextlib.suppress(TelegramError):  # their next try does it again
        await visit.kit.bot.delete_my_commands(BotCommandScopeChat(visit.user.id))


async def turn_away(visit: CustomerVisit) -> NoReturn:
    """Refuses somebody who has had a till."""
    await close_the_till(visit)
    raise NotAllowed("no-longer-staff")


async def refuse(visit: CustomerVisit) -> NoReturn:
    """Refuses somebody who is not staff, whether or not they ever were."""
    if await had_a_till(visit):
        await turn_away(visit)
    raise NotAllowed("not-staff")

"""Answers the link by which the Mini App sends someone to the chat."""

from bot.chat.screens import Screen
from bot.chat.visits import CustomerVisit


async def renewed(visit: CustomerVisit) -> Screen | None:
    return None

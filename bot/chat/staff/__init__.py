"""Staff, in their groups and in their own chats. Importing a module here registers its handlers."""

from bot.chat.staff import (
    announcing,
    campaigns,
    counter,
    credits,
    decisions,
    enrolling,
    lookups,
    options,
    owner,
    setup,
    spending,
    till,
    undoing,
)
from bot.chat.staff.gate import is_for_the_bot, route

__all__ = [
    "announcing",
    "campaigns",
    "counter",
    "credits",
    "decisions",
    "enrolling",
    "is_for_the_bot",
    "lookups",
    "options",
    "owner",
    "route",
    "setup",
    "spending",
    "till",
    "undoing",
]

"""Serves staff in their groups and in their own chats. Importing a module here registers its handlers."""

from bot.chat.staff import (
    announcing,
    branches,
    campaigns,
    credits,
    decisions,
    enrolling,
    help,
    lookups,
    owner,
    posters,
    refunds,
    scans,
    settings,
    spending,
    till,
    undoing,
    units,
)
from bot.chat.staff.gate import is_for_the_bot, route

__all__ = [
    "announcing",
    "branches",
    "campaigns",
    "credits",
    "decisions",
    "enrolling",
    "help",
    "is_for_the_bot",
    "lookups",
    "owner",
    "posters",
    "refunds",
    "route",
    "scans",
    "settings",
    "spending",
    "till",
    "undoing",
    "units",
]

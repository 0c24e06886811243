"""Staff groups. Importing a module here registers its handlers."""

from bot.chat.staff import counter, credits, decisions, lookups, owner, setup, undoing
from bot.chat.staff.gate import is_for_the_bot, route, route_private_tap

__all__ = [
    "counter",
    "credits",
    "decisions",
    "is_for_the_bot",
    "lookups",
    "owner",
    "route",
    "route_private_tap",
    "setup",
    "undoing",
]

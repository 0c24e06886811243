"""Staff groups. Importing a module here registers its handlers."""

from bot.chat.staff import counter, credits, decisions, lookups, owner, setup
from bot.chat.staff.gate import route, route_private_tap

__all__ = ["counter", "credits", "decisions", "lookups", "owner", "route", "route_private_tap", "setup"]

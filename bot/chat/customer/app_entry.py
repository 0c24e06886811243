"""Answers the link by which the Mini App sends someone to the chat."""

import re

from bot.chat.screens import Screen, to_the_app
from bot.chat.visits import CustomerVisit
from bot.loyalty.members import launches
from bot.present import links


async def renewed(visit: CustomerVisit) -> Screen | None:
    """Lets the app work again after it has been open too long. Returns None for any other /start."""
    if not (found := re.fullmatch(links.APP + "([0-9a-f]{16})", visit.arguments)):
        return None
    await launches.confirm(visit.core, visit.user.id, found[1])
    return Screen(visit.t("app-renewed"), [to_the_app(visit.kit, visit.t.plain("button-app"), "")])

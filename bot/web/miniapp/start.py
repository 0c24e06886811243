"""Gives the page what it needs before it can show anything: whose it is, the shop's look, and its words."""

import asyncio
import contextlib

from bot.leat.models import BrandKit
from bot.loyalty.counter import sessions
from bot.loyalty.problems import Unreachable
from bot.loyalty.shop import workplaces
from bot.loyalty.shop.access import Staff
from bot.present import colours, links
from bot.present.texts import strip_markup
from bot.web.miniapp import shapes, till_shapes
from bot.web.miniapp.calls import Call, Json, route

WORDS = (
    "app-amount", "app-back", "app-balance-to-come", "app-book", "app-card", "app-card-stale", "app-close",
    "app-decimals", "app-delete", "app-enter-again", "app-find", "app-kept", "app-latest", "app-latest-none",
    "app-left-unbooked", "app-link-first", "app-loading", "app-money", "app-needs-you", "app-no-balance",
    "app-no-keypad", "app-not-a-card", "app-not-an-amount", "app-not-read", "app-offline", "app-ok", "app-qr",
    "app-refund", "app-retrying", "app-retype", "app-rewards", "app-scan", "app-scan-hint", "app-scan-kept",
    "app-scan-ran-out", "app-sending", "app-sent-meanwhile", "app-shop", "app-show", "app-take-back", "app-till",
    "app-to-chat", "app-too-large", "app-try-again", "app-unsure", "app-voucher", "app-wallet", "app-who", "app-whole",
    "app-whose", "button-cancel", "button-more", "button-paper", "rewards-none", "wallet-empty",
    "app-pick", "app-who-or-name",
)  # fmt: skip
BLANKS = {"amount": "{}", "name": "{}"}
"""The page fills these in. No message has both."""


async def _workplaces(call: Call) -> list[Staff] | None:
    """Lists where the caller is staff. It returns None while Telegram will not say, so that a card still opens."""
    with contextlib.suppress(Unreachable):
        return (await workplaces.find(call.core, call.caller, None)).admitted
    return None


@route("GET", "start")
async def start(call: Call) -> Json:
    t = call.t
    kit = call.kit
    admitted, name, brand = await asyncio.gather(
        _workplaces(call), kit.programme_name(), call.core.catalogue.brand.get_or(BrandKit())
    )
    return {
        "user": f"{kit.bot_id()}:{call.launch.user.id}",
        "isStaff": bool(admitted),
        "mayBeStaff": admitted is None,
        "desks": await till_shapes.desks(call, admitted or []),
        "isLinked": bool(call.person.contact_uuid),
        "chat": links.into_the_chat(kit, "", "app"),
        "shop": name,
        "logo": shapes.address(brand.small_logo_url or brand.large_logo_url),
        "colours": colours.palette(brand)._asdict(),
        "language": t.language,
        "measure": till_shapes.measure(call, call.core.settings.earn_unit),
        "findsByName": call.core.settings.find_by_name,
        "scanSeconds": sessions.SESSION_SECONDS,
        "links": [links.into_the_chat(kit, each, "") for each in (links.CARD, links.COLLECT, links.VOUCHER)],
        "words": {key: strip_markup(t.plain(key, **BLANKS)) for key in WORDS},
    }

"""Gives the page what it needs before it can show anything: whose it is, the shop's look, and its words."""

import asyncio
import contextlib

from bot.leat.models import BrandKit
from bot.loyalty.problems import Unreachable
from bot.loyalty.shop import workplaces
from bot.present import colours, links
from bot.present.parsing import currencies
from bot.web.miniapp import shapes
from bot.web.miniapp.calls import Call, Json, route

WORDS = (
    "app-amount", "app-book", "app-card", "app-card-stale", "app-close", "app-delete", "app-find", "app-latest",
    "app-latest-none", "app-link-first", "app-loading", "app-offline", "app-ok", "app-qr", "app-retrying", "app-retype",
    "app-rewards", "app-scan", "app-scan-hint", "app-sending", "app-shop", "app-show", "app-till", "app-to-chat",
    "app-unsure", "app-wallet", "app-who", "button-cancel", "rewards-none", "wallet-empty",
)  # fmt: skip


async def _is_staff(call: Call) -> bool:
    """Says whether the caller is staff. It says no while Telegram will not say, so that a card still opens."""
    with contextlib.suppress(Unreachable):
        return bool((await workplaces.find(call.core, call.caller, None)).admitted)
    return False


@route("GET", "start")
async def start(call: Call) -> Json:
    t = call.t
    kit = call.kit
    currency = currencies.of(call.core.settings.currency)
    is_staff, name, brand = await asyncio.gather(
        _is_staff(call), kit.programme_name(), call.core.catalogue.brand.get_or(BrandKit())
    )
    return {
        "user": f"{kit.bot_id()}:{call.launch.user.id}",
        "isStaff": is_staff,
        "isLinked": bool(call.person.contact_uuid),
        "chat": links.into_the_chat(kit, "", "app"),
        "shop": name,
        "logo": shapes.address(brand.small_logo_url or brand.large_logo_url),
        "colours": colours.palette(brand)._asdict(),
        "language": t.language,
        "currency": currency.code,
        "decimals": 0 if currency.is_whole_in_cash else currency.decimals,
        "words": {key: shapes.plain(t.plain(key, amount="{amount}")) for key in WORDS},
    }

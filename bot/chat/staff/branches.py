"""Handles /bind and /unbind, which tie further groups and topics to a chain's shops."""

import contextlib
from collections.abc import Mapping
from dataclasses import replace

from telegram.error import TelegramError

from bot.chat.screens import Button, Screen, button
from bot.chat.staff.common import no_arguments
from bot.chat.transport import menus
from bot.chat.views.paging import page_of, pager
from bot.chat.visits import StaffVisit, branches
from bot.loyalty.core import fingerprint
from bot.loyalty.shop import desks
from bot.present.markup import lines
from bot.present.translator import Translator

PAGE_SHOPS = 20
LONGEST_SEARCH = 48
"""The limit is in bytes, so that the search fits in a button's data."""


@branches.command("bind")
@branches.tap("bind")
async def bind(visit: StaffVisit) -> Screen:
    t = visit.t
    shops = await visit.core.catalogue.shops.fresh()
    wanted = visit.arguments.casefold()
    matches = [uuid for uuid, name in shops.items() if wanted in (uuid.casefold(), name.casefold(), fingerprint(uuid))]
    if not wanted or len(matches) != 1:
        return _search(t, shops, wanted, 0)
    await desks.bind(visit.core, visit.actor, replace(visit.desk, shop_uuid=matches[0]))
    with contextlib.suppress(TelegramError):  # the menus are set again every day
        await menus.set_staff_menu(visit.kit, visit.chat_id)
    return Screen(t("bind-done", shop=shops[matches[0]]))


@branches.tap("bind-page")
async def more_shops(visit: StaffVisit) -> Screen:
    _, _, wanted = visit.arguments.partition(":")
    return _search(visit.t, await visit.core.catalogue.shops.fresh(), wanted, visit.page)


def _search(t: Translator, shops: Mapping[str, str], wanted: str, wanted_page: int) -> Screen:
    """Offers the shops whose name holds `wanted`, or all of them if none does."""
    wanted = wanted.encode()[:LONGEST_SEARCH].decode(errors="ignore")
    found = {uuid: name for uuid, name in shops.items() if wanted in name.casefold()} or shops
    hint = t("bind-search", count=len(found)) if len(found) > PAGE_SHOPS else None
    return Screen(lines(t("bind-choose"), hint), choose_shop(t, found, wanted_page, "bind", wanted))


def choose_shop(t: Translator, shops: Mapping[str, str], page: int, name: str, search: str = "") -> list[list[Button]]:
    """Makes a page of shop buttons for the handlers `name` and `name-page`."""
    choices = [[button(shop.strip() or uuid, name, fingerprint(uuid))] for uuid, shop in shops.items()]
    listed, page, has_more = page_of(choices, PAGE_SHOPS, page)
    return [*listed, pager(t, page, has_more, f"{name}-page", search)]


@branches.command("unbind")
async def unbind(visit: StaffVisit) -> Screen:
    no_arguments(visit)
    await desks.unbind(visit.core, visit.actor, visit.desk)
    return Screen(visit.t("unbind-done"))

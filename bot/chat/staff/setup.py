"""Help, units, and binding further groups and topics to a chain's shops."""

import contextlib
import re
from collections.abc import Mapping
from dataclasses import replace
from typing import get_args

from telegram.error import TelegramError

from bot.chat import menus
from bot.chat.screens import Button, Screen, button, in_rows, lines
from bot.chat.staff.common import no_arguments, own_account_buttons
from bot.chat.translator import Translator
from bot.chat.views.paging import page_of, pager
from bot.chat.visits import Group, StaffVisit, branches, staff
from bot.loyalty import setup
from bot.loyalty.core import fingerprint
from bot.loyalty.problems import Mistyped

PAGE_SHOPS = 20
LONGEST_SEARCH = 48
"""In bytes, so that it fits in a button's data."""


@staff.command("help")
@staff.tap("guide")
async def help_(visit: StaffVisit) -> Screen:
    """One group of commands is explained at a time."""
    t, groups = visit.t, {each: staff.group(visit.kit.texts.keys, "staff-", each) for each in get_args(Group)}
    explained = groups.pop(visit.arguments if visit.arguments in groups else "main")
    rows = [t("help-row", usage=t(f"usage-{name}"), does=t(f"staff-{name}")) for name in explained]
    others = [f"{t(f'group-{each}')}: {' '.join(f'/{name}' for name in names)}" for each, names in groups.items()]
    more = in_rows([button(t.plain(f"group-{each}"), "guide", each) for each in groups], 2)
    text = lines(t("help-staff"), "", *rows, "", *others, "", t("help-staff-end"))
    return Screen(text, [*more, own_account_buttons(t) if visit.chat_id > 0 else []])


@staff.command("id", group="rare")
async def id_(visit: StaffVisit) -> Screen:
    return Screen(visit.t("id", id=str(visit.desk.chat_id)))


@staff.command("units", group="rare")
async def units(visit: StaffVisit) -> Screen:
    no_arguments(visit)
    t, known = visit.t, await visit.core.catalogue.units.fresh()
    return Screen(
        lines(t("units-title"), *(t("units-row", name=name, label=unit.label) for name, unit in known.items()))
    )


@staff.command("newunit", managers=True, group="rare")
async def newunit(visit: StaffVisit) -> Screen:
    name, _, label = visit.arguments.partition(" ")
    if not re.fullmatch(r"[a-z][a-z0-9_]{0,39}", name := name.lower()) or not 0 < len(label) <= 60:
        raise Mistyped("argument-unit-name")
    unit = await setup.add_unit(visit.core, visit.actor, name, label)
    return Screen(visit.t("newunit-done", name=unit.name, label=unit.label))


@branches.command("bind")
@branches.tap("bind")
async def bind(visit: StaffVisit) -> Screen:
    t, shops, wanted = visit.t, await visit.core.catalogue.shops.fresh(), visit.arguments.casefold()
    matches = [uuid for uuid, name in shops.items() if wanted in (uuid.casefold(), name.casefold(), fingerprint(uuid))]
    if not wanted or len(matches) != 1:
        return _search(t, shops, wanted, 0)
    await setup.bind(visit.core, visit.actor, replace(visit.desk, shop_uuid=matches[0]))
    with contextlib.suppress(TelegramError):  # the menus are set again every day
        await menus.set_staff_menu(visit.kit, visit.chat_id)
    return Screen(t("bind-done", shop=shops[matches[0]]))


@branches.tap("bind-page")
async def more_shops(visit: StaffVisit) -> Screen:
    _, _, wanted = visit.arguments.partition(":")
    return _search(visit.t, await visit.core.catalogue.shops.fresh(), wanted, visit.page)


def _search(t: Translator, shops: Mapping[str, str], wanted: str, wanted_page: int) -> Screen:
    """Among those whose name holds `wanted`, or else among all."""
    wanted = wanted.encode()[:LONGEST_SEARCH].decode(errors="ignore")
    found = {uuid: name for uuid, name in shops.items() if wanted in name.casefold()} or shops
    hint = t("bind-search", count=len(found)) if len(found) > PAGE_SHOPS else None
    return Screen(lines(t("bind-choose"), hint), choose_shop(t, found, wanted_page, "bind", wanted))


def choose_shop(t: Translator, shops: Mapping[str, str], page: int, name: str, search: str = "") -> list[list[Button]]:
    """Buttons for the handlers `name` and `name-page`."""
    choices = [[button(shop.strip() or uuid, name, fingerprint(uuid))] for uuid, shop in shops.items()]
    listed, page, has_more = page_of(choices, PAGE_SHOPS, page)
    return [*listed, pager(t, page, has_more, f"{name}-page", search)]


@branches.command("unbind")
async def unbind(visit: StaffVisit) -> Screen:
    no_arguments(visit)
    await setup.unbind(visit.core, visit.actor, visit.desk)
    return Screen(visit.t("unbind-done"))

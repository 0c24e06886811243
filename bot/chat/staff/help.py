"""Handles /help and /id."""

from typing import get_args

from bot.chat.screens import Screen, button, in_rows
from bot.chat.staff.common import own_account_buttons
from bot.chat.visits import Group, StaffVisit, staff
from bot.present.markup import lines


@staff.command("help")
@staff.tap("guide")
async def help_(visit: StaffVisit) -> Screen:
    """Explains one group of commands at a time, and names the others."""
    t = visit.t
    groups = {each: staff.group(visit.kit.texts.keys, "staff-", each) for each in get_args(Group)}
    explained = groups.pop(visit.arguments if visit.arguments in groups else "main")
    rows = [t("help-row", usage=t(f"usage-{name}"), does=t(f"staff-{name}")) for name in explained]
    others = [f"{t(f'group-{each}')}: {' '.join(f'/{name}' for name in names)}" for each, names in groups.items()]
    more = in_rows([button(t.plain(f"group-{each}"), "guide", each) for each in groups], 2)
    text = lines(t("help-staff"), "", *rows, "", *others, "", t("help-staff-end"))
    return Screen(text, [*more, own_account_buttons(t) if visit.chat_id > 0 else []])


@staff.command("id", group="rare")
async def id_(visit: StaffVisit) -> Screen:
    return Screen(visit.t("id", id=str(visit.desk.chat_id)))

"""Handles /help and /id."""

from typing import get_args

from bot.chat import offered
from bot.chat.screens import Screen, button, in_rows
from bot.chat.staff.common import no_arguments, own_account_buttons
from bot.chat.visits import Group, StaffVisit, staff
from bot.loyalty.shop import features
from bot.present.markup import lines


@staff.command("help")
@staff.tap("guide")
async def help_(visit: StaffVisit) -> Screen:
    """Explains one group of commands at a time, and names the others."""
    t = visit.t
    lacking = offered.lacking(visit.core)
    keys = visit.kit.texts.keys
    groups = {
        each: [name for name in staff.group(keys, "staff-", each) if name not in lacking] for each in get_args(Group)
    }
    end = t("help-staff-end" if features.has_branches(visit.core) else "help-staff-end-one-shop")
    explained = groups.pop(visit.arguments if visit.arguments in groups else "main")
    rows = [t("help-row", usage=t(f"usage-{name}"), does=t(f"staff-{name}")) for name in explained]
    others = [f"{t(f'group-{each}')}: {' '.join(f'/{name}' for name in names)}" for each, names in groups.items()]
    more = in_rows([button(t.plain(f"group-{each}"), "guide", each) for each in groups], 2)
    text = lines(t("help-staff"), "", *rows, "", *others, "", end)
    return Screen(text, [*more, own_account_buttons(t) if visit.chat_id > 0 else []])


@staff.command("id", group="rare")
async def id_(visit: StaffVisit) -> Screen:
    no_arguments(visit)
    return Screen(visit.t("id", id=str(visit.desk.chat_id)))

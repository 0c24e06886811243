"""Handles /help and /id."""

from collections.abc import Mapping
from typing import get_args

from bot.chat import offered
from bot.chat.screens import Screen, button, in_rows
from bot.chat.staff.common import no_arguments, own_account_buttons
from bot.chat.visits import Group, StaffVisit, staff
from bot.loyalty.shop import features
from bot.present.markup import lines
from bot.present.parsing.phrases import bare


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
    wanted = _group_named(visit, groups)
    explained = groups.pop(wanted or "main")
    rows = [t("help-row", usage=t(f"usage-{name}"), does=t(f"staff-{name}")) for name in explained]
    others = [f"{t(f'group-{each}')}: {' '.join(f'/{name}' for name in names)}" for each, names in groups.items()]
    more = in_rows([button(t.plain(f"group-{each}"), "guide", each) for each in groups], 2)
    unknown = t("help-no-topic", text=visit.arguments[:40]) if visit.arguments and not wanted else None
    text = lines(unknown, "", t("help-staff"), "", *rows, "", *others, "", end)
    return Screen(text, [*more, own_account_buttons(t) if visit.chat_id > 0 else []])


def _group_named(visit: StaffVisit, groups: Mapping[str, list[str]]) -> str | None:
    """Finds the group by its name, the label of its button, or one of its commands."""
    for group, commands in groups.items():
        if bare(visit.arguments) in (group, bare(visit.t.plain(f"group-{group}")), *commands):
            return group
    return None


@staff.command("id", group="rare")
async def id_(visit: StaffVisit) -> Screen:
    no_arguments(visit)
    return Screen(visit.t("id", id=str(visit.desk.chat_id)))

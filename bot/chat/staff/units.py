"""/units and /newunit."""

import re

from bot.chat.screens import Screen
from bot.chat.staff.common import no_arguments
from bot.chat.visits import StaffVisit, staff
from bot.loyalty.problems import Mistyped
from bot.loyalty.shop import units
from bot.present.markup import lines


@staff.command("units", group="rare")
async def list_units(visit: StaffVisit) -> Screen:
    no_arguments(visit)
    t = visit.t
    known = await visit.core.catalogue.units.fresh()
    return Screen(
        lines(t("units-title"), *(t("units-row", name=name, label=unit.label) for name, unit in known.items()))
    )


@staff.command("newunit", managers=True, group="rare")
async def newunit(visit: StaffVisit) -> Screen:
    name, _, label = visit.arguments.partition(" ")
    if not re.fullmatch(r"[a-z][a-z0-9_]{0,39}", name := name.lower()) or not 0 < len(label) <= 60:
        raise Mistyped("argument-unit-name")
    unit = await units.add_unit(visit.core, visit.actor, name, label)
    return Screen(visit.t("newunit-done", name=unit.name, label=unit.label))

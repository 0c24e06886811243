"""Handles /units and /newunit."""

from bot.chat.screens import Screen
from bot.chat.staff.common import no_arguments
from bot.chat.visits import StaffVisit, staff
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
    unit = await units.add_unit(visit.core, visit.actor, name, label)
    return Screen(visit.t("newunit-done", name=unit.name, label=unit.label))

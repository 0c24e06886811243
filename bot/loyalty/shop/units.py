"""Adds a unit that purchases can be counted in."""

import contextlib

from bot.leat import LeatError, Unknown
from bot.leat.models import Unit
from bot.loyalty.core import Core
from bot.loyalty.problems import Problem
from bot.loyalty.shop.access import Staff


async def add_unit(core: Core, staff: Staff, name: str, label: str) -> Unit:
    staff.require_manager()
    try:
        unit = await core.leat.create_unit(name, label)
    except Unknown:
        raise Problem("newunit-unsure") from None
    with contextlib.suppress(LeatError):
        await core.catalogue.units.fresh()
    return unit

"""Adds a unit that purchases can be counted in."""

import contextlib
import re

from bot.leat import LeatError, Unknown
from bot.leat.models import Unit
from bot.loyalty.core import Core
from bot.loyalty.problems import Mistyped, Problem
from bot.loyalty.shop.access import Staff

NAME = re.compile(r"[a-z][a-z0-9_]{0,39}")
LONGEST_LABEL = 60


async def add_unit(core: Core, staff: Staff, name: str, label: str) -> Unit:
    staff.require_manager()
    name = name.lower()
    if not NAME.fullmatch(name) or not 0 < len(label) <= LONGEST_LABEL:
        raise Mistyped("argument-unit-name")
    try:
        unit = await core.leat.create_unit(name, label)
    except Unknown:
        raise Problem("newunit-unsure") from None
    with contextlib.suppress(LeatError):
        await core.catalogue.units.fresh()
    return unit

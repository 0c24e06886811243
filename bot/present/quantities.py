"""Reads an amount with the units that the programme has."""

import asyncio
import contextlib
from collections.abc import Callable
from typing import Protocol, TypeVar

from bot.leat import LeatError
from bot.loyalty.core import Core
from bot.loyalty.problems import Mistyped
from bot.present.parsing.measures import Measures
from bot.present.translator import Translator

T = TypeVar("T")


UNITS_SECONDS = 2


class Asking(Protocol):
    """Stands for an update, or a call from the Mini App."""

    t: Translator

    @property
    def core(self) -> Core: ...


async def measures(asking: Asking) -> Measures:
    settings = asking.core.settings
    units = await asking.core.catalogue.units.get_or({})
    return Measures(settings.currency, settings.max_amount, units, asking.t.credit_words)


async def with_units(asking: Asking, parse: Callable[[str, Measures], T], typed: str) -> T:
    """Asks Leat again about a unit that the bot does not know, because it may be new."""
    try:
        return parse(typed, await measures(asking))
    except Mistyped as problem:
        if problem.key != "unit-unknown":
            raise
    with contextlib.suppress(LeatError, TimeoutError):
        await asyncio.wait_for(asking.core.catalogue.units.fresh(), UNITS_SECONDS)
    return parse(typed, await measures(asking))

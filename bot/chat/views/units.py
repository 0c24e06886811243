"""Draws the question of what a bare number counts."""

from collections.abc import Mapping

from bot.chat.screens import Button, Screen, button, in_rows
from bot.chat.views.reader import Reader
from bot.chat.views.settings import shown
from bot.leat.models import Unit
from bot.loyalty.core import fingerprint
from bot.present.translator import Translator
from bot.store.records.messages import OutboxMessage

MOST_ASKED = 12


def choices(t: Translator, units: Mapping[str, Unit]) -> list[Button]:
    """Makes a button for each unit, with the account's default first. A name may be too long for a button's data."""
    in_order = sorted(units.values(), key=lambda unit: not unit.is_default)
    return [button(shown(t, "unit", unit.name), "set", "unit", fingerprint(unit.name)) for unit in in_order]


async def question(reader: Reader, queued: OutboxMessage) -> Screen:
    units = await reader.kit.core.catalogue.units.get_or({})
    t = await reader.kit.translator()
    in_setup = button(t.plain("button-more"), "option", 0, "unit")
    last_row = [] if 0 < len(units) <= MOST_ASKED else [in_setup]
    return Screen(t("unit-question"), [*in_rows(choices(t, units)[:MOST_ASKED], 2), last_row])

"""Asks the main group once what a bare number counts, where Leat's account suggests that it is not money."""

from bot.loyalty.core import Core
from bot.loyalty.shop import access, editable_settings, live_settings
from bot.loyalty.shop.catalogue import DEFAULT_UNIT
from bot.loyalty.shop.live_settings import Stored, UnitQuestion
from bot.required import required
from bot.store import outbox

TIMER = "unit-question"
VIEW = "unit-question"


async def ask_if_due(core: Core) -> None:
    """Asks a shop that has just been paired, and any shop that cannot book money.

    It also runs on a timer, because Leat may not list its units at the moment of pairing.
    """
    if core.live_settings.stored.unit_question == "due" or core.catalogue.units.last is None:
        await core.catalogue.units.get_or({})
    if _next_stage(core, core.live_settings.stored) == core.live_settings.stored.unit_question:
        return
    async with core.db.write() as tx:
        stored = await live_settings.read(tx)
        if (stage := _next_stage(core, stored)) != stored.unit_question:
            stored.unit_question = stage
            await live_settings.write(tx, stored)
            if stage == "asked":
                await outbox.post(tx, core.clock(), required(await access.main_chat(core, tx)), VIEW, {}, key=VIEW)
    await editable_settings.refresh(core)


def _next_stage(core: Core, stored: Stored) -> UnitQuestion:
    settings = core.live_settings.settings_with(stored)
    units = core.catalogue.units.last
    if stored.unit_question == "asked" or not units or not (settings.staff_chat_id and settings.leat_shop_uuid):
        return stored.unit_question
    if "earn_unit" in settings.model_fields_set:
        return None
    has_another_default = any(unit.is_default for name, unit in units.items() if name != DEFAULT_UNIT)
    return "asked" if DEFAULT_UNIT not in units or (has_another_default and stored.unit_question) else None

"""Knows what one of the shop's unit usually earns, so that a day of double stamps changes no card."""

from bot.durations import DAY
from bot.loyalty.core import Core
from bot.loyalty.shop import counting, live_settings

TIMER = "usual-earning"
DAYS = 8


def credits(core: Core) -> int | None:
    """Returns the least that it has earned in the last days, or None while Leat has never said."""
    noted = core.live_settings.stored.earned_by_one.get(core.settings.earn_unit, {})
    seen = [each for each in (*noted.values(), core.catalogue.earned_by_one.last) if each is not None]
    return min(filter(None, seen), default=0) if seen else None


async def note(core: Core) -> None:
    """Stores the least that it has earned today, for every process and across restarts."""
    if not counting.counts_units(core.settings) or not core.settings.leat_shop_uuid:
        return
    unit = core.settings.earn_unit
    today = int(core.clock() // DAY)
    earned = await core.catalogue.earned_by_one.get_or(0)
    least_today = core.live_settings.stored.earned_by_one.get(unit, {}).get(str(today))
    if not earned or (least_today and least_today <= earned):
        return
    async with core.db.write() as tx:
        stored = await live_settings.read(tx)
        kept = {day: least for day, least in stored.earned_by_one.get(unit, {}).items() if today - int(day) < DAYS}
        stored.earned_by_one = {unit: kept | {str(today): earned}}
        await live_settings.write(tx, stored)
    async with core.db.read() as db:
        await core.live_settings.refresh(db)

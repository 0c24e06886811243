"""Knows what one of the shop's unit usually earns, so that a day of double stamps changes no card."""

from bot.durations import DAY
from bot.loyalty.core import Core
from bot.loyalty.shop import counting, live_settings

TIMER = "usual-earning"
DAYS = 8


def _terms(core: Core) -> str | None:
    """Names the unit and the cheapest price. An owner who changes either has changed the card for good."""
    prices = (each.price for each in core.catalogue.rewards.last or () if each.price > 0)
    return next((f"{core.settings.earn_unit}:{price}" for price in prices), None)


def credits(core: Core) -> int | None:
    """Returns the least that it has earned in the last days, or None while Leat has never said."""
    noted = core.live_settings.stored.earned_by_one.get(_terms(core) or "", {})
    seen = [each for each in (*noted.values(), core.catalogue.earned_by_one.last) if each is not None]
    return min(filter(None, seen), default=0) if seen else None


async def note(core: Core) -> None:
    """Stores the least that it has earned today, for every process and across restarts."""
    if not counting.counts_units(core.settings) or not core.settings.leat_shop_uuid:
        return
    await core.catalogue.rewards.get_or([])
    if not (terms := _terms(core)):
        return
    today = int(core.clock() // DAY)
    earned = await core.catalogue.earned_by_one.get_or(0)
    least_today = core.live_settings.stored.earned_by_one.get(terms, {}).get(str(today))
    if not earned or (least_today and least_today <= earned):
        return
    async with core.db.write() as tx:
        stored = await live_settings.read(tx)
        kept = {day: least for day, least in stored.earned_by_one.get(terms, {}).items() if today - int(day) < DAYS}
        stored.earned_by_one = {terms: kept | {str(today): earned}}
        await live_settings.write(tx, stored)
    async with core.db.read() as db:
        await core.live_settings.refresh(db)

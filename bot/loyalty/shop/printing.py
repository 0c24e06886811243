"""Reads anew what goes on a poster, because paper is not corrected afterwards."""

import asyncio

from bot.leat import LeatError, Refused
from bot.loyalty import patience
from bot.loyalty.core import Core
from bot.loyalty.shop import rewards


async def renew(core: Core) -> bool:
    """Renews the name, the colours, the rewards and their stock, and says whether Leat told the first three."""
    catalogue = core.catalogue
    reads = (catalogue.programme.fresh(), catalogue.brand.fresh(), catalogue.rewards.fresh())
    results = await asyncio.gather(
        *(patience.result_of(patience.in_time(each, patience.SHORT_SECONDS)) for each in reads)
    )
    await rewards.with_stock(core, (catalogue.rewards.last or [])[: rewards.LOOK_AHEAD])
    # Not every account has a brand kit, so a refusal is an answer too.
    return not any(isinstance(each, LeatError) and not isinstance(each, Refused) for each in results)

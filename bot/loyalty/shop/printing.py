"""Reads anew what goes on a poster or a sheet of tokens, because paper is not corrected afterwards."""

import asyncio
from typing import Any

from bot.leat import LeatError, Refused
from bot.loyalty import patience
from bot.loyalty.core import Core
from bot.loyalty.shop import rewards
from bot.loyalty.shop.catalogue import Cached


async def renew(core: Core) -> bool:
    """Renews the name, the colours, the rewards and their stock, and says whether Leat told the first three."""
    is_current = await renew_lettering(core, core.catalogue.rewards)
    await rewards.with_stock(core, (core.catalogue.rewards.last or [])[: rewards.LOOK_AHEAD])
    return is_current


async def renew_lettering(core: Core, *more: Cached[Any]) -> bool:
    """Renews the name, the colours and whatever else is given, and says whether Leat told them all."""
    caches: list[Cached[Any]] = [core.catalogue.programme, core.catalogue.brand, *more]
    reads = [each.fresh() for each in caches]
    results = await asyncio.gather(
        *(patience.result_of(patience.in_time(each, patience.SHORT_SECONDS)) for each in reads)
    )
    # Not every account has a brand kit, so a refusal is an answer too.
    return not any(isinstance(each, LeatError) and not isinstance(each, Refused) for each in results)

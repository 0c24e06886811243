"""Lets a new process wait until the release that it replaces has stopped.

Two releases must not share the work. The earlier one drops messages that it cannot draw, and stops at an operation of a
kind that it does not know.
"""

import asyncio

from bot.durations import HOUR
from bot.loyalty.core import Core
from bot.store import processes, releases

LOOK_SECONDS = 0.25


async def _latest_beat(core: Core) -> float | None:
    async with core.db.read() as db:
        return await releases.latest_beat_of_another(db, core.clock() - HOUR)


async def is_needed(core: Core) -> bool:
    return await _latest_beat(core) is not None


async def wait(core: Core) -> None:
    """Returns once the other release has left, or its heartbeat has stood still for long enough.

    The age of a heartbeat does not tell, because a long migration holds up the heartbeat of a living process.
    """
    loop = asyncio.get_running_loop()
    known = None
    changed_at = loop.time()
    while (beat := await _latest_beat(core)) is not None:
        if beat != known:
            known = beat
            changed_at = loop.time()
        elif loop.time() - changed_at > processes.DEAD_AFTER:
            return
        await asyncio.sleep(LOOK_SECONDS)

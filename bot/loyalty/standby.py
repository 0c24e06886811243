"""Lets a new process wait until the release that it replaces has stopped.

Two releases must not share the work. The earlier one drops messages that it cannot draw, and stops at an operation of a
kind that it does not know.
"""

import asyncio

from bot.durations import HOUR
from bot.loyalty.core import Core
from bot.store import processes, releases
from bot.tasks import Transient

LOOK_SECONDS = 0.25


async def is_needed(core: Core) -> bool:
    async with core.db.read() as db:
        return bool(await releases.beats_of_others(db, core.clock() - HOUR))


async def wait(core: Core) -> None:
    """Returns once the other release has left, or all its heartbeats have stood still for long enough.

    The age of a heartbeat does not tell, because a long migration holds up the heartbeat of a living process. Nor does
    the latest alone, which may be that of a process that died before the clock was put back. For the same
    reason it counts looks, not seconds, and each look takes the lock that a heartbeat needs.
    """
    known: set[float] = set()
    still_looks = 0
    while still_looks * LOOK_SECONDS <= processes.DEAD_AFTER:
        try:
            async with core.db.write("timers") as tx:
                beats = await releases.beats_of_others(tx, core.clock() - HOUR)
        except Transient:
            still_looks = 0
        else:
            if not beats:
                return
            still_looks = still_looks + 1 if beats == known else 0
            known = beats
        await asyncio.sleep(LOOK_SECONDS)

"""Lets a new process wait until the release that it replaces has stopped.

Two releases must not share the work. The earlier one drops messages that it cannot draw, and stops at an operation of a
kind that it does not know.
"""

import asyncio

from bot.durations import HOUR
from bot.loyalty.core import Core
from bot.store import processes, releases

LOOK_SECONDS = 0.25


async def _beats(core: Core) -> set[float]:
    async with core.db.read() as db:
        return await releases.beats_of_others(db, core.clock() - HOUR)


async def is_needed(core: Core) -> bool:
    return bool(await _beats(core))


async def wait(core: Core) -> None:
    """Returns once the other release has left, or all its heartbeats have stood still for long enough.

    The age of a heartbeat does not tell, because a long migration holds up the heartbeat of a living process. Nor does
    the latest alone, which may be that of a process that died before the clock was put back.
    """
    loop = asyncio.get_running_loop()
    known: set[float] = set()
    changed_at = loop.time()
    while beats := await _beats(core):
        if beats != known:
            known = beats
            changed_at = loop.time()
        elif loop.time() - changed_at > processes.DEAD_AFTER:
            return
        await asyncio.sleep(LOOK_SECONDS)

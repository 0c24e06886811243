"""Keeps the bot's time, which never goes back, whatever happens to the machine's clock."""

import asyncio
import logging

from bot.durations import HOUR
from bot.tasks import Clock

log = logging.getLogger(__name__)

SLOWING = 0.1
"""While the bot's time is ahead it runs slower by this share, so the machine's clock makes up an hour in ten."""
LONGEST_LEAD = 2 * HOUR
"""A process follows another's time up to this far ahead. Beyond that, a wrong time of day would last for days."""


class SteadyClock:
    """Tells the time by the machine's clock, but carries on from where it was if that clock is put back.

    So everything that is due stays due, and what happens later has a later time. A date that comes from Telegram or
    Leat is not on this time: compare it with `wall`, or allow for `lead`.
    """

    def __init__(self, wall: Clock) -> None:
        self.wall = wall
        self.put_back = 0.0
        """The machine's clock has been put back by this many seconds, and not forward again."""
        self._lead = 0.0
        self._ticks = asyncio.get_running_loop().time
        self._last_wall = wall()
        self._last_ticks = self._ticks()

    def __call__(self) -> float:
        wall = self.wall()
        ticks = self._ticks()
        moved = wall - self._last_wall
        passed = ticks - self._last_ticks
        self._last_wall = wall
        self._last_ticks = ticks
        jump = moved - passed
        is_put_right = 0 < self._lead < 2 * jump  # a smaller jump counts as time that has passed
        if moved < 0 or is_put_right:
            self._lead -= jump
            self.put_back = max(0.0, self.put_back - jump)
        self._lead = max(0.0, self._lead - SLOWING * min(passed, abs(moved)))
        if moved < -1:
            self._warn(-jump)
        return wall + self._lead

    @property
    def lead(self) -> float:
        """Returns the seconds by which the bot's time is ahead of the machine's clock."""
        return self() - self._last_wall

    def follow(self, other: float) -> bool:
        """Moves on to a time that another process has reached. Returns False if that is too far ahead."""
        if other <= self():
            return True
        if (lead := other - self._last_wall) > max(LONGEST_LEAD, self._lead + 60):
            return False
        self._lead = lead
        self.put_back = max(self.put_back, lead)
        return True

    def _warn(self, seconds: float) -> None:
        log.warning("the clock was put back %.0f s, so the bot's time runs slow until the two agree", seconds)
        if self._lead > LONGEST_LEAD:
            log.warning("to take the machine's time at once, stop every process of the bot and start it again")

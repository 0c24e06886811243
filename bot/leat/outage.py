"""Lets one call at a time try Leat while it is down. The result counts for all calls that wait."""

import asyncio
from math import inf

from bot.leat.errors import KeyRejected, LeatError, Unavailable, Unknown
from bot.tasks import wait_for_event

FAILURES_IN_A_ROW = 3
PROBE_SECONDS = 0.6
HEAD_START_SECONDS = 0.05


class Outage:
    def __init__(self) -> None:
        self.processes = 1
        self._failures = 0
        self._latest_failure: LeatError | None = None
        self._failed_since = self._next_probe_at = -inf
        self._news = asyncio.Event()

    async def admit(self, *, for_a_person: bool) -> float:
        """Waits until the call may go, and returns that time. Only a failure that began after it came refuses it."""
        now = asyncio.get_running_loop().time
        came_at = now()
        # Background work may be failing for reasons of its own, so a person's call is the better probe.
        lag = 0 if for_a_person else HEAD_START_SECONDS
        while self._failures >= FAILURES_IN_A_ROW:
            if self._failed_since >= came_at:
                raise KeyRejected if isinstance(self._latest_failure, KeyRejected) else Unavailable("it is still down")
            if (wait := self._next_probe_at + lag - now()) <= 0:
                self._next_probe_at = now() + PROBE_SECONDS * self.processes
                break
            await wait_for_event(self._news, wait + 0.001)
        return now()

    def hear(self, began_at: float, error: LeatError | None) -> None:
        if isinstance(error, Unavailable | Unknown):
            self._failures += 1
            self._latest_failure = error
            self._failed_since = max(self._failed_since, began_at)
        else:
            self._failures = 0
        self._news.set()
        self._news = asyncio.Event()

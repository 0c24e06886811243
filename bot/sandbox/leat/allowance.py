"""Imitates Leat's rate limit, which allows a number of calls in a window that opens with the first of them."""

from math import ceil

from bot.tasks import Clock


class Allowance:
    def __init__(self, clock: Clock) -> None:
        self._clock = clock
        self.limit = 5000
        self.seconds = 60.0
        self.refused = 0
        self._used = 0
        self._ends_at = 0.0

    def renew(self, limit: int) -> None:
        self.limit = limit
        self._ends_at = 0.0

    def spend(self) -> bool:
        if self._clock() >= self._ends_at:
            self._used = 0
            self._ends_at = self._clock() + self.seconds
        self._used += 1
        self.refused += self._used > self.limit
        return self._used <= self.limit

    @property
    def remaining(self) -> int:
        return max(0, self.limit - self._used)

    @property
    def retry_after(self) -> str:
        return str(ceil(self._ends_at - self._clock()))

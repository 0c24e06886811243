"""Provides a skipping loop whose clock ignores the machine's, so that neither load nor the hour changes a test."""

import selectors

from tests.skipping import GRACE_SECONDS, SkippingLoop

EPOCH = 1_800_003_600.0  # 15 January 2027, 09:00 UTC
TICK_SECONDS = 0.00001
"""Each round of the loop takes this long, so that what happens later has a later time."""
STALL_SECONDS = 2.0
"""After this much real time without an answer, a thread or a database is taken to be waiting for a timer."""


class SteadySelector(selectors.DefaultSelector):
    now = 0.0
    working = 0
    """This counts the threads and database sessions that are under way. The clock waits for them."""
    is_alone = False
    """This says whether the loop does without threads and sockets."""

    def select(self, timeout=None):
        self.now += TICK_SECONDS
        if timeout is None:
            return super().select()
        if self.is_alone:
            ready = []
        elif not timeout:
            ready = super().select(0)
        else:
            ready = super().select(max(timeout, STALL_SECONDS) if self.working else GRACE_SECONDS)
        if not ready:
            self.now += timeout
        return ready


class SteadyLoop(SkippingLoop):
    selector_class = SteadySelector

    def time(self):
        return self.skipper.now

    def time_of_day(self):
        return EPOCH + self.time()

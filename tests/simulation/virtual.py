"""Runs on an event loop whose clock jumps instead of waiting, and on SQLite without threads.

This makes a seed replay exactly.
"""

import asyncio
import contextlib
import selectors

from tests import catalogues, inline
from tests.simulation import engine
from tests.steady import EPOCH

SECONDS_TO_MIDNIGHT = 15 * 3600


class JumpingSelector(selectors.SelectSelector):
    now = 0.0

    def select(self, timeout=None):
        assert timeout is not None, "everything waits and no timer is set"
        self.now += timeout
        return []


class VirtualLoop(asyncio.SelectorEventLoop):
    def __init__(self):
        self.jumper = JumpingSelector()
        super().__init__(self.jumper)

    def time(self):
        return self.jumper.now

    run_in_executor = staticmethod(inline.run_in_executor)


def clock():
    return EPOCH + asyncio.get_running_loop().time()


def run(coroutine):
    with contextlib.ExitStack() as stack:
        stack.enter_context(engine.in_use())
        stack.enter_context(catalogues.reading_once())
        return stack.enter_context(asyncio.Runner(loop_factory=VirtualLoop)).run(coroutine)

"""Keeps the process small, as a dyno's memory is."""

import ctypes
import gc
import sys
from contextlib import suppress

_M_MMAP_THRESHOLD = -3
_M_ARENA_MAX = -8
LARGE_BYTES = 512 * 1024
"""This is above the buffer that asyncio takes for each read from a socket."""


def before_the_start() -> None:
    """Sets how memory is taken. It must run before any thread starts, and before httpx is imported."""
    # At its default the collector walks the libraries again and again while they load: a fifth of a start.
    gc.set_threshold(20_000)
    # Where their libraries are installed, httpx would load its command line, which takes 5 MiB.
    sys.modules["httpx._main"] = None  # type: ignore[assignment]
    if sys.platform == "linux":
        with suppress(AttributeError):  # Not every C library has it.
            mallopt = ctypes.CDLL(None).mallopt
            # Otherwise each thread that has drawn a chart or run a query keeps that memory to itself.
            mallopt(_M_ARENA_MAX, 1)
            mallopt(_M_MMAP_THRESHOLD, LARGE_BYTES)


def after_the_start() -> None:
    """Spares the collector what is loaded by now, so that it can run often without anybody waiting for it."""
    gc.freeze()
    gc.set_threshold(2_000, 5, 5)

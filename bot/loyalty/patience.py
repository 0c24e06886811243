"""Limits how long a screen waits for Leat. It is for reads only, because a read that is late is abandoned."""

import asyncio
from collections.abc import Awaitable
from typing import Any, TypeVar

from bot.leat import LeatError, Unavailable

T = TypeVar("T")
U = TypeVar("U")

LONGEST_SECONDS = 5.0
"""A screen waits this long for a read that it cannot do without. The person's next message waits behind it."""
SHORT_SECONDS = 2.0
"""A screen waits this long for a read that it can do without."""
COUNTER_SECONDS = 1.2
"""A screen at the counter waits this long for Leat, which leaves it the rest of two seconds."""
GRACE_SECONDS = 1.0
"""Once a screen has something to show, it waits this much longer for the rest."""
LAG_SECONDS = 1.5
"""Of two reads that matter equally, the slower may come this long after the faster."""


async def in_time(read: Awaitable[T], seconds: float = LONGEST_SECONDS) -> T:
    """Returns the result of the read, or raises `Unavailable` if it is late."""
    try:
        async with asyncio.timeout(seconds):
            return await read
    except TimeoutError:
        raise Unavailable("no answer in time") from None


async def result_of(read: Awaitable[T]) -> T | LeatError:
    """Returns the result of the read, or the error that it ended in."""
    try:
        return await read
    except LeatError as error:
        return error


async def if_in_time(read: Awaitable[T], seconds: float) -> T | None:
    """Returns the result of the read, or None if it fails or is late."""
    result = await result_of(in_time(read, seconds))
    return None if isinstance(result, LeatError) else result


async def with_extra(needed: Awaitable[T], extra: Awaitable[U]) -> tuple[T, U | LeatError]:
    """Makes two reads side by side. Once the needed one has come, the other is waited for only briefly."""
    beside = asyncio.ensure_future(result_of(extra))
    try:
        result = await needed
        await asyncio.wait([beside], timeout=GRACE_SECONDS)
        return result, _so_far(beside)
    finally:
        await _abandon(beside)


async def side_by_side(
    one: Awaitable[T], other: Awaitable[U], seconds: float = LONGEST_SECONDS
) -> tuple[T | LeatError, U | LeatError]:
    """Makes two reads of which either is worth showing, and returns the result or the error of each.

    The wait for the slower counts from the faster's answer, so a Leat that is slow at everything still gives both.
    """
    first = asyncio.ensure_future(result_of(in_time(one, seconds)))
    second = asyncio.ensure_future(result_of(in_time(other, seconds)))
    try:
        done, _ = await asyncio.wait((first, second), return_when=asyncio.FIRST_COMPLETED)
        has_an_answer = any(not isinstance(each.result(), LeatError) for each in done)
        await asyncio.wait((first, second), timeout=LAG_SECONDS if has_an_answer else None)
        return _so_far(first), _so_far(second)
    finally:
        await _abandon(first, second)


async def _abandon(*reads: asyncio.Task[Any]) -> None:
    """Ends the reads, and waits until they have let go of what they used."""
    for read in reads:
        read.cancel()
    await asyncio.wait(reads)


def _so_far(read: asyncio.Task[T | LeatError]) -> T | LeatError:
    return read.result() if read.done() else Unavailable("no answer in time")

"""Tells the owner's monitor that the bot is healthy, by fetching `HEARTBEAT_URL`."""

import asyncio
import logging
from collections.abc import Awaitable, Callable
from math import inf

import aiohttp

from bot import network
from bot.durations import HOUR
from bot.tasks import Clock

log = logging.getLogger(__name__)

TIMER = "monitor"
EVERY_SECONDS = 60
PATIENCE_SECONDS = 10
QUIET_SECONDS = HOUR


class Monitor:
    def __init__(self, url: str, proxy: str | None, is_healthy: Callable[[], Awaitable[bool]], clock: Clock) -> None:
        self._url = url
        self._proxy = proxy
        self._is_healthy = is_healthy
        self._clock = clock
        self._warned_at = -inf

    async def report(self) -> None:
        if not await self._is_healthy():
            return
        fault = await self._fetch()
        if fault and self._clock() - self._warned_at >= QUIET_SECONDS:
            self._warned_at = self._clock()
            log.warning("the monitor at HEARTBEAT_URL %s; this is logged once an hour at most", fault)

    async def _fetch(self) -> str | None:
        """Returns what went wrong, in words of our own, because a library's may quote the address.

        The body is never read. A redirect is not followed, as it may lead to a sign-in page that answers 200.
        """
        try:
            async with (
                asyncio.timeout(PATIENCE_SECONDS),
                network.session(self._proxy) as session,
                session.get(self._url, allow_redirects=False) as response,
            ):
                return None if 200 <= response.status < 300 else f"answers with status {response.status}"
        except TimeoutError:
            return f"does not answer within {PATIENCE_SECONDS} seconds"
        except (aiohttp.ClientError, OSError, ValueError) as error:
            return f"cannot be reached ({type(error).__name__})"

"""Deals with clients that stall, leave or send what is not HTTP. None of that is a fault of the bot."""

import asyncio
import logging

from aiohttp import web
from aiohttp.http import HttpProcessingError

log = logging.getLogger(__name__)

HEADERS_SECONDS = 30
"""A connection is closed once it has gone this long without the whole head of a request."""
BODY_SECONDS = 10
"""The page sends a call again after this long, so nobody waits for a slower one."""


class _ServerLog(logging.LoggerAdapter[logging.Logger]):
    """Notes a malformed request without aiohttp's traceback, which quotes the request and any secret in it."""

    def exception(self, msg: object, *args: object, exc_info: object = True, **options: object) -> None:
        if isinstance(exc_info, HttpProcessingError | web.RequestPayloadError):
            log.debug("a request was malformed: %s", type(exc_info).__name__)
        else:
            log.error(msg, *args, exc_info=exc_info if isinstance(exc_info, BaseException) else True)


def runner(application: web.Application) -> web.AppRunner:
    return web.AppRunner(
        application, access_log=None, logger=_ServerLog(log), keepalive_timeout=HEADERS_SECONDS, shutdown_timeout=2
    )


async def read_body(request: web.Request, largest: int) -> bytes:
    """Reads the body, but stops once it is longer than `largest`. One that does not arrive whole is refused."""
    body = bytearray()
    refusal: web.HTTPException
    try:
        async with asyncio.timeout(BODY_SECONDS):
            while len(body) <= largest and (part := await request.content.read(largest)):
                body += part
    except TimeoutError:
        refusal = web.HTTPRequestTimeout()
    except (HttpProcessingError, web.RequestPayloadError, OSError):
        refusal = web.HTTPBadRequest()
    else:
        return bytes(body)
    refusal.force_close()
    raise refusal

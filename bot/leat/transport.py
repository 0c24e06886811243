"""Makes one HTTP exchange with Leat, and tells from a failure whether the request may have arrived."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Protocol

import aiohttp
from yarl import URL

from bot import network
from bot.leat.errors import Unavailable, Unknown

BASE_PATH = "/api/v3/oauth/clients"
LIMIT_HEADER = "X-RateLimit-Limit"
REMAINING_HEADER = "X-RateLimit-Remaining"


@dataclass(frozen=True, slots=True)
class Reply:
    status: int
    body: bytes
    retry_after: str | None = None
    limit: int | None = None
    remaining: int | None = None
    """Leat still allows this many calls, out of `limit`, in a window whose length it does not tell."""


class Transport(Protocol):
    async def exchange(self, method: str, path: str, fields: Mapping[str, Any]) -> Reply:
        """Sends one request and returns the reply.

        Raises `Unavailable` if the request surely never left, and `Unknown` if it may have. Raises `OutOfBounds` for a
        reply that is too large.
        """

    async def close(self) -> None: ...


async def _never_resend(request: aiohttp.ClientRequest, send: aiohttp.ClientHandlerType) -> aiohttp.ClientResponse:
    # Left alone, aiohttp repeats a PUT whose connection dropped.
    try:
        return await send(request)
    except (aiohttp.ClientConnectorError, aiohttp.ConnectionTimeoutError, aiohttp.ClientHttpProxyError):
        raise Unavailable("no connection") from None  # the error's own text may hold the proxy's password
    except aiohttp.ClientError as error:
        raise Unknown("the connection dropped") from error


def _count(header: str | None) -> int | None:
    return int(header) if header and header.isdecimal() and len(header) < 10 else None


class HttpTransport:
    def __init__(self, origin: str, api_key: str, timeout: float, proxy: str | None = None) -> None:
        self._origin = URL(origin)
        self._session = network.session(
            proxy,
            headers={"Authorization": f"Bearer {api_key}", "Accept": "application/json"},
            timeout=aiohttp.ClientTimeout(total=timeout, connect=timeout / 2, ceil_threshold=60),
            middlewares=(_never_resend,),
        )

    async def exchange(self, method: str, path: str, fields: Mapping[str, Any]) -> Reply:
        url = self._origin.with_path(BASE_PATH + path, encoded=True)
        # Leat does not say where a DELETE takes its fields, so it has them in both places.
        query = fields if method in ("GET", "DELETE") else None
        body = None if method == "GET" else fields
        try:
            async with self._session.request(method, url, params=query, json=body, allow_redirects=False) as got:
                limit, remaining = (_count(got.headers.get(name)) for name in (LIMIT_HEADER, REMAINING_HEADER))
                return Reply(got.status, await network.read(got), got.headers.get("Retry-After"), limit, remaining)
        except (aiohttp.ClientError, TimeoutError) as error:
            raise Unknown(type(error).__name__) from None

    async def close(self) -> None:
        await self._session.close()

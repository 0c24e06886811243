"""One HTTP exchange with Leat, and what its failure says about whether the request arrived."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Protocol

import aiohttp
from yarl import URL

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
    """Calls that Leat still allows, of `limit`, in a window whose length it does not tell."""


class Transport(Protocol):
    async def exchange(self, method: str, path: str, fields: Mapping[str, Any]) -> Reply:
        """Raises `Unavailable` if the request surely never left, and `Unknown` if it may have."""

    async def close(self) -> None: ...


async def _never_resend(request: aiohttp.ClientRequest, send: aiohttp.ClientHandlerType) -> aiohttp.ClientResponse:
    # Left alone, aiohttp repeats a PUT whose connection dropped.
    try:
        return await send(request)
    except (aiohttp.ClientConnectorError, aiohttp.ConnectionTimeoutError) as error:
        raise Unavailable("no connection") from error
    except aiohttp.ClientError as error:
        raise Unknown("the connection dropped") from error


class HttpTransport:
    def __init__(self, origin: str, api_key: str, timeout: float) -> None:
        self._origin = URL(origin)
        self._session = aiohttp.ClientSession(
            headers={"Authorization": f"Bearer {api_key}", "Accept": "application/json"},
            timeout=aiohttp.ClientTimeout(total=timeout, connect=timeout / 2, ceil_threshold=60),
            connector=aiohttp.TCPConnector(limit=0),
            cookie_jar=aiohttp.DummyCookieJar(),
            middlewares=(_never_resend,),
        )

    async def exchange(self, method: str, path: str, fields: Mapping[str, Any]) -> Reply:
        url = self._origin.with_path(BASE_PATH + path, encoded=True)
        query, body = (fields, None) if method == "GET" else (None, fields)
        try:
            async with self._session.request(method, url, params=query, json=body, allow_redirects=False) as got:
                return Reply(got.status, await got.read(), got.headers.get("Retry-After"))
        except (aiohttp.ClientError, TimeoutError) as error:
            raise Unknown(type(error).__name__) from None

    async def close(self) -> None:
        await self._session.close()

"""Holds what all calls over HTTP share: a session, and a body of bounded size."""

import zlib
from typing import Any

import aiohttp

from bot import bounds


def session(proxy: str | None, headers: dict[str, str] | None = None, **options: Any) -> aiohttp.ClientSession:
    return aiohttp.ClientSession(
        headers={"Accept-Encoding": "gzip"} | (headers or {}),
        connector=aiohttp.TCPConnector(limit=0),
        cookie_jar=aiohttp.DummyCookieJar(),
        auto_decompress=False,  # `read` does it, and stops in time
        proxy=proxy,
        **options,
    )


async def read(response: aiohttp.ClientResponse) -> bytes:
    """Reads and unpacks the body. Raises `OutOfBounds` as soon as it is too large, packed or unpacked."""
    body = bytearray()
    async for chunk in response.content.iter_any():
        body += chunk
        bounds.check_size(len(body))
    if response.headers.get("Content-Encoding", "").lower() not in ("gzip", "deflate"):
        return bytes(body)
    try:
        unpacked = zlib.decompressobj(32 + zlib.MAX_WBITS).decompress(body, bounds.MOST_BYTES + 1)
    except zlib.error:
        raise aiohttp.ClientPayloadError from None
    bounds.check_size(len(unpacked))
    return unpacked

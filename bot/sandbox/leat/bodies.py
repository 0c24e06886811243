"""Reads the fields of an HTTP request, whether they come as JSON, as a form or in parts."""

import json
import re
from collections.abc import Iterable
from typing import Any

from aiohttp import web
from aiohttp.http import HttpProcessingError

_FORMS = ("application/x-www-form-urlencoded", "multipart/form-data")
_NESTED_KEY = re.compile(r"([^\[\]]+)((?:\[[^\[\]]*\]){1,64})")
# aiohttp has no one error for a broken body.
_BROKEN = (ValueError, LookupError, AssertionError, RuntimeError, HttpProcessingError, web.HTTPRequestEntityTooLarge)


class Unreadable(dict[str, Any]):
    """Takes the place of a malformed body, which is refused only after the key and the rate limit are checked."""


async def fields_of(request: web.Request) -> dict[str, Any]:
    query = dict(request.query.items())
    if request.method == "GET" or not request.can_read_body:
        return query
    try:
        return query | await _body(request)
    except _BROKEN:
        return Unreadable()


async def _body(request: web.Request) -> dict[str, Any]:
    if request.content_type in _FORMS:
        return _nested((await request.post()).items())
    if not (raw := await request.read()):
        return {}
    if not request.content_type.endswith("json"):
        raise ValueError("neither JSON nor a form")
    body = json.loads(raw)
    # Python reads NaN and half a surrogate pair, which are not JSON. This raises on both.
    json.dumps(body, allow_nan=False, ensure_ascii=False).encode()
    if body == []:  # PHP's spelling of an empty object
        return {}
    if not isinstance(body, dict):
        raise ValueError("not an object")
    return body


def _nested(pairs: Iterable[tuple[str, object]]) -> dict[str, Any]:
    """Reads keys as PHP does: `a[b]` is a member, `a[]` the next item, and the last of two wins."""
    fields: dict[str, Any] = {}
    for key, value in pairs:
        if not isinstance(value, str):
            raise ValueError("no call takes a file")
        *parents, last = _steps(key)
        holder = fields
        for step in parents:
            name = step or str(len(holder))
            if not isinstance(holder.get(name), dict):
                holder[name] = {}
            holder = holder[name]
        holder[last or str(len(holder))] = value
    return {name: _with_lists(value) for name, value in fields.items()}


def _steps(key: str) -> list[str]:
    match = _NESTED_KEY.fullmatch(key)
    return [match[1], *match[2][1:-1].split("][")] if match else [key]


def _with_lists(value: Any) -> Any:
    if not isinstance(value, dict):
        return value
    members = {name: _with_lists(each) for name, each in value.items()}
    is_list = list(members) == [str(place) for place in range(len(members))]
    return list(members.values()) if is_list else members

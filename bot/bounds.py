"""Limits JSON from outside, far above real use, so that no reply or file can use up the memory."""

import json
from collections.abc import Callable
from typing import Any

MOST_MIB = 16
MOST_BYTES = MOST_MIB * 2**20
MOST_VALUES = 500_000
"""An empty object takes three bytes to write and 72 to hold, so the size alone is no guard."""
MOST_LEVELS = 64


class OutOfBounds(Exception):
    """Signals that the input is past a limit, which the message names."""


def check_size(size: int) -> None:
    if size > MOST_BYTES:
        raise OutOfBounds(f"more than {MOST_MIB} MiB")


def parse_json(encoded: bytes, parse_float: Callable[[str], Any] | None = None) -> Any:
    """Parses JSON within the limits. Raises `ValueError` if it is not JSON at all."""
    check_size(len(encoded))
    if len(encoded) > MOST_VALUES and sum(map(encoded.count, (b",", b"[", b"{"))) > MOST_VALUES:
        raise OutOfBounds(f"more than {MOST_VALUES:,} values")
    try:
        value = json.loads(encoded, parse_float=parse_float)
        if not _is_too_deep(value):
            return value
    except RecursionError:
        pass
    raise OutOfBounds(f"more than {MOST_LEVELS} levels of nesting")


def _is_too_deep(value: Any) -> bool:
    level = [value]
    for _ in range(MOST_LEVELS + 1):
        holders = [each.values() if type(each) is dict else each for each in level if type(each) in (dict, list)]
        if not holders:
            return False
        level = [inner for holder in holders for inner in holder]
    return True

"""Derives the identifier under which Leat keeps the contact of somebody who joined without an address."""

import re

from bot.loyalty.core import Core
from bot.loyalty.pseudonyms import keyed_hash

NAME = "Telegram bot (not a card)"
"""Leat's dashboard shows this beside the identifier."""
_PREFIX = "9907"
_DIGITS = 16


def of(core: Core, user_id: int) -> str:
    """Returns digits alone, because Leat does not say which letters it takes, or whether it keeps their case."""
    digest = keyed_hash(core, f"join:{user_id}")
    return f"{_PREFIX}{int.from_bytes(digest) % 10**_DIGITS:0{_DIGITS}}"


def is_one(value: str) -> bool:
    """Goes by the form alone, which outlasts a new secret."""
    return bool(re.fullmatch(rf"{_PREFIX}\d{{{_DIGITS}}}", value.strip()))

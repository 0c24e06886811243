"""Things that a person can mend, each named by its message in the locales."""

from collections.abc import Awaitable
from typing import Any, TypeVar

from bot.leat import Code, LeatError, Refused, TooLarge

T = TypeVar("T")


class Problem(Exception):
    """Arguments named `when` and `amount` are shown as a local time and an amount of `unit`."""

    def __init__(self, key: str, /, **values: Any) -> None:
        super().__init__(key)
        self.key = key
        self.values = values


class Mistyped(Problem):
    """A mistake in what was typed, which an example can help with."""


class NotAllowed(Problem):
    """The person lacks the role."""


class AlreadyDecided(Problem):
    """A button came too late, or for the second time."""


class Unreachable(Problem):
    """Leat or Telegram did not answer, so the same request may work in a moment."""


class NotLinked(NotAllowed):
    """The person has to link an account first."""


class Malformed(Problem):
    """A program sent a request that lacks a part."""


class KeyReused(Problem):
    """A request came under the key of another with other terms."""


def explain(error: Problem | LeatError) -> Problem:
    if isinstance(error, Problem):
        return error
    if isinstance(error, TooLarge):
        return Problem("leat-too-large")
    if not isinstance(error, Refused):
        return Unreachable("leat-unreachable")
    if error.code in list(Code):
        return Problem(f"leat-{error.code}")
    return Problem("leat-refused", code=str(error.code or f"HTTP {error.status}"))


async def unless_refused(read: Awaitable[T], default: T) -> T:
    """For features that not every Leat account has."""
    try:
        return await read
    except Refused:
        return default

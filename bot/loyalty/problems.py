"""Defines the problems that a person can mend, each named by its message in the locales."""

from collections.abc import Awaitable
from typing import Any, TypeVar

from bot.leat import Code, LeatError, Refused, TooLarge

T = TypeVar("T")


class Problem(Exception):
    """Names a message in the locales, and holds its values.

    Arguments named `when` and `amount` are shown as a local time and an amount of `unit`.
    """

    def __init__(self, key: str, /, **values: Any) -> None:
        super().__init__(key)
        self.key = key
        self.values = values


class Mistyped(Problem):
    """Reports a mistake in what was typed, which an example can help with."""


class NotAllowed(Problem):
    """Reports that the person lacks the role."""


class AlreadyDecided(Problem):
    """Reports that a button was tapped too late, or for the second time."""


class Unreachable(Problem):
    """Reports that Leat or Telegram did not answer, so the same request may work in a moment."""


class NotLinked(NotAllowed):
    """Reports that the person has to link an account first."""


class Malformed(Problem):
    """Reports that a program sent a request that lacks a part."""


class KeyReused(Problem):
    """Reports that a request came under the key of another with other terms."""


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
    """Returns the result of the read, or `default` if Leat refuses it.

    It is for features that not every Leat account has.
    """
    try:
        return await read
    except Refused:
        return default


async def unless_refused_with(code: Code, call: Awaitable[T]) -> T | None:
    """Returns the result of the call, or None if Leat refuses it with this code."""
    try:
        return await call
    except Refused as refusal:
        if refusal.code != code:
            raise
        return None

"""Tells the type checker that a value is there."""

from typing import TypeVar

T = TypeVar("T")


def required(value: T | None) -> T:
    """A field that this kind of operation always has by now."""
    assert value is not None
    return value

"""Tells the type checker that a value is there."""

from typing import TypeVar

T = TypeVar("T")


def required(value: T | None) -> T:
    """Returns a value that cannot be None by now, such as a field that this kind of operation always has."""
    assert value is not None
    return value

"""Estimates what a message did, from how many bought among those who got it and those who were held back."""

from math import hypot, log, sqrt
from typing import NamedTuple

Z_95 = 1.959964
FALSE_ALARMS = 0.05
TIGHTEST_NEAR = 400
"""A range that may be looked at any time is at its narrowest near this many people in both groups together."""


class Group(NamedTuple):
    bought: int
    people: int


class Range(NamedTuple):
    low: float
    high: float

    @property
    def includes_zero(self) -> bool:
        return self.low <= 0 <= self.high


def _wilson(group: Group, z: float) -> Range:
    bought, people = group
    middle = bought + z**2 / 2
    spread = z * sqrt(bought * (people - bought) / people + z**2 / 4)
    return Range((middle - spread) / (people + z**2), (middle + spread) / (people + z**2))


def newcombe(told: Group, held_back: Group, z: float = Z_95) -> Range:
    """Returns a range for the difference between the two shares.

    It uses Newcombe's score method (Statistics in Medicine 17, 1998).
    """
    one = told.bought / told.people
    other = held_back.bought / held_back.people
    one_low, one_high = _wilson(told, z)
    other_low, other_high = _wilson(held_back, z)
    difference = one - other
    return Range(
        difference - hypot(one - one_low, other_high - other), difference + hypot(one_high - one, other - other_low)
    )


def z_for_any_look(people: int) -> float:
    """Returns Robbins's normal mixture boundary. Chance crosses it in 5% of cases, however often it is looked at."""
    growth = 1 + 8 * people / TIGHTEST_NEAR
    return sqrt(growth / (growth - 1) * log(growth / FALSE_ALARMS**2))


def extra_visits(told: Group, held_back: Group, *, keeps_growing: bool) -> Range | None:
    """Returns a range for the extra visits among those who got the message.

    A total that keeps growing is looked at again and again, so its range is wider.
    """
    if not told.people or not held_back.people:
        return None
    low, high = newcombe(told, held_back, z_for_any_look(told.people + held_back.people) if keeps_growing else Z_95)
    return Range(low * told.people, high * told.people)

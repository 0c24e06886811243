"""Defines the faults that strike on request, or by chance from a seed."""

from collections.abc import Collection
from enum import StrEnum
from random import Random
from typing import Generic, TypeVar


class LeatFault(StrEnum):
    REQUEST_DROPPED = "request dropped"
    REPLY_LOST = "reply lost"
    APPLIED_LATE = "applied late"
    HANGS = "booked, then hangs"
    GARBAGE = "booked, then garbage"
    TOO_MANY = "429"
    UNAVAILABLE = "503"
    UNAVAILABLE_AFTER = "booked, then 503"
    IN_PROGRESS = "60001"
    IN_PROGRESS_AFTER = "booked, then 60001"
    INTERNAL_ERROR = "1000"
    INTERNAL_ERROR_AFTER = "booked, then 1000"


class TelegramFault(StrEnum):
    TOO_MANY = "429"
    SERVER_ERROR = "502"
    REPEATED = "update repeated"
    REORDERED = "update overtakes the one before"


F = TypeVar("F", LeatFault, TelegramFault)


class Faults(Generic[F]):
    def __init__(self, random: Random) -> None:
        self._random = random
        self.armed: list[F] = []
        """Each of these faults strikes once, at the first chance."""
        self.rates: dict[F, float] = {}

    def draw(self, among: Collection[F], *, armed: bool = True) -> F | None:
        for fault in self.armed if armed else ():
            if fault in among:
                self.armed.remove(fault)
                return fault
        for fault, rate in self.rates.items():
            if fault in among and self._random.random() < rate:
                return fault
        return None

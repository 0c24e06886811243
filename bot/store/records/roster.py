"""Describes what the roster knows of a member."""

from enum import StrEnum, auto
from typing import NamedTuple


class Source(StrEnum):
    """Says where credits came from that Leat booked without an amount."""

    TILL = auto()
    GIFT = auto()  # an automation's, or a bot's
    DASHBOARD = auto()  # by hand, or by an import
    UNKNOWN = auto()


class Past(StrEnum):
    """Says why a member's first known purchase may not have been their first."""

    IMPORTED = "credits"
    UNKNOWN = auto()


class Habit(NamedTuple):
    """Sums up a member's visits. The five times are of different days, as far as they came on so many."""

    past: Past | None = None
    first_at: float | None = None
    second_at: float | None = None
    third_last_at: float | None = None
    second_last_at: float | None = None
    last_at: float | None = None
    back_after_days: int | None = None
    days: int | None = None
    """They bought something on at least this many days."""
    usual_gap: int | None = None
    longest_gap: int | None = None

    @property
    def times(self) -> list[float]:
        kept = (self.first_at, self.second_at, self.third_last_at, self.second_last_at, self.last_at)
        return [each for each in kept if each is not None]


ERASED = Habit(past=Past.UNKNOWN)


class Naming(NamedTuple):
    """Holds what a member is found and shown by."""

    first_name: str | None = None
    last_name: str | None = None
    masked_address: str | None = None
    name_words: str | None = None
    phone_key: str | None = None
    whole_phone_key: str | None = None


class Named(NamedTuple):
    """Describes a member to staff."""

    contact_uuid: str
    first_name: str | None
    last_name: str | None
    masked_address: str | None
    last_at: float | None

    @property
    def full_name(self) -> str | None:
        return " ".join(filter(None, (self.first_name, self.last_name))) or None

"""Describes a count for one employee, or for one employee and one customer."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Pair:
    actor_name: str | None
    email: str | None
    times: int
    credits: int

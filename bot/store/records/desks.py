"""Describes a place where staff work."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Desk:
    chat_id: int
    thread_id: int | None
    shop_uuid: str

"""Describes messages on their way in from Telegram, and out to it."""

from dataclasses import dataclass
from enum import IntEnum
from typing import Any

from bot.store.records.people import Person


class Rank(IntEnum):
    """Orders messages, and the lowest goes first. The numbers are stored."""

    ANSWER = 0  # somebody is waiting for it
    NOTICE = 1
    KEPT = 2  # a group has refused it for now


@dataclass(frozen=True, slots=True)
class OutboxMessage:
    id: int
    chat_id: int
    thread_id: int | None
    view: str
    subject: str | None
    data: dict[str, Any]
    attempts: int
    posted_at: float
    rank: int
    showing: int | None
    """This message shows the subject already."""


@dataclass(frozen=True, slots=True)
class StoredUpdate:
    id: int
    body: str
    attempts: int
    received_at: float
    wording: str | None
    sender: Person
    """The sender is read once for a whole batch, just before its handlers start."""

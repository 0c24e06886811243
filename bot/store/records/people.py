"""Describes a Telegram user, and the dialogue that they are in."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class AwaitingCode:
    email: str
    since: int | None = None  # the id of the message that gave the address
    leaves_account: bool | None = None  # they have agreed to leave the account that they are linked to
    may_move: bool | None = None  # once the address is proven, they choose between switching and moving


@dataclass(frozen=True, slots=True)
class AtCounter:
    counter: str  # the scan's ticket
    desk: str | None = None
    since: int | None = None  # the id of the message that scanned the card
    refund: str | None = None  # the sale whose refund is asked for; `counter` then names no ticket
    retyping: bool | None = None  # the right amount is asked for, after a sale was undone
    in_doubt: bool | None = None  # a refused message may have been about somebody else
    searching: bool | None = None  # Leat has yet to say whose code it is; `counter` then names no ticket
    paper: bool | None = None  # the stamps on a paper card are asked for


@dataclass(slots=True)
class Person:
    user_id: int
    username: str | None = None
    telegram_language: str | None = None
    language: str | None = None
    muted: bool | None = None
    contact_uuid: str | None = None
    email: str | None = None
    linked_at: float | None = None
    former_contact_uuid: str | None = None
    former_email: str | None = None
    dialogue: AwaitingCode | AtCounter | None = None
    dialogue_until: float | None = None
    wants_news: bool | None = None
    news_asked_at: float | None = None
    news_answered_at: float | None = None
    account_is_gone: bool | None = None
    """Leat has said that it does not have the contact that they are linked to."""
    join_identifier: str | None = None
    """Leat has been asked to make this identifier for them, and erasing has to remove it."""
    address_asked_at: float | None = None
    stored: bool = False

"""Describes an operation, which is one row of the journal."""

from dataclasses import dataclass, field
from decimal import Decimal
from enum import StrEnum
from typing import Any

from bot.store.records.operation_parts import (
    Approval,
    Basis,
    Ending,
    Item,
    Move,
    Original,
    Routing,
    Sending,
    Settling,
    Submission,
)


class Kind(StrEnum):
    SALE = "sale"
    GIVE = "give"
    TAKE = "take"
    REFUND = "refund"
    REVERSE = "reverse"
    REDEEM = "redeem"
    UNREDEEM = "unredeem"
    TOKEN = "token"
    CLAIM = "claim"
    COLLECT = "collect"
    VOUCHER = "voucher"
    SPEND = "spend"
    ISSUE = "issue"
    PAPER = "paper"
    ADDRESS = "address"
    MERGE = "merge"
    CARD = "card"
    BLOCK = "block"
    LOST = "lost"


class State(StrEnum):
    QUEUED = "queued"
    ASKING = "asking"  # for its author's yes, or its customer's
    HELD = "held"  # for a manager
    SENT = "sent"
    UNKNOWN = "unknown"
    DONE = "done"
    REFUSED = "refused"
    CANCELLED = "cancelled"


IN_DOUBT = (State.SENT, State.UNKNOWN)
OPEN = (State.QUEUED, State.ASKING, State.HELD, *IN_DOUBT)
FAILED = (State.REFUSED, State.CANCELLED)


@dataclass(slots=True, kw_only=True)
class Operation:
    id: int = 0
    ref: str = ""
    key: str
    """The key names the request, so a repeat of it finds this row."""
    once: str | None = None
    """This names an effect that two different requests must not both have. It is freed if this one fails."""
    kind: Kind
    state: State = State.QUEUED
    version: int = 0
    shop_uuid: str
    chat_id: int | None = None
    thread_id: int | None = None
    private_chat_id: int | None = None
    actor_id: int | None = None
    actor_name: str | None = None
    by_manager: bool = False
    approver_id: int | None = None
    approver_name: str | None = None
    card_number: str | None = None
    contact_uuid: str | None = None
    email: str | None = None
    amount: Decimal | None = None
    unit: str | None = None
    credits: int | None = None
    """This is the change to the balance: as expected until the operation is done, then as Leat booked it."""
    reason: str | None = None
    target: str | None = None
    title: str | None = None
    reception_uuid: str | None = None
    balance: int | None = None
    error: str | None = None
    sends: int = 0
    created_at: float
    sent_at: float | None = None
    finished_at: float | None = None
    due_at: float | None = None
    owner: str | None = None
    submission: Submission = field(default_factory=Submission)
    sending: Sending = field(default_factory=Sending)
    settling: Settling = field(default_factory=Settling)
    approval: Approval = field(default_factory=Approval)
    routing: Routing = field(default_factory=Routing)
    basis: Basis = field(default_factory=Basis)
    item: Item = field(default_factory=Item)
    move: Move = field(default_factory=Move)
    ending: Ending = field(default_factory=Ending)
    later_fields: dict[str, Any] = field(default_factory=dict)
    """A later release stored these beside the parts, and saving keeps them."""

    @property
    def tag(self) -> str:
        """Returns the operation's tag, which is unique even among several bots on one Leat account."""
        return f"{self.ref}-{int(self.created_at)}"

    @property
    def names_its_customer(self) -> bool:
        """Says whether it still leads to its customer, which it does not once they have erased their data."""
        return bool(self.contact_uuid and (self.email or self.submission.is_anonymous))

    @property
    def is_with_leat(self) -> bool:
        """Says whether Leat has accepted it and is taking no longer than usual."""
        return self.state == State.UNKNOWN and self.settling.accepted and not self.settling.needs_person

    @property
    def was_decided(self) -> bool:
        """Says whether a manager has gone on without knowing if an attempt was booked."""
        return self.settling.decision is not None

    @property
    def may_have_landed(self) -> bool:
        """Says whether Leat may have booked it, whatever its state says.

        That is so if an earlier attempt went unanswered, or a restore has erased the record of its attempts.
        """
        return self.was_decided or self.settling.resent or self.settling.restored_from is not None

    @property
    def is_known_to_leat(self) -> bool:
        """Says whether it is done, and neither on a manager's word nor in the journal alone."""
        return self.state == State.DONE and self.settling.proof != "manager" and not self.item.unlisted

    @property
    def awaits_manager(self) -> bool:
        return self.state == State.UNKNOWN and self.settling.needs_person and not self.settling.resend_wanted

    @property
    def needs_manager(self) -> bool:
        return self.state == State.HELD or self.awaits_manager

    @property
    def is_watched(self) -> bool:
        """Says whether it has ended while an attempt may still land."""
        return self.state not in OPEN and self.due_at is not None


@dataclass(frozen=True, slots=True)
class Reception:
    original: Original
    contact_uuid: str | None
    email: str | None

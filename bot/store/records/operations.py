"""An operation: one row of the journal."""

from dataclasses import dataclass, field
from decimal import Decimal
from enum import StrEnum
from typing import Any, Literal

from pydantic import BaseModel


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


class State(StrEnum):
    QUEUED = "queued"
    ASKING = "asking"  # for its author's "yes, really"
    HELD = "held"  # for a manager
    SENT = "sent"
    UNKNOWN = "unknown"
    DONE = "done"
    REFUSED = "refused"
    CANCELLED = "cancelled"


IN_DOUBT = (State.SENT, State.UNKNOWN)
OPEN = (State.QUEUED, State.ASKING, State.HELD, *IN_DOUBT)
FAILED = (State.REFUSED, State.CANCELLED)

Decision = Literal["vouch", "resend", "drop"]
Proof = Literal["reply", "tag", "fit", "manager"]
Origin = Literal["journal", "inbox", "chat"]
"""Where a request was when the backup was made. One that was still in the chat has probably not been seen before."""


class Mark(BaseModel):
    """Where the history ended just before the first send."""

    at: float | None = None
    uuids: list[str] = []
    """The rows from `at` on."""
    noted_at: float
    blind_until: float | None = None
    """There were too many to name: a row that is dated no later than this may be an old one."""


class Original(BaseModel):
    """A transaction that can be reversed, refunded or handed over, whoever made it."""

    ref: str
    uuid: str
    is_reward: bool = False
    credits: int | None = None
    amount: Decimal | None = None
    unit: str | None = None
    title: str | None = None
    shop_uuid: str | None = None
    actor_id: int | None = None
    at: float | None = None
    tag: str = ""
    channel: str = ""
    by_card: bool = False
    is_digital: bool = False


class Detail(BaseModel):
    """What only some operations need. Stored as JSON: add fields, never rename them."""

    deadline: float = 0
    delayed: Literal["outage", "key"] | None = None
    balance_seen: int | None = None
    mark: Mark | None = None
    tagged: bool = False
    original: Original | None = None
    remainder: bool = False
    doubts: list[str] = []
    question: str | None = None
    answered: list[str] = []
    held_for: str | None = None
    needs_person: bool = False
    similar: int = 0
    decision: Decision | None = None
    decided_by: str | None = None
    resend_wanted: bool = False
    proof: Proof | None = None
    late_of: str | None = None
    undone_by: str | None = None
    link: str | None = None
    code: str | None = None
    expires_at: float | None = None
    uses: int = 0
    """How often the voucher had been used before."""
    unlisted: bool = False
    """Leat does not list this reward as collectable, so only the journal knows of its handover."""
    error_args: dict[str, Any] = {}
    by_address: bool = False
    """Staff typed an address, and Leat has yet to say whose it is."""
    reward_uuid: str | None = None
    looked_at: float | None = None
    """When Leat was asked whether the item can be handed over."""
    usual: Decimal | None = None
    likely: Decimal | None = None
    mentions: str | None = None
    """Something in the request that its author is asked about: an amount in a reason, or a likelier address."""
    points_elsewhere: bool = False
    """It replied to one receipt, and names another transaction or customer."""
    refunds_undone: list[str] = []
    """The original's refunds that seem to have been reversed outside the bot."""
    author_left: bool = False
    elsewhere: bool = False
    """It undoes what is not this branch's."""
    main_chat_id: int | None = None
    """Set once it waits for a manager of the main group, which gets a copy of the receipt."""
    private_thread_id: int | None = None
    approved_by_main: bool = False
    approved_credits: int | None = None
    restored_from: Origin | None = None
    restored_at: float | None = None
    card_shown: bool = False
    """The customer has shown their card's code, which is their consent."""
    asked_of: int | None = None
    """The customer who was asked for consent, and so has a copy of the receipt."""
    private_only: bool = False
    """The group gets no receipt, unless a manager is needed."""
    follows: str | None = None
    """The operation that it completes, whose receipt speaks for both while all goes well."""
    gift: str | None = None
    """The secret in the link by which a token without a customer is claimed in the chat."""
    booked_as: str | None = None
    """The sale that took this refused one's place."""
    app_terms: str | None = None
    """Staff asked for it in the Mini App. A repeat under its key must have this same fingerprint."""


@dataclass(slots=True, kw_only=True)
class Operation:
    id: int = 0
    ref: str = ""
    key: str
    """Names the request: a repeat of it finds this row."""
    once: str | None = None
    """Names an effect that two different requests must not both have. Freed if this one fails."""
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
    """The change to the balance: expected until the operation is done, then as Leat booked it."""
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
    detail: Detail = field(default_factory=Detail)

    @property
    def tag(self) -> str:
        """Unique even among several bots on one Leat account."""
        return f"{self.ref}-{int(self.created_at)}"

    @property
    def was_decided(self) -> bool:
        """A manager has gone on without knowing whether an attempt was booked."""
        return self.detail.decision is not None

    @property
    def may_have_landed(self) -> bool:
        """Whatever its state says: an earlier attempt went unanswered, or a restore has erased its story."""
        return self.was_decided or self.detail.restored_from is not None

    @property
    def is_known_to_leat(self) -> bool:
        """Done, and neither on a manager's word nor in the journal alone."""
        return self.state == State.DONE and self.detail.proof != "manager" and not self.detail.unlisted

    @property
    def awaits_manager(self) -> bool:
        return self.state == State.UNKNOWN and self.detail.needs_person and not self.detail.resend_wanted

    @property
    def needs_manager(self) -> bool:
        return self.state == State.HELD or self.awaits_manager

    @property
    def is_watched(self) -> bool:
        """It has ended, but an attempt may still land."""
        return self.state not in OPEN and self.due_at is not None


@dataclass(frozen=True, slots=True)
class Reception:
    original: Original
    contact_uuid: str | None
    email: str | None

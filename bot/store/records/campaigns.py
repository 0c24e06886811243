"""Describes a campaign, and one person's turn in it."""

from dataclasses import dataclass, field
from enum import StrEnum, auto
from typing import Any

from pydantic import Field

from bot.store.records.stored_json import StoredJson

ANNOUNCEMENT = "announcement"


class Stage(StrEnum):
    DRAFT = auto()
    SCHEDULED = auto()
    SENDING = auto()
    PAUSED = auto()
    STOPPED = auto()
    DONE = auto()


UNDER_WAY = (Stage.SCHEDULED, Stage.SENDING, Stage.PAUSED)


class Audience(StrEnum):
    EVERYONE = auto()
    NEW = auto()
    REGULARS = auto()
    LAPSED = auto()
    CLOSE = auto()


class Terms(StoredJson):
    """Holds what a campaign says, whom it is for, and how it stands."""

    markup: str = ""
    photo: str | None = None
    """This is Telegram's id for the photo."""
    audience: Audience = Audience.EVERYONE
    holds_back: bool = False
    promotion_uuid: str | None = None
    promotion_name: str = ""
    wanted_at: float | None = None
    actor_name: str = ""
    chat_id: int = 0
    thread_id: int | None = None
    """The campaign's progress shows in this topic of the chat."""
    started_at: float | None = None
    watched_since: float = 0
    """Opt-outs and refusals from before it was last resumed do not pause it again."""
    shown_at: float = 0
    reason: str | None = None
    reason_values: dict[str, Any] = Field(default_factory=dict)
    """These values and `reason` make the message that says why it was paused or stopped."""
    planned_on: str = ""


@dataclass(slots=True, kw_only=True)
class Campaign:
    id: int = 0
    ref: str
    key: str
    kind: str
    state: Stage
    created_at: float
    due_at: float | None = None
    terms: Terms = field(default_factory=Terms)

    @property
    def subject(self) -> str:
        """Names the message that shows its progress."""
        return f"campaign:{self.ref}"


class DeliveryState(StrEnum):
    WAITING = auto()
    SKIPPED = auto()
    HELD_BACK = auto()
    NO_VOUCHER = auto()
    UNSURE = auto()  # committed before the send, and final if Telegram's answer never comes
    SENT = auto()
    BLOCKED = auto()


@dataclass(slots=True)
class Delivery:
    id: int
    campaign_id: int
    user_id: int
    contact_uuid: str
    occasion: str
    """This names what a reminder is planned for, such as the last visit."""
    state: str
    held_back: bool | None
    """It is None where nobody is held back."""
    counts_from: float | None
    """The person was found fit for it at this time. From then on they count in the result, whatever happens."""

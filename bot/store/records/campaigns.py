"""Describes a campaign, and one person's turn in it."""

from dataclasses import dataclass, field
from enum import StrEnum, auto
from typing import Any

from pydantic import Field

from bot.store.records.stored_json import StoredJson

ANNOUNCEMENT = "announcement"
ABOUT_AN_ABSENCE = ("new", "away")
"""The turns of these reminders are kept for as long as the absence counts, so that nobody is told twice."""
ABSENCE_DAYS = 180


class Stage(StrEnum):
    DRAFT = auto()
    SCHEDULED = auto()
    SENDING = auto()
    PAUSED = auto()
    STOPPED = auto()
    DONE = auto()


UNDER_WAY = (Stage.SCHEDULED, Stage.SENDING, Stage.PAUSED)
PAST_THE_DRAFT = (*UNDER_WAY, Stage.STOPPED, Stage.DONE)


class Audience(StrEnum):
    EVERYONE = auto()
    NEW = auto()
    REGULARS = auto()
    LAPSED = auto()
    CLOSE = auto()


class Count(StoredJson):
    """Holds how many an announcement would reach, so that a tap which changes nothing need not count again."""

    basis: str = ""
    """This stands for the choices and the other announcements that it was counted for."""
    at: float
    members: int
    resting: int
    is_complete: bool = True
    known_until: float | None = None


class Terms(StoredJson):
    """Holds what a campaign says, whom it is for, and how it stands."""

    markup: str = ""
    photo: str | None = None
    """This is Telegram's id for the photo."""
    album: str | None = None
    """The photo came in the album with this id."""
    notes: list[str] = Field(default_factory=list)
    """These messages tell the manager what came with the draft and could not be used."""
    audience: Audience = Audience.EVERYONE
    holds_back: bool = False
    promotion_uuid: str | None = None
    promotion_name: str = ""
    changed_at: float = 0
    counted: Count | None = None
    wanted_at: float | None = None
    zone: str = ""
    """Its times were chosen and shown in this time zone."""
    actor_name: str = ""
    chat_id: int = 0
    thread_id: int | None = None
    """The campaign's progress shows in this topic of the chat."""
    confirmed_at: float = 0
    dropped_out: int = 0
    """This many of the preview's audience were no longer in it when the manager tapped Send."""
    unlisted: int = 0
    """This many who were in it then have yet to get their turn. Any who are left at the start have dropped out too."""
    has_places: bool = False
    """Those whom the preview counted have their turns."""
    drawn: int = 0
    """This many have been put in one half or the other."""
    started_at: float | None = None
    watched_since: float = 0
    """Opt-outs and refusals from before it was last resumed do not pause it again."""
    failures: int = 0
    """It has failed for this many people in a row."""
    failure: str = ""
    """This problem names the latest of them."""
    rests_until: float = 0
    """A reminder cannot pause, so after such failures it rests."""
    failures_are_known: bool = False
    """A manager has resumed it although Telegram refused it."""
    stuck_since: float | None = None
    """An outage has held it up since then."""
    shown_at: float = 0
    shown_start: float | None = None
    """Its message says that it goes out then."""
    reason: str | None = None
    reason_values: dict[str, Any] = Field(default_factory=dict)
    """These values and `reason` make the message that says why it is stuck, paused or stopped."""
    planned_on: str = ""
    round_began_on: str = ""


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
    checked_up_to: int | None = None
    """The round of wallets goes on after the person with this id."""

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


class Reason(StrEnum):
    """Says why somebody was left out."""

    CAPS = auto()
    NO_NEWS = auto()
    UNLINKED = auto()
    GONE = auto()
    AUDIENCE = auto()  # it does not apply to them, or no longer
    LEAT = auto()
    TELEGRAM = auto()
    STOPPED = auto()  # never stored, as it follows from the campaign
    DROPPED_OUT = auto()  # nor is this: they went before they had a turn


@dataclass(slots=True)
class Delivery:
    id: int
    campaign_id: int
    user_id: int
    contact_uuid: str
    occasion: str
    """This names what a reminder is planned for, such as the last visit."""
    state: str
    reason: str | None
    """A turn that waits has one if it has failed once."""
    held_back: bool | None
    """It is None where nobody is held back."""
    counts_from: float | None
    """The person was found fit for it at this time. From then on they count in the result, whatever happens."""

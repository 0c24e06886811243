"""Announcements and reminders. A reminder is one campaign for as long as the database lasts."""

from dataclasses import dataclass, field
from enum import StrEnum, auto
from typing import Any

from pydantic import BaseModel
from sqlalchemy import delete, insert, select, update

from bot.store.database import Row, Session
from bot.store.tables import campaigns

c = campaigns.c
ANNOUNCEMENT = "announcement"
TIMER = "campaigns"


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


class Terms(BaseModel):
    """Stored as JSON: add fields, never rename them."""

    markup: str = ""
    photo: str | None = None
    """Telegram's id for it."""
    audience: Audience = Audience.EVERYONE
    holds_back: bool = False
    promotion_uuid: str | None = None
    promotion_name: str = ""
    wanted_at: float | None = None
    actor_name: str = ""
    chat_id: int = 0
    thread_id: int | None = None
    """With the chat, where its progress shows."""
    started_at: float | None = None
    watched_since: float = 0
    """Opt-outs and refusals from before it was last resumed do not pause it again."""
    shown_at: float = 0
    reason: str | None = None
    reason_values: dict[str, Any] = {}
    """With `reason`, the message that says why it was paused or stopped."""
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


def _from_row(row: Row) -> Campaign:
    return Campaign(**{**row, "state": Stage(row["state"]), "terms": Terms.model_validate(row["terms"])})


def _changing(campaign: Campaign) -> dict[str, Any]:
    terms = campaign.terms.model_dump(mode="json", exclude_defaults=True)
    return {"state": campaign.state, "due_at": campaign.due_at, "terms": terms}


async def add(tx: Session, campaign: Campaign) -> Campaign:
    """Or finds the one with its key."""
    if known := await find(tx, "key", campaign.key):
        return known
    fixed = {name: getattr(campaign, name) for name in ("ref", "key", "kind", "created_at")}
    campaign.id = await tx.value(insert(campaigns).returning(c.id), fixed | _changing(campaign))
    return campaign


async def save(tx: Session, campaign: Campaign) -> None:
    await tx.run(update(campaigns).where(c.id == campaign.id), _changing(campaign))


async def remove(tx: Session, campaign: Campaign) -> None:
    await tx.run(delete(campaigns).where(c.id == campaign.id))


async def find(db: Session, column: str, value: str | int) -> Campaign | None:
    """The one with this `id`, `ref` or `key`."""
    row = await db.one(select(campaigns).where(c[column] == value))
    return _from_row(row) if row else None


async def in_stages(db: Session, *stages: Stage) -> list[Campaign]:
    """Oldest first."""
    return [_from_row(row) for row in await db.all(select(campaigns).where(c.state.in_(stages)).order_by(c.id))]

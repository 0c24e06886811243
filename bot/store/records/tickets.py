"""Short-lived ids that stand for what a button, a card or a link refers to."""

from dataclasses import dataclass, field
from typing import Any, Literal

Purpose = Literal["reward", "card", "counter", "spend", "address", "arrival", "question"]


@dataclass(frozen=True, slots=True)
class Ticket:
    id: str
    kind: Purpose
    user_id: int
    contact_uuid: str
    email: str | None
    expires_at: float
    data: dict[str, Any] = field(default_factory=dict)

"""The three things that every kind of operation can do."""

from dataclasses import dataclass, field
from typing import Protocol

from bot.leat.models import Transaction
from bot.loyalty.core import Core
from bot.loyalty.journal import Outcome
from bot.store.records import Operation


@dataclass(frozen=True, slots=True)
class Finding:
    outcome: Outcome | None = None
    """Set when the write is known to have happened."""
    similar: list[Transaction] = field(default_factory=list)
    """Rows that could be ours, oldest first, for a person to judge."""


class Move(Protocol):
    async def look(self, core: Core, op: Operation) -> None:
        """Read what must be known before writing, and note it on `op`."""

    async def write(self, core: Core, op: Operation) -> Outcome:
        """Make the one call that has an effect."""

    async def search(self, core: Core, op: Operation) -> Finding:
        """Find out whether a write without an answer happened."""

"""Holds the settings in force: the environment, completed by pairing and overridden from the chat."""

from typing import Any, Literal

from pydantic import Field

from bot.settings import Settings
from bot.store import facts
from bot.store.database import Session
from bot.store.records.stored_json import StoredJson

FACT = "setup"

UnitQuestion = Literal["due", "asked"] | None


class Stored(StoredJson):
    version: int = 0
    paired: dict[str, Any] = Field(default_factory=dict)
    """This holds the main group and its shop. Each counts only while the environment does not name one."""
    changed: dict[str, Any] = Field(default_factory=dict)
    unit_question: UnitQuestion = None
    """Pairing makes it due, so a shop that an earlier release paired is not asked."""
    earned_by_one: dict[str, dict[str, int]] = Field(default_factory=dict)
    """This holds the least that one of the unit has earned under the same terms, for each of the last days."""


async def read(db: Session) -> Stored:
    return Stored.model_validate(await facts.get(db, FACT) or {})


async def write(tx: Session, stored: Stored) -> None:
    stored.version += 1
    await facts.put(tx, FACT, stored.model_dump())


class LiveSettings:
    def __init__(self, environment: Settings) -> None:
        self.environment = self.settings = environment
        self.stored = Stored()

    def settings_with(self, stored: Stored) -> Settings:
        paired = {name: value for name, value in stored.paired.items() if getattr(self.environment, name) is None}
        return self.environment.model_copy(update=paired | stored.changed)

    async def refresh(self, db: Session) -> None:
        """Takes over the stored settings if they are newer.

        It is called before each update is handled and with each heartbeat, so that every process follows.
        """
        stored = await read(db)
        if stored.version > self.stored.version:  # a slower read may end after a later one
            self.stored = stored
            self.settings = self.settings_with(stored)

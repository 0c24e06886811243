"""Keeps the place in one of Leat's long lists, so that reading it can stop anywhere and go on later."""

from typing import Any, ClassVar, Self

from bot.leat.client import MOST_STALE_PAGES, PAGE_SIZE
from bot.leat.models import Page
from bot.loyalty.core import fingerprint
from bot.store import facts
from bot.store.database import Session
from bot.store.records.stored_json import StoredJson

MOST_PAGES = 50_000
REST_PER_PAGE = 90
"""The next pass waits this many seconds for each page of the last, so a long list is read less often."""


class Pass(StoredJson):
    FACT: ClassVar[str]
    SHORTEST_REST: ClassVar[float]

    pages: int = 0
    """The pass that is under way has read this many."""
    began_at: float = 0
    ended_at: float | None = None
    """The latest whole pass ended then."""
    due_at: float = 0
    last_page: str = ""
    repeats: int = 0

    @classmethod
    async def load(cls, db: Session) -> Self:
        return cls.model_validate(await facts.get(db, cls.FACT) or {})

    async def save(self, tx: Session) -> None:
        await facts.put(tx, self.FACT, self.model_dump())

    def is_due(self, now: float) -> bool:
        return now >= self.due_at or now < (self.ended_at or 0)  # The clock may have been far ahead.

    def turn(self, page: Page[Any], asked_at: float) -> bool:
        """Counts the page as read, and says whether it was the last."""
        self.began_at = self.began_at if self.pages else asked_at
        self.pages += 1
        content = fingerprint(" ".join(row.uuid for row in page.rows))
        self.repeats = self.repeats + 1 if self.pages > 1 and content == self.last_page else 0
        self.last_page = content
        return page.is_last(self.pages, PAGE_SIZE)

    @property
    def is_stuck(self) -> bool:
        """Says whether Leat gives the same page whichever is asked for, or a list that never ends."""
        return self.repeats >= MOST_STALE_PAGES or self.pages >= MOST_PAGES

    def end(self, now: float) -> None:
        self.ended_at = now
        self.due_at = now + max(self.SHORTEST_REST, self.pages * REST_PER_PAGE)
        self.pages = 0

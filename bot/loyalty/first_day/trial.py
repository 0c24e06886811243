"""Holds what the check's steps share."""

import asyncio
from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from typing import Any, TypeVar

from bot.leat import Leat
from bot.loyalty.core import Core
from bot.loyalty.first_day import bookings
from bot.loyalty.first_day.bookings import Bookings
from bot.loyalty.first_day.findings import UNTRIED
from bot.store.records.first_day import Finding, Member, Run

T = TypeVar("T")
LONGEST_WAIT = 120
LONGEST_PAUSE = 3


@dataclass(slots=True)
class Trial:
    books: Bookings
    run: Run
    contact_uuid: str
    lag: float | None = None
    """A new row was listed after so many seconds. It is None if it was not."""

    @property
    def core(self) -> Core:
        return self.books.hold.core

    @property
    def leat(self) -> Leat:
        return self.core.leat

    @property
    def member(self) -> Member:
        return self.books.member

    def find(self, point: str, outcome: str, **values: Any) -> None:
        finding = Finding(point=point, outcome=outcome, values=values)
        self.run.findings.append(finding)
        self.books.hold.record.known[point] = finding

    def skip(self, why: str, **values: Any) -> None:
        """Says that the step, or the rest of it, cannot be tried. `why` names a message."""
        self.run.findings.append(Finding(point=self.run.step, outcome=UNTRIED, values={"why": why, **values}))

    async def holds_only_our_credits(self) -> bool:
        contact = await self.leat.contact(self.contact_uuid)
        if await bookings.is_used_by_others(self.core, self.member, contact):
            return False
        return await self.leat.balance(contact.uuid) == self.member.booked

    async def wait_for(self, look: Callable[[], Awaitable[T | None]]) -> tuple[T | None, float]:
        """Looks until it sees something or `LONGEST_WAIT` is over. Also returns the seconds before the last look."""
        began_at = self.core.clock()
        waited = 0.0
        while (seen := await look()) is None and waited < LONGEST_WAIT:
            await asyncio.sleep(min(0.5 + waited / 10, LONGEST_PAUSE))
            waited = self.core.clock() - began_at
        return seen, waited

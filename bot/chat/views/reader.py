"""Whom a view is made for."""

from dataclasses import dataclass

from bot.chat.kit import Kit
from bot.chat.translator import Translator
from bot.store import operations
from bot.store.people import Person
from bot.store.records import Operation


@dataclass(frozen=True, slots=True)
class Reader:
    kit: Kit
    t: Translator
    person: Person | None
    """None in a staff group."""

    async def operation(self, ref: str | None) -> Operation:
        async with self.kit.core.db.read() as db:
            op = await operations.find(db, "ref", ref or "")
        assert op, "the journal is never pruned"
        return op

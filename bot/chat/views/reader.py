"""Whom a view is made for."""

from dataclasses import dataclass

from bot.chat.front_end import FrontEnd
from bot.present.translator import Translator
from bot.store import operations
from bot.store.records.operations import Operation
from bot.store.records.people import Person


@dataclass(frozen=True, slots=True)
class Reader:
    kit: FrontEnd
    t: Translator
    person: Person | None
    """None in a staff group."""

    async def operation(self, ref: str | None) -> Operation:
        async with self.kit.core.db.read() as db:
            op = await operations.find(db, "ref", ref or "")
        assert op, "the journal is never pruned"
        return op

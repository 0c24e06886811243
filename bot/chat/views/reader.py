"""Describes whom a view is made for."""

from dataclasses import dataclass

from bot.chat.front_end import FrontEnd
from bot.loyalty.counter import lookups
from bot.present.translator import Translator
from bot.required import required
from bot.store.records.operations import Operation
from bot.store.records.people import Person


@dataclass(frozen=True, slots=True)
class Reader:
    kit: FrontEnd
    t: Translator
    person: Person | None
    """This is None in a staff group."""

    async def operation(self, ref: str | None) -> Operation:
        # The journal is never pruned.
        return required(await lookups.operation(self.kit.core, ref or ""))

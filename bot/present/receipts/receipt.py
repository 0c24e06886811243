"""Defines a receipt as data."""

from collections.abc import Sequence
from dataclasses import dataclass

from bot.present.markup import lines
from bot.store.records.operations import Operation


@dataclass(frozen=True, slots=True)
class ChatOnly:
    """Marks a line that tells its reader to reply or to send a command, which only the chat can take."""

    text: str


Line = str | ChatOnly | None


@dataclass(frozen=True, slots=True)
class Action:
    label: str
    name: str
    arguments: tuple[str, ...]
    starts_a_row: bool = False

    @property
    def data(self) -> str:
        """Returns what a door gets back when the button is tapped."""
        return ":".join((self.name, *self.arguments))


@dataclass(frozen=True, slots=True)
class Receipt:
    op: Operation
    lines: Sequence[Line]
    actions: Sequence[Action] = ()
    collection_code: str | None = None
    """Staff scan or type it to hand the reward over."""
    leads_on: bool = False
    """The customer's next step is their wallet or their balance."""

    def text(self, *, in_chat: bool) -> str:
        shown = [each for each in self.lines if in_chat or not isinstance(each, ChatOnly)]
        return lines(*(each.text if isinstance(each, ChatOnly) else each for each in shown))

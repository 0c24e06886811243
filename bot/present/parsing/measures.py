"""Defines what an amount may be counted in."""

from collections.abc import Mapping
from dataclasses import dataclass

from bot.leat.models import Unit


@dataclass(frozen=True, slots=True)
class Measures:
    """Holds the currency, the limit and the units for reading an amount.

    `units` is empty while Leat cannot be asked.
    """

    currency: str
    most: int
    units: Mapping[str, Unit]
    credit_words: frozenset[str] = frozenset()
    """These are the forms of the programme's own word for credits."""

    def unit_named(self, words: str) -> str | None:
        wanted = words.casefold()
        by_name = (name for name in self.units if name.casefold() == wanted)
        by_label = (name for name, unit in self.units.items() if wanted and unit.label.casefold() == wanted)
        return next(by_name, None) or next(by_label, None)

"""Defines what an amount may be counted in."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from bot.leat.models import Unit
from bot.loyalty.shop.catalogue import DEFAULT_UNIT
from bot.present.parsing.phrases import bare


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
    earn_unit: str = DEFAULT_UNIT
    """A bare number counts this."""
    other_words: Mapping[str, str] = field(default_factory=dict)
    """This maps further words, without capitals or accents, to the unit that each stands for."""

    def unit_named(self, words: str) -> str | None:
        wanted = words.casefold()
        by_name = (name for name in self.units if name.casefold() == wanted)
        by_label = (name for name, unit in self.units.items() if wanted and unit.label.casefold() == wanted)
        return next(by_name, None) or next(by_label, None) or self._by_another_word(words)

    def _by_another_word(self, words: str) -> str | None:
        is_only_words = words.rstrip(".!").replace(" ", "").replace("-", "").isalpha()
        return self.other_words.get(bare(words)) if is_only_words else None

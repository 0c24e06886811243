"""Reads an amount with the units that the programme has."""

import asyncio
import contextlib
from collections.abc import Callable, Mapping
from typing import Protocol, TypeVar

from bot.leat import LeatError
from bot.leat.models import Unit
from bot.loyalty.core import Core
from bot.loyalty.problems import Mistyped
from bot.loyalty.shop import counting, usual_earning
from bot.loyalty.shop.catalogue import DEFAULT_UNIT
from bot.present import unit_words
from bot.present.parsing.measures import Measures
from bot.present.parsing.phrases import bare
from bot.present.translator import Translator

T = TypeVar("T")


UNITS_SECONDS = 2
_PLURAL_ENDINGS = ("s", "es", "e", "n", "en")


class Asking(Protocol):
    """Stands for an update, or a call from the Mini App."""

    t: Translator

    @property
    def core(self) -> Core: ...


async def measures(asking: Asking) -> Measures:
    settings = asking.core.settings
    units = await asking.core.catalogue.units.get_or({})
    words = _other_words(asking, units) if counting.counts_units(settings) else {}
    return Measures(settings.currency, settings.max_amount, units, asking.t.credit_words, settings.earn_unit, words)


def _other_words(asking: Asking, units: Mapping[str, Unit]) -> dict[str, str]:
    """Lists the words for each unit in every language. The shop's own unit also goes by stamps, visits and credits."""
    t = asking.t
    core = asking.core
    own = core.settings.earn_unit
    words: dict[str, str] = {}
    if not counting.is_measured(core, own):
        for meaning in (unit_words.STAMP, unit_words.VISIT):
            words |= dict.fromkeys(unit_words.spellings(t.texts, meaning), own)
    credit_words = dict.fromkeys(map(bare, t.credit_words), own)
    if usual_earning.credits(core) in (None, 1):
        words |= credit_words
    else:  # Where a visit earns five beans, "5 beans" is not five visits.
        words = {word: unit for word, unit in words.items() if word not in credit_words}
    labels = {name: unit.label for name, unit in units.items() if name not in (DEFAULT_UNIT, own)}
    for name, label in (labels | {own: units[own].label if own in units else own}).items():
        words |= dict.fromkeys([*_spellings(t, name), *_spellings(t, label)], name)
    return words


def _spellings(t: Translator, word: str) -> list[str]:
    if meaning := unit_words.meaning(t.texts, t.language, word):
        return unit_words.spellings(t.texts, meaning)
    if found := t.texts.declension(t.language, word):
        return [bare(form) for form in found[1]]
    stem = bare(word)
    singulars = [stem.removesuffix(ending) for ending in _PLURAL_ENDINGS]
    return [each for each in (stem, *singulars, *(stem + ending for ending in _PLURAL_ENDINGS)) if len(each) > 2]


async def with_units(asking: Asking, parse: Callable[[str, Measures], T], typed: str) -> T:
    """Asks Leat again about a unit that the bot does not know, because it may be new."""
    try:
        return parse(typed, await measures(asking))
    except Mistyped as problem:
        if problem.key != "unit-unknown":
            raise
    with contextlib.suppress(LeatError, TimeoutError):
        await asyncio.wait_for(asking.core.catalogue.units.fresh(), UNITS_SECONDS)
    return parse(typed, await measures(asking))

"""Reads what follows /setup as people write it, in any of the bot's languages."""

import re
from datetime import UTC, datetime

from bot.loyalty.campaigns.reminders import REMINDERS
from bot.loyalty.problems import Mistyped
from bot.loyalty.shop.catalogue import DEFAULT_UNIT
from bot.loyalty.shop.editable_settings import OPTIONS, SWITCHES
from bot.present import unit_words
from bot.present.parsing import currencies, languages, vocabulary, zones
from bot.present.parsing.phrases import bare
from bot.present.translator import Translator

_SWITCHES = {
    "on": "yes true enabled ja ein oui activé activado да включить включено",
    "off": "no false disabled nee nein désactivé desactivado нет выключить выключено",
    "everyone": "everyone everybody all iedereen allen alle tous todos все всем",
}
"""These words count beside the labels on the buttons."""
_FIGURE = re.compile(
    r"(?P<before>[^\d.,-]*)(?P<whole>\d+|[1-9]\d{0,2}([.,' ])\d{3}(?:\3\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})"
    r"(?:[.,](?:00?|-))?(?P<thousands> ?(?:k|к|тыс\.?)(?!\w))?(?P<after>\D*)"
)
_MINUTES = re.compile(r"m|mins?|minut[eo]?[ns]?|мин(ут[аы]?)?")
_HOURS = re.compile(r"h|hrs?|hours?|u|uur|uren|std|stunden?|heures?|horas?|ч|час(а|ов)?")


def option_and_value(t: Translator, typed: str) -> tuple[str, str]:
    """Splits the text after the longest name of an option that it starts with. A button's label is a name too."""
    names = {_label(t, each, f"option-{option}"): option for each in t.texts.languages for option in OPTIONS}
    names |= {option: option for option in OPTIONS}
    for end in reversed(list(re.finditer(r"(?<=\w)(?:[:= ]+|$)", typed[:100]))):
        if option := names.get(bare(typed[: end.start()])):
            return option, typed[end.end() :]
    raise Mistyped("setup-unknown", choices=", ".join(OPTIONS))


def readings(t: Translator, option: str, typed: str) -> list[str]:
    """Lists the values that the text may stand for, each as the environment would give it."""
    if option == "timezone":
        return zones.named(typed, datetime.fromtimestamp(t.now, UTC).year)
    if option == "currency":
        return currencies.named(typed)
    if option == "unit":
        return [_unit(t, typed)]
    if option == "language":
        return [language] if (language := languages.named(t.texts, typed)) else []
    if option in (*SWITCHES, *REMINDERS):
        return [_switch(t, typed)]
    if option in ("approval", "daily", "undo", "most"):
        return _figure(t, option, typed)
    return [typed]


def _label(t: Translator, language: str, key: str) -> str:
    return bare(t.texts.format(language, key, {}))


def _unit(t: Translator, typed: str) -> str:
    """Finds a unit by its name, by its label in any language, or as money. Anything else is left for Leat's list."""
    if bare(typed) in (_label(t, each, "value-money") for each in t.texts.languages):
        return DEFAULT_UNIT
    meaning = unit_words.meaning(t.texts, t.language, typed)
    same = (name for name, unit in t.units.items() if bare(typed) in (bare(name), bare(unit.label)))
    alike = (name for name in t.units if meaning and meaning == unit_words.meaning(t.texts, t.language, t.unit(name)))
    return typed if typed in t.units else next(same, None) or next(alike, typed)


def _switch(t: Translator, typed: str) -> str:
    for value, words in _SWITCHES.items():
        labels = [_label(t, each, f"value-{value}") for each in t.texts.languages]
        if bare(typed) in (*labels, *map(bare, words.split())):
            return value
    return typed


def _figure(t: Translator, option: str, typed: str) -> list[str]:
    """Reads a whole number, so a sign before three digits can only separate thousands."""
    if not (figure := _FIGURE.fullmatch(typed)):
        return []
    unit = currencies.fold(f"{figure['before']} {figure['after']}")
    factor = _factor(t, option, unit) if unit else 1
    if factor is None:
        return []
    number = int(re.sub(r"\D", "", figure["whole"]))
    return [str(number * factor * (1000 if figure["thousands"] else 1))]


def _factor(t: Translator, option: str, unit: str) -> int | None:
    """Says how many of the option's own unit this one is worth, or None if it measures something else."""
    if option == "undo":
        return 60 if _HOURS.fullmatch(unit) else 1 if _MINUTES.fullmatch(unit) else None
    own = currencies.of(t.settings.currency).signs if option == "most" else vocabulary.CREDITS | t.credit_words
    return 1 if unit in own else None

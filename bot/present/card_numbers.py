"""Keeps whole card numbers off the screen."""

import re
from collections.abc import Mapping
from typing import Any

from bot.present.parsing import text
from bot.settings import Settings

_IN_GROUPS = r"\d{4}(?:[ -]\d{4})+"
_IN_ONE_PIECE = r"(?=(?:[A-Za-z-]*\d){4})[A-Za-z\d][A-Za-z\d-]{5,63}"
_IN_OTHER_GROUPS = r"(?=(?:\d ?){6})\d{1,5}(?: \d{1,5})+"
_NUMBER = re.compile(rf"(?<![\w@+-])(?:{_IN_GROUPS}|{_IN_ONE_PIECE}|{_IN_OTHER_GROUPS})(?![\w@-]|\S*@)")
_DATE = re.compile(r"\d{4}-\d\d-\d\d|\d\d?-\d\d?-\d{4}")


def ending(number: str | None) -> str:
    """Returns the last four characters, and never more than half of a short number."""
    bare = re.sub("[ -]", "", number or "")
    return bare[len(bare) - min(4, len(bare) // 2) :]


def _may_be_one(found: str) -> bool:
    return not (text.reference(found) or text.card_code(found) or _DATE.fullmatch(found))


def among(typed: str) -> list[str]:
    """Lists what may be a card's number, by its form alone."""
    return [each for each in _NUMBER.findall(typed) if _may_be_one(each)]


def hidden(typed: str) -> str:
    """Shortens whatever may be a card's number to its ending."""
    return _NUMBER.sub(lambda found: f"…{ending(found[0])}" if _may_be_one(found[0]) else found[0], typed)


def in_problem(settings: Settings, values: Mapping[str, Any]) -> dict[str, Any]:
    """Hides the numbers in what a refusal quotes, where a card is enough to spend."""
    return _hidden_under(settings, values, "text", "unit", "name")


def in_message(settings: Settings, key: str, values: Mapping[str, Any]) -> dict[str, Any]:
    """Hides the numbers in a reason, and in a question that quotes one, where a card is enough to spend."""
    return _hidden_under(settings, values, "text" if key.startswith("question-") else "reason")


def _hidden_under(settings: Settings, values: Mapping[str, Any], *names: str) -> dict[str, Any]:
    # Markup is a subclass, and has been through here already.
    typed = [name for name in names if settings.card_is_proof and type(values.get(name)) is str]
    return {**values, **{name: hidden(values[name]) for name in typed}}

"""Checks a call's parameters as they are read. A form spells every value as text, so text may be any type."""

import re
from collections.abc import Collection, Mapping
from decimal import Decimal
from typing import Any

from bot.leat import Code
from bot.sandbox.leat.programme import Refusal

Fields = Mapping[str, Any]
_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d{1,3})?", re.ASCII)
_LARGEST = 10**15
_FLAGS = {"true": True, "1": True, "yes": True, "false": False, "0": False, "no": False}


def check(is_valid: object) -> None:
    if not is_valid:
        raise Refusal(Code.INVALID_INPUT)


def is_scalar(value: object) -> bool:
    return not isinstance(value, dict | list)


class Given:
    """Holds a call's parameters.

    A parameter that is null or empty counts as absent. One that is read without a default is required.
    """

    def __init__(self, fields: Fields) -> None:
        self.fields = {name: value for name, value in fields.items() if value is not None and value != ""}

    def __contains__(self, name: str) -> bool:
        return name in self.fields

    def _value(self, name: str, default: object = None) -> Any:
        value = self.fields.get(name, default)
        check(value is not None)
        return value

    def text(self, name: str, default: str | None = None) -> str:
        value = self._value(name, default)
        check(isinstance(value, str))
        return str(value)

    def optional(self, name: str) -> str | None:
        return self.text(name, "") or None

    def spelling(self, name: str) -> str:
        """Returns a text or a number as a link would spell it."""
        value = self._value(name)
        check(is_scalar(value))
        return str(value)

    def choice(self, name: str, choices: Collection[str], default: str | None = None) -> str:
        value = self.text(name, default)
        check(value in choices or name not in self)
        return value

    def number(self, name: str, default: int | None = None) -> Decimal:
        spelt = str(self._value(name, default))
        check(_NUMBER.fullmatch(spelt))
        value = Decimal(spelt)
        check(abs(value) < _LARGEST)
        return value

    def whole(self, name: str, default: int | None = None, *, least: int = -_LARGEST, most: int = _LARGEST) -> int:
        value = self.number(name, default)
        check(value == int(value) and least <= value <= most)
        return int(value)

    def flag(self, name: str) -> bool:
        spelt = str(self._value(name, False)).lower()
        check(spelt in _FLAGS)
        return _FLAGS[spelt]

    def members(self, name: str) -> dict[str, Any]:
        value = self._value(name)
        check(isinstance(value, dict) and value)
        return dict(value)

    def texts(self, name: str) -> list[str]:
        value = self._value(name, [])
        check(isinstance(value, list) and all(isinstance(each, str) for each in value))
        return list(value)

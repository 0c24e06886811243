"""Turns an operation's parts into the one flat JSON object of the column `detail`, and back."""

from collections.abc import Mapping
from dataclasses import fields, is_dataclass
from typing import Any, get_type_hints

from pydantic import TypeAdapter

from bot.store.records.operations import Operation

PARTS: dict[str, Any] = {name: kind for name, kind in get_type_hints(Operation).items() if is_dataclass(kind)}
PART_OF = {each.name: name for name, kind in PARTS.items() for each in fields(kind)}
"""This names the part that each stored field belongs to."""
_ADAPTERS: dict[str, TypeAdapter[Any]] = {name: TypeAdapter(kind) for name, kind in PARTS.items()}


def split(detail: Mapping[str, Any]) -> dict[str, Any]:
    """Returns the arguments for `Operation` that this JSON stands for."""
    grouped: dict[str, dict[str, Any]] = {}
    later_fields = {}
    for name, value in detail.items():
        if name in PART_OF:
            grouped.setdefault(PART_OF[name], {})[name] = value
        else:
            later_fields[name] = value
    parts = {part: _ADAPTERS[part].validate_python(values) for part, values in grouped.items()}
    return parts | {"later_fields": later_fields}


def join(op: Operation) -> dict[str, Any]:
    detail = dict(op.later_fields)
    for part, adapter in _ADAPTERS.items():
        detail |= adapter.dump_python(getattr(op, part), mode="json", exclude_defaults=True)
    return detail

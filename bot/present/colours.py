"""Picks the shop's colours, each with an ink that can be read on it."""

import re
from typing import NamedTuple

from bot.leat.models import BrandKit

PRIMARY = "#1c6e73"
SECONDARY = "#ffd166"
INK = "#1f2a30"
WHITE = "#ffffff"


class Palette(NamedTuple):
    primary: str
    on_primary: str
    secondary: str
    on_secondary: str


def _colour(written: str, otherwise: str) -> str:
    found = re.fullmatch(r"#?([\da-f]{3}|[\da-f]{6})(?:[\da-f]{2})?", written.strip(), re.IGNORECASE | re.ASCII)
    if not found:
        return otherwise
    return "#" + (found[1] if len(found[1]) == 6 else "".join(2 * digit for digit in found[1]))


def _ink_on(ground: str) -> str:
    red, green, blue = ((part / 255) ** 2.2 for part in bytes.fromhex(ground[1:]))
    return INK if 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.25 else WHITE


def palette(brand: BrandKit) -> Palette:
    primary = _colour(brand.primary_color, PRIMARY)
    secondary = _colour(brand.secondary_color, SECONDARY)
    return Palette(primary, _ink_on(primary), secondary, _ink_on(secondary))

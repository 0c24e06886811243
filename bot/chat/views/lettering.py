"""Knows which characters the font of the poster and the chart has. It has only Latin, Greek and Cyrillic."""

import unicodedata
from functools import cache

from font_roboto import font_files
from reportlab.pdfbase.ttfonts import TTFontFile


@cache
def _characters() -> frozenset[str]:
    return frozenset(map(chr, TTFontFile(font_files["Roboto"]).charToGlyph))


def _plain(text: str) -> str:
    """Joins accents to their letters, makes every space a plain one, and drops what is never seen."""
    composed = " ".join(unicodedata.normalize("NFC", text).split())
    return "".join(each for each in composed if unicodedata.category(each) not in ("Cf", "Cc") and each != "\ufe0f")


def printable(text: str) -> str:
    """Drops the characters that would print as boxes."""
    return " ".join("".join(each for each in _plain(text) if each in _characters()).split())


def unprintable(text: str) -> str:
    """Returns what `printable` drops, with a space wherever something stays in between."""
    return " ".join("".join(" " if each in _characters() else each for each in _plain(text)).split())

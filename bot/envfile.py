"""Reads a `.env` file however an editor saved it."""

import codecs
import io
import re
from pathlib import Path

from dotenv.parser import parse_stream

_INVISIBLE = re.compile("[\ufeff\u200b-\u200f\u202a-\u202e\u2060-\u2069\x1a]")
_LOOK_ALIKES = str.maketrans("“”„‘’\u00a0\u202f\u2212\u2013", '"""\'\'  --')


class SettingsError(Exception):
    """Signals that a setting is missing or wrong. The message is one line and holds no value."""


def read(path: Path) -> dict[str, str]:
    """Reads the file's non-empty values under upper-case names. A missing file gives none."""
    try:
        raw = path.read_bytes()
    except FileNotFoundError:
        return {}
    except OSError as error:
        raise SettingsError(f"{path} cannot be read: {error.strerror}.") from None
    text = _INVISIBLE.sub("", decode(raw, path)).translate(_LOOK_ALIKES)
    values: dict[str, str] = {}
    for binding in parse_stream(io.StringIO(text, newline=None)):
        source = binding.original.string
        line = binding.original.line + source[: len(source) - len(source.lstrip())].count("\n")
        if binding.error or (binding.key and binding.value is None):
            raise SettingsError(f"{path}, line {line}: write it as NAME=value, and close every quote.")
        value = (binding.value or "").strip()
        if not binding.key or not value or _is_only_a_comment(source):
            continue
        name = binding.key.upper()
        if values.setdefault(name, value) != value:
            raise SettingsError(f"{path}, line {line}: {name} is set twice, to different values. Keep one.")
    return values


def _is_only_a_comment(source: str) -> bool:
    return re.match(r"[^=]*=[ \t]+#", source) is not None


def decode(raw: bytes, path: Path) -> str:
    if raw.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        encoding = "utf-32"
    elif raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encoding = "utf-16"
    elif b"\0" in raw:
        encoding = "utf-16-be" if raw[::2].count(0) > raw[1::2].count(0) else "utf-16-le"
    else:
        # A legacy code page does no harm in a comment; in a value it is refused below.
        text = raw.decode(errors="replace")
        for number, line in enumerate(text.splitlines(), 1):
            if "\ufffd" in line.partition("#")[0]:
                raise SettingsError(f"{path}, line {number}: this is not UTF-8. Save the file as UTF-8.")
        return text
    try:
        return raw.decode(encoding)
    except UnicodeError:
        raise SettingsError(f"{path} is damaged or is not text. Save it as UTF-8.") from None

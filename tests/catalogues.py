"""Spares each start of the bot the reading and compiling of its messages."""

import contextlib
import functools
from unittest import mock

from bot.present import texts

_read_file = functools.cache(texts.read_file)
_load = texts.Texts._load
_shipped_bundles = {}


def _load_once(self, language):
    if self._overrides:
        return _load(self, language)
    if language not in _shipped_bundles:
        _shipped_bundles[language] = _load(self, language)
    self._bundles[language] = _shipped_bundles[language]
    return self._bundles[language]


@contextlib.contextmanager
def reading_once():
    with mock.patch.object(texts, "read_file", _read_file), mock.patch.object(texts.Texts, "_load", _load_once):
        yield

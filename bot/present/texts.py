"""Loads the Fluent catalogues: the shipped ones, and an owner's wording on top."""

import html
import logging
import re
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any

from babel import Locale, UnknownLocaleError
from fluent.runtime import FluentBundle
from fluent.syntax import FluentParser, ast

from bot import envfile
from bot.settings import SettingsError

log = logging.getLogger(__name__)

FALLBACK = "en"
LONG_VALUE = 200
_PACKAGE = Path(__file__).parent.parent
SHIPPED = _PACKAGE / "locales" if (_PACKAGE / "locales").is_dir() else _PACKAGE.parent / "locales"


def read_file(path: Path) -> dict[str, ast.Message]:
    messages = {}
    source = envfile.decode(path.read_bytes(), path).lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")
    for entry in FluentParser(with_spans=False).parse(source).body:
        if isinstance(entry, ast.Junk):
            line = source[: source.find(entry.content or "")].count("\n") + 1
            raise SettingsError(f"{path}, line {line}: this is not a valid message. Write it as name = text.")
        if isinstance(entry, ast.Message):
            messages[entry.id.name] = entry
    return messages


def read_messages(folder: Path) -> dict[str, ast.Message]:
    return {key: message for path in sorted(folder.glob("*.ftl")) for key, message in read_file(path).items()}


def variables(message: ast.Message) -> set[str]:
    def walk(node: Any) -> Iterator[str]:
        if isinstance(node, ast.VariableReference):
            yield node.id.name
        elif isinstance(node, ast.BaseNode | list):
            for child in node if isinstance(node, list) else vars(node).values():
                yield from walk(child)

    return set(walk(message))


class Texts:
    """Holds the messages of every language. A language is a folder of `.ftl` files, each read when first needed."""

    def __init__(self, default: str, overrides: Path | None = None) -> None:
        self._overrides = overrides
        self._bundles: dict[str, FluentBundle] = {}
        self._overridden: dict[str, set[str]] = {}
        self._declensions: dict[tuple[str, str], tuple[str, list[str]] | None] = {}
        self._files = {path.name: read_file(path) for path in sorted((SHIPPED / FALLBACK).glob("*.ftl"))}
        self._english = {key: message for messages in self._files.values() for key, message in messages.items()}
        roots = [SHIPPED, overrides] if overrides else [SHIPPED]
        self.languages = sorted({file.parent.name for root in roots for file in root.glob("*/*.ftl")})
        if overrides:
            self._check(overrides)
        if not (known := self.match(default)):
            raise SettingsError(f"DEFAULT_LANGUAGE must be one of {', '.join(self.languages)}.")
        self.default = known

    @property
    def keys(self) -> list[str]:
        return list(self._english)

    def match(self, tag: str | None) -> str | None:
        """Finds the language for an IETF tag: `de-AT` is German, unless it has a folder of its own."""
        tag = (tag or "").lower().replace("_", "-")
        return next((each for each in (tag, tag.partition("-")[0]) if each in self.languages), None)

    def format(self, language: str, key: str, values: Mapping[str, Any]) -> str:
        bundle = self._bundles.get(language) or self._load(language)
        if not bundle.has_message(key):
            self._add_files(bundle, language, [name for name, messages in self._files.items() if key in messages])
        pattern = bundle.get_message(key).value
        assert pattern
        # Fluent turns a long value into {???}, so a short marker goes through in its place.
        long = {name: value for name, value in values.items() if isinstance(value, str) and len(value) > LONG_VALUE}
        text, errors = bundle.format_pattern(pattern, {**values, **{name: f"\0{name}\0" for name in long}})
        if errors:
            log.error("message %s in %s: %s", key, language, errors[0])
        return re.sub("\0(\\w+)\0", lambda found: long.get(found[1], ""), str(text)) if long else str(text)

    def variant(self, language: str, key: str, suffix: str) -> str:
        """Returns the key of the message's variant if it has one, unless the owner has reworded only the message."""
        wanted = key + suffix
        overridden = self._overridden.get(language, set())
        is_outranked = key in overridden and wanted not in overridden
        return wanted if wanted in self._english and not is_outranked else key

    def nearest_first(self, language: str) -> list[str]:
        return sorted(self.languages, key=lambda each: (each != language, each != self.default))

    def declension(self, language: str, word: str) -> tuple[str, list[str]] | None:
        """Finds the language that knows this word for credits, and its forms there."""
        if (language, word) not in self._declensions:
            self._declensions[language, word] = next(self._declensions_of(language, word.casefold()), None)
        return self._declensions[language, word]

    def _declensions_of(self, language: str, word: str) -> Iterator[tuple[str, list[str]]]:
        for each in self.nearest_first(language):
            for line in self.format(each, "credit-words", {}).splitlines():
                name, _, listed = line.partition(":")
                forms = [form.strip() for form in listed.split(",")]
                if word in (name.strip().casefold(), *map(str.casefold, forms)):
                    yield each, forms

    def _load(self, language: str) -> FluentBundle:
        # Isolation marks would end up inside links and copyable codes.
        bundle = self._bundles[language] = FluentBundle([language], use_isolating=False)
        own = read_messages(self._overrides / language) if self._overrides else {}
        if {path.name for path in (SHIPPED / language).glob("*.ftl")} != self._files.keys():  # The owner has added it.
            own = read_messages(SHIPPED / language) | own
        if own:
            bundle.add_resource(ast.Resource(list(own.values())))
            self._add_files(bundle, language, self._files)  # An owner's wording may quote any other message.
        return bundle

    def _add_files(self, bundle: FluentBundle, language: str, names: Iterable[str]) -> None:
        """Adds the shipped messages that the bundle lacks, in English where the language has none."""
        for name in names:
            path = SHIPPED / language / name
            translated = read_file(path) if language != FALLBACK and path.exists() else {}
            bundle.add_resource(ast.Resource(list((self._files[name] | translated).values())))

    def _check(self, overrides: Path) -> None:
        folders = sorted({file.parent for file in overrides.glob("*/*.ftl")})
        if not folders:
            raise SettingsError("LOCALES_DIR holds no wording. Files go in a folder per language: en/shop.ftl.")
        for folder in folders:
            try:
                Locale.parse(folder.name, sep="-")
            except (ValueError, UnknownLocaleError):
                raise SettingsError(f"{folder}: name the folder after its language, such as en or pt-br.") from None
            for key, message in read_messages(folder).items():
                self._overridden.setdefault(folder.name, set()).add(key)
                if key not in self._english or not message.value:
                    raise SettingsError(f"{folder}: the bot has no message called {key}.")
                if unknown := variables(message) - variables(self._english[key]):
                    raise SettingsError(f"{folder}: the message {key} has no ${min(unknown)}.")


def strip_markup(text: str) -> str:
    return html.unescape(re.sub(r"</?[a-z][^<>]*>", "", text))

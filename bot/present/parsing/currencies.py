"""Works out from Babel's data how the people who use a currency write it."""

import asyncio
import pickle
import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any

from babel import localedata
from babel.core import get_global
from babel.languages import get_official_languages

from bot.present.parsing import vocabulary

SPOKEN = ("en", "nl", "de", "fr", "es", "ru")
"""Staff may name any currency in these."""
WELL_KNOWN = ("EUR", "USD", "GBP", "CHF", "RUB")

_NOUN_FIRST = "ar ca es fa fr ga gl he id it ms mt pl pt ro sq sw th vi"
"""These languages say "franc suisse" where others say "Swiss franc"."""
_EVERYDAY = {
    "AED": "dh dhs",
    "BDT": "tk",
    "BGN": "лв",
    "BHD": "bd",
    "BRL": "reais",
    "BYN": "р руб",
    "CHF": "fr sfr frs",
    "CNY": "元 块 rmb ¥",
    "CRC": "¢",
    "CZK": "kč kc",
    "DKK": "kr dkr",
    "EGP": "le e£ £",
    "EUR": "e eu euro's евро",
    "GBP": "quid фунт фунта фунтов",
    "HKD": "元 蚊",
    "HUF": "ft",
    "ILS": 'nis ש"ח ש״ח',
    "INR": "rs re रु",
    "JOD": "jd",
    "JPY": "円",
    "KES": "kshs sh",
    "KRW": "원",
    "KWD": "kd",
    "KZT": "тг тнг",
    "LKR": "rs",
    "MAD": "dh dhs",
    "NGN": "n",
    "NOK": "kr nkr",
    "NPR": "rs रु",
    "OMR": "ro",
    "PHP": "p",
    "PLN": "zł zl zloty zlote zlotych",
    "QAR": "qr",
    "RON": "lei",
    "RSD": "din дин",
    "RUB": "р руб",
    "SAR": "sr",
    "SEK": "kr skr",
    "SGD": "s$ sg$",
    "THB": "บาท",
    "TND": "dt",
    "TRY": "tl",
    "TWD": "元 nt ntd",
    "UAH": "грн",
    "USD": "us$ usd$ bucks",
    "UZS": "сум sum so'm",
    "VND": "đ vnđ",
    "XAF": "f cfa fcfa",
    "XOF": "f cfa fcfa",
}
"""Price tags use these signs, which Babel does not have."""
_ALSO_WORDS = "all bam bob cad cop cup gel lak mad mop nad pen ron rub sar sos top try"


@dataclass(frozen=True, slots=True)
class Currency:
    code: str
    decimals: int
    is_whole_in_cash: bool
    signs: frozenset[str]
    """These are its symbols, names and abbreviations, folded."""
    decimal_signs: frozenset[str]
    group_signs: frozenset[str]
    multipliers: frozenset[str]
    """These are words such as "thousand" and "cents"."""


def fold(sign: str) -> str:
    """Gives one spelling for `Kr.`, `kr` and their full-width forms."""
    visible = "".join(each for each in unicodedata.normalize("NFKC", sign) if unicodedata.category(each) != "Cf")
    return " ".join(visible.casefold().replace("’", "'").replace("ʻ", "'").split()).strip(". ")


@cache
def of(code: str) -> Currency:
    territories = _territories(code)
    homes = [code[:2]] if code[:2] in territories else territories
    at_home = [_lineage(name) for home in homes for name in _locales(home)[:1]]
    elsewhere = [_lineage(name) for territory in territories for name in _locales(territory)]
    native = {*SPOKEN, *(each for home in homes for name in _locales(home) for each in _lineage(name))}
    signs = {code, *_EVERYDAY.get(code, "").split()}
    symbols = {}
    multipliers = {*vocabulary.MULTIPLIERS, *vocabulary.SMALL_CHANGE}
    for name in {"root", *SPOKEN, *(name for lineage in at_home + elsewhere for name in lineage)}:
        data = _read(name)
        signs |= {*_symbols(data, code), *_names(data, code), *(_nouns(name, data, code) if name in native else ())}
        symbols[name] = data.get("number_symbols", {}).get("latn", {})
        if name in SPOKEN or (len(homes) == 1 and name in at_home[0]):
            multipliers |= set(_multipliers(data))

    def used_at_home(symbol: str) -> frozenset[str]:
        return frozenset(next(symbols[name][symbol] for name in each if symbol in symbols[name]) for each in at_home)

    fractions: Any = get_global("currency_fractions")
    decimals, _, cash_decimals, _ = fractions.get(code, fractions["DEFAULT"])
    return Currency(
        code,
        decimals,
        is_whole_in_cash=not cash_decimals,
        signs=_folded(signs),
        decimal_signs=used_at_home("decimal"),
        group_signs=used_at_home("group"),
        multipliers=_folded(multipliers) - _folded(signs),
    )


async def learn(code: str) -> None:
    """Reads the currency's data ahead of its use.

    That takes a moment, for which neither the start nor the first sale should wait.
    """
    await asyncio.sleep(1)
    await asyncio.to_thread(of, code)
    await asyncio.to_thread(_well_known_names)


def names_money(word: str) -> bool:
    """Says whether the word stands for a currency anywhere, as far as it cannot be an ordinary word."""
    folded = fold(word)
    is_code = folded.upper() in in_use() and (word.isupper() or folded not in _ALSO_WORDS.split())
    return is_code or has_symbol(word) or folded in _well_known_names()


def named(typed: str) -> list[str]:
    """Lists the currencies in use that a code, a sign or a name may stand for. `EUR (€)` has to fit in each word."""
    signs = _by_sign()
    if whole := signs.get(fold(typed)):
        return sorted(whole)
    each_word = [signs.get(fold(word.strip("(),")), set()) for word in typed.split()]
    return sorted(set.intersection(*each_word)) if each_word else []


@cache
def _by_sign() -> dict[str, set[str]]:
    locales = {language: _read(language) for language in ("root", *SPOKEN)}
    found: dict[str, set[str]] = {}
    for code in in_use():
        signs = _EVERYDAY.get(code, "").split()
        for language, data in locales.items():
            signs += [*_symbols(data, code), *_names(data, code), *_nouns(language, data, code)]
        for sign in _folded(signs):
            found.setdefault(sign, set()).add(code)
    found |= {sign: {"GBP"} for sign in ("£", "sterling", "pound sterling")}  # Other pounds add a letter to the sign.
    return found | {fold(code): {code} for code in in_use()}


def has_symbol(text: str) -> bool:
    return any(unicodedata.category(character) == "Sc" for character in text)


@cache
def _well_known_names() -> frozenset[str]:
    names = {"kr", "zł", "kč", "ft", "fr", "tl", "грн", "руб", "тг", "lei", "rs"}
    names |= {"yen", "yuan", "kronor", "kroner", "kronen", "pesos", "rupees", "zloty", "forint", "гривен", "тенге"}
    for language in SPOKEN:
        data = _read(language)
        names |= {name for code in WELL_KNOWN for name in (*_names(data, code), *_nouns(language, data, code))}
    return _folded(names)


@cache
def in_use() -> dict[str, list[str]]:
    """Maps each currency to the territories in which it is legal tender today."""
    found: dict[str, list[str]] = {}
    for territory, currencies in sorted(get_global("territory_currencies").items()):
        for code, _, ended, is_tender in currencies:
            if is_tender and not ended:
                found.setdefault(code, []).append(territory)
    return found


def _territories(code: str) -> list[str]:
    """Lists the territories that use the currency.

    One that has been replaced is still written as its country writes numbers.
    """
    known = [each for each in in_use().get(code, []) if each != "EU"]
    return known or [code[:2]]


def _locales(territory: str) -> list[str]:
    """Lists the territory's locales. The one that most people there use comes first."""
    likely = get_global("likely_subtags").get(f"und_{territory}", "en").split("_")
    languages = ["_".join(likely[:2]), likely[0], *get_official_languages(territory, de_facto=True), "en"]
    names = [f"{language}_{territory}" for language in languages]
    return [name for name in dict.fromkeys(names) if localedata.exists(name)] or ["en"]


def _lineage(name: str) -> list[str]:
    """Lists the locale and those from which it inherits."""
    if name == "root":
        return [name]
    return [name, *_lineage(get_global("parent_exceptions").get(name) or name.rpartition("_")[0] or "root")]


def _read(name: str) -> dict[str, Any]:
    # Babel's own loader would keep each locale, at about a megabyte, for good.
    with open(localedata.resolve_locale_filename(name), "rb") as file:  # noqa: PTH123
        return dict(pickle.load(file))


def _symbols(data: dict[str, Any], code: str) -> Iterator[str]:
    if symbol := data.get("currency_symbols", {}).get(code):
        yield symbol
        yield from re.findall(r"[$£¥]", symbol)  # at home nobody writes CA$


def _names(data: dict[str, Any], code: str) -> Iterator[str]:
    plurals = data.get("currency_names_plural", {}).get(code, {}).values()
    return filter(None, (data.get("currency_names", {}).get(code), *plurals))


def _nouns(locale: str, data: dict[str, Any], code: str) -> Iterator[str]:
    """Yields the noun in each of the currency's names, such as the "franc" of "Swiss franc"."""
    for name in _names(data, code):
        words = [word for word in re.sub(r"\(.*\)", "", name).replace("-", " ").split() if not word.isupper()]
        if words and len(noun := words[0 if locale.partition("_")[0] in _NOUN_FIRST.split() else -1]) > 2:
            yield noun


def _multipliers(data: dict[str, Any]) -> Iterator[str]:
    for by_plural in data.get("compact_decimal_formats", {}).values():
        for by_size in by_plural.values() if isinstance(by_plural, dict) else ():
            yield from (re.sub(r"[0']", "", each.pattern) for each in by_size.values())


def _folded(words: Iterable[str]) -> frozenset[str]:
    return frozenset(map(fold, words)) - {""}

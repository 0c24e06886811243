"""Cleans typed text, and finds the command, code or reference in it."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass

from bot.loyalty.core import ALPHABET
from bot.loyalty.journal.entries import REF_LENGTH
from bot.loyalty.members.cards import CARD_LENGTH
from bot.loyalty.problems import Mistyped, Problem

_DASHES = "\u2010\u2011\u2012\u2013\u2014\u2212\uff0d"
_LOOK_ALIKES = str.maketrans(
    {"\uff0e": ".", "\uff0c": ",", "\uff20": "@", "\uff0f": "/", "\u066b": ".", "\u066c": "'", "\u2019": "'"}
    | dict.fromkeys(_DASHES, "-")
    | dict.fromkeys("\u2044\u2215", "/")
)
_TWINS = str.maketrans(
    "АВЕКМНОРСТУХЅІЈԚԜавекмнорстухѕіјԛԝһԁӏΑΒΕΖΗΙΚΜΝΟΡΤΥΧαικνορτυχıɑɡ",
    "ABEKMHOPCTYXSIJQWabekmhopctyxsijqwhdlABEZHIKMNOPTYXaikvoptuxiag",
)
_COMMAND = re.compile(r"/ ?([^\W\d]\w*)(?:@(\w+)(?![.\w]))?[ ,:]*(.*)")
_INSIDE = re.compile(r"(?<!\w)[/\\]([^\W\d]\w*) (?=\S*[\d@])")
_REF = f"[{ALPHABET[8:]}][{ALPHABET[:8]}][{ALPHABET}]{{{REF_LENGTH - 2}}}"
_CARD_CODE = re.compile(f"[{ALPHABET[8:]}][{ALPHABET[:8]}][{ALPHABET}]{{{CARD_LENGTH - 2}}}")


@dataclass(frozen=True, slots=True)
class Command:
    name: str
    bot: str | None
    arguments: str
    typed: str = ""
    """This is the name in the letters that were typed."""


def clean(text: str) -> str:
    """Turns the text into one line with single spaces, ASCII digits and nothing invisible."""
    if not (text.isascii() and text.isprintable()):
        text = "".join(map(_plain, text.translate(_LOOK_ALIKES)))
    return " ".join(text.split())


def _plain(character: str) -> str:
    if character.isspace():
        return " "
    category = unicodedata.category(character)
    if category == "Nd":
        return str(unicodedata.decimal(character))
    return "" if category in ("Cf", "Cc", "Cs") else character


def with_neighbours(words: list[str]) -> Iterator[tuple[str, str, str]]:
    """Yields each word between the one before and the one after it, which at the ends are empty."""
    return zip(["", *words], words, [*words[1:], ""], strict=False)


def latin(word: str) -> str:
    """Returns the word in Latin letters if it only looks as if it had others, and otherwise as it is."""
    read = unicodedata.normalize("NFKC", word).translate(_TWINS)
    return read if read.isascii() else word


def command(text: str) -> Command | None:
    """Reads as a command whatever starts with a slash and a letter, so that even a wrong command gets an answer."""
    match = _COMMAND.fullmatch(clean(text))
    if not match:
        return None
    return Command(latin(match[1]).lower(), match[2] and latin(match[2]).lower(), match[3], typed=match[1])


def commands_inside(text: str) -> list[str]:
    """Lists the names of what looks like a command with a customer or figure, wherever it stands in the text."""
    return [latin(name).lower() for name in _INSIDE.findall(clean(text))]


def check_lines(text: str) -> None:
    """Refuses a figure that may go on in the next line. A space may group thousands, and a line break may not."""
    if re.search(r"(?<!\S)[^\s@\d]{0,4}\d{1,3}[^\S\n]*\n\s*\d{3}(?!\d)", text):
        raise Mistyped("amount-two-lines")


def is_a_figure(text: str) -> bool:
    """Says whether the text is one number, with at most a sign such as € beside it."""
    return bool(re.fullmatch(r"(?!\+)\W{0,2}\d[\d.,]{0,11}\W{0,2}", clean(text)))


def card_code(word: str) -> str | None:
    code = latin(word).upper().replace("-", "")
    return code if _CARD_CODE.fullmatch(code) else None


def code(text: str) -> str | None:
    """Finds a mailed code, alone or inside a pasted sentence. Leat does not document its format."""
    text = " ".join(_read_as_latin(word) for word in clean(text).split() if "@" not in word[1:])
    if in_link := re.search(r"://\S*[?&]code=([\w-]{4,64})", text):
        return in_link[1]
    text = re.sub(r"\S*://\S*", "", text)
    if re.fullmatch(r"[\d .-]+", text):
        digits = re.sub(r"\D", "", text)
        return digits if 4 <= len(digits) <= 32 else None
    runs = [re.sub(r"\D", "", run) for run in re.findall(r"(?<![\w-])\d+(?:[ -]{1,3}\d+)*(?![\w-])", text)]
    tokens = re.findall(r"[A-Za-z0-9][A-Za-z0-9-]{3,}[A-Za-z0-9]", text)
    mixed = [each for each in tokens if re.search(r"\d", each) and re.search("[A-Za-z]", each) and "-digit" not in each]
    candidates = {each for each in runs + mixed if 4 <= len(each) <= 32}
    if len(candidates) > 1:  # "© 2026" in a pasted mail is no code
        candidates = {each for each in candidates if not re.fullmatch(r"20\d\d", each)} or candidates
    if len(candidates) > 1:
        raise Problem("code-several")
    if candidates:
        return str(candidates.pop())
    return text if re.fullmatch(r"[A-Z]{5,12}", text) else None


def _read_as_latin(word: str) -> str:
    """Reads look-alike letters as Latin ones. A word that is wholly in another alphabet stays as it is."""
    return latin(word) if re.search("[A-Za-z0-9]", word) else word


def voucher_code(typed: str) -> str:
    """Reads look-alike letters as Latin ones only if the code has a Latin letter.

    A shop may well have a voucher called ВЕСНА10.
    """
    return latin(typed) if re.search("[A-Za-z]", unicodedata.normalize("NFKC", typed)) else typed


def reference(word: str) -> str | None:
    word = latin(word).strip("#.,:;()").replace("-", "").upper()
    return word if re.fullmatch(_REF, word) else None


def reference_in(receipt: str) -> str | None:
    """Finds a receipt's own reference, which starts its last line. A list has several, and stands for none."""
    found = [re.match(rf"\W*({_REF})\b", line) for line in receipt.split("\n")]
    return found[-1][1] if found[-1] and not any(found[:-1]) else None

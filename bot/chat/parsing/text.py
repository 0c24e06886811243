"""Cleans typed text, and finds the command, address, code or reference in it."""

import re
import unicodedata
from dataclasses import dataclass

from bot.loyalty.core import ALPHABET
from bot.loyalty.customers import Who
from bot.loyalty.journal.entries import REF_LENGTH
from bot.loyalty.members.cards import CARD_LENGTH
from bot.loyalty.problems import Mistyped, Problem

_DASHES = "\u2010\u2011\u2012\u2013\u2014\u2212\uff0d"
_LOOK_ALIKES = str.maketrans(
    {"\uff0e": ".", "\uff0c": ",", "\uff20": "@", "\uff0f": "/", "\u066b": ".", "\u066c": "'", "\u2019": "'"}
    | dict.fromkeys(_DASHES, "-")
)
_COMMAND = re.compile(r"/([a-z0-9_]{1,32})(?:@(\w+))?(?:[ ,:]\s*(.*)|$)", re.IGNORECASE | re.ASCII)
_REF = f"[{ALPHABET[8:]}][{ALPHABET[:8]}][{ALPHABET}]{{{REF_LENGTH - 2}}}"
_CARD_CODE = re.compile(f"[{ALPHABET[8:]}][{ALPHABET[:8]}][{ALPHABET}]{{{CARD_LENGTH - 2}}}")


@dataclass(frozen=True, slots=True)
class Command:
    name: str
    bot: str | None
    arguments: str


def clean(text: str) -> str:
    """One line with single spaces, ASCII digits and nothing invisible."""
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


def command(text: str) -> Command | None:
    match = _COMMAND.fullmatch(clean(text))
    return Command(match[1].lower(), match[2] and match[2].lower(), match[3] or "") if match else None


def words(text: str) -> list[str]:
    """The words, with the wrapping that mail programs put around an address taken off."""
    return re.sub(r"< ?([^<> ]+@[^<> ]+) ?>", r" \1 ", re.sub(r"(?i)mailto: ?", "", clean(text))).split()


def is_address(word: str) -> bool:
    return "@" in word[1:]


def address(text: str) -> str:
    """The one email address in the text."""
    from email_validator import EmailNotValidError, validate_email  # late: it takes a tenth of a start to load

    found = [word for word in words(text) if is_address(word)]
    if len(found) > 1:
        raise Mistyped("address-several")
    candidate = found[0].lstrip("<([\"'“„«").rstrip(".,;:!?>)]\"'”“»") if found else ""
    try:
        checked = validate_email(candidate, check_deliverability=False, test_environment=True)
    except EmailNotValidError:
        raise Mistyped("address-invalid") from None
    return checked.normalized.lower()


def is_unmistakably_who(word: str) -> bool:
    return "@" in word or bool(_CARD_CODE.fullmatch(word.upper().replace("-", "")))


def who(word: str) -> Who:
    if is_address(word):
        return Who("email", address(word))
    word = word.rstrip(".,;:")
    if not word or len(word) > 64:
        raise Mistyped("who-missing")
    return Who("username", word[1:].lower()) if word.startswith("@") else Who("card", word)


def code(text: str) -> str | None:
    """A mailed code, alone or inside a pasted sentence. Leat does not document its format."""
    text = " ".join(word for word in words(text) if not is_address(word))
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


def reference(word: str) -> str | None:
    word = word.strip("#.,:;").replace("-", "").upper()
    return word if re.fullmatch(_REF, word) else None


def reference_in(receipt: str) -> str | None:
    """A receipt's own reference starts its last line."""
    match = re.match(rf"\W*({_REF})\b", receipt.rpartition("\n")[2])
    return match[1] if match else None

"""Reads an email address whole and as typed, and finds those that stand in a sentence."""

import contextlib
import re

from bot.loyalty.problems import Mistyped
from bot.present.parsing.small_talk import is_small_talk, words_in
from bot.present.parsing.text import clean, latin

_PAIRS = {"<": ">", "(": ")", "[": "]", '"': '"', "'": "'", "“": "”", "„": "“", "«": "»", "‘": "'"}
_LEAD_INS = (
    "is it's its use to try email e-mail mail address adres e-mailadres ist lautet adresse est c'est courriel es "
    "correo dirección это почта адрес мейл имейл"
)
"""After any other word, the address may have begun before the space."""
_ENDINGS = ("com", "net", "org", "uk", "au", "nz", "br", "za", "mx")
_PROVIDERS = ("gmail", "hotmail", "outlook", "yahoo", "icloud", "yandex", "protonmail", "googlemail")
_NO_SLIPS = ("mail", "email", "ymail", "cloud")
_SLIPPED_COM = ("con", "cmo", "ocm", "vom", "xom", "cpm", "cim", "comm", "coom", "clm")
_FOR_AN_ADDRESS = re.compile(
    r"e|(e?mail)?(ad+res+e?)?|courriel|correo|electr[oó]nico|direcci[oó]n|account|konto|compte|cuenta"
    r"|почт\w+|адрес\w*|[иеэ]?м[еэ]йл|электронн\w+|аккаунт"
)
_MY = re.compile(r"my|mein\w*|mi|mon|ma|mijn|мо[йяюеи]\w*|меня")
_FOR_A_DELIVERY = re.compile(
    r"invoices?|receipts?|bill|send|rechnung\w*|quittung|beleg|schick\w*|sende\w*|factur\w+|recibo|env[ií]\w+"
    r"|reçu|envoy\w+|factuur|bon|stu+r\w*|сч[её]т|чек|отправ\w+|пришл\w+"
)
_FOR_A_CHANGE = re.compile(
    r"new|chang\w+|switch\w*|updat\w+|(re)?link|instead|neue?[nrs]?|(ge)?änder\w+|verknüpf\w+|nuev[oa]|cambi\w+"
    r"|vincul\w+|nouve(au|l|lle)|lie[rz]|nieuwe?|(ge)?wijzig\w*|verander\w*|koppel\w*|нов(ый|ая|ую)"
    r"|(с|из|по)мени?\w+|привя\w+"
)


def words(text: str) -> list[str]:
    """Splits the text into words, and makes one word of an address in the brackets of a mail program."""
    text = re.sub(r"(?i)(?<![\w.+-])mailto: ?", "", clean(text))
    return re.sub(r"< ?([^<> ]+@[^<> ]+) ?>", r" <\1> ", text).split()


def is_address(word: str) -> bool:
    return "@" in word[1:]


def address(text: str) -> str:
    """Returns the one email address in the text."""
    typed = words(text)
    places = [place for place, word in enumerate(typed) if is_address(word)]
    if len(places) > 1:
        raise Mistyped("address-several")
    if not places:
        raise Mistyped("address-invalid")
    place = places[0]
    found = _checked(_unwrapped(typed[place]))
    before = typed[place - 1].casefold() if place else ""
    check_whole(typed, place, follows_a_word=before in _LEAD_INS.split() or bool(re.fullmatch(r".*[:!?]|\W*", before)))
    if typed[place][0] not in _PAIRS:
        _check_loose_ends(typed, place)
    return found


def is_alone(text: str) -> bool:
    """Says whether the text is one word that is meant as an address, rightly typed or not."""
    typed = [word for word in words(text) if re.search(r"[\w@]", word)]
    if len(typed) != 1 or not re.search(r".@($|.*[^\W\d_])", typed[0]):
        return False
    return len(_pieces(typed[0])) == 1 or not among_words(text)


def _pieces(text: str) -> list[str]:
    return re.findall(r"[^\s,;:?]+", text)


def among_words(text: str) -> list[str]:
    """Lists the addresses that a sentence may hold. A space may have cut one, so its writer has to confirm it."""
    typed = words(text)
    # A phone puts a space after a full stop, and some people put them around the @.
    closed_up = re.sub(r" ?([@_+.]) ?", r"\1", " ".join(typed))
    pieces = _pieces(" ".join(typed)) + ([] if " " in closed_up else [closed_up])
    found = []
    for piece in filter(is_address, pieces):
        with contextlib.suppress(Mistyped):
            found.append(_checked(_unwrapped(piece.lstrip("¿¡"))))
    return list(dict.fromkeys(found))


def is_given_as_own(text: str) -> bool:
    """Says whether a sentence reads as if its writer gives their own address, and not somebody else's."""
    in_addresses = words_in(" ".join(among_words(text)))
    around = words_in(" ".join(piece for piece in _pieces(" ".join(words(text))) if "@" not in piece))
    has_a_noun, has_my, has_a_change, has_a_delivery = (
        any(map(pattern.fullmatch, around)) for pattern in (_FOR_AN_ADDRESS, _MY, _FOR_A_CHANGE, _FOR_A_DELIVERY)
    )
    if has_a_noun and has_a_change:
        return True
    if has_a_delivery:
        return False
    others = [word for word in around if not (is_small_talk([word]) or word in in_addresses)]
    is_short = len(others) <= 1 + has_a_noun + has_a_change
    return is_short or (has_a_noun and has_my)


def _check_loose_ends(typed: list[str], place: int) -> None:
    """Refuses an address beside a hyphen or a short word that may be a piece of it.

    It is for text in which no amount or reason can stand beside the address.
    """
    before = [each.casefold() for each in typed[:place]]
    after = " ".join(typed[place + 1 :])
    has_a_head = before[1:] and before[-1] == "-" and before[-2] not in _LEAD_INS.split()
    has_a_tail = re.fullmatch(r"(?i)(?!ok)[a-z]{1,2}\.?", after)
    if has_a_head or has_a_tail:
        raise Mistyped("address-split", text=" ".join(typed[max(0, place - 2) :])[:80])


def check_whole(typed: list[str], place: int, *, follows_a_word: bool) -> None:
    """Refuses an address that a space may have cut.

    `follows_a_word` says that what comes before it is accounted for.
    """
    word = typed[place]
    if word[0] in _PAIRS:
        return
    before = typed[place - 1] if place else ""
    if before and (not follows_a_word or re.fullmatch(r"[._+]|[A-Za-z]\.", before)):
        raise Mistyped("address-split", text=f"{before} {word}"[:80])
    after = typed[place + 1].casefold() if typed[place + 1 :] else ""
    ending = word.rpartition(".")[2].casefold()
    if after in _ENDINGS or (after and ending + after in _ENDINGS) or re.match(r"\.[a-z]", after):
        raise Mistyped("address-split", text=f"{word} {typed[place + 1]}"[:80])


def _unwrapped(word: str) -> str:
    """Strips brackets, quotes and closing punctuation. A lone quote stays, as an address may begin with one."""
    word = word.rstrip(".,;:!?")
    if len(word) > 2 and _PAIRS.get(word[0]) == word[-1]:
        return _unwrapped(word[1:-1])
    return word.lstrip("<(").rstrip(">)")


def _checked(candidate: str) -> str:
    from email_validator import EmailNotValidError, validate_email  # late: it takes a tenth of a start to load

    try:
        validate_email(candidate, check_deliverability=False, test_environment=True)
    except EmailNotValidError:
        raise Mistyped("address-invalid") from None
    return candidate.lower()


def suggestion(email: str) -> str | None:
    """Suggests what was meant, if the address has letters of another alphabet or a slip in a well-known domain."""
    local, _, domain = latin(email).lower().rpartition("@")
    name, _, ending = domain.partition(".")
    if name not in (*_PROVIDERS, *_NO_SLIPS):
        name = next((each for each in _PROVIDERS if _is_one_slip(name, each)), name)
    if ending in _SLIPPED_COM or name == "gmail" or (name in _PROVIDERS and ending in ("co", "cm", "om")):
        ending = "com"
    meant = f"{local}@{name}.{ending}"
    return meant if meant != email else None


def _is_one_slip(typed: str, meant: str) -> bool:
    """Says whether the words are at most one slip apart.

    A slip is a letter too many, too few or wrong, or two that changed places.
    """

    def shortened(word: str) -> set[str]:
        return {word[:place] + word[place + 1 :] for place in range(len(word))}

    return bool(({typed} | shortened(typed)) & ({meant} | shortened(meant)))

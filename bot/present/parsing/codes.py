"""Tells a mailed code from a question, a date or a price, because each wrong code uses up a try.

Leat does not document the code's format, so whatever is introduced as "code" counts as one, unless it is said to be
that of something else, such as a voucher.
"""

import re

from bot.loyalty.problems import Problem
from bot.present.parsing import text
from bot.present.parsing.small_talk import is_small_talk, words_in

_CODE_WORD = re.compile(r"\w*code|c[oó]digo|код\w{0,2}|pin|otp")
_FOR_LOGGING_IN = re.compile(
    r"log(in)?|sign|verif\w+|anmeld\w+|bestätig\w+|acceso|sesión|connexion|vérif\w+|inlog\w+|вход\w*|подтвер\w+"
)
_HAS_A_CODE_OF_ITS_OWN = re.compile(
    r"(voucher|coupon|discount|promo|gift|order|receipt|post|zip|barcode|gutschein|rabatt|bestell|geschenk|korting"
    r"|cadeau|waardebon|kassabon|descuento|cup[oó]n|regalo|pedido|réduction|commande|купон|ваучер|скид|заказ|промо"
    r"|подар)\w*|bon|ticket|чек\w?"
)
_OTHER_FIGURES = re.compile(
    r"""
    \d\d?\ ?[./-]\ ?\d\d?(\ ?[./-]\ ?(\d\d|\d{4}))?   # 24.12, 24-12-26
    | \d\d?\ \d\d?\ (19|20)\d\d                       # 24 05 1990
    | (19|20)\d\d[ ./-]\d\d?[ ./-]\d\d?               # 1990-05-24
    | \d\d?[./-](19|20)\d\d                           # 05.2026
    | \d+[.,:]\d\d                                    # 12.50, 18:00
    | \d\d?[.:]\d\d\ ?-\ ?\d\d?[.:]\d\d               # 8.30-17.00
    | \d\d?([.:h]?\d\d)?\ ?(am|pm|uhr|uur|h|u|th)     # 10am
    | \d+(eur|euros?|usd|gbp|rub|pers|ml|cl|kg|min)   # 20eur
    | \d\d?h\d\d                                      # 18h30
    | (?=.*[ .-])(?!\d{6}\ \d{6})(\d[ .-]*){9,}       # 06 1234 5678
    """,
    re.VERBOSE | re.IGNORECASE,
)
_SIGN_IN_LINK = re.compile(r"://\S*(token|code|login|sign-?in|auth|[A-Za-z0-9]{20})", re.IGNORECASE)


def mailed_code(typed: str) -> str | None:
    """Finds the code in text that is meant as one: alone, introduced, or in the pasted mail."""
    typed = text.clean(typed)
    if re.search(r"://\S*[?&]code=", typed):
        return text.code(typed)
    if typed.endswith("?") or typed.startswith("¿"):
        return None
    prose = " ".join(word for word in typed.split() if not re.search(r"[\d@]|://", word))
    words = words_in(prose)
    if any(map(_HAS_A_CODE_OF_ITS_OWN.fullmatch, words)) and not any(map(_FOR_LOGGING_IN.fullmatch, words)):
        return None
    others = [word for word in words if not _CODE_WORD.fullmatch(word)]
    is_introduced = len(others) < len(words)
    if re.fullmatch(r"[A-Z]{5,12}", typed):
        return None if is_introduced or is_small_talk(words) else typed
    if is_small_talk(others):
        return text.code(typed) if is_introduced or not _holds_other_figures(typed) else None
    # Among other words only the usual six digits count, or a voucher's code would.
    is_from_the_mail = is_introduced or re.search(r"(?i)\d (min|мин)", typed)
    if is_from_the_mail and re.search(r"(?<![\w.,/#-])\d{3}[ -]{0,3}\d{3}(?![\w/-])", typed):
        return text.code(typed)
    return None


def _holds_other_figures(typed: str) -> bool:
    figures = " ".join(word for word in typed.split() if re.search(r"\d", word) or word == "-").strip(".,! ")
    return bool(_OTHER_FIGURES.fullmatch(figures) or re.search(r"[€$£₽%#+/@]", figures))


def is_alone(typed: str) -> bool:
    """Says whether the text is nothing but figures that may be a code, which must not be kept or passed on."""
    typed = text.clean(typed)
    return bool(re.fullmatch(r"[\d .-]+|[\w-]*\d[\w-]*", typed)) and is_unmistakable(typed)


def is_unmistakable(typed: str) -> bool:
    """Says whether the text is a code even when none is awaited: it has figures, and says nothing else."""
    words = words_in(" ".join(word for word in typed.split() if not re.search(r"\d", word)))
    try:
        code = mailed_code(typed) or ""
    except Problem:
        return False
    return bool(re.search(r"\d", code)) and is_small_talk(word for word in words if not _CODE_WORD.fullmatch(word))


def has_sign_in_link(typed: str) -> bool:
    """Says whether the text holds a link that may open an account, as the one in Leat's mail does."""
    return bool(_SIGN_IN_LINK.search(typed))

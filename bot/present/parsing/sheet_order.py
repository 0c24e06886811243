"""Splits the arguments of /tokens into the number of codes and the words for what each is worth."""

import re

from bot.loyalty.problems import Mistyped
from bot.present.parsing import text

_ORDER = re.compile(r"(?P<count>\d{1,9})(?: ?(?P<times>[xх×*])(?![^\W\d]) ?| |$)(?P<worth>.*)", re.IGNORECASE)
_THOUSANDS = re.compile(r"\d{3}(?!\d)")


def split(typed: str) -> tuple[int, str]:
    """Reads COUNT AMOUNT [unit], or COUNT x AMOUNT [unit]."""
    typed = " ".join(text.clean(typed).split())
    if "@" in typed:
        raise Mistyped("sheet-names-a-customer")
    if not (order := _ORDER.fullmatch(typed)):
        raise Mistyped("sheet-count-first")
    count = int(order["count"])
    worth = order["worth"]
    if not any(map(str.isdigit, worth)):
        raise Mistyped("sheet-amount-missing")
    # Nobody wants a sheet of one code, so "1 250" is more likely one amount whose count was forgotten.
    if not order["times"] and count == 1 and _THOUSANDS.match(worth):
        raise Mistyped("sheet-ambiguous", text=typed[:40], meant=f"{count} x {worth}"[:40])
    return count, worth

"""Reads the arguments of /enrol: EMAIL [CARD] [name]."""

import re
from itertools import takewhile

from bot.loyalty.counter.new_members import Applicant
from bot.loyalty.problems import Mistyped
from bot.present.parsing import addresses, shown

LONGEST_NAME = 80


def applicant(arguments: str) -> Applicant:
    """Also takes a name before an address in brackets, as a mail program writes it."""
    words = addresses.words(arguments)
    end = next((place + 1 for place, word in enumerate(words) if addresses.is_address(word)), len(words))
    after = words[end:]
    # Jo is a name, but one or two small letters may have been cut off the address.
    is_a_short_name = len(after) == 1 and after[0].istitle() and len(after[0]) <= 3
    email = addresses.address(" ".join(words[:end] if is_a_short_name else words))
    addresses.check_whole(words, end - 1, follows_a_word=True)
    before = words[: end - 1] if words[end - 1].startswith("<") else []
    if words[: end - 1] != before:
        raise Mistyped("enrol-left-over", text=" ".join(words[: end - 1])[:40])
    groups = list(takewhile(lambda word: re.search(r"\d", word), after))
    card = shown.new_number(groups) if groups else ""
    name = " ".join([*before, *after[len(groups) :]]).strip('",')
    if not re.fullmatch(r"([^\W_][\w-]{0,63})?", card):
        raise Mistyped("enrol-left-over", text=" ".join(groups)[:40])
    if name and not _is_a_name(name):
        raise Mistyped("enrol-left-over", text=name[:40])
    return Applicant(email, card, name)


def _is_a_name(name: str) -> bool:
    return name[0].isalpha() and len(name) <= LONGEST_NAME and not re.search(r"[\d@/<>=_:]", name)

"""Reads the bot's English as a person would."""

import re
from dataclasses import dataclass
from datetime import UTC, datetime
from decimal import Decimal

NUMBER = r"[+−]?[\d,]+"
MONEY = r"[+−-]?€[\d,]+\.\d\d"
_RECEIPT = re.compile(
    r"(?:⚠️ Landed late\. Leat booked what looks like (?P<late_of>\w+) [^\n]*\n)?"
    r"(?P<icon>\S+) (?P<what>[^\n]+) · (?P<customer>[^\n]+)\n(?P<body>(?:[^\n]*\n)*)"
    r"(?P<ref>\w{6}) · by (?P<by>[^·\n]+?)(?: · approved by (?P<approver>.+))?"
)


def number(text):
    return int(text.replace("−", "-").replace(",", ""))


def figure(text):
    """Reads a count or a sum of money."""
    return Decimal(re.sub("[€,]", "", text).replace("−", "-"))


def beside(text, place):
    """Reads each figure that has another in brackets, by its name. Place 0 is the first, and 1 that in brackets."""
    value = f"({MONEY}|{NUMBER})"
    return {name: figure(pair[place]) for name, *pair in re.findall(rf"(?m)^(.+): {value} [▲▼=] \({value}\)$", text)}


def time_of(row):
    """Returns the time of a row of the export."""
    return datetime.fromisoformat(row["Time"]).replace(tzinfo=UTC).timestamp()


def find(pattern, text, convert=str):
    found = re.search(pattern, text)
    return convert(found[1]) if found else None


def balance_in(text):
    return find(f"(?:[Nn]ew balance:?|Balance:|[Yy]ou have) ({NUMBER}) credits?", text, number)


@dataclass(frozen=True)
class Receipt:
    """Holds one version of a receipt for staff."""

    at: float
    chat_id: int
    text: str
    late_of: str | None
    icon: str
    what: str
    customer: str
    body: str
    ref: str
    by: str
    approver: str | None

    @property
    def says_done(self):
        return self.icon in ("✅", "↩️")

    @property
    def credits(self):
        return find(f"^({NUMBER}) credits?", self.body, number)


def receipt(at, message):
    found = _RECEIPT.fullmatch(message.text)
    return found and Receipt(at, message.chat_id, message.text, **found.groupdict())


def money(amount):
    return f"€{amount:,.2f}"

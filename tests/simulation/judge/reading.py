"""Reads the bot's English as a person would."""

import re
from dataclasses import dataclass
from datetime import UTC, datetime
from decimal import Decimal

NUMBER = r"[+−]?[\d,]+"
MONEY = r"[+−-]?€[\d,]+\.\d\d"
CREDITS = "(?:credit|stamp)s?"
PURCHASE = "purchase_amount"
QUANTITY = r"€?\d[\d.]*(?: (?:stamp|visit)s?)?"
_RECEIPT = re.compile(
    r"(?:🎉 The card is full: (?P<full_card>[^\n]+)\.\n)?"
    r"(?:⚠️ Landed late\. Leat (?:booked what looks like|carried out) (?P<late_of>\w+) [^\n]*\n)?"
    r"(?P<icon>\S+) (?P<what>[^\n]+?) · (?P<customer>[^\n]+)\n(?P<body>(?:[^\n]*\n)*)"
    r"(?P<ref>\w{6}) · by (?P<by>[^·\n]+?)(?: · approved by (?P<approver>.+))?"
    r"(?:\n\nClaimed: (?s:.+))?"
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
    return find(f"(?:[Nn]ew balance:?|Balance:|[Yy]ou have) ({NUMBER}) {CREDITS}", text, number)


@dataclass(frozen=True)
class Receipt:
    """Holds one version of a receipt for staff."""

    at: float
    chat_id: int
    text: str
    full_card: str | None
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
        return find(f"^({NUMBER}) {CREDITS}", self.body, number)


def receipt(at, message):
    found = _RECEIPT.fullmatch(message.text)
    return found and Receipt(at, message.chat_id, message.text, **found.groupdict())


def quantity(text, own_unit):
    """Reads an amount and its unit. Only a sign makes it money in a shop that counts something else."""
    return figure(text.split()[0]), PURCHASE if "€" in text else own_unit


def worded(amount, unit):
    if unit == PURCHASE:
        return f"€{amount:,.2f}"
    return "1 visit" if amount == 1 else f"{amount.normalize():f} visits"

"""What many screens share."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from bot.chat.screens import Button, button, in_rows
from bot.chat.visits import CustomerVisit
from bot.leat import Code, Refused
from bot.loyalty.customers import Account, account_of
from bot.loyalty.problems import Problem


@contextmanager
def own_account(visit: CustomerVisit) -> Iterator[Account]:
    """Leat's "no such customer" is worded for staff. To the customer it means that their account is gone."""
    try:
        yield account_of(visit.person)
    except Refused as refusal:
        if refusal.code == Code.NO_CONTACT:
            raise Problem("account-gone") from None
        raise


def menu(visit: CustomerVisit) -> list[Sequence[Button]]:
    t = visit.t
    if not visit.person.contact_uuid:
        return [[button(t.plain("button-link"), "link")], [button(t.plain("button-language"), "language")]]
    screens = {
        "rewards": "button-rewards",
        "card": "button-card",
        "wallet": "button-wallet",
        "history": "button-history",
        "balance": "button-balance",
        "settings": "button-settings",
    }
    return in_rows([button(t.plain(label), name) for name, label in screens.items()], 2)


def home(visit: CustomerVisit) -> Button:
    return button(visit.t.plain("button-home"), "start")

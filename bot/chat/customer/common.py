"""Buttons that many screens share."""

from collections.abc import Sequence

from bot.chat.screens import Button, button, in_rows
from bot.chat.visits import CustomerVisit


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

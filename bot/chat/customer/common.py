"""Holds the buttons and the keyboard that many screens share."""

from collections.abc import Sequence

from bot.chat.screens import Button, Screen, button, in_rows, to_the_app
from bot.chat.views.keyboard import keys
from bot.chat.visits import CustomerVisit


def menu(visit: CustomerVisit) -> list[Sequence[Button]]:
    t = visit.t
    if not visit.person.contact_uuid:
        return [[button(t.plain("button-link"), "link")], browsing(visit)]
    screens = {
        "rewards": "button-rewards",
        "card": "button-card",
        "wallet": "button-wallet",
        "history": "button-history",
        "balance": "button-balance",
        "settings": "button-settings",
    }
    return [live_card(visit), *in_rows([button(t.plain(label), name) for name, label in screens.items()], 2)]


def live_card(visit: CustomerVisit) -> list[Button]:
    return to_the_app(visit.kit, visit.t.plain("button-open-card"), "card")


def browsing(visit: CustomerVisit) -> list[Button]:
    """Makes the buttons that need no account."""
    return [button(visit.t.plain("button-rewards"), "rewards"), button(visit.t.plain("button-language"), "language")]


def keyboard(visit: CustomerVisit) -> Screen | None:
    """Makes a message that brings a linked customer the keyboard, which a message with buttons cannot do."""
    return Screen(visit.t("keyboard"), keys=keys(visit.t), quiet=True) if visit.person.contact_uuid else None


def home(visit: CustomerVisit) -> Button:
    return button(visit.t.plain("button-home"), "start")

"""Holds the buttons and the keyboard that many screens share."""

from collections.abc import Sequence

from bot.chat import offered
from bot.chat.screens import Button, Screen, button, in_rows, to_the_app
from bot.chat.views.keyboard import keys
from bot.chat.visits import CustomerVisit
from bot.loyalty.members import one_tap
from bot.loyalty.shop import features


def menu(visit: CustomerVisit) -> list[Sequence[Button]]:
    t = visit.t
    if not visit.person.contact_uuid:
        return [join_button(visit), [button(t.plain("button-link"), "link")], browsing(visit)]
    screens = {
        "rewards": "button-rewards",
        "card": "button-card",
        "wallet": "button-wallet",
        "history": "button-history",
        "balance": "button-balance",
        "settings": "button-settings",
    }
    return [live_card(visit), *in_rows(_to_screens(visit, screens), 2)]


def join_button(visit: CustomerVisit) -> list[Button]:
    return [button(visit.t.plain("button-join"), "join")] if one_tap.is_offered(visit.core, visit.person) else []


def _to_screens(visit: CustomerVisit, labels: dict[str, str]) -> list[Button]:
    """Makes a button for each of these screens that the shop has."""
    lacking = offered.lacking(visit.core)
    return [button(visit.t.plain(label), name) for name, label in labels.items() if name not in lacking]


def live_card(visit: CustomerVisit) -> list[Button]:
    return to_the_app(visit.kit, visit.t.plain("button-open-card"), "card")


def browsing(visit: CustomerVisit) -> list[Button]:
    """Makes the buttons that need no account."""
    return _to_screens(visit, {"rewards": "button-rewards", "language": "button-language"})


def keyboard(visit: CustomerVisit) -> Screen | None:
    """Makes a message that brings a linked customer the keyboard, which a message with buttons cannot do."""
    if not visit.person.contact_uuid:
        return None
    text = visit.t("keyboard" if features.has_rewards(visit.core) else "keyboard-without-rewards")
    return Screen(text, keys=keys(visit.t, visit.core), quiet=True)


def home(visit: CustomerVisit) -> Button:
    return button(visit.t.plain("button-home"), "start")

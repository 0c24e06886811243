"""What many screens share."""

import asyncio
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from bot.chat.screens import Button, Screen, button, in_rows
from bot.chat.views.keyboard import keys
from bot.chat.visits import CustomerVisit
from bot.leat import Code, Refused
from bot.loyalty.contacts.customers import Account, account_of
from bot.loyalty.core import Core
from bot.loyalty.members import accounts
from bot.loyalty.problems import Problem
from bot.loyalty.shop.rewards import RewardList, reward_list
from bot.present import links
from bot.store.records.people import Person


@contextmanager
def own_account(person: Person) -> Iterator[Account]:
    """Leat's "no such customer" is worded for staff. To the customer it means that their account is gone."""
    try:
        yield account_of(person)
    except Refused as refusal:
        if refusal.code == Code.NO_CONTACT:
            raise Problem("account-gone") from None
        raise


async def rewards_and_balance(core: Core, person: Person) -> tuple[RewardList, int]:
    with own_account(person) as account:
        offered, summary = await asyncio.gather(
            reward_list(core, account.contact_uuid), accounts.summary(core, account)
        )
    return offered, summary.balance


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
    return links.to_the_app(visit.kit, visit.t.plain("button-open-card"), "card")


def browsing(visit: CustomerVisit) -> list[Button]:
    """What needs no account."""
    return [button(visit.t.plain("button-rewards"), "rewards"), button(visit.t.plain("button-language"), "language")]


def keyboard(visit: CustomerVisit) -> Screen | None:
    """A message of its own, because one with buttons cannot bring it."""
    return Screen(visit.t("keyboard"), keys=keys(visit.t), quiet=True) if visit.person.contact_uuid else None


def home(visit: CustomerVisit) -> Button:
    return button(visit.t.plain("button-home"), "start")

"""Shows what follows the right code: the new link, or the choice between switching accounts and moving everything."""

import asyncio
from dataclasses import replace

from bot.chat.customer import account
from bot.chat.customer.common import keyboard, menu
from bot.chat.screens import Screen, button
from bot.chat.views import welcome
from bot.chat.visits import CustomerVisit, customers
from bot.loyalty import patience
from bot.loyalty.contacts.customers import account_of
from bot.loyalty.members import accounts, linking, moving, one_tap
from bot.loyalty.members.moving import Proven
from bot.present.markup import lines
from bot.present.translator import Translator
from bot.required import required
from bot.store.records.people import Person
from bot.store.records.welcomes import WelcomeData


async def newly_linked(visit: CustomerVisit, before: Person, settled: WelcomeData) -> Screen:
    t = visit.t
    person = visit.person
    if settled.claims:  # The gift's receipt is the welcome, as it alone knows when the balance has changed.
        return required(keyboard(visit))
    has_left = before.email not in (None, person.email) and before.contact_uuid != person.contact_uuid
    balance = await patience.if_in_time(account.balance(visit), patience.LONGEST_SECONDS)
    standing = lines(
        balance.text if balance else None,
        "",
        t("relink-left", email=before.email) if has_left else None,
        t("onetap-left") if await one_tap.account_without_address(visit.core, person) else None,
    )
    text = await welcome.linked(visit.core, t, person.email, settled, standing)
    return Screen(text, menu(visit), lead=keyboard(visit))


async def after_the_proof(visit: CustomerVisit, proven: Proven) -> Screen:
    t = visit.t
    new = proven.account
    if not proven.choice:  # The move's receipt follows.
        return Screen(t("address-proven", email=new.email))
    old = account_of(visit.person)
    old_balance, new_balance = await asyncio.gather(
        *(accounts.balance_if_known(visit.core, each.contact_uuid) for each in (old, new))
    )
    text = lines(
        t("address-proven", email=new.email),
        "",
        _standing(t, old.email, old_balance),
        _standing(t, new.email, new_balance),
        "",
        t("move-or-switch", old=old.email, new=new.email),
    )
    choices = [
        [button(t.plain("button-move"), "move", proven.choice)],
        [button(t.plain("button-switch"), "switch", proven.choice)],
        [button(t.plain("button-keep-account"), "stay", proven.choice)],
    ]
    return Screen(text, choices)


def _standing(t: Translator, email: str | None, balance: int | None) -> str | None:
    return None if balance is None else t("move-standing", email=email, balance=t.credits(balance))


@customers.tap("move")
async def move(visit: CustomerVisit) -> None:
    await moving.move_everything(visit.core, visit.person, visit.arguments, visit.tapped)


@customers.tap("switch")
async def switch(visit: CustomerVisit) -> Screen:
    before = replace(visit.person)
    return await newly_linked(visit, before, await linking.switch(visit.core, visit.person, visit.arguments, visit.key))


@customers.tap("stay")
async def stay(visit: CustomerVisit) -> Screen:
    await moving.stay(visit.core, visit.person, visit.arguments)
    return Screen(visit.t("cancelled"), menu(visit))

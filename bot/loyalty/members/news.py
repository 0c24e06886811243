"""Asks a customer whether they want news from the shop, and keeps their answer."""

from bot.loyalty.contacts.customers import account_of
from bot.loyalty.core import Core
from bot.store import marketing_consent
from bot.store.records.people import Person

ASK_AFTER_SECONDS = 2
"""The question then follows the screen that was asked for."""


async def ask_once(core: Core, person: Person) -> None:
    if marketing_consent.is_yet_to_ask(person):
        async with core.db.write() as tx:
            await marketing_consent.ask_once(tx, person, core.clock() + ASK_AFTER_SECONDS)


async def answer(core: Core, person: Person, *, wants_news: bool) -> None:
    """Takes a no from anyone, and a yes only from a linked customer."""
    if wants_news:
        account_of(person)
    async with core.db.write() as tx:
        await marketing_consent.answer(tx, person.user_id, core.clock(), wants_news=wants_news)
    person.wants_news = wants_news

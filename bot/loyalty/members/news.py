"""Asks a customer whether they want news from the shop, and keeps their answer."""

from bot.durations import DAY
from bot.loyalty.contacts.customers import account_of
from bot.loyalty.core import Core
from bot.store import marketing_consent, people, tickets
from bot.store.database import Session
from bot.store.records.people import Person
from bot.store.records.tickets import ConsentData, Ticket

ASK_AFTER_SECONDS = 2
"""The question then follows the screen that was asked for."""
OPEN_SECONDS = 2 * DAY
"""For this long a typed yes or no can answer the question, if nothing else has been said."""


async def ask_once(core: Core, person: Person) -> None:
    if marketing_consent.is_yet_to_ask(person):
        async with core.db.write() as tx:
            await marketing_consent.ask_once(tx, person, core.clock() + ASK_AFTER_SECONDS)


async def note_asked(core: Core, person: Person) -> None:
    """Notes that the question is the last thing in a linked customer's chat."""
    async with core.db.write() as tx:
        now = core.clock()
        if (await people.get(tx, person.user_id)).contact_uuid:
            await people.change(tx, person, news_asked_at=now)
            await tickets.add(tx, Ticket(core.code(16), person.user_id, now + OPEN_SECONDS, ConsentData(asked_at=now)))


async def awaits_an_answer(core: Core, person: Person, at: float) -> bool:
    """Says whether the question had been asked by then, and nothing has been said in the customer's chat since."""
    async with core.db.read() as db:
        asked = await _open_question(core, db, person)
        if not asked or at < asked.data.asked_at or await marketing_consent.is_held_up(db, person.user_id):
            return False
        return not await marketing_consent.was_written_to(db, person.user_id, asked.data.asked_at)


async def move_on(core: Core, person: Person) -> None:
    """Notes that the customer did something else, after which a bare yes could answer anything."""
    if (person.news_asked_at or 0) + OPEN_SECONDS > core.clock():
        async with core.db.read() as db:
            asked = await _open_question(core, db, person)
        if asked:
            async with core.db.write() as tx:
                await tickets.withdraw(tx, person.user_id, ConsentData)


async def _open_question(core: Core, db: Session, person: Person) -> Ticket[ConsentData] | None:
    return await tickets.latest(db, ConsentData, person.user_id, core.clock())


async def answer(core: Core, person: Person, *, wants_news: bool) -> None:
    """Takes a no from anyone, and a yes only from a linked customer."""
    if wants_news:
        account_of(person)
    async with core.db.write() as tx:
        await marketing_consent.answer(tx, person.user_id, core.clock(), wants_news=wants_news)
    person.wants_news = wants_news

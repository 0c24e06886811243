"""Passes on to the shop, at a customer's wish, what they wrote and the bot did not understand."""

from bot.durations import HOUR
from bot.loyalty.contacts import customers
from bot.loyalty.core import Core, fingerprint
from bot.loyalty.problems import Problem
from bot.loyalty.shop import access
from bot.required import required
from bot.store import outbox, people, tickets
from bot.store.records.people import Person
from bot.store.records.tickets import QuestionData, Ticket

KEPT_SECONDS = HOUR
MOST_AN_HOUR = 3
LONGEST = 1800
"""A question or answer has at most this many characters, so that it fits in one message in any script."""


async def keep(core: Core, person: Person, text: str) -> Ticket[QuestionData]:
    ticket = Ticket(core.code(16), person.user_id, core.clock() + KEPT_SECONDS, QuestionData(text=text))
    async with core.db.write() as tx:
        await tickets.add(tx, ticket)
    return ticket


async def pass_on(core: Core, person: Person, name: str, ticket_id: str) -> None:
    """Posts the question to the main group once, however often the customer asks for that."""
    asker = fingerprint(f"user:{person.user_id}")
    async with core.db.write() as tx:
        now = core.clock()
        ticket = await tickets.find(tx, QuestionData, ticket_id)
        chat_id = await access.main_chat(core, tx)
        if not ticket or ticket.user_id != person.user_id or ticket.expires_at < now or not chat_id:
            raise Problem("button-stale")
        if await people.count_events(tx, asker, "question", now - HOUR, but_for=ticket.id) >= MOST_AN_HOUR:
            raise Problem("asked-too-often")
        await people.add_event(tx, asker, "question", ticket.id, now)
        await people.change(tx, person)  # the answer needs their language
        subject = outbox.question_subject(person.user_id, ticket.id)
        data = {"text": ticket.data.text, "name": name, "email": person.email}
        await outbox.post(tx, now, chat_id, "question", data, key=subject, subject=subject)


def asker_of(subject: str | None) -> int | None:
    """Returns the id of the user who asked the question that a message with this subject holds."""
    kind, _, rest = (subject or "").partition(":")
    return int(rest.partition(":")[0]) if kind == "question" else None


async def recipient(core: Core, subject: str | None, answer: str, *, has_attachment: bool) -> Person:
    """Checks an answer to the question with this subject, and says whom it goes to."""
    if not answer.strip() or has_attachment:
        raise Problem("answer-only-text")
    if len(answer) > LONGEST:
        raise Problem("answer-too-long", most=LONGEST)
    return await customers.person_of(core, required(asker_of(subject)))

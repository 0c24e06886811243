"""Passes on to the shop, at a customer's wish, what they wrote in their own words, and finds whom an answer is for."""

from bot.durations import DAY, HOUR, MINUTE
from bot.loyalty.contacts import customers
from bot.loyalty.core import Core
from bot.loyalty.problems import Problem
from bot.loyalty.pseudonyms import user_pseudonym
from bot.loyalty.shop import access
from bot.required import required
from bot.store import outbox, people, questions, tickets
from bot.store.database import Session
from bot.store.questions import Progress
from bot.store.records.messages import OutboxMessage, Rank
from bot.store.records.people import Person
from bot.store.records.tickets import AnswerData, ConsentData, QuestionData, QuestionPart, Ticket

KEPT_SECONDS = HOUR
MOST_AN_HOUR = 3
"""The count starts again when staff answer."""
LONGEST = 1800
"""A question or answer has at most this many characters, so that it fits in one message in any script."""
REFERENCE_LENGTH = 9
SLOW_SECONDS = 2
"""The customer hears that a question is still on its way if it has not arrived by then."""


def check_length(text: str) -> None:
    if len(text) > LONGEST:
        raise Problem("answer-too-long", most=LONGEST)


async def keep(core: Core, person: Person, part: QuestionPart, album: str | None) -> Ticket[QuestionData]:
    check_length(part.text)
    data = QuestionData(text=part.text, parts=[part], album=album)
    ticket = Ticket(core.code(16), person.user_id, core.clock() + KEPT_SECONDS, data)
    async with core.db.write() as tx:
        await tickets.add(tx, ticket)
    return ticket


async def add_to_album(core: Core, person: Person, name: str, part: QuestionPart, album: str) -> bool:
    """Adds a message to the question that holds its album's first one. Returns False if there is no such question.

    If that has been passed on already, this follows it.
    """
    check_length(part.text)
    async with core.db.write() as tx:
        ticket = await tickets.latest(tx, QuestionData, person.user_id, core.clock())
        if not ticket or ticket.data.album != album:
            return False
        ticket.data.parts = [*(each for each in _parts(ticket) if each.message_id != part.message_id), part]
        await tickets.save_data(tx, ticket)
        if await questions.progress(tx, _subject(ticket)):
            await _post(core, tx, person, name, ticket)
    return True


async def pass_on(
    core: Core, person: Person, name: str, ticket_id: str, *, screen: int | None = None, thread_id: int | None = None
) -> None:
    """Posts the question to the main group once, however often the customer asks for that.

    What becomes of it is shown to them in the message `screen`, or else in a new one.
    """
    asker = user_pseudonym(core, person.user_id)
    async with core.db.write() as tx:
        now = core.clock()
        if not (ticket := await tickets.find_own(tx, QuestionData, ticket_id, person.user_id, now)):
            raise Problem("button-stale")
        subject = _subject(ticket)
        if not await questions.progress(tx, subject):
            if await people.count_events(tx, asker, questions.EVENT, now - HOUR, but_for=ticket.id) >= MOST_AN_HOUR:
                raise Problem("asked-too-often")
            await people.add_event(tx, asker, questions.EVENT, ticket.id, now)
            await people.change(tx, person)  # the answer needs their language
            await _post(core, tx, person, name, ticket)
        if screen:
            await outbox.note_shown(tx, subject, person.user_id, screen, now)
        await outbox.post_receipt(tx, now + SLOW_SECONDS, person.user_id, thread_id, subject, "asked")


async def _post(core: Core, tx: Session, person: Person, name: str, ticket: Ticket[QuestionData]) -> None:
    """Queues the words and each file as messages of their own, so that a refused file does not hold up the words."""
    if not (chat_id := await access.main_chat(core, tx)):
        raise Problem("button-stale")
    now = core.clock()
    whole = _subject(ticket)
    author = {"name": name, "email": person.email}
    for number, part in enumerate(_parts(ticket)):
        subject = f"{whole}:{part.message_id}" if number else whole
        if part.text or not number:
            data = author | {"text": part.text or "📎"}
            await outbox.post(tx, now, chat_id, "question", data, key=subject, subject=subject)
        if part.attachment:  # A group takes 20 messages a minute, and receipts go first.
            subject = f"{subject}:file"
            file = author | {"attachment": part.attachment.model_dump()}
            await outbox.post(tx, now, chat_id, "question-file", file, key=subject, subject=subject, rank=Rank.NOTICE)


async def note_ended(tx: Session, queued: OutboxMessage, now: float, *, has_arrived: bool) -> None:
    """Has the customer told, once the last message of their question has arrived or was given up."""
    if queued.chat_id > 0 or not (user_id := asker_of(queued.subject)):
        return
    subject = outbox.question_subject(user_id, _id_in(required(queued.subject)))
    progress = await questions.progress(tx, subject)
    if not progress:  # They have erased their data meanwhile.
        return
    if not progress.waiting:
        await outbox.post_receipt(tx, now, user_id, None, subject, "asked")
    if not has_arrived and now - queued.posted_at > MINUTE:  # By now they would not notice an edit.
        await outbox.post(tx, now, user_id, "message", {"key": "asked-given-up"}, key=f"given-up:{subject}")


async def progress_of(core: Core, subject: str) -> Progress | None:
    async with core.db.read() as db:
        return await questions.progress(db, subject)


def asker_of(subject: str | None) -> int | None:
    """Returns the id of the user who asked the question that a message with this subject holds."""
    kind, _, rest = (subject or "").partition(":")
    return int(rest.partition(":")[0]) if kind == "question" else None


def reference_of(subject: str) -> str:
    """Returns what a question's messages show, so that a reply finds its way even if Telegram did not confirm them."""
    return _id_in(subject)[:REFERENCE_LENGTH]


async def recipient(core: Core, subject: str | None, reference: str | None) -> Person:
    """Says who asked the question that has this subject or, failing that, this reference."""
    if not subject and reference:
        async with core.db.read() as db:
            subject = await questions.subject_with(db, reference)
    if not (user_id := asker_of(subject)):
        raise Problem("answer-nobody")
    return await customers.person_of(core, user_id)


async def note_answered(core: Core, person: Person) -> None:
    """Lets the customer ask again. A "yes" or an address from them may then be meant for the shop."""
    async with core.db.write() as tx:
        await questions.forget_count(tx, user_pseudonym(core, person.user_id))
        await tickets.withdraw(tx, person.user_id, ConsentData)
        if (await people.get(tx, person.user_id)).stored:  # They may have erased their data meanwhile.
            await tickets.add(tx, Ticket(core.code(16), person.user_id, core.clock() + DAY, AnswerData()))


async def was_answered_lately(core: Core, person: Person) -> bool:
    async with core.db.read() as db:
        return await tickets.latest(db, AnswerData, person.user_id, core.clock()) is not None


def _parts(ticket: Ticket[QuestionData]) -> list[QuestionPart]:
    return ticket.data.parts or [QuestionPart(message_id=0, text=ticket.data.text)]


def _subject(ticket: Ticket[QuestionData]) -> str:
    return outbox.question_subject(ticket.user_id, ticket.id)


def _id_in(subject: str) -> str:
    return subject.split(":")[2]

"""Records whether a person wants news from the shop."""

from sqlalchemy import and_, exists, select

from bot.store import deliveries, outbox, people, tables
from bot.store.database import Session
from bot.store.records.messages import Rank
from bot.store.records.people import Person


def is_yet_to_ask(person: Person) -> bool:
    return person.news_asked_at is None and person.news_answered_at is None


async def ask_once(tx: Session, person: Person, now: float) -> None:
    if is_yet_to_ask(person):
        await people.change(tx, person, news_asked_at=now)
        await outbox.post(tx, now, person.user_id, "consent", {}, key=f"consent:{person.user_id}", rank=Rank.NOTICE)


async def was_written_to(db: Session, user_id: int, since: float) -> bool:
    """Says whether a queued message other than the question has reached the person since then."""
    c = tables.outbox.c
    return bool(await db.value(select(exists().where(c.chat_id == user_id, c.sent_at > since, c.view != "consent"))))


async def is_held_up(db: Session, user_id: int) -> bool:
    """Says whether Telegram has failed to take the question, which then waits for another try."""
    c = tables.outbox.c
    waits = and_(c.due_at.is_not(None), c.owner.is_(None))
    return bool(await db.value(select(exists().where(c.key == f"consent:{user_id}", c.attempts > 0, waits))))


async def answer(tx: Session, user_id: int, now: float, *, wants_news: bool) -> None:
    """Records the person's answer. Nothing is stored about a stranger, who gets no news anyway."""
    person = await people.get(tx, user_id)
    if person.stored and person.wants_news != wants_news:
        await people.change(tx, person, wants_news=wants_news, news_answered_at=now)
        if not wants_news:
            await deliveries.note_opt_out(tx, user_id, now)

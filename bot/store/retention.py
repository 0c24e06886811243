"""Forgetting: what is pruned with age, and what a customer can have erased."""

import re
from collections.abc import Collection, Sequence

from sqlalchemy import ColumnElement, case, delete, func, null, or_, select, update

from bot.durations import DAY, HOUR
from bot.store import operations as journal
from bot.store import tables
from bot.store.database import Row, Session
from bot.store.outbox import question_subject
from bot.store.records.campaigns import DeliveryState, Stage
from bot.store.records.operations import Kind, Operation
from bot.store.records.people import Person
from bot.store.tables import (
    deliveries,
    feed_rows,
    inbox,
    link_events,
    offers,
    operations,
    outbox,
    people,
    receptions,
    shown,
)

Account = tuple[str | None, str | None]
"""A contact and its address."""
FEED_DAYS = 400
"""So that any month of the past year can be set beside the one before it."""
PASSED_OVER_DAYS = 35
_NOBODY = {"user_id": None, "contact_uuid": None, "occasion": "", "fact": None}


async def prune(tx: Session, now: float) -> None:
    # Telegram repeats an update for a day and may reuse its id after a week; three days lies between.
    await tx.run(delete(inbox).where(inbox.c.sender.is_(None), inbox.c.received_at < now - 3 * DAY))
    await tx.run(delete(outbox).where(outbox.c.due_at.is_(None), outbox.c.posted_at < now - 3 * DAY))
    await tx.run(delete(link_events).where(link_events.c.at < now - HOUR))
    await tx.run(delete(offers).where(offers.c.expires_at < now - DAY))
    await tx.run(delete(tables.processes).where(tables.processes.c.seen_at < now - HOUR))
    await tx.run(delete(shown).where(shown.c.at < now - 90 * DAY))
    await tx.run(delete(receptions).where(receptions.c.shown_at < now - 90 * DAY))
    # The newest rows stay, however old: the feed reads them again and must know them.
    newest = await tx.value(select(func.max(feed_rows.c.at))) or now
    await tx.run(delete(feed_rows).where(feed_rows.c.at < min(now, newest) - FEED_DAYS * DAY))
    joins = tables.joins
    await tx.run(delete(joins).where(joins.c.at < now - FEED_DAYS * DAY))
    turns = deliveries.c
    campaigns = tables.campaigns
    await tx.run(delete(deliveries).where(turns.counts_from.is_(None), turns.due_at < now - PASSED_OVER_DAYS * DAY))
    await tx.run(
        update(deliveries).where(turns.counts_from < now - FEED_DAYS * DAY, turns.user_id.is_not(None)).values(_NOBODY)
    )
    await tx.run(delete(campaigns).where(campaigns.c.state == Stage.DRAFT, campaigns.c.created_at < now - 7 * DAY))
    stale = people.c.dialogue_until < now - DAY
    await tx.run(update(people).where(stale).values(dialogue=null(), dialogue_until=None))


def _asked_by(person: Person, as_customer: Sequence[Kind]) -> ColumnElement[bool]:
    return (operations.c.actor_id == person.user_id) & operations.c.kind.in_(as_customer)


async def operations_of(db: Session, person: Person, account: Account, as_customer: Sequence[Kind]) -> list[Operation]:
    """Those on the account, and those of the given kinds that the person asked for."""
    query = select(operations).where(or_(journal.about(*account), _asked_by(person, as_customer)))
    return sorted(map(journal.from_row, await db.all(query)), key=lambda op: op.id)


async def history_of(db: Session, contact_uuid: str) -> Sequence[Row]:
    return await db.all(select(feed_rows).where(feed_rows.c.contact_uuid == contact_uuid).order_by(feed_rows.c.at))


async def turns_of(db: Session, user_id: int) -> Sequence[Row]:
    """In campaigns, with each campaign's kind."""
    joined = deliveries.join(tables.campaigns, deliveries.c.campaign_id == tables.campaigns.c.id)
    query = select(deliveries, tables.campaigns.c.kind).select_from(joined).where(deliveries.c.user_id == user_id)
    return await db.all(query.order_by(deliveries.c.id))


async def erase(tx: Session, person: Person, contacts: Collection[str], as_customer: Sequence[Kind]) -> None:
    """Remove a customer. What they did as staff stays: nobody erases their own audit trail."""
    c = operations.c
    changed = {"version": operations.c.version + 1}
    theirs = or_(c.contact_uuid.in_(contacts), _asked_by(person, as_customer))
    await tx.run(update(operations).where(theirs).values(email=None, who=None, **changed))
    anonymous = {"actor_id": None, "actor_name": None, "private_chat_id": None}
    await tx.run(update(operations).where(_asked_by(person, as_customer)).values(**anonymous, **changed))
    await tx.run(update(receptions).where(receptions.c.contact_uuid.in_(contacts)).values(email=None))
    await tx.run(delete(offers).where(or_(offers.c.user_id == person.user_id, offers.c.contact_uuid.in_(contacts))))
    await tx.run(delete(tables.news).where(tables.news.c.contact_uuid.in_(contacts)))
    for counted in (feed_rows, tables.joins):
        await tx.run(update(counted).where(counted.c.contact_uuid.in_(contacts)).values(contact_uuid=None))
    turns = deliveries.c
    await tx.run(delete(deliveries).where(turns.user_id == person.user_id, turns.counts_from.is_(None)))
    # Leaving them out of a result would flatter a message that drove them away.
    ended = {
        "bought": func.coalesce(turns.bought, False),
        "state": case((turns.state == DeliveryState.WAITING, DeliveryState.SKIPPED), else_=turns.state),
    }
    await tx.run(update(deliveries).where(turns.user_id == person.user_id).values(_NOBODY | ended))
    for messages in (outbox, shown):
        their_questions = messages.c.subject.startswith(question_subject(person.user_id, ""))
        await tx.run(delete(messages).where(or_(messages.c.chat_id == person.user_id, their_questions)))
    await tx.run(delete(people).where(people.c.user_id == person.user_id))
    if person.username:
        await _blank_out(tx, f"@{person.username}")


async def erase_address(tx: Session, email: str) -> None:
    """Wherever it stands, also under a contact that it was merged into and in what is kept on other people."""
    c = operations.c
    await tx.run(update(operations).where(c.email == email).values(email=None, who=None, version=c.version + 1))
    await tx.run(update(receptions).where(receptions.c.email == email).values(email=None))
    await tx.run(delete(offers).where(offers.c.email == email))
    await tx.run(update(people).where(people.c.former_email == email).values(former_email=None))
    awaited = people.c.dialogue_until.is_not(None) & (people.c.dialogue["email"].as_string() == email)
    await tx.run(update(people).where(awaited).values(dialogue=null(), dialogue_until=None))
    await _blank_out(tx, email)


async def _blank_out(tx: Session, name: str) -> None:
    """In every reason, in any case. SQLite knows the capitals of ASCII alone, so the comparing is done here."""
    c = operations.c
    pattern = re.compile(rf"(?<![\w.+-]){re.escape(name)}(?!\w|\.\w)", re.IGNORECASE)
    for row in await tx.all(select(c.id, c.reason).where(c.reason.contains("@"))):
        if (reason := pattern.sub("…", row["reason"])) != row["reason"]:
            await tx.run(update(operations).where(c.id == row["id"]).values(reason=reason, version=c.version + 1))

"""Prunes what is too old to keep."""

from sqlalchemy import and_, delete, exists, func, null, or_, select, update

from bot.durations import DAY, HOUR
from bot.store import names, tables, tallies
from bot.store.database import Session
from bot.store.personal import NOBODYS_TURN
from bot.store.records.campaigns import ABOUT_AN_ABSENCE, ABSENCE_DAYS, ANNOUNCEMENT, Stage
from bot.store.tables import (
    deliveries,
    feed_rows,
    inbox,
    link_events,
    offers,
    outbox,
    people,
    receptions,
    roster,
    shown,
)

FEED_DAYS = 400
"""Rows stay this long, so that any month of the past year can be set beside the one before it."""
TURN_DAYS = 35
"""By then a turn counts towards no cap, its outcome is fixed, and what it reminded of is over."""
ROWS_AT_ONCE = 10_000
"""The first reading of a long history leaves many old rows, and sales wait while they are deleted."""


async def prune(tx: Session, now: float) -> None:
    # Telegram repeats an update for a day and may reuse its id after a week; three days lies between.
    await tx.run(delete(inbox).where(inbox.c.sender.is_(None), inbox.c.received_at < now - 3 * DAY))
    await tx.run(delete(outbox).where(outbox.c.due_at.is_(None), outbox.c.posted_at < now - 3 * DAY))
    await tx.run(delete(link_events).where(link_events.c.at < now - HOUR))
    await tx.run(delete(offers).where(offers.c.expires_at < now - DAY))
    await tx.run(delete(tables.processes).where(tables.processes.c.seen_at < now - HOUR))
    await tx.run(delete(shown).where(shown.c.at < now - 90 * DAY))
    await tx.run(delete(receptions).where(receptions.c.shown_at < now - 90 * DAY))
    await prune_history(tx, now)
    joins = tables.joins
    await tx.run(delete(joins).where(joins.c.at < now - FEED_DAYS * DAY))
    await _prune_campaigns(tx, now)
    # During a deploy, the earlier release may have linked one of these without knowing of the table.
    erased = tables.erased_accounts
    await tx.run(delete(erased).where(exists().where(people.c.contact_uuid == erased.c.contact_uuid)))
    # It may also have erased one without knowing of the names.
    is_erased = roster.c.contact_uuid.in_(select(erased.c.contact_uuid))
    await tx.run(update(roster).where(is_erased, names.IS_NAMED).values(names.NAMELESS))
    # Nor does it know of an erased customer's earlier links.
    links = tables.past_links
    await tx.run(delete(links).where(~exists().where(people.c.user_id == links.c.user_id)))
    stale = people.c.dialogue_until < now - DAY
    await tx.run(update(people).where(stale).values(dialogue=null(), dialogue_until=None))


async def prune_history(tx: Session, now: float) -> None:
    """Deletes Leat's old rows once the roster has taken them in."""
    f = feed_rows.c
    # The newest rows stay, however old: the feed reads them again and must know them.
    newest = await tx.value(select(func.max(f.at))) or now
    is_needed = exists().where(roster.c.contact_uuid == f.contact_uuid, roster.c.is_stale.is_not(None))
    is_old = and_(f.at < min(now, newest) - FEED_DAYS * DAY, ~is_needed)
    await tx.run(delete(feed_rows).where(f.uuid.in_(select(f.uuid).where(is_old).limit(ROWS_AT_ONCE))))


async def _prune_campaigns(tx: Session, now: float) -> None:
    """Folds old turns into totals."""
    campaigns = tables.campaigns
    c = campaigns.c
    turns = deliveries.c
    await tx.run(delete(campaigns).where(c.state == Stage.DRAFT, c.created_at < now - 7 * DAY))
    before = now - TURN_DAYS * DAY
    reminders = select(c.id).where(c.kind != ANNOUNCEMENT)
    passed_over = (turns.counts_from.is_(None), turns.due_at < before)
    await tx.run(delete(deliveries).where(turns.campaign_id.in_(reminders), *passed_over))
    has_ended = and_(c.state.in_((Stage.DONE, Stage.STOPPED)), c.created_at < before)
    is_brief = or_(has_ended, c.kind.not_in((ANNOUNCEMENT, *ABOUT_AN_ABSENCE)))
    await tallies.fold(tx, select(c.id).where(is_brief), before)
    await tallies.fold(tx, select(c.id).where(c.kind.in_(ABOUT_AN_ABSENCE)), now - ABSENCE_DAYS * DAY)
    # What is left by then has an open outcome, or belongs to an announcement that is still paused.
    is_too_old = func.coalesce(turns.counts_from, turns.due_at) < now - FEED_DAYS * DAY
    await tx.run(update(deliveries).where(is_too_old, turns.user_id.is_not(None)).values(NOBODYS_TURN))

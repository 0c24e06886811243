"""Stores announcements and reminders. A reminder is one campaign for as long as the database lasts."""

from typing import Any

from sqlalchemy import ScalarSelect, bindparam, delete, func, insert, select, update

from bot.required import required
from bot.store import outbox
from bot.store.database import Row, Session
from bot.store.records.campaigns import Campaign, Stage, Terms
from bot.store.tables import campaigns, people

c = campaigns.c
TIMER = "campaigns"
_BY = {name: select(campaigns).where(c[name] == bindparam("value")) for name in ("id", "ref", "key")}


def _from_row(row: Row) -> Campaign:
    return Campaign(**{**row, "state": Stage(row["state"]), "terms": Terms.model_validate(row["terms"])})


def _changing(campaign: Campaign) -> dict[str, Any]:
    terms = campaign.terms.model_dump(mode="json", exclude_defaults=True)
    return {"state": campaign.state, "due_at": campaign.due_at, "terms": terms}


async def add(tx: Session, campaign: Campaign) -> Campaign:
    """Adds the campaign, or returns the one that already has its key."""
    if known := await find(tx, "key", campaign.key):
        return known
    fixed = {name: getattr(campaign, name) for name in ("ref", "key", "kind", "created_at")}
    campaign.id = await tx.value(insert(campaigns).returning(c.id), fixed | _changing(campaign))
    return campaign


async def save(tx: Session, campaign: Campaign) -> None:
    await tx.run(update(campaigns).where(c.id == campaign.id), _changing(campaign))


async def show(tx: Session, campaign: Campaign, now: float) -> None:
    """Brings an announcement's message up to date."""
    await outbox.post_receipt(tx, now, campaign.terms.chat_id, campaign.terms.thread_id, campaign.subject, "campaign")


def last_person_up_to(user_id: int) -> ScalarSelect[int]:
    """Builds a place in the round of wallets that names nobody who has erased their data."""
    return select(func.coalesce(func.max(people.c.user_id), 0)).where(people.c.user_id <= user_id).scalar_subquery()


async def note_checked(tx: Session, campaign: Campaign, user_id: int | None) -> None:
    """Notes up to whom the wallets are checked, or with None that the round is over."""
    place = None if user_id is None else last_person_up_to(user_id)
    await tx.run(update(campaigns).where(c.id == campaign.id).values(checked_up_to=place))


async def remove(tx: Session, campaign: Campaign) -> None:
    await tx.run(delete(campaigns).where(c.id == campaign.id))


async def find(db: Session, column: str, value: str | int) -> Campaign | None:
    """Finds the campaign with this `id`, `ref` or `key`."""
    row = await db.one(_BY[column], {"value": value})
    return _from_row(row) if row else None


async def get(db: Session, campaign_id: int) -> Campaign:
    return required(await find(db, "id", campaign_id))


async def in_stages(db: Session, *stages: Stage) -> list[Campaign]:
    """Lists the campaigns in these stages, oldest first."""
    return [_from_row(row) for row in await db.all(select(campaigns).where(c.state.in_(stages)).order_by(c.id))]

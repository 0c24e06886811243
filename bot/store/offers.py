"""Short-lived ids that stand for something in a button or on a customer's card."""

from dataclasses import asdict, dataclass, field
from typing import Any, Literal

from sqlalchemy import insert, select, update

from bot.store.database import Session
from bot.store.tables import offers

OfferKind = Literal["reward", "card", "counter"]


@dataclass(frozen=True, slots=True)
class Offer:
    id: str
    kind: OfferKind
    user_id: int
    contact_uuid: str
    email: str | None
    expires_at: float
    data: dict[str, Any] = field(default_factory=dict)


async def add(tx: Session, offer: Offer) -> None:
    await tx.run(insert(offers), asdict(offer))


async def find(db: Session, kind: OfferKind, offer_id: str) -> Offer | None:
    row = await db.one(select(offers).where(offers.c.id == offer_id, offers.c.kind == kind))
    return Offer(**row) if row else None


async def withdraw(tx: Session, user_id: int, *kinds: OfferKind) -> None:
    await tx.run(update(offers).where(offers.c.user_id == user_id, offers.c.kind.in_(kinds)).values(expires_at=0))

"""Says which operations and which of Leat's rows count in a report. A mistake that was undone counts nowhere."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from sqlalchemy import ColumnElement, and_, exists, select, update

from bot.store.database import Session
from bot.store.records.operations import Kind, State
from bot.store.tables import feed_rows, operations

c = operations.c
f = feed_rows.c
MOST_PAIRED = 2000


@dataclass(frozen=True, slots=True)
class Span:
    start: float
    end: float
    reversals: Sequence[Kind]
    """These kinds undo their target."""

    def _is_reversed(self, uuid: ColumnElement[Any]) -> ColumnElement[bool]:
        by = operations.alias().c
        stands = by.detail["undone_by"].as_string().is_(None)
        return exists().where(by.target == uuid, by.kind.in_(self.reversals), by.state == State.DONE, stands)

    def ours(self, kinds: Sequence[Kind]) -> ColumnElement[bool]:
        """Matches the span's operations of these kinds that are done and were not undone.

        A refund is left out if the sale that it was on was reversed.
        """
        row = feed_rows.alias().c
        return and_(
            c.created_at >= self.start,
            c.created_at < self.end,
            c.state == State.DONE,
            c.kind.in_([kind for kind in kinds if kind not in self.reversals]),
            ~self._is_reversed(c.reception_uuid),
            ~self._is_reversed(c.target),
            ~exists().where(row.uuid == c.reception_uuid, row.undone),
        )

    def outside(self) -> ColumnElement[bool]:
        """Matches the span's rows that no operation owns and that were not undone.

        They come from the till, the portal or the dashboard.
        """
        is_ours = exists().where(operations.alias().c.reception_uuid == f.uuid)
        return and_(f.at >= self.start, f.at < self.end, f.undone.is_(None), ~is_ours, ~self._is_reversed(f.uuid))

    def bought_outside(self) -> ColumnElement[bool]:
        return and_(self.outside(), f.amount.is_not(None), f.credits >= 0)

    async def outside_reversals(self, db: Session) -> list[str]:
        query = select(f.uuid).where(self.outside(), f.credits < 0, f.amount.is_not(None), f.contact_uuid.is_not(None))
        return list(await db.column(query.order_by(f.at).limit(MOST_PAIRED)))

    async def pair(self, tx: Session, uuid: str) -> None:
        """Marks a reversal and its purchase as undone.

        Leat does not say what a row reverses, so it is taken to be the customer's latest equal purchase.
        """
        mirror = feed_rows.alias().c
        query = select(f.uuid).where(
            mirror.uuid == uuid,
            mirror.undone.is_(None),
            f.contact_uuid == mirror.contact_uuid,
            f.at <= mirror.at,
            f.amount == mirror.amount,
            f.credits == -mirror.credits,
            f.undone.is_(None),
            ~self._is_reversed(f.uuid),
        )
        if purchase := await tx.value(query.order_by(f.at.desc(), f.uuid).limit(1)):
            await tx.run(update(feed_rows).where(f.uuid.in_([uuid, purchase])).values(undone=True))

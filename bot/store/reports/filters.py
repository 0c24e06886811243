"""Says which operations and which of Leat's rows count in a report. A mistake that was undone counts nowhere."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from sqlalchemy import ColumnElement, Double, and_, cast, exists, func, or_, select, true

from bot.store.records.operations import Kind, State
from bot.store.records.roster import Source
from bot.store.tables import feed_rows, operations

c = operations.c
f = feed_rows.c
# Subqueries share these, because making an alias copies every column.
by = operations.alias("other").c
undoing = operations.alias("undoing").c
row = feed_rows.alias("fed").c
ROUNDING = 0.0005
IS_TRADE = or_(f.amount.is_not(None), f.source == Source.TILL)
IS_OURS = exists().where(by.reception_uuid == f.uuid)


@dataclass(frozen=True, slots=True)
class KindGroups:
    purchases: tuple[Kind, ...]
    adjustments: tuple[Kind, ...]
    """An adjustment with an amount is a refund."""
    rewards: tuple[Kind, ...]
    reversals: tuple[Kind, ...]
    """These kinds undo their target."""
    handovers: tuple[Kind, ...]
    by_staff: tuple[Kind, ...]
    carried: tuple[Kind, ...]
    """These adjustments carry a paper card over."""
    money: str
    """This names the unit that counts money."""

    @property
    def moving(self) -> tuple[Kind, ...]:
        return (*self.purchases, *self.adjustments, *self.rewards, *self.reversals)


@dataclass(frozen=True, slots=True)
class Span:
    """Builds the conditions for a stretch of time. Its times may be parameters, or columns of an enclosing query."""

    kinds: KindGroups
    start: Any = None
    end: Any = None
    as_of: Any = None
    """Corrections from this time on are disregarded, so that a period which has ended keeps its figures."""

    def covers(self, time: ColumnElement[Any]) -> ColumnElement[bool]:
        return true() if self.start is None else and_(time >= self.start, time < self.end)

    def _in_time(self, time: ColumnElement[Any]) -> ColumnElement[bool]:
        return true() if self.as_of is None else time < self.as_of

    def _stands(self, kinds: Sequence[Kind]) -> ColumnElement[bool]:
        is_done = and_(by.kind.in_(kinds), by.state == State.DONE, self._in_time(by.created_at))
        undone_by = by.detail["undone_by"].as_string()
        if self.as_of is None:
            return and_(is_done, undone_by.is_(None))
        was_undone_later = exists().where(undoing.ref == undone_by, undoing.created_at >= self.as_of)
        return and_(is_done, or_(undone_by.is_(None), was_undone_later))

    def is_reversed(self, uuid: ColumnElement[Any]) -> ColumnElement[bool]:
        """Matches a transaction that was reversed through the bot."""
        return exists().where(by.target == uuid, self._stands(self.kinds.reversals))

    def _is_paired(self, fed: Any) -> ColumnElement[bool]:
        return and_(fed.undone.is_not(None), self._in_time(func.coalesce(fed.undone_at, fed.at)))

    def is_kept(self, uuid: ColumnElement[Any], amount: ColumnElement[Any]) -> ColumnElement[bool]:
        """Matches a purchase that was not wholly refunded."""
        refunded = select(func.sum(cast(by.amount, Double)))
        refunded = refunded.where(by.target == uuid, self._stands(self.kinds.adjustments))
        return func.coalesce(refunded.scalar_subquery(), -1.0) + ROUNDING < func.coalesce(cast(amount, Double), 0.0)

    def ours(self, kinds: Sequence[Kind]) -> ColumnElement[bool]:
        """Matches the span's operations of these kinds that are done and were not undone."""
        return and_(self.covers(c.created_at), c.state == State.DONE, c.kind.in_(kinds), self._is_not_undone())

    def _is_not_undone(self) -> ColumnElement[bool]:
        """Leaves out reversals, what they undid, and the refunds of a sale that was reversed."""
        return and_(
            c.kind.not_in(self.kinds.reversals),
            ~self.is_reversed(c.reception_uuid),
            ~self.is_reversed(c.target),
            ~exists().where(row.uuid == c.reception_uuid, self._is_paired(row)),
        )

    def booked(self) -> ColumnElement[bool]:
        """Matches the span's operations whose credits count, among them a reversal that has landed a second time."""
        is_repeat = exists().where(by.target == c.target, by.id < c.id, self._stands(self.kinds.reversals))
        is_surplus = and_(c.kind.in_(self.kinds.reversals), is_repeat, ~self.is_reversed(c.reception_uuid))
        counts = or_(is_surplus, and_(c.kind.in_(self.kinds.moving), self._is_not_undone()))
        return and_(self.covers(c.created_at), c.state == State.DONE, counts)

    def outside(self) -> ColumnElement[bool]:
        """Matches the span's rows that no operation owns and that were not undone.

        They come from the till, the portal or the dashboard.
        """
        return and_(self.covers(f.at), ~self._is_paired(f), ~IS_OURS, ~self.is_reversed(f.uuid))

    def is_our_visit(self) -> ColumnElement[bool]:
        """Matches the visits among the operations that count."""
        return and_(c.kind.in_(self.kinds.purchases), self.is_kept(c.reception_uuid, c.amount))

    def is_outside_visit(self) -> ColumnElement[bool]:
        """Matches the visits among the outside rows that count."""
        return and_(IS_TRADE, f.credits >= 0, self.is_kept(f.uuid, f.amount))

    def our_visits(self) -> ColumnElement[bool]:
        return and_(self.ours(self.kinds.purchases), self.is_our_visit())

    def outside_visits(self) -> ColumnElement[bool]:
        return and_(self.outside(), self.is_outside_visit())

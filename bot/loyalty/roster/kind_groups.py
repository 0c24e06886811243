"""Sorts the kinds of operation for the store's queries, which know no kind's traits."""

from bot.loyalty.core import Core
from bot.loyalty.journal.rules import Asker, Booking, Column
from bot.loyalty.shop.catalogue import DEFAULT_UNIT
from bot.store.records.operations import Kind
from bot.store.reports.filters import KindGroups


def kind_groups(core: Core) -> KindGroups:
    def booking(books: Booking) -> tuple[Kind, ...]:
        return tuple(core.kinds.where(lambda rules: rules.books == books))

    return KindGroups(
        purchases=booking(Booking.PURCHASE),
        adjustments=booking(Booking.ADJUSTMENT),
        rewards=booking(Booking.REWARD),
        reversals=booking(Booking.REVERSAL),
        handovers=booking(Booking.HANDOVER),
        by_staff=tuple(core.kinds.where(lambda rules: rules.asked_by == Asker.STAFF)),
        carried=tuple(core.kinds.where(lambda rules: rules.counts_as == Column.CARRIED)),
        money=DEFAULT_UNIT,
    )

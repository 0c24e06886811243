"""Filters and sorts the ledger and the contacts as Leat lists them."""

from bisect import bisect_left, bisect_right, insort
from collections.abc import Callable, Mapping, Sequence
from datetime import datetime
from operator import attrgetter
from typing import Any, TypeVar

from bot.leat import Code
from bot.sandbox.leat.programme import Contact, Entry, Programme, Refusal

T = TypeVar("T")
_SORTS = (None, "created_at", "-created_at")
_DATE = attrgetter("at")
_TYPES = (None, "credit_receptions", "reward_receptions")


class History:
    def __init__(self, programme: Programme) -> None:
        self._programme = programme
        self._sorted_from: list[Entry] = []
        self._by_date: list[Entry] = []

    def listed(self, fields: Mapping[str, Any]) -> Sequence[Entry]:
        p = self._programme
        if fields.get("type") not in _TYPES or fields.get("sort") not in _SORTS:
            raise Refusal(Code.INVALID_INPUT)
        if "contact_uuid" in fields and not p.readings.contact_filter_ignored:
            rows = sorted(p.by_contact.get(p.contact(fields["contact_uuid"]).uuid, []), key=_DATE)
        else:
            rows = self._whole_ledger()
        if lag := p.readings.lag_seconds:
            rows = [row for row in rows if (row.booked_at or row.at) <= p.clock() - lag]
        if "shop_uuid" in fields:
            shop_uuid = p.check_shop(fields["shop_uuid"])
            rows = [row for row in rows if row.shop_uuid == shop_uuid]
        if "type" in fields:
            rows = [row for row in rows if bool(row.reward) == (fields["type"] == "reward_receptions")]
        arranged = self._arranged(rows, fields, _DATE)
        return sorted(arranged, key=_DATE) if p.readings.oldest_first else arranged

    def contacts(self, fields: Mapping[str, Any]) -> Sequence[Contact]:
        """Lists the contacts, which take the same order and dates as the ledger."""
        if fields.get("sort") not in _SORTS:
            raise Refusal(Code.INVALID_INPUT)
        return self._arranged(list(self._programme.contacts.values()), fields, attrgetter("created_at"))

    def _arranged(self, rows: list[T], fields: Mapping[str, Any], date: Callable[[T], float]) -> list[T]:
        readings = self._programme.readings
        if not readings.dates_ignored:
            rows = self._between(rows, fields, date)
        return rows if fields.get("sort") == "created_at" and not readings.sort_ignored else rows[::-1]

    def _whole_ledger(self) -> list[Entry]:
        """Returns the ledger sorted by date.

        The result is kept between calls, or sorting would take longer than the bot that is being timed.
        """
        ledger = self._programme.ledger
        known = len(self._sorted_from)
        if ledger[:known] != self._sorted_from:
            known = 0
            self._sorted_from = []
            self._by_date = []
        for entry in ledger[known:]:
            insort(self._by_date, entry, key=_DATE)
            self._sorted_from.append(entry)
        return self._by_date

    def _between(self, rows: list[T], fields: Mapping[str, Any], date: Callable[[T], float]) -> list[T]:
        def second(row: T) -> int:
            return int(date(row) + self._programme.readings.clock_ahead)

        for bound, find in (("gt", bisect_right), ("gte", bisect_left), ("lt", bisect_left), ("lte", bisect_right)):
            if edge := fields.get(f"created_at[{bound}]"):
                place = find(rows, datetime.fromisoformat(edge).timestamp(), key=second)
                rows = rows[place:] if bound.startswith("g") else rows[:place]
        return rows

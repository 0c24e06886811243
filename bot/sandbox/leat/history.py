"""Filters and sorts the ledger as `/loyalty-transactions` lists it."""

from bisect import bisect_left, bisect_right, insort
from collections.abc import Mapping, Sequence
from datetime import datetime
from operator import attrgetter
from typing import Any

from bot.leat import Code
from bot.sandbox.leat.programme import Entry, Programme, Refusal

_DATE = attrgetter("at")
_TYPES = (None, "credit_receptions", "reward_receptions")


class History:
    def __init__(self, programme: Programme) -> None:
        self._programme = programme
        self._sorted_from: list[Entry] = []
        self._by_date: list[Entry] = []

    def listed(self, fields: Mapping[str, Any]) -> Sequence[Entry]:
        p = self._programme
        if fields.get("type") not in _TYPES or fields.get("sort") not in (None, "created_at", "-created_at"):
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
        if not p.readings.dates_ignored:
            rows = self._between(rows, fields)
        return rows if fields.get("sort") == "created_at" and not p.readings.sort_ignored else rows[::-1]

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

    def _between(self, rows: list[Entry], fields: Mapping[str, Any]) -> list[Entry]:
        def second(row: Entry) -> int:
            return int(row.at + self._programme.readings.clock_ahead)

        for bound, find in (("gt", bisect_right), ("gte", bisect_left), ("lt", bisect_left), ("lte", bisect_right)):
            if edge := fields.get(f"created_at[{bound}]"):
                place = find(rows, datetime.fromisoformat(edge).timestamp(), key=second)
                rows = rows[place:] if bound.startswith("g") else rows[:place]
        return rows

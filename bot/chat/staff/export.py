"""Handles /export: writes the audit trail to disk as CSV, a page at a time, and sends it to one person."""

import codecs
import csv
import io
import re
import tempfile
from collections.abc import Iterable, Mapping, Sequence
from contextlib import aclosing
from datetime import datetime
from decimal import Decimal
from itertools import count

from babel.numbers import get_decimal_symbol

from bot.chat.front_end import FrontEnd
from bot.chat.screens import Screen
from bot.chat.staff.common import writing_privately
from bot.chat.visits import StaffVisit, staff
from bot.leat.tokens import plain
from bot.loyalty.core import Core
from bot.loyalty.periods import Period
from bot.loyalty.problems import Problem
from bot.loyalty.reports import audit_trail
from bot.loyalty.reports.audit_trail import Entry
from bot.loyalty.shop.access import Staff
from bot.loyalty.shop.catalogue import DEFAULT_UNIT
from bot.present.parsing import spans
from bot.present.plastic import is_about_a_card
from bot.present.texts import strip_markup
from bot.present.translator import Translator
from bot.store.records.operations import Operation, State

PART_BYTES = 45 * 2**20
"""Telegram takes files of up to 50 MB."""
OFFERED = ("month", "today", "yesterday", "week", "last-month", "year", "all")
COLUMNS = (
    "time", "reference", "kind", "state", "credits", "amount", "unit", "customer", "contact", "employee",
    "employee-id", "approver", "reason", "reward", "original", "shop", "transaction", "problem", "turnover",
)  # fmt: skip
_NOT_TAKEN_AS_TEXT = re.compile(r"\s*[=+\-@＝＋－＠]|[\t\r\n]|[\d\s.,:/%-]+([eE][+-]?\d+)?$")


def as_text(value: str | None) -> str:
    """Adds a leading apostrophe where a spreadsheet would take the cell for a formula, a number or a date."""
    return f"'{value}" if value and _NOT_TAKEN_AS_TEXT.match(value) else value or ""


class Sheet:
    """Encodes operations as CSV that Excel can open.

    Excel splits on semicolons where the comma is the decimal sign, and needs a byte-order mark for UTF-8.
    """

    def __init__(self, core: Core, t: Translator, shops: Mapping[str, str]) -> None:
        self._core = core
        self._t = t
        self._shops = shops
        self._decimal = get_decimal_symbol(t.locale)

    def header(self) -> bytes:
        return codecs.BOM_UTF8 + self._encode([[self._t.plain(f"column-{name}") for name in COLUMNS]])

    def rows(self, page: Sequence[Entry]) -> bytes:
        return self._encode(self._cells(*each) for each in page)

    def _encode(self, rows: Iterable[Sequence[object]]) -> bytes:
        text = io.StringIO()
        csv.writer(text, delimiter=";" if self._decimal == "," else ",").writerows(rows)
        return text.getvalue().encode()

    def _unit(self, name: str | None) -> str | None:
        if name == DEFAULT_UNIT:
            return self._t.plain("cell-money")
        known = self._t.units.get(name or "")
        return known.label if known and known.label else name

    def _cells(self, op: Operation, turnover: Decimal | None) -> list[object]:
        original = op.basis.original.ref if op.basis.original else op.settling.late_of
        problem = op.error and strip_markup(self._t.problem(Problem(op.error, **op.ending.error_args)))
        card = op.card_number if is_about_a_card(self._core, op) else None
        words = (
            self._unit(op.unit), op.email or op.card_number, op.contact_uuid, op.actor_name, str(op.actor_id or ""),
            op.approver_name or op.settling.decided_by, op.reason or card, op.title, original,
            self._shops.get(op.shop_uuid, op.shop_uuid), op.reception_uuid, problem,
        )  # fmt: skip
        return [
            datetime.fromtimestamp(op.created_at, self._t.settings.zone).strftime("%Y-%m-%d %H:%M:%S"),
            op.ref,
            self._t.plain(f"cell-{op.kind}"),
            self._t.plain(f"cell-{op.state}"),
            op.credits if op.state == State.DONE and op.reception_uuid else None,
            self._number(op.amount) if op.amount else None,
            *map(as_text, words),
            None if turnover is None else self._number(turnover),
        ]

    def _number(self, value: Decimal) -> str:
        return plain(value).replace(".", self._decimal)


@staff.command("export", managers=True, group="managers")
async def export(visit: StaffVisit) -> Screen:
    t = visit.t
    if not (period := spans.period(t, visit.arguments or "month", (*spans.NAMES, "all"))):
        raise spans.unknown(t, OFFERED)
    with writing_privately(Problem("export-start-first", bot=visit.kit.bot.username)):
        rows = await send(visit.kit, t, visit.actor, period)
    return Screen(t("export-sent", name=visit.name, count=rows))


async def send(kit: FrontEnd, t: Translator, manager: Staff, period: Period) -> int:
    """Sends the period's audit trail in one or more files, and returns the number of operations."""
    sheet = Sheet(kit.core, t, await kit.core.catalogue.shops.get_or({}))
    total = 0
    async with aclosing(audit_trail.with_turnover(kit.core, manager, period)) as pages:
        page = await anext(pages, None)
        for part in count(1):
            with tempfile.TemporaryFile() as file:
                file.write(sheet.header())
                while page and file.tell() < PART_BYTES:
                    file.write(sheet.rows(page))
                    total += len(page)
                    page = await anext(pages, None)
                file.seek(0)
                name = f"loyalty-{period.first}-{period.last}{f'-{part}' * (part > 1)}.csv"
                caption = t("export-caption", first=t.day(period.first), last=t.day(period.last))
                await kit.sender.send_file(manager.id, file, name, caption)
            if not page:
                break
    return total

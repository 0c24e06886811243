"""Checks the owner's export against the requests and Leat's ledger."""

import re
from decimal import Decimal
from math import inf

from tests.simulation.judge.model import BY_CUSTOMER, SETTLING
from tests.simulation.judge.reading import time_of
from tests.simulation.judge.reports.books import Books

LONGEST_DELAY = 300
"""At most this many seconds pass between a tap and its time in the export, with the bot down in between.

A message has its own date.
"""


def wrong_in_export(model):
    evidence = model.evidence
    rows = {row["Reference"]: row for row in evidence.export}
    listed = {ref for ref, pointer in evidence.pointers.items() if not pointer.forgotten}
    if set(rows) != listed or len(rows) != len(evidence.export):
        yield f"rows are missing, extra or repeated: {set(rows) ^ listed}"
    books = Books(model)
    for ref, row in rows.items():
        faults = _wrong_cells(model, books, model.by_ref[ref], row) if ref in model.by_ref else ["nobody asked for it"]
        yield from (f"{ref}: {fault} in {row}" for fault in faults)


def _wrong_cells(model, books, request, row):
    ref = row["Reference"]
    entry = model.entry_of(row["Reference"])
    deciders = {act.name for act in model.answers(request, "Approve", *SETTLING)}
    is_for_nobody = not request.writes or (request.kind == "token" and model.had_no_holder(request))
    right = {
        "Kind": {request.kind},
        "Credits moved": {str(entry.credits) if entry else ""},
        "Leat transaction": {entry.uuid if entry else ""},
        "Leat contact": {each or "" for each in model.contacts(request)} | ({""} if is_for_nobody else set()),
        "Employee": {"" if request.kind in BY_CUSTOMER else request.act.name},
        "Telegram id": {f"'{request.act.user_id}"},
        "Approver": deciders | {""},
        "Reason": {request.reason or ""},
        "Shop": {request.shop, model.evidence.shops.get(request.shop)},
    }
    yield from (f"{column} is not one of {values}" for column, values in right.items() if row[column] not in values)
    if (Decimal(row["Amount"]) if row["Amount"] else None) != request.amount:
        yield "the amount is wrong"
    if request.amount and row["Unit"].lower() != request.unit:
        yield "the unit is wrong"
    if (Decimal(row["Turnover"]) if row["Turnover"] else None) not in (turnovers := books.turnovers_of(ref)):
        yield f"the turnover is not {' or '.join(sorted(map(str, turnovers)))}"
    latest = inf if request.follows else LONGEST_DELAY if request.act.label else 2
    if ref in request.refs and not -1 < time_of(row) - request.act.at < latest + model.evidence.machine_ahead:
        yield "the time is wrong"
    if entry and row["State"] != "done":
        yield "it was booked"
    if ref not in request.further_refs:
        yield from _unlike_its_receipts(model, request, row)


def _unlike_its_receipts(model, request, row):
    """Finds receipts that differ from the export's row.

    In the end each receipt, wherever it is, must show the outcome.
    """
    evidence = model.evidence
    places = evidence.pointers[row["Reference"]].messages
    signs = {"done": "✅|↩️|🎉|⚠️", "refused": "❌", "cancelled": "🚫|❌"}.get(row["State"])
    if not signs:
        yield "it never ended"
    elif not model.met_a_restore(request):
        for chat_id in places if request.follows else {request.act.chat_id, *places}:
            shown = [each.text for _, each in evidence.shown if each.id == places.get(chat_id)]
            if not shown or not re.match(signs, shown[-1]):
                yield f"its receipt in {chat_id} says {shown[-1:]}"

"""Checks the owner's report and export against the requests and Leat's ledger."""

import re
from collections import Counter, defaultdict
from datetime import UTC, datetime
from decimal import Decimal
from math import inf

from tests.simulation.judge import reading
from tests.simulation.judge.model import BY_CUSTOMER, REWARDS, SETTLING
from tests.simulation.judge.reading import NUMBER

ISSUED, SPENT, REVERSED = range(3)
COLUMNS = dict.fromkeys(("sale", "give", "claim"), ISSUED) | dict.fromkeys(REWARDS, SPENT)
REVERSALS = ("reverse", "unredeem")
LONGEST_DELAY = 300
"""At most this many seconds pass between a tap and its time in the export, with the bot down in between.

A message has its own date.
"""


def _time(row):
    return datetime.fromisoformat(row["Time"]).replace(tzinfo=UTC).timestamp()


def wrong_in_export(model):
    evidence = model.evidence
    rows = {row["Reference"]: row for row in evidence.export}
    listed = {ref for ref, pointer in evidence.pointers.items() if not pointer.forgotten}
    if set(rows) != listed or len(rows) != len(evidence.export):
        yield f"rows are missing, extra or repeated: {set(rows) ^ listed}"
    for ref, row in rows.items():
        faults = _wrong_cells(model, model.by_ref[ref], row) if ref in model.by_ref else ["nobody asked for it"]
        yield from (f"{ref}: {fault} in {row}" for fault in faults)


def _wrong_cells(model, request, row):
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
    latest = inf if request.follows else LONGEST_DELAY if request.act.label else 2
    if ref in request.refs and not -1 < _time(row) - request.act.at < latest + model.evidence.machine_ahead:
        yield "the time is wrong"
    if entry and row["State"] != "done":
        yield "it was booked"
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


def wrong_in_report(model):
    for start, text in model.evidence.reports.items():
        found = re.findall(f"(?m)^(.+): 🟩 ({NUMBER}) 🟦 ({NUMBER}) 🟥 ({NUMBER})$", text)
        found.append(("total", *re.search(f"Issued: ({NUMBER})\n.*: ({NUMBER})\n.*: ({NUMBER})", text).groups()))
        names = model.evidence.shops  # a shop goes by its id until the bot has been able to ask for its name
        shown = {names.get(name, name): [reading.number(each) for each in figures] for name, *figures in found}
        right = _report(model, start)
        for name in {*shown, *right}:
            if shown.get(name, [0, 0, 0]) != right[name]:
                yield f"{name} has {shown.get(name)} for {right[name]}, from {start}"
        links = {name: int(count) for name, count in re.findall(r"(?m)^(\w+): (\d+) · about", text)}
        if links != _token_links(model, start):
            yield f"the token links are {links} for {_token_links(model, start)}, from {start}"


def _done_since(model, start):
    rows = [row for row in model.evidence.export if row["State"] == "done" and _time(row) >= start]
    return [(row["Reference"], model.by_ref[row["Reference"]]) for row in rows if row["Reference"] in model.by_ref]


def _token_links(model, start):
    return Counter(request.act.name for _, request in _done_since(model, start) if request.kind == "token")


def _reversed_in_the_bot(model):
    """Returns the rows whose reversal still stands."""
    done = [(ref, request) for ref, request in _done_since(model, 0) if request.kind in REVERSALS]
    aimed_at = {model.entry_of(request.target).uuid for _, request in done}
    standing = [request for ref, request in done if not (model.entry_of(ref) and model.entry_of(ref).uuid in aimed_at)]
    return {model.entry_of(request.target).uuid for request in standing}


def _undone(model):
    """Returns the rows that count nowhere: those reversed in the bot, and pairs that were reversed outside it."""
    undone = _reversed_in_the_bot(model)
    ours = {row["Leat transaction"] for row in model.evidence.export}
    ahead = model.evidence.clock_ahead
    purchases = [entry for entry in model.evidence.ledger if entry.unit_value]
    for mirror in purchases:
        equal = [
            entry
            for entry in purchases
            if (entry.contact, entry.unit_value, entry.credits) == (mirror.contact, mirror.unit_value, -mirror.credits)
            if int(entry.at + ahead) <= int(mirror.at + ahead) and entry.uuid not in undone
        ]
        if equal and mirror.credits < 0 and mirror.uuid not in ours | undone:
            undone |= {mirror.uuid, min(equal, key=lambda entry: (-int(entry.at + ahead), entry.uuid)).uuid}
    return undone


def _report(model, start):
    evidence = model.evidence
    lines = defaultdict(lambda: [0, 0, 0])
    undone = _undone(model)
    reversed_in_the_bot = _reversed_in_the_bot(model)

    def add(source, shop, column, credits):
        for name in ("total", source, evidence.shops.get(shop)):
            lines[name][column] += credits if column == ISSUED else -credits

    for ref, request in _done_since(model, start):
        entry = model.entry_of(ref)
        if request.kind in REVERSALS or (entry and entry.uuid in undone):
            continue
        # The bot reverses what a refund has left. A reversal outside it takes the whole sale, on top of the refund.
        if (target := model.entry_of(request.target)) and target.uuid in reversed_in_the_bot:
            continue
        on_a_managers_word = [receipt.credits for receipt in model.receipts[ref] if receipt.says_done]
        credits = entry.credits if entry else [None, *on_a_managers_word][-1]
        source = "Customers, in the chat" if request.kind in BY_CUSTOMER else request.act.name
        add(source, request.shop, COLUMNS.get(request.kind, REVERSED), credits or 0)
    ours = {row["Leat transaction"] for row in evidence.export}
    for entry in (*evidence.earlier, *evidence.ledger):
        if entry.uuid not in ours | undone and int(entry.at + evidence.clock_ahead) >= start:
            column = SPENT if entry.reward else ISSUED if entry.credits > 0 else REVERSED
            add("Till and portal", entry.shop_uuid, column, entry.credits)
    return lines

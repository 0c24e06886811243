"""Checks the report's first screen and its Staff page."""

import re
from collections import Counter, defaultdict

from tests.simulation.judge import reading, stamps
from tests.simulation.judge.reading import MONEY, NUMBER, figure
from tests.simulation.judge.reports import buyers, enrolments
from tests.simulation.judge.reports.books import CARRIED, ISSUED, REVERSED, SPENT
from tests.simulation.judge.reports.periods import span_before, span_of

PAPER = "From paper cards, not counted as issued"
CREDITS = {ISSUED: "Issued", SPENT: "Spent", REVERSED: "Reversed, refunded or taken", CARRIED: PAPER}
ROW = (
    f"(?m)^(.+): 🟩 ({NUMBER}) 🟦 ({NUMBER}) 🟥 ({NUMBER})\n"
    f"↳ (?:Sales|Visits): ({NUMBER})(?: · ({MONEY}))? · Members added: ({NUMBER})$"
    f"(?:\n📇 {PAPER}: ({NUMBER})$)?"
)
ROW_FIGURES = (ISSUED, SPENT, REVERSED, "sales", "turnover", CARRIED)
EXCUSES = ("I am still reading", "The till is known up to", "I know the till's sales only from")
"""None of these is true by the time that a run's report is read."""


def _totals(lines, span):
    totals = Counter()
    for line in lines:
        totals[line.column] += line.credits if line.column in (ISSUED, CARRIED) else -line.credits
        totals["turnover"] += line.money or 0
        if line.is_a_purchase(span.end):
            totals.update(sales=1, without_amount=line.money is None)
    return totals


def _differences(figures):
    return (f"{name} is {shown} for {right}" for name, (shown, right) in figures.items() if shown != right)


def wrong_on_the_first_screen(books, report):
    text = report.first_screen
    span = span_of(report)
    yield from (f"it says {each!r}" for each in EXCUSES if each in text)
    yield from _wrong_in_trade(books, report, span, 0)
    yield from (f"in brackets, {each}" for each in _wrong_in_trade(books, report, span_before(report), 1))
    totals = _totals(books.within(span, report.shop), span)
    if not _shows_turnover(books, report):
        totals["without_amount"] = 0
    credits, turnover = books.corrections(span, report.shop)

    def shown(pattern):
        return reading.find(pattern, text, figure) or 0

    yield from _differences(
        {column: (shown(f"{label}: ({NUMBER})"), totals[column]) for column, label in CREDITS.items()}
        | {
            "sales without an amount": (shown(f"add no turnover: ({NUMBER})"), totals["without_amount"]),
            "the correction of credits": (shown(f"earlier days: ({NUMBER})"), credits),
            "the correction of turnover": (shown(f"and ({MONEY}) of turnover"), turnover),
        }
    )


def _shows_turnover(books, report):
    """Says whether the first screen has turnover, which in a stamp shop it has only if there is some."""
    spans = (span_of(report), span_before(report))
    has_some = any(_totals(books.within(span, report.shop), span)["turnover"] for span in spans)
    return has_some or not stamps.has_a_card(books.evidence)


def _wrong_in_trade(books, report, span, place):
    figures = reading.beside(report.first_screen, place)
    totals = _totals(books.within(span, report.shop), span)
    splits = buyers.splits(books, span, report.shop)
    has_a_card = stamps.has_a_card(books.evidence)
    right = {
        "Visits by members" if has_a_card else "Sales to members": totals["sales"],
        "Turnover": totals["turnover"] if _shows_turnover(books, report) else None,
        "Members who came" if has_a_card else "Members who bought": sum(min(splits)),
    }
    yield from _differences({name: (figures.get(name), each) for name, each in right.items()})
    split = tuple(int(figures.get(each, 0)) for each in (buyers.NEW, buyers.RETURNING, buyers.UNKNOWN))
    if split not in splits:
        yield f"new, returning and not known are {split} for {splits}"


def wrong_on_the_staff_page(books, report):
    span = span_of(report)
    names = books.evidence.shops  # A shop goes by its id until the bot has been able to ask for its name.
    rows = re.findall(ROW, report.staff)
    shown = {names.get(name, name): [figure(each or "0") for each in figures] for name, *figures in rows}
    booked = defaultdict(list)
    sold = defaultdict(list)
    for line in books.within(span):
        for name in (line.by, names[line.shop]):
            booked[name].append(line)
        for name in (line.seller, names[line.shop]):
            sold[name].append(line)
    added = defaultdict(list)
    for each in enrolments.enrolments(books.model):
        for name in (each.act.name, names[each.shop]):
            added[name].append(each)
    for name in sorted({*shown, *booked, *sold, *added}):
        *figures, members, carried = shown.get(name, [0] * 7)
        totals = dict(_totals(booked[name], span)) | {"turnover": _totals(sold[name], span)["turnover"]}
        pairs = zip(ROW_FIGURES, (*figures, carried), strict=True)
        yield from _differences({f"{name}'s {what}": (each, totals.get(what, 0)) for what, each in pairs})
        if members not in (right := enrolments.counts(added[name], span)):
            yield f"{name}'s members added are {members} for {list(right)}"
    links = {name: int(count) for name, count in re.findall(r"(?m)^(\w+): (\d+) · about", report.staff)}
    made = Counter(each.act.name for row, each in books.done if each.kind == "token" and reading.time_of(row) in span)
    if links != made:
        yield f"the token links are {links} for {made}"

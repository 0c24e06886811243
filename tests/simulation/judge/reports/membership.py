"""Checks the report's Members page."""

import re
from collections import defaultdict
from datetime import UTC, datetime
from itertools import product

from tests.simulation.judge import reading
from tests.simulation.judge.reading import NUMBER
from tests.simulation.judge.reports import buyers, enrolments
from tests.simulation.judge.reports.periods import DAY, span_of

MONTHS = 6
WITHIN_DAYS = (30, 60, 90)


def wrong_on_the_members_page(books, report):
    evidence = books.evidence
    text = report.members
    added = enrolments.enrolments(books.model)
    # Whoever has a transaction shows through it. The others wait for the next reading of Leat's list.
    with_rows = {entry.contact.uuid for entry in evidence.ledger}
    unseen = sum(not each.is_certain and each.contact.uuid not in with_rows for each in added)
    right = {
        "In all": range(len(evidence.members) - unseen, len(evidence.members) + 1),
        "Linked in Telegram": [len(evidence.links)],
        "Agreed to news": [0],  # Only in the seasons does anybody agree.
        "The counter": enrolments.counts(added, span_of(report)),
    }
    for name, values in right.items():
        if (shown := reading.find(f"{name}: ({NUMBER})", text, reading.number) or 0) not in values:
            yield f"{name} is {shown} for {list(values)}"
    yield from _wrong_shares(books, report)


def _month(at):
    date = datetime.fromtimestamp(at, UTC)
    return date.year * 12 + date.month - 1


def _wrong_shares(books, report):
    shown = {
        _month(datetime.strptime(month, "%B %Y").replace(tzinfo=UTC).timestamp()): (int(count), shares.split(" · "))
        for month, count, shares in re.findall(r"(?m)^(\w+ \d{4}), of (\d+): (.+)$", report.members)
    }
    last = _month(report.end - 1)
    candidates = defaultdict(list)
    for contact, times in buyers.purchases(books).items():
        kinds = buyers.at_first_purchase(books, contact, times[0])
        if contact and buyers.NEW in kinds and last - MONTHS < _month(times[0]) <= last:
            days = [int(at // DAY) for at in times]
            candidates[_month(times[0])].append([days] if len(kinds) == 1 else [days, None])
    for month in sorted({*shown, *candidates}):
        groups = [[days for days in group if days] for group in product(*candidates[month])]
        count, shares = shown.get(month, (0, []))
        if not any(len(group) == count and _fits(shares, group, month, report.at // DAY) for group in groups):
            gaps = [[day - days[0] for day in days] for days in groups[0]]
            yield f"the return shares of month {month % 12 + 1} are {shares} of {count}, for purchases on days {gaps}"


def _fits(shares, newcomers, month, today):
    """Says whether the shares are those of the newcomers, each of whom is given as the days on which they bought."""
    if not newcomers:
        return True
    for share, limit in zip(shares, WITHIN_DAYS, strict=True):
        away = [days[0] for days in newcomers if not any(0 < day - days[0] <= limit for day in days)]
        may_rise = any(first + limit >= today for first in away)
        is_over = _month((today - limit) * DAY) > month
        if abs(int(share.rstrip("%*")) - 100 * (1 - len(away) / len(newcomers))) > 0.501:
            return False
        if is_over if share.endswith("*") else may_rise:
            return False
    return True

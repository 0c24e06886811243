"""Tells new members from returning ones."""

from collections import Counter, defaultdict
from itertools import product
from math import inf

from tests.simulation.judge.reports import rows
from tests.simulation.judge.reports.books import CARRIED
from tests.simulation.judge.reports.enrolments import enrolments
from tests.simulation.judge.reports.periods import DAY

KEPT_DAYS = 400
NEW = "– new"
RETURNING = "– returning"
UNKNOWN = "– not known which"


def purchases(books, at=inf):
    """Returns the times of each member's purchases as they stood then, oldest first."""
    found = defaultdict(list)
    for line in sorted(books.lines, key=lambda each: each.at):
        if line.is_a_purchase(at):
            found[line.contact].append(line.at)
    return found


def at_first_purchase(books, contact, at):
    """Returns what the member may count as at their first purchase. Usually that is one thing."""
    evidence = books.evidence
    joined = next((each for each in enrolments(books.model) if each.contact.uuid == contact), None)
    if any(each.column == CARRIED and each.contact == contact and each.stands() for each in books.lines):
        return {RETURNING}
    if joined and joined.is_certain:
        return {NEW}
    explained = sum(entry.credits for entry in evidence.earlier if entry.contact.uuid == contact)
    before = [each for each in books.lines if each.contact == contact and each.at < at and each.credits > 0]
    origins = {each.origin for each in before if each.stands(at)}
    if evidence.opening_balances.get(contact, 0) > explained or rows.BROUGHT in origins:
        kind = RETURNING
    else:
        kind = UNKNOWN if rows.UNSAID in origins else NEW
    # What is older than 400 days no longer explains a balance, once the bot has got round to deleting it.
    forgotten = {RETURNING} if any(each.at < at - KEPT_DAYS * DAY for each in before) else set()
    return ({kind, NEW} if joined else {kind}) | forgotten


def splits(books, span, shop):
    """Returns each way in which those who bought in the span may divide into new, returning and not known."""
    firsts = {contact: times[0] for contact, times in purchases(books).items()}
    buyers = {each.contact for each in books.within(span, shop) if each.is_a_purchase(span.end)} - {None}
    kinds = [
        {RETURNING} if firsts.get(each, inf) < span.start else at_first_purchase(books, each, firsts.get(each, inf))
        for each in buyers
    ]
    return {(split[NEW], split[RETURNING], split[UNKNOWN]) for split in map(Counter, product(*kinds))}

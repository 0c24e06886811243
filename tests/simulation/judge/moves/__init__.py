"""Judges a run in which people join without an address and move. Nothing here imports the bot."""

from tests.simulation.judge import Verdict, bookings, messages, waiting
from tests.simulation.judge.moves import accounts, calls, plastic, sums
from tests.simulation.judge.moves.model import MovingModel

CHECKS = {
    "bookings that differ from what was asked": bookings.differing,
    "bookings that did not wait": waiting.skipped,
    "duplicates": bookings.duplicates,
    "lost": bookings.lost,
    "false receipts": messages.false_receipts,
    "bookings on a contact that was merged away": sums.booked_on_the_gone,
    "second anonymous contacts": accounts.second_contacts,
    "links without proof": accounts.unproven_links,
    "customers left on the old account": accounts.left_behind,
    "made-up addresses and join identifiers shown": accounts.shown_secrets,
    "moves without proof or approval": calls.unasked,
    "moves sent twice": calls.repeated,
    "false words about a move": sums.false_words,
    "moves and shortfalls untold": sums.untold,
    "mishandled plastic cards": plastic.mishandled,
}


def judge(evidence):
    model = MovingModel(evidence)
    found = {name: list(check(model)) for name, check in CHECKS.items()}
    faults = {name: each for name, each in found.items() if each}
    counts = calls.counts(model) | sums.counts(model) | plastic.counts(model)
    return Verdict(counts, faults, [(at, message.text) for at, message in evidence.shown])

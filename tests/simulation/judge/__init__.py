"""Knows what was asked, and holds Leat's ledger and everything that people were shown against it.

Nothing here imports the bot. The rules are written again from the manual, so that a fault has to be made twice.
"""

from dataclasses import dataclass, field

from tests.simulation.judge import bookings, export, kept, messages, reports, sheets, stamps, waiting
from tests.simulation.judge.model import Model


@dataclass
class Verdict:
    counts: dict = field(default_factory=dict)
    faults: dict = field(default_factory=dict)
    """This holds what each check found, by the name of the check. Checks that found nothing are left out."""
    transcript: list = field(default_factory=list, repr=False)
    """This lists what the bot showed, and when."""


CHECKS = {
    "bookings that differ from what was asked": bookings.differing,
    "bookings that did not wait": waiting.skipped,
    "duplicates": bookings.duplicates,
    "lost": bookings.lost,
    "mishandled scans and kept sales": kept.mishandled,
    "mishandled sheets of tokens": sheets.mishandled,
    "false receipts": messages.false_receipts,
    "false or missing notices": messages.false_notices,
    "leaks": messages.leaks,
    "wrong report lines": reports.wrong_lines,
    "wrong export rows": export.wrong_in_export,
}


def judge(evidence):
    model = Model(evidence)
    found = {name: list(check(model)) for name, check in CHECKS.items()}
    faults = {name: each for name, each in found.items() if each}
    counts = bookings.counts(model) | kept.counts(model) | stamps.counts(model) | sheets.counts(model)
    return Verdict(counts, faults, [(at, message.text) for at, message in evidence.shown])

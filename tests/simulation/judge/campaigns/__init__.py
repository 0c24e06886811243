"""Judges campaigns, consent and erasing, from what people typed and tapped and what Telegram and Leat received."""

from tests.simulation.judge import Verdict
from tests.simulation.judge.campaigns import accounts, endings, unwanted
from tests.simulation.judge.campaigns.model import Model

CHECKS = {
    "messages without a yes, or after a no": unwanted.without_consent,
    "messages that came twice": unwanted.twice,
    "messages at night or on the wrong day": unwanted.ill_timed,
    "messages over the caps": unwanted.over_the_caps,
    "reminders that were not due": unwanted.not_due,
    "traces of somebody who erased": unwanted.traces,
    "messages and vouchers after Stop": endings.after_stop,
    "announcements that hang, or end unsaid": endings.unended,
    "people left out without a true reason": accounts.unaccounted,
    "false campaign figures": accounts.false_figures,
}


def judge(evidence, season):
    model = Model(evidence, season)
    found = {name: list(check(model)) for name, check in CHECKS.items()}
    faults = {name: each for name, each in found.items() if each}
    counts = unwanted.counts(model) | endings.counts(model) | accounts.counts(model)
    return Verdict(counts, faults, [(at, message.text) for at, message in evidence.shown])

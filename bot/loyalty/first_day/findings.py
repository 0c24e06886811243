"""Lists what the check can find, and how much each finding matters."""

from enum import StrEnum, auto

from bot.settings import Settings
from bot.store.records.first_day import Finding, Record

UNTRIED = "untried"
"""A step with this outcome could not be taken. Its values name the message that says why."""


class Verdict(StrEnum):
    UNSAFE = auto()
    NOTE = auto()
    OK = auto()


_NAMES = {
    Verdict.UNSAFE: """
        order-oldest token-twice signature-refused voucher-twice birthday-wrong joining-refused claim-refused claim-lost
    """,
    Verdict.NOTE: """
        tag-hidden tag-refused channel-hidden filter-ignored lag-long lag-endless clock-ahead clock-behind
        reversal-twice reversal-refused overdraft-stopped token-refused birthday-refused case-refused
        claim-slow past-lost
    """,
    Verdict.OK: """
        tag-shown channel-shown filter-honoured order-newest order-fixed dates-honoured dates-ignored total-shown
        total-hidden names-ids names-addresses lag-short clock-right reversal-once overdraft-allowed overdraft-refused
        token-once signature-taken signature-unused voucher-once rewards-all rewards-affordable case-kept case-ignored
        limit-shown limit-hidden birthday-kept birthday-reworded joining-works claim-kept past-kept
        survivor-anonymous survivor-named survivor-neither former-unknown former-followed former-emptied
    """,
}
VERDICTS = {name: verdict for verdict, names in _NAMES.items() for name in names.split()}
"""Each name has a message `found-NAME`."""


def verdict_on(finding: Finding) -> Verdict:
    return VERDICTS.get(finding.name, Verdict.NOTE)


def still_unsafe(record: Record, settings: Settings) -> list[Finding]:
    """Lists the unsafe findings of all runs, but for those whose feature has been turned off since."""
    is_on = {
        "signature": bool(settings.leat_portal_url and settings.leat_account_secret),
        "joining": settings.join_without_email,
        "claim": settings.join_without_email,
    }
    unsafe = (each for each in record.known.values() if verdict_on(each) == Verdict.UNSAFE)
    return [each for each in unsafe if is_on.get(each.point, True)]

"""Checks that Stop holds, and that every announcement ends, or pauses and calls a manager for a cause that is so."""

from itertools import pairwise
from math import inf

from tests.simulation.judge.campaigns.announcements import figures_in
from tests.simulation.judge.campaigns.customers import WIRE_SECONDS

MOST_ON_THE_WIRE = 8


def after_stop(model):
    for each in (each for each in model.announcements.values() if each.stops):
        tapped_at = each.stops[0]
        said_at = next((version.at for version in each.versions if "stopped it" in version.text), inf)
        if said_at == inf and each.versions[-1].stage in ("sending", "waits", "paused") and each.lost_at == inf:
            yield f"Stop did not stop {each.title}"
        for letter in each.letters:
            if letter.at > tapped_at + WIRE_SECONDS:
                yield f"{letter} came {letter.at - tapped_at:.0f} s after Stop"
        for write in each.writes:
            # After a restore, a manager may still have a voucher made that was in doubt.
            if said_at + 1 < write.at < each.lost_at:
                yield f"{each.title} asked for a voucher {write.at - said_at:.0f} s after it said that it was stopped"
        if len({write.fields["code"] for write in each.writes if write.at > tapped_at}) > MOST_ON_THE_WIRE:
            yield f"{each.title} asked for more vouchers after Stop than can have been on the wire"


def _cause_is_so(model, announcement, pause):
    cause = pause.text.split("\n")[1]
    since = announcement.send.at
    if "It was due" in cause:
        return model.day_to_send(pause.at) > model.local(since).date() or any(at > since for at, _ in model.zones)
    if "turned news off" in cause:
        return figures_in(pause.text)["opted out"] >= 8
    if "Telegram" in cause:
        has_failed = any(since < at < pause.at for at, _ in model.season.unanswered)
        return has_failed or model.had_trouble("Telegram", [None, *model.customers], since, pause.at)
    if "Leat gave no answer" in cause or "Leat failed" in cause:
        return model.had_trouble("Leat", [None, *model.season.contacts_at.values()], since, pause.at)
    return figures_in(pause.text)["no voucher"] > 0


def _was_called(model, announcement, words, since):
    shown = model.evidence.shown
    calls = [
        each
        for at, each in shown
        if at >= since and each.text.startswith("🔔") and f"{announcement.title}\n" in each.text
    ]
    return any(words in each.text and not each.quiet for each in calls)


def unended(model):
    for each in model.announcements.values():
        for at in model.season.rests:
            if not (version := each.as_of(at)) or (each.is_forgotten and at > each.lost_at):
                continue
            # The bot cannot yet know of a time zone that is typed at the very instant of the rest.
            is_overdue = version.stage == "waits" and model.time_named_in(version, at - 1).timestamp() < at - 120
            if version.stage == "sending" or is_overdue:
                yield f"{each.title} still says {version.text!r} on {model.local(at):%b %d %X}"
            if version.stage == "paused" and not _was_called(model, each, version.text.split("\n")[1], each.send.at):
                yield f"{each.title} paused, and no manager was called with the cause"
        for before, version in pairwise(each.versions):
            if version.stage == "paused" != before.stage and not _cause_is_so(model, each, version):
                yield f"{each.title} gives a cause that is not so: {version.text!r}"
        is_in_vain = each.versions[-1].stage == "done" and not each.letters and each.lost_at == inf
        if is_in_vain and not _was_called(model, each, "nobody who got it", each.send.at):
            yield f"{each.title} reached nobody, and no manager was told"


def counts(model):
    listed = model.announcements.values()
    return {
        "announcements": len(listed),
        "of those, stopped by a manager": sum("stopped it" in each.versions[-1].text for each in listed),
        "of those, paused by themselves": sum(each.was_paused for each in listed),
        "of those, cut short or erased by a restore": sum(each.lost_at < inf for each in listed),
        "vouchers made": sum(bool(write.landed_at) for each in listed for write in each.writes),
    }

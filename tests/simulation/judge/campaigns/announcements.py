"""Reads each announcement's story from the manager's taps and the versions of its message."""

import re
from dataclasses import dataclass
from math import inf

TITLE = r"Offer \d+"
FIGURES = {
    "sent": "Sent",
    "to go": "to go",
    "held back": "held back",
    "left out": "left out",
    "no voucher": "not sent, as Leat gave no voucher",
    "unsure": "may not have arrived",
    "opted out": "turned news off or blocked",
    "vouchers": "Vouchers made",
    "untold": "in a wallet without the message",
    "unanswered": "asked of Leat without an answer",
    "blocked": "never got it",
}
REASONS = {
    "caps": "Over one a day or two a week, with those planned",
    "no news": "Turned news off before their turn",
    "unlinked": "No longer linked to that account",
    "gone": "Leat no longer has their account",
    "audience": "Not in the audience when it went out",
    "leat": "Leat kept failing for them",
    "telegram": "Telegram refused the message for them",
    "stopped": "Stopped before their turn",
    "dropped out": "Left the audience after the preview",
}
COUNT_SECONDS = 300
"""A preview may show numbers that were counted at an earlier step of the draft, at most this long ago."""
STAGES = {"Finished": "done", "⏹": "stopped", "Paused": "paused", "It goes out": "waits", "⏳": "sending"}


def figures_in(text):
    found = {name: re.search(rf"{label}: (\d+)", text) for name, label in (FIGURES | REASONS).items()}
    return {name: int(each[1]) if each else 0 for name, each in found.items()}


@dataclass(frozen=True)
class Version:
    at: float
    text: str

    @property
    def stage(self):
        return next(stage for sign, stage in STAGES.items() if sign in self.text.split("\n")[1])


class Announcement:
    def __init__(self, title, versions, evidence, season):
        self.title = title
        self.versions = versions
        """These are the versions of its message from Send onwards."""
        self.send = [act for act in evidence.acts if _sends(act, title) and act.at <= versions[0].at][-1]
        preview = self.send.text
        self.previewed_by = max(at for at, each in evidence.shown if each.text == preview and at <= self.send.at)
        steps = [act.at for act in evidence.acts if act.at < self.previewed_by and _drafts(act, self.send, title)]
        self.previewed_from = min(at for at in steps if at >= steps[-1] - COUNT_SECONDS)
        self.audience, size = re.search(r"(Everyone who agreed|Lapsed|Close to a reward): (\d+)", preview).groups()
        self.size = int(size)
        self.holds_back = "A random half" in preview
        voucher = re.search(r"voucher of their own: (.*)", preview)
        promotion = voucher and season.promotions[voucher[1]]
        self.writes = [each for each in evidence.writes if promotion and each.fields.get("promotion_uuid") == promotion]
        self.has_a_voucher = bool(voucher)
        ref = self.send.button.split(":")[1]
        self.stops = [act.at for act in evidence.acts if act.button == f"halt:{ref}"]
        self.resumes = [act.at for act in evidence.acts if act.button == f"resume:{ref}"]
        self.ended_at = next((each.at for each in versions if each.stage in ("done", "stopped")), inf)
        self.lost_at = min(
            (lost for made, lost in evidence.restores if self.send.at < lost and made < self.ended_at), default=inf
        )
        """A restore then erased some of what it had done."""
        self.is_forgotten = any(made < versions[0].at and self.send.at < lost for made, lost in evidence.restores)
        self.letters = []

    @property
    def was_paused(self):
        return any(each.stage == "paused" for each in self.versions)

    def as_of(self, at):
        return next((each for each in reversed(self.versions) if each.at <= at), None)


def _sends(act, title):
    return (act.label or "").startswith("📣 Send to") and f"Not sent yet: {title}\n" in act.text


def _drafts(act, send, title):
    return act.message_id == send.message_id or act.text == f"/announce {title}"


def read(evidence, season):
    versions = {}
    for at, message in evidence.shown:
        if message.chat_id < 0 and (found := re.fullmatch(rf"📣 ({TITLE})\n.*\nby Maria", message.text, re.DOTALL)):
            versions.setdefault(found[1], []).append(Version(at, message.text))
    return {title: Announcement(title, each, evidence, season) for title, each in versions.items()}

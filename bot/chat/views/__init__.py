"""Turns an outbox row into a screen at the moment of delivery, in its reader's language."""

from collections.abc import Awaitable, Callable

from bot.chat.screens import Screen
from bot.chat.transport import messages
from bot.chat.views import (
    addresses,
    campaigns,
    digest,
    downtime,
    first_day,
    notices,
    pairing,
    questions,
    receipts,
    settings,
    sheets,
    units,
)
from bot.chat.views.reader import Reader
from bot.loyalty.counter import current
from bot.store.records.messages import OutboxMessage

__all__ = ["VIEWS", "Reader", "may_replace"]


def may_replace(subject: str | None) -> bool:
    """Says whether a tap on a message with this subject may put another screen in its place."""
    return subject is None or subject.startswith(current.subject_of(""))


async def _message(reader: Reader, queued: OutboxMessage) -> Screen:
    return Screen(reader.t(queued.data["key"]))


async def _screen(reader: Reader, queued: OutboxMessage) -> Screen | None:
    employee = reader.person
    if employee and queued.subject and queued.subject != current.subject_of(current.id_of(employee) or ""):
        return None  # the scan has ended while its screen waited
    edit = queued.data["edit"]
    if edit and not may_replace(await messages.subject_of(reader.kit.core, queued.chat_id, edit)):
        return None  # the message has become a receipt while this edit waited
    return Screen.from_json(queued.data)


async def _scan_ended(reader: Reader, queued: OutboxMessage) -> Screen | None:
    ended = "refund-closed" if queued.data.get("refund") else "counter-ended"
    return Screen(reader.t(ended)) if queued.showing else None


VIEWS: dict[str, Callable[[Reader, OutboxMessage], Awaitable[Screen | None]]] = {
    "message": _message,
    "screen": _screen,
    "scan-ended": _scan_ended,
    "receipt": receipts.receipt,
    "notice": notices.notice,
    "activity": notices.activity,
    "token": notices.token,
    "token-qr": notices.token_qr,
    "sheet": sheets.pdf,
    "sheet-undelivered": sheets.undelivered,
    "digest": digest.digest,
    "first-day": first_day.check,
    "downtime": downtime.notice,
    "pairing": pairing.greeting,
    "call": receipts.call,
    "setup": settings.announcement,
    "unit-question": units.question,
    "question": questions.question,
    "question-file": questions.file,
    "asked": questions.progress,
    "consent": campaigns.consent_question,
    "address-question": addresses.question,
    "move-check": addresses.move_check,
    "campaign": campaigns.progress,
    "campaign-call": campaigns.call,
}
"""The names are stored in the outbox, so they stay. A view that returns None drops its message."""

"""Turns an outbox row into a screen at the moment of delivery, in its reader's language."""

from collections.abc import Awaitable, Callable

from bot.chat import markup
from bot.chat.screens import Screen
from bot.chat.translator import Html, mask
from bot.chat.views import campaigns, notices, options, receipts, reports
from bot.chat.views.reader import Reader
from bot.loyalty.members import cards, questions
from bot.store import outbox
from bot.store.outbox import Letter
from bot.store.people import AtCounter

__all__ = ["VIEWS", "Reader", "may_replace"]


def may_replace(subject: str | None) -> bool:
    """Whether a tap on a message with this subject may put another screen in its place."""
    return subject is None or subject.startswith(cards.subject_of(""))


async def _message(reader: Reader, letter: Letter) -> Screen:
    return Screen(reader.t(letter.data["key"]))


async def _screen(reader: Reader, letter: Letter) -> Screen | None:
    dialogue = reader.person.dialogue if reader.person else None
    if letter.subject and not (
        isinstance(dialogue, AtCounter) and cards.subject_of(dialogue.counter) == letter.subject
    ):
        return None  # the scan has ended while its screen waited
    if edit := letter.data["edit"]:
        async with reader.kit.core.db.read() as db:
            if not may_replace(await outbox.subject_of(db, letter.chat_id, edit)):
                return None  # the message has become a receipt while this edit waited
    return Screen.from_json(letter.data)


async def _scan_ended(reader: Reader, letter: Letter) -> Screen | None:
    return Screen(reader.t("counter-ended")) if letter.showing else None


async def _question(reader: Reader, letter: Letter) -> Screen:
    data = letter.data
    customer = " · ".join(filter(None, (data["name"], data["email"] and mask(data["email"]))))
    text = Html(markup.as_text(data["text"], questions.LONGEST))
    return Screen(reader.t("customer-asks", customer=customer, text=text))


VIEWS: dict[str, Callable[[Reader, Letter], Awaitable[Screen | None]]] = {
    "message": _message,
    "screen": _screen,
    "scan-ended": _scan_ended,
    "receipt": receipts.receipt,
    "notice": notices.notice,
    "activity": notices.activity,
    "token": notices.token,
    "token-qr": notices.token_qr,
    "digest": reports.digest,
    "call": receipts.call,
    "setup": options.announcement,
    "question": _question,
    "consent": campaigns.consent_question,
    "campaign": campaigns.progress,
}
"""The names are stored in the outbox, so they stay. A view that returns None drops its message."""

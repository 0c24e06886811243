"""Turns an outbox row into a screen at the moment of delivery, in its reader's language."""

from collections.abc import Awaitable, Callable

from bot.chat.screens import Screen
from bot.chat.views import notices, receipts, reports
from bot.chat.views.reader import Reader
from bot.store import outbox
from bot.store.outbox import Letter

__all__ = ["VIEWS", "Reader"]


async def _message(reader: Reader, letter: Letter) -> Screen:
    return Screen(reader.t(letter.data["key"]))


async def _screen(reader: Reader, letter: Letter) -> Screen | None:
    if edit := letter.data["edit"]:
        async with reader.kit.core.db.read() as db:
            if await outbox.subject_of(db, letter.chat_id, edit):
                return None  # the message has become a receipt while this edit waited
    return Screen.from_json(letter.data)


VIEWS: dict[str, Callable[[Reader, Letter], Awaitable[Screen | None]]] = {
    "message": _message,
    "screen": _screen,
    "receipt": receipts.receipt,
    "notice": notices.notice,
    "activity": notices.activity,
    "token": notices.token,
    "token-qr": notices.token_qr,
    "digest": reports.digest,
}
"""The names are stored in the outbox, so they stay. A view that returns None drops its message."""

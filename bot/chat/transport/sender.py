"""Puts a screen in a chat, by editing a message where that is possible."""

import asyncio
import contextlib
import logging
from dataclasses import replace
from datetime import timedelta
from functools import partial
from html import escape
from typing import IO, Any

from telegram import Bot, InputFile, InputMediaPhoto
from telegram.error import BadRequest, NetworkError, RetryAfter, TelegramError

from bot.chat.screens import Screen
from bot.chat.transport.pacing import Pacer
from bot.present.texts import strip_markup
from bot.present.translator import shorten

log = logging.getLogger(__name__)

FAILURES_IN_A_ROW = 3
FAILURE_COUNTS_SECONDS = 120


def seconds_of(error: RetryAfter) -> float:
    wait = error.retry_after
    return wait.total_seconds() if isinstance(wait, timedelta) else wait


class Sender:
    def __init__(self, bot: Bot, pacer: Pacer, banner: str = "") -> None:
        self._bot = bot
        self._pacer = pacer
        self._banner = banner
        self._failures = 0
        self._failed_at = 0.0

    @property
    def gets_through(self) -> bool:
        """Is false while message after message fails on its way to Telegram."""
        is_lately = asyncio.get_running_loop().time() - self._failed_at < FAILURE_COUNTS_SECONDS
        return not (is_lately and self._failures >= FAILURES_IN_A_ROW)

    async def show(
        self, chat_id: int, thread_id: int | None, screen: Screen, edit: int | None = None, *, can_wait: bool = False
    ) -> int:
        """Shows the screen, and returns the id of its message."""
        shown = replace(screen, text=f"{self._banner}\n\n{screen.text}") if self._banner else screen
        try:
            async with self._pacer.slot(chat_id, can_wait=can_wait):
                message_id = await self._call(chat_id, thread_id, shown, edit)
        except BadRequest as error:
            reason = error.message.lower()
            if edit and "not modified" in reason:
                return edit
            plain = escape(strip_markup(screen.text))
            show = partial(self.show, chat_id, can_wait=can_wait)
            if "parse entities" in reason and plain != screen.text:
                log.error("a message has broken markup and goes out plain: %s", error.message)
                return await show(thread_id, replace(screen, text=plain), edit)
            if screen.preview:
                return await show(thread_id, replace(screen, preview=None), edit)
            if edit:  # deleted, or a picture that cannot become text
                return await show(thread_id, screen)
            if screen.photo and "photos" in reason:  # the group allows only text
                return await show(thread_id, replace(screen, photo=None))
            if thread_id:  # the topic is closed or gone
                return await show(None, screen)
            raise
        except NetworkError:
            self._failures += 1
            self._failed_at = asyncio.get_running_loop().time()
            raise
        self._failures = 0
        return message_id

    async def _call(self, chat_id: int, thread_id: int | None, screen: Screen, edit: int | None) -> int:
        # Text goes as plain dicts: building and parsing the library's objects would cost more than the send.
        rows = [[each.to_telegram() for each in row] for row in screen.buttons if row]
        extra: dict[str, Any] = {"reply_markup": {"inline_keyboard": rows}} if rows else {}
        if screen.keys:
            keys = [[{"text": label} for label in screen.keys]]
            extra["reply_markup"] = {"keyboard": keys, "is_persistent": True, "resize_keyboard": True}
        if screen.quiet and not edit:
            extra["disable_notification"] = True
        if screen.photo and edit:
            media = InputMediaPhoto(screen.photo, screen.text, "HTML", filename="picture.png")
            await self._bot.edit_message_media(media, chat_id, edit, **extra)
            return edit
        extra["parse_mode"] = "HTML"
        if file := screen.attachment:
            caption = {"caption": screen.text} if screen.shows_its_text else {}
            content = {"chat_id": chat_id, "message_thread_id": thread_id, file.kind: file.file_id} | caption
            return int((await self._bot.do_api_request(f"send_{file.kind}", content | extra))["message_id"])
        if document := screen.document:
            upload = InputFile(document.content, document.name)
            sent = await self._bot.send_document(chat_id, upload, screen.text, message_thread_id=thread_id, **extra)
            return sent.message_id
        if screen.photo:
            sent = await self._bot.send_photo(
                chat_id, screen.photo, screen.text, message_thread_id=thread_id, filename="picture.png", **extra
            )
            return sent.message_id
        # Without a picture previews are off, or Telegram would fetch token links.
        picture = {"url": screen.preview, "prefer_large_media": True, "show_above_text": True}
        extra["link_preview_options"] = picture if screen.preview else {"is_disabled": True}
        place = {"chat_id": chat_id, "message_id": edit, "message_thread_id": None if edit else thread_id}
        method = "editMessageText" if edit else "sendMessage"
        result = await self._bot.do_api_request(method, place | extra | {"text": screen.text})
        return edit or int(result["message_id"])

    async def send_file(
        self, chat_id: int, content: IO[bytes] | bytes, filename: str, caption: str, thread_id: int | None = None
    ) -> None:
        document = InputFile(content, filename, read_file_handle=False)
        async with self._pacer.slot(chat_id):
            await self._bot.send_document(chat_id, document, caption, parse_mode="HTML", message_thread_id=thread_id)

    async def answer_tap(self, tap_id: str, alert: str | None = None) -> bool:
        """Answers a tap. Returns False if that fails, as it does when the tap is too old, which is harmless."""
        with contextlib.suppress(TelegramError):
            text = alert and shorten(strip_markup(alert), 190)
            return await self._bot.answer_callback_query(tap_id, text, show_alert=bool(alert) or None)
        return False

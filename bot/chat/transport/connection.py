"""Gets updates from Telegram, by a webhook or by polling."""

import asyncio
import contextlib
import logging
from typing import Any

from telegram.error import BadRequest, Conflict, RetryAfter, TelegramError

from bot.chat.front_end import FrontEnd
from bot.chat.transport.inbox import UPDATE_TYPES, Inbox
from bot.chat.transport.sender import FAILURES_IN_A_ROW, seconds_of
from bot.present.links import WEBHOOK_PATH
from bot.store import facts
from bot.tasks import Transient

log = logging.getLogger(__name__)

POLL_SECONDS = 25
CONFLICTS_IN_A_ROW = 3
UNANSWERED_SECONDS = 15
"""Another copy's webhook is left alone until updates have waited for it this long."""
LONGEST_SETBACK_SECONDS = 30
"""One poll that hangs or is put off for longer counts as much as several that fail."""
REDELIVERY_SECONDS = 150
"""Telegram tries a failing webhook again within this time, so an older error is over."""
CUT_OFF = "polling_is_cut_off"


class Webhook:
    def __init__(self, kit: FrontEnd) -> None:
        self._kit = kit
        self._url = f"{kit.core.settings.public_url}{WEBHOOK_PATH}"
        self._was_tried = asyncio.Event()
        self._is_set = False

    async def open(self) -> None:
        """Sets the webhook at the start. Raises `BadRequest` only if trying again is of no use."""
        try:
            for _ in range(3):
                try:
                    return await self._set()
                except RetryAfter as error:  # another process has just set it
                    await asyncio.sleep(min(seconds_of(error), 5))
        except TelegramError as error:
            if isinstance(error, BadRequest) and "resolve" not in error.message.lower():
                raise
            log.warning("the webhook for PUBLIC_URL is not set yet, and will be tried again: %s", error)
        finally:
            self._was_tried.set()

    async def keep(self) -> None:
        """Sets the webhook again if it is gone or refused.

        Any copy that polls with this token removes the webhook, which would silence us for good.
        """
        await self._was_tried.wait()
        try:
            if self._is_set:
                info = await self._kit.bot.get_webhook_info()
                is_refused = info.pending_update_count and "403" in (info.last_error_message or "")  # another secret
                self._is_set = info.url == self._url and not is_refused
            else:
                await asyncio.sleep(1)  # Telegram allows one try a second
            if not self._is_set:
                await self._set()
        except TelegramError as error:
            raise Transient(error.message) from None

    async def gets_updates(self) -> bool:
        try:
            info = await self._kit.bot.get_webhook_info()
        except TelegramError:
            return False
        failed_at = info.last_error_date.timestamp() if info.last_error_date else 0
        is_failing = info.pending_update_count and self._kit.core.clock.wall() - failed_at < REDELIVERY_SECONDS
        return info.url == self._url and not is_failing

    async def _set(self) -> None:
        secret = self._kit.core.settings.webhook_secret
        await self._kit.bot.set_webhook(self._url, allowed_updates=UPDATE_TYPES, secret_token=secret)
        self._is_set = True


class Poller:
    def __init__(self, kit: FrontEnd, inbox: Inbox) -> None:
        self._kit = kit
        self._inbox = inbox
        self._conflicts = 0
        self._failures = 0
        self._noted_cut_off: bool | None = None
        self._piling_since: float | None = None

    @property
    def is_well(self) -> bool:
        return self._conflicts < CONFLICTS_IN_A_ROW

    async def gets_updates(self) -> bool:
        """Asks the database, because another process may be the one that polls."""
        async with self._kit.core.db.read() as db:
            return not await facts.get(db, CUT_OFF)

    async def _note_failures(self, count: int, lost_seconds: float = 0) -> None:
        self._failures = count
        stays_cut_off = bool(count and self._noted_cut_off)
        is_cut_off = stays_cut_off or count >= FAILURES_IN_A_ROW or lost_seconds > LONGEST_SETBACK_SECONDS
        if is_cut_off == self._noted_cut_off:
            return
        with contextlib.suppress(Transient):  # the next poll notes it
            async with self._kit.core.db.write() as tx:
                await facts.put(tx, CUT_OFF, is_cut_off)
            self._noted_cut_off = is_cut_off

    async def run(self) -> None:
        """Polls for updates. The offset moves on only once they are stored, so a crash loses none."""
        try:
            if (await self._kit.bot.get_webhook_info()).url:
                await self._remove_webhook()
        except TelegramError as error:
            await self._note_failures(self._failures + 1)
            raise Transient(error.message) from None
        self._noted_cut_off = None  # another process may have polled meanwhile
        await self._note_failures(self._failures)
        offset = None
        loop = asyncio.get_running_loop()
        while True:
            began_at = loop.time()
            try:
                updates = await self._fetch(offset)
                await self._inbox.accept(updates)
            except (TelegramError, Transient) as error:
                hint = " Is another copy of the bot using this token?" if isinstance(error, Conflict) else ""
                log.warning("polling has to wait: %s%s", error, hint)
                pause = seconds_of(error) if isinstance(error, RetryAfter) else min((self._failures + 1) / 2, 5)
                await self._note_failures(self._failures + 1, loop.time() - began_at + pause)
                await asyncio.sleep(pause)
                continue
            # An offset is sent only to confirm a batch. Kept longer, it would swallow ids that restart lower.
            offset = max((update["update_id"] + 1 for update in updates), default=None)
            await self._note_failures(0)

    async def _fetch(self, offset: int | None) -> Any:
        is_brief = offset is not None or self._failures
        request = {"offset": offset, "timeout": 1 if is_brief else POLL_SECONDS, "allowed_updates": UPDATE_TYPES}
        try:
            # The library's own get_updates parses every update, and one that it cannot parse would fail the batch.
            updates = await self._kit.bot.do_api_request("getUpdates", request, read_timeout=POLL_SECONDS + 10)
        except Conflict:
            self._conflicts += 1
            await self._take_over_if_unanswered()
            raise
        self._conflicts = 0
        self._piling_since = None
        return updates

    async def _take_over_if_unanswered(self) -> None:
        info = await self._kit.bot.get_webhook_info()
        now = self._kit.core.clock()
        self._piling_since = (self._piling_since or now) if info.url and info.pending_update_count else None
        if self._piling_since and now - self._piling_since >= UNANSWERED_SECONDS:
            await self._remove_webhook()

    async def _remove_webhook(self) -> None:
        log.warning("removing a webhook in order to poll: another copy with this token will stop getting updates")
        await self._kit.bot.delete_webhook()

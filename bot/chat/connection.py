"""How updates reach us: a webhook, or polling."""

import asyncio
import logging
from typing import Any

from telegram.error import Conflict, RetryAfter, TelegramError

from bot.chat.inbox import UPDATE_TYPES, Inbox
from bot.chat.kit import Kit
from bot.chat.sender import seconds_of
from bot.tasks import Transient

log = logging.getLogger(__name__)

WEBHOOK_PATH = "/telegram"
POLL_SECONDS = 25


async def set_webhook(kit: Kit) -> None:
    settings = kit.core.settings
    url = f"{settings.public_url}{WEBHOOK_PATH}"
    await kit.bot.set_webhook(url, allowed_updates=UPDATE_TYPES, secret_token=settings.webhook_secret)


async def poll(kit: Kit, inbox: Inbox) -> None:
    """The offset moves on only once the updates are stored, so a crash loses none."""
    # The library's own get_updates parses every update, and one that it cannot parse would fail the batch.
    await kit.bot.delete_webhook()
    offset, failures = None, 0
    while True:
        try:
            request = {
                "offset": offset,
                "timeout": POLL_SECONDS if offset is None else 1,
                "allowed_updates": UPDATE_TYPES,
            }
            updates: Any = await kit.bot.do_api_request("getUpdates", request, read_timeout=POLL_SECONDS + 10)
            await inbox.accept(updates)
        except (TelegramError, Transient) as error:
            hint = " Is another copy of the bot using this token?" if isinstance(error, Conflict) else ""
            log.warning("polling has to wait: %s%s", error, hint)
            failures += 1
            await asyncio.sleep(seconds_of(error) if isinstance(error, RetryAfter) else min(failures / 2, 5))
            continue
        # An offset is sent only to confirm a batch, and briefly. Kept longer, it would swallow ids that restart lower.
        offset, failures = max((update["update_id"] + 1 for update in updates), default=None), 0

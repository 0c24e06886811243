"""Keeps a campaign from overtaking a customer's no or a manager's Stop that the bot has yet to read.

After a restart they may still be at Telegram, and on a busy day in the inbox.
"""

import asyncio
import logging
from math import inf

from telegram.error import TelegramError

from bot.chat.front_end import FrontEnd
from bot.chat.views.campaigns import stop_data
from bot.loyalty.campaigns import setbacks
from bot.loyalty.campaigns.rules import Turn
from bot.store import inbox
from bot.tasks import Transient

log = logging.getLogger(__name__)

FRESH_SECONDS = 1.0
PAUSE_SECONDS = 0.25
LONGEST_BACKLOG = 60
TRUST_SECONDS = 600
"""A chain's updates may never run dry, and its campaigns must still go."""
PAUSES_IN_AN_OUTAGE = (0.5, 1, 2, 4, 8)
UNREAD_SECONDS = 2


class TelegramAway(Transient):
    pass


class Listener:
    def __init__(self, kit: FrontEnd) -> None:
        self._kit = kit
        self._asking = asyncio.Lock()
        self._caught_up_until = -inf

    def lose_touch(self) -> None:
        """Holds all sends until a harmless call works, because each send into an outage costs a recipient."""
        self._caught_up_until = -inf

    async def has_heard_all(self, turn: Turn) -> bool:
        """Says whether nothing unread could change the turn. If something could, the turn comes again shortly."""
        core = self._kit.core
        async with self._asking:
            await self._catch_up()
        async with core.db.read() as db:
            is_unread = await inbox.holds(db, turn.person.user_id, stop_data(turn.campaign))
        if is_unread:
            async with core.db.write() as tx:
                await setbacks.postpone(core, tx, turn, UNREAD_SECONDS)
        return not is_unread

    async def _catch_up(self) -> None:
        clock = self._kit.core.clock
        began = clock()
        while (asked_at := clock()) >= self._caught_up_until:
            if not await self._pending():
                self._caught_up_until = asked_at + FRESH_SECONDS
                return
            if asked_at > began + LONGEST_BACKLOG:
                log.warning("Telegram still holds updates, and campaigns no longer wait for them")
                self._caught_up_until = asked_at + TRUST_SECONDS
            await asyncio.sleep(PAUSE_SECONDS)

    async def _pending(self) -> int:
        for pause in PAUSES_IN_AN_OUTAGE:
            try:
                return (await self._kit.bot.get_webhook_info()).pending_update_count
            except TelegramError:
                await asyncio.sleep(pause)
        raise TelegramAway("Telegram does not answer")

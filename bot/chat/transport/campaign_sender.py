"""Sends campaigns, in the room that everything else leaves. Unlike the outbox it never repeats a send in doubt."""

import asyncio
import logging

from telegram.error import BadRequest, Forbidden, RetryAfter, TelegramError

from bot import metrics
from bot.chat.front_end import FrontEnd
from bot.chat.transport.pacing import Pacer
from bot.chat.transport.sender import seconds_of
from bot.chat.views import campaigns as views
from bot.loyalty.campaigns import mailing, planning
from bot.loyalty.campaigns.rules import Turn
from bot.store.records.campaigns import Campaign, Delivery, DeliveryState
from bot.tasks import Transient

log = logging.getLogger(__name__)

AT_ONCE = 4
BATCH = 24


class CampaignSender:
    def __init__(self, kit: FrontEnd, pacer: Pacer) -> None:
        self._kit = kit
        self._pacer = pacer
        self._quiet_until = 0.0
        self._is_in_touch = True

    async def run(self) -> None:
        """Sends batches until nothing is due.

        An announcement that starts meanwhile goes before the reminders that are left.
        """
        while await self._send_a_batch():
            pass

    async def _send_a_batch(self) -> bool:
        for campaign in await planning.due(self._kit.core):
            if batch := await mailing.next_turns(self._kit.core, campaign, BATCH):
                await self._wait_for_telegram()
                workers = (self._work(campaign, batch) for _ in range(AT_ONCE))
                failures = await asyncio.gather(*workers, return_exceptions=True)
                await mailing.end_batch(self._kit.core, campaign)
                for failure in filter(None, failures):
                    raise failure
                return True
        return False

    async def _wait_for_telegram(self) -> None:
        """Waits after an outage until a harmless call works, because each send into an outage costs a recipient."""
        for pause in (0.5, 1, 2, 4, 8):
            if self._is_in_touch:
                return
            await asyncio.sleep(pause)
            try:
                await self._kit.bot.get_me()
            except TelegramError:
                continue
            self._is_in_touch = True
        if not self._is_in_touch:
            raise Transient("Telegram does not answer")

    async def _work(self, campaign: Campaign, batch: list[Delivery]) -> None:
        try:
            while batch and self._is_in_touch:
                if turn := await mailing.prepare(self._kit.core, campaign, batch.pop(0)):
                    await self._send(turn)
        except Exception:
            batch.clear()  # the others end what they are doing
            raise

    async def _send(self, turn: Turn) -> None:
        kit = self._kit
        core = self._kit.core
        screen = views.message(await kit.translator(turn.person), turn)
        await self._pacer.until_spare()
        await asyncio.sleep(max(0, self._quiet_until - core.clock()))
        if not await mailing.claim(core, turn):
            return
        try:
            await kit.sender.show(turn.person.user_id, None, screen)
        except RetryAfter as error:
            self._quiet_until = core.clock() + seconds_of(error)
            await mailing.take_back(core, turn)
        except (Forbidden, BadRequest) as error:
            if isinstance(error, Forbidden) or "chat not found" in error.message.lower():
                await mailing.record(core, turn, DeliveryState.BLOCKED)
            else:
                await mailing.take_back(core, turn, error.message)
        except TelegramError as error:
            log.warning("a campaign's message may not have arrived, and is not repeated: %s", error)
            self._is_in_touch = False
        else:
            metrics.MESSAGES.labels("sent").inc()
            await mailing.record(core, turn, DeliveryState.SENT)

"""Sends campaigns, in the room that everything else leaves. Unlike the outbox it never repeats a send in doubt."""

import asyncio
import logging
from itertools import count

from telegram.error import BadRequest, Forbidden, RetryAfter, TelegramError

from bot import metrics
from bot.chat.front_end import FrontEnd
from bot.chat.transport.listening import Listener, TelegramAway
from bot.chat.transport.pacing import Pacer
from bot.chat.transport.sender import seconds_of
from bot.chat.views import campaigns as views
from bot.leat import LeatError
from bot.loyalty.campaigns import mailing, planning, setbacks
from bot.loyalty.campaigns.rules import Turn
from bot.loyalty.problems import Problem
from bot.store.records.campaigns import Campaign, Delivery
from bot.tasks import log_failure

log = logging.getLogger(__name__)

AT_ONCE = 4
BATCH = 24
LONGEST_QUIET = 30


class CampaignSender:
    def __init__(self, kit: FrontEnd, pacer: Pacer) -> None:
        self._kit = kit
        self._pacer = pacer
        self._listener = Listener(kit)
        self._quiet_until = 0.0
        self._refused_since: float | None = None

    async def run(self) -> None:
        """Sends batches until nothing is due.

        Announcements go before reminders, and each sort takes turns. One that meets an outage rests while others go on.
        """
        core = self._kit.core
        rests_until: dict[int, float] = {}
        last_batch: dict[int, int] = {}
        for number in count(1):
            due = [each for each in await planning.due(core) if rests_until.get(each.id, 0) <= core.clock()]
            due.sort(key=lambda each: (planning.rules_of(each).recurs, last_batch.get(each.id, 0)))
            for campaign in due:
                try:
                    has_worked = await self._send_a_batch(campaign)
                except Exception as error:
                    log_failure("a campaign", error)
                    rests_until[campaign.id] = core.clock() + setbacks.REST_SECONDS
                    await setbacks.note_outage(core, campaign, _cause(error))
                    break
                if has_worked:
                    last_batch[campaign.id] = number
                    break
            else:
                return

    async def _send_a_batch(self, campaign: Campaign) -> bool:
        core = self._kit.core
        if (batch := await mailing.next_turns(core, campaign, BATCH)) is None:
            return False
        workers = (self._work(campaign, batch) for _ in range(AT_ONCE))
        for failure in filter(None, await asyncio.gather(*workers, return_exceptions=True)):
            raise failure
        await setbacks.note_answer(core, campaign)
        return True

    async def _work(self, campaign: Campaign, batch: list[Delivery]) -> None:
        core = self._kit.core
        try:
            while batch:
                if not (turn := await mailing.check(core, campaign, batch.pop(0))):
                    continue
                if campaign.terms.promotion_uuid and not await self._listener.has_heard_all(turn):
                    continue
                if await mailing.has_its_voucher(core, turn):
                    await self._send(turn)
        except Exception:
            batch.clear()  # the others end what they are doing
            raise

    async def _wait_for_room(self) -> None:
        now = self._kit.core.clock()
        if self._quiet_until > now and self._quiet_until > (self._refused_since or now) + LONGEST_QUIET:
            raise TelegramAway("Telegram asks us to wait")
        await asyncio.sleep(max(0, self._quiet_until - now))
        await self._pacer.until_spare()

    async def _send(self, turn: Turn) -> None:
        kit = self._kit
        core = self._kit.core
        screen = views.message(await kit.translator(turn.person), turn)
        await self._wait_for_room()
        if not await self._listener.has_heard_all(turn) or not await mailing.claim(core, turn):
            return
        try:
            await kit.sender.show(turn.person.user_id, None, screen)
        except RetryAfter as error:
            self._refused_since = self._refused_since or core.clock()
            self._quiet_until = core.clock() + seconds_of(error)
            await mailing.take_back(core, turn)
        except (Forbidden, BadRequest) as error:
            if isinstance(error, Forbidden) or "chat not found" in error.message.lower():
                await mailing.record_blocked(core, turn)
            else:
                await mailing.take_back(core, turn, error.message)
        except TelegramError as error:
            log.warning("a campaign's message may not have arrived, and is not repeated: %s", error)
            self._listener.lose_touch()
            await mailing.record_unanswered(core, turn)
        else:
            self._refused_since = None
            metrics.MESSAGES.labels("sent").inc()
            await mailing.record_sent(core, turn)


def _cause(error: Exception) -> Problem:
    if isinstance(error, LeatError):
        return Problem("stuck-on-leat")
    return Problem("stuck-on-telegram" if isinstance(error, TelegramAway) else "stuck-on-a-fault")

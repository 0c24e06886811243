"""Delivers stored messages, one at a time per chat. A failed message never touches its operation."""

import asyncio
import logging
import re
from collections.abc import Sequence
from dataclasses import dataclass

from telegram.error import BadRequest, ChatMigrated, Forbidden, RetryAfter, TelegramError

from bot import metrics
from bot.chat import views
from bot.chat.front_end import FrontEnd
from bot.chat.transport.pacing import Pacer
from bot.chat.transport.sender import seconds_of
from bot.durations import DAY
from bot.leat.budget import Priority, priority
from bot.logs import operation_ref
from bot.loyalty.counter import sheets
from bot.loyalty.members import questions
from bot.store import desks, outbox, people
from bot.store.database import DatabaseUnavailable, Session
from bot.store.records.messages import OutboxMessage, Rank
from bot.tasks import REST_SECONDS, Pump

log = logging.getLogger(__name__)

PATIENCE_SECONDS = DAY
KEPT_SECONDS = 7 * DAY
NOTICES_AT_ONCE = 16
HEAD_START_SECONDS = 0.02
"""A notice waits this long, so that the receipt that was claimed together with it goes first."""
_CAN_BE_MENDED = re.compile("rights|topic_closed|forbidden|restricted|chat not found", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class SendResult:
    """Holds what came of a send. With nothing set, the message is given up."""

    message_id: int | None = None
    retry_in: float | None = None
    moved_to: int | None = None
    refusal: str | None = None


class Outbox(Pump[OutboxMessage, SendResult]):
    name = "outbox"
    slots = 3 * NOTICES_AT_ONCE
    rest = REST_SECONDS

    def __init__(self, kit: FrontEnd, pacer: Pacer) -> None:
        super().__init__(kit.core.tasks, kit.core.db.signals[self.name])
        self._kit = kit
        self._pacer = pacer
        self._notices: set[int] = set()

    async def turn(self, results: Sequence[tuple[OutboxMessage, SendResult]], room: int) -> list[OutboxMessage]:
        core = self._kit.core
        async with core.db.write() as tx:
            now = core.clock()
            for queued, sent in results:
                await self._store(tx, queued, sent, now)
            self._notices &= self.running
            last_rank = Rank.ANSWER
            if len(self._notices) < NOTICES_AT_ONCE:  # so they never fill more than two thirds of the slots
                last_rank = Rank.KEPT
                room = min(room, NOTICES_AT_ONCE)
            limit = self._pacer.group_limit
            claimed = await outbox.claim(tx, core.process_id, now, room, self.running, limit, last_rank)
        self._notices |= {queued.id for queued in claimed if queued.rank != Rank.ANSWER}
        return claimed

    async def _store(self, tx: Session, queued: OutboxMessage, sent: SendResult, now: float) -> None:
        if sent.moved_to:
            await desks.move(tx, queued.chat_id, sent.moved_to, now)
        patience = KEPT_SECONDS if sent.refusal or queued.rank == Rank.KEPT else PATIENCE_SECONDS
        if sent.retry_in is None or now - queued.posted_at >= patience:
            is_kept = await outbox.close(tx, queued, now if sent.message_id else None)
            if is_kept and sent.message_id and queued.subject:
                await outbox.note_shown(tx, queued.subject, queued.chat_id, sent.message_id, now)
            await questions.note_ended(tx, queued, now, has_arrived=bool(sent.message_id))
            if not sent.message_id:
                await sheets.note_undelivered(tx, queued, now)
            return
        if sent.refusal:
            await outbox.keep(tx, queued, now + sent.retry_in, sent.refusal)
        else:
            await outbox.postpone(tx, queued, now + sent.retry_in)
        self.wake_in(sent.retry_in)

    async def work(self, job: OutboxMessage) -> SendResult:
        operation_ref.set(job.subject if job.view == "receipt" else job.data.get("ref"))
        try:
            sent = SendResult(await self._deliver(job))
        except ChatMigrated as moved:
            sent = SendResult(retry_in=0, moved_to=moved.new_chat_id)
        except RetryAfter as error:
            sent = SendResult(retry_in=seconds_of(error))
        except (Forbidden, BadRequest) as error:
            sent = _refused(job, error)
        except (TelegramError, DatabaseUnavailable) as error:
            log.warning("a message has to wait: %s", error)
            sent = SendResult(retry_in=_pause(job))
        except Exception:
            log.exception("a message cannot be made")
            sent = SendResult(retry_in=1 if job.attempts < 3 else None)
        result = "sent" if sent.message_id else "dropped" if sent.retry_in is None else "postponed"
        metrics.MESSAGES.labels(result).inc()
        return sent

    async def _deliver(self, queued: OutboxMessage) -> int | None:
        kit = self._kit
        person = None
        if can_wait := queued.rank != Rank.ANSWER:
            await asyncio.sleep(HEAD_START_SECONDS)
        if queued.chat_id > 0:
            async with kit.core.db.read() as db:
                person = await people.get(db, queued.chat_id)
            person.telegram_language = person.telegram_language or queued.data.get("language")
        with priority(Priority.EXTRA if can_wait else Priority.PERSON):
            screen = await views.VIEWS[queued.view](views.Reader(kit, await kit.translator(person), person), queued)
        if not screen:
            return None
        edit = queued.showing or queued.data.get("edit")
        return await kit.sender.show(queued.chat_id, queued.thread_id, screen, edit, can_wait=can_wait)


def _pause(queued: OutboxMessage) -> float:
    return float(min(0.25 * 2 ** min(queued.attempts, 8), 30))


def _refused(queued: OutboxMessage, error: Forbidden | BadRequest) -> SendResult:
    """Decides whether a refused message is kept or given up.

    A customer may block the bot. A staff group that cannot be written to is for the owner to mend.
    """
    if queued.chat_id > 0:
        log.info("a message is given up: %s", error)
    elif isinstance(error, Forbidden) or _CAN_BE_MENDED.search(error.message):
        if queued.rank != Rank.KEPT:
            log.error("the group %s refuses a message, which is kept: %s", queued.chat_id, error)
        return SendResult(retry_in=_pause(queued), refusal=error.message)
    else:
        log.error("a message is given up: %s", error)
    return SendResult()

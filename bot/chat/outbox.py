"""Delivers stored messages, one at a time per chat. A failed message never touches its operation."""

import asyncio
import logging
import re
from collections.abc import Sequence
from dataclasses import dataclass

from telegram.error import BadRequest, ChatMigrated, Forbidden, RetryAfter, TelegramError

from bot import metrics
from bot.chat import views
from bot.chat.kit import Kit
from bot.chat.pacing import Pacer
from bot.chat.sender import seconds_of
from bot.durations import DAY
from bot.leat.budget import Priority, priority
from bot.logs import operation_ref
from bot.store import desks, outbox, people
from bot.store.database import DatabaseUnavailable, Session
from bot.store.outbox import Letter, Rank
from bot.tasks import REST_SECONDS, Pump

log = logging.getLogger(__name__)

PATIENCE_SECONDS = DAY
KEPT_SECONDS = 7 * DAY
NOTICES_AT_ONCE = 16
HEAD_START_SECONDS = 0.02
"""For the receipt that was claimed together with its notice."""
_CAN_BE_MENDED = re.compile("rights|topic_closed|forbidden|restricted|chat not found", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class Delivery:
    """With nothing set, the message is given up."""

    message_id: int | None = None
    retry_in: float | None = None
    moved_to: int | None = None
    refusal: str | None = None


class Outbox(Pump[Letter, Delivery]):
    name = "outbox"
    slots = 3 * NOTICES_AT_ONCE
    rest = REST_SECONDS

    def __init__(self, kit: Kit, pacer: Pacer) -> None:
        super().__init__(kit.core.tasks, kit.core.db.signals[self.name])
        self._kit = kit
        self._pacer = pacer
        self._notices: set[int] = set()

    async def turn(self, results: Sequence[tuple[Letter, Delivery]], room: int) -> list[Letter]:
        core = self._kit.core
        async with core.db.write() as tx:
            now = core.clock()
            for letter, delivery in results:
                await self._store(tx, letter, delivery, now)
            self._notices &= self.running
            last_rank = Rank.ANSWER
            if len(self._notices) < NOTICES_AT_ONCE:  # so they never fill more than two thirds of the slots
                last_rank, room = Rank.KEPT, min(room, NOTICES_AT_ONCE)
            limit = self._pacer.group_limit
            letters = await outbox.claim(tx, core.process_id, now, room, self.running, limit, last_rank)
        self._notices |= {letter.id for letter in letters if letter.rank != Rank.ANSWER}
        return letters

    async def _store(self, tx: Session, letter: Letter, delivery: Delivery, now: float) -> None:
        if delivery.moved_to:
            await desks.move(tx, letter.chat_id, delivery.moved_to, now)
        patience = KEPT_SECONDS if delivery.refusal or letter.rank == Rank.KEPT else PATIENCE_SECONDS
        if delivery.retry_in is None or now - letter.posted_at >= patience:
            await outbox.close(tx, letter, now if delivery.message_id else None)
            if delivery.message_id and letter.subject:
                await outbox.note_shown(tx, letter.subject, letter.chat_id, delivery.message_id, now)
            return
        if delivery.refusal:
            await outbox.keep(tx, letter, now + delivery.retry_in, delivery.refusal)
        else:
            await outbox.postpone(tx, letter, now + delivery.retry_in)
        self.wake_in(delivery.retry_in)

    async def work(self, job: Letter) -> Delivery:
        operation_ref.set(job.subject if job.view == "receipt" else job.data.get("ref"))
        try:
            delivery = Delivery(await self._deliver(job))
        except ChatMigrated as moved:
            delivery = Delivery(retry_in=0, moved_to=moved.new_chat_id)
        except RetryAfter as error:
            delivery = Delivery(retry_in=seconds_of(error))
        except (Forbidden, BadRequest) as error:
            delivery = _refused(job, error)
        except (TelegramError, DatabaseUnavailable) as error:
            log.warning("a message has to wait: %s", error)
            delivery = Delivery(retry_in=_pause(job))
        except Exception:
            log.exception("a message cannot be made")
            delivery = Delivery(retry_in=1 if job.attempts < 3 else None)
        result = "sent" if delivery.message_id else "dropped" if delivery.retry_in is None else "postponed"
        metrics.MESSAGES.labels(result).inc()
        return delivery

    async def _deliver(self, letter: Letter) -> int | None:
        kit, person = self._kit, None
        if can_wait := letter.rank != Rank.ANSWER:
            await asyncio.sleep(HEAD_START_SECONDS)
        if letter.chat_id > 0:
            async with kit.core.db.read() as db:
                person = await people.get(db, letter.chat_id)
            person.telegram_language = person.telegram_language or letter.data.get("language")
        with priority(Priority.EXTRA if can_wait else Priority.PERSON):
            screen = await views.VIEWS[letter.view](views.Reader(kit, await kit.translator(person), person), letter)
        if not screen:
            return None
        edit = letter.showing or letter.data.get("edit")
        return await kit.sender.show(letter.chat_id, letter.thread_id, screen, edit, can_wait=can_wait)


def _pause(letter: Letter) -> float:
    return float(min(0.25 * 2 ** min(letter.attempts, 8), 30))


def _refused(letter: Letter, error: Forbidden | BadRequest) -> Delivery:
    """A customer may block the bot. A staff group that cannot be written to is for the owner to mend."""
    if letter.chat_id > 0:
        log.info("a message is given up: %s", error)
    elif isinstance(error, Forbidden) or _CAN_BE_MENDED.search(error.message):
        if letter.rank != Rank.KEPT:
            log.error("the group %s refuses a message, which is kept: %s", letter.chat_id, error)
        return Delivery(retry_in=_pause(letter), refusal=error.message)
    else:
        log.error("a message is given up: %s", error)
    return Delivery()

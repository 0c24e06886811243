"""Delivers stored messages, one at a time per chat. A failed message never touches its operation."""

import logging
from collections.abc import Sequence
from dataclasses import dataclass

from telegram.error import BadRequest, ChatMigrated, Forbidden, RetryAfter, TelegramError

from bot import metrics
from bot.chat import views
from bot.chat.kit import Kit
from bot.chat.pacing import Pacer
from bot.chat.sender import seconds_of
from bot.logs import operation_ref
from bot.store import desks, outbox, people
from bot.store.database import DatabaseUnavailable
from bot.store.outbox import Letter
from bot.tasks import Pump

log = logging.getLogger(__name__)

PATIENCE_SECONDS = 24 * 3600


@dataclass(frozen=True, slots=True)
class Delivery:
    """With nothing set, the message is given up."""

    message_id: int | None = None
    retry_in: float | None = None
    moved_to: int | None = None


class Outbox(Pump[Letter, Delivery]):
    name = "outbox"
    slots = 32

    def __init__(self, kit: Kit, pacer: Pacer) -> None:
        super().__init__(kit.core.tasks, kit.core.db.signals[self.name])
        self._kit = kit
        self._pacer = pacer

    async def turn(self, results: Sequence[tuple[Letter, Delivery]], room: int) -> list[Letter]:
        core = self._kit.core
        async with core.db.write() as tx:
            now = core.clock()
            for letter, delivery in results:
                if delivery.moved_to:
                    await desks.move(tx, letter.chat_id, delivery.moved_to)
                if delivery.retry_in is not None and now - letter.posted_at < PATIENCE_SECONDS:
                    await outbox.postpone(tx, letter, now + delivery.retry_in)
                    self.wake_in(delivery.retry_in)
                    continue
                await outbox.close(tx, letter, now if delivery.message_id else None)
                if delivery.message_id and letter.subject:
                    await outbox.note_shown(tx, letter.subject, letter.chat_id, delivery.message_id, now)
            return await outbox.claim(tx, core.process_id, now, room, self.running, self._pacer.group_limit)

    async def work(self, job: Letter) -> Delivery:
        operation_ref.set(job.subject if job.view == "receipt" else job.data.get("ref"))
        try:
            delivery = Delivery(await self._deliver(job))
        except ChatMigrated as moved:
            delivery = Delivery(retry_in=0, moved_to=moved.new_chat_id)
        except RetryAfter as error:
            delivery = Delivery(retry_in=seconds_of(error))
        except (Forbidden, BadRequest) as error:
            # A customer may block the bot; a staff group that cannot be reached is the owner's problem.
            log.log(logging.ERROR if job.chat_id < 0 else logging.INFO, "a message is given up: %s", error)
            delivery = Delivery()
        except (TelegramError, DatabaseUnavailable) as error:
            log.warning("a message has to wait: %s", error)
            delivery = Delivery(retry_in=min(0.25 * 2 ** min(job.attempts, 8), 30))
        except Exception:
            log.exception("a message cannot be made")
            delivery = Delivery(retry_in=1 if job.attempts < 3 else None)
        result = "sent" if delivery.message_id else "dropped" if delivery.retry_in is None else "postponed"
        metrics.MESSAGES.labels(result).inc()
        return delivery

    async def _deliver(self, letter: Letter) -> int | None:
        kit, person = self._kit, None
        if letter.chat_id > 0:
            async with kit.core.db.read() as db:
                person = await people.get(db, letter.chat_id)
            person.telegram_language = person.telegram_language or letter.data.get("language")
        screen = await views.VIEWS[letter.view](views.Reader(kit, await kit.translator(person), person), letter)
        if not screen:
            return None
        return await kit.sender.show(
            letter.chat_id, letter.thread_id, screen, letter.showing or letter.data.get("edit")
        )

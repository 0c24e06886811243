"""Stores updates before Telegram hears that we have them, and then handles them."""

import asyncio
import hmac
import json
import logging
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from telegram import Update

from bot import metrics
from bot.chat import dispatch, staff
from bot.chat.front_end import FrontEnd
from bot.flood import FloodGate
from bot.loyalty.shop import pairing
from bot.present.parsing import text
from bot.store import inbox, outbox
from bot.store.database import DatabaseUnavailable
from bot.store.inbox import Arrival
from bot.store.records.messages import StoredUpdate
from bot.tasks import REST_SECONDS, Pump, Transient

log = logging.getLogger(__name__)

UPDATE_TYPES = ["message", "edited_message", "callback_query", "my_chat_member"]
MOST_ATTEMPTS = 5
"""An update during which the process or the database keeps failing is given up, in case it is the cause."""
HANDLER_SECONDS = 300
"""This is long enough to export a million operations."""
_OUTSIDE = ("left", "kicked")


@dataclass(frozen=True, slots=True)
class Envelope:
    chat_id: int
    thread_id: int | None
    sender: int
    language: str | None
    is_tap: bool
    said: str
    """This says which message it is, and holds its text."""
    is_talk: bool
    """This is true for what people in a group say to each other."""


def _is_id(value: Any) -> bool:
    return type(value) is int and abs(value) < 2**63


def _membership(update_id: Any, change: Any) -> Envelope | None:
    """Makes the envelope for a user's block of the bot, or for a group that has added it.

    It goes ahead like a tap, as a campaign may be under way.
    """
    chat_id = change["chat"]["id"]
    status = change["new_chat_member"]["status"]
    if change["chat"]["type"] in ("group", "supergroup"):
        matters = change["old_chat_member"]["status"] in _OUTSIDE and status not in _OUTSIDE
    else:
        matters = chat_id > 0 and status == "kicked"
    if not (matters and _is_id(update_id) and _is_id(chat_id)):
        return None
    return Envelope(chat_id, None, chat_id, None, is_tap=True, said="", is_talk=False)


def _envelope(update: Any, kit: FrontEnd) -> Envelope | None:
    """Reads what the inbox needs from an update.

    Returns None for junk and for talk in a group, which need no handling and are never stored. An edit of such talk
    does get an envelope, and so does a bare figure, which may be meant for a refund.
    """
    try:
        if membership := update.get("my_chat_member"):
            return _membership(update["update_id"], membership)
        tap = update.get("callback_query")
        edit = update.get("edited_message")
        message = tap["message"] if tap else edit or update["message"]
        chat_id = message["chat"]["id"]
        user = (tap or message).get("from") or {}
        moved = "migrate_to_chat_id" in message or "migrate_from_chat_id" in message
        ids = (update["update_id"], chat_id, user.get("id", chat_id))
        if not all(map(_is_id, ids)):
            return None
        typed = message.get("text") or message.get("caption") or ""
        answers_the_bot = message.get("reply_to_message", {}).get("from", {}).get("id") == kit.bot.id
        is_pairing = chat_id < 0 and pairing.is_an_attempt(kit.core.settings, kit.bot.username, text.clean(typed))
        may_be_for_the_bot = answers_the_bot or is_pairing or staff.is_for_the_bot(typed) or text.is_a_figure(typed)
        is_talk = chat_id < 0 and not (tap or moved or may_be_for_the_bot)
        if is_talk and not edit:  # an edit may have turned a command into talk
            return None
        said = f"{chat_id}:{message.get('message_id')}:{typed}"
        topic = message.get("is_topic_message") and message.get("message_thread_id")
        thread_id = topic if _is_id(topic) else None
        language = str(user.get("language_code", ""))[:20]
        return Envelope(chat_id, thread_id, ids[2], language, bool(tap), said, is_talk)
    except (KeyError, TypeError, AttributeError):
        return None


def _without_its_words(update: Any) -> Any:
    kept = ("message_id", "date", "edit_date", "chat", "from", "message_thread_id", "is_topic_message")
    message = {name: value for name, value in update["edited_message"].items() if name in kept}
    return {"update_id": update["update_id"], "edited_message": message}


class Inbox(Pump[StoredUpdate, None]):
    name = "inbox"
    slots = 128
    rest = REST_SECONDS

    def __init__(self, kit: FrontEnd) -> None:
        super().__init__(kit.core.tasks, kit.core.db.signals[self.name])
        self._kit = kit
        self._gate = FloodGate(kit.core.settings.flood_limit)
        self._warned: dict[int, int] = {}
        self._arriving: list[tuple[list[Arrival], asyncio.Future[bool]]] = []

    async def accept(self, updates: Sequence[Any]) -> None:
        """Returns once the updates are safely stored."""
        now = self._kit.core.clock()
        arrivals = [
            self._arrival(update, envelope, now)
            for update in updates
            if (envelope := _envelope(update, self._kit)) and self._admits(envelope, now)
        ]
        if arrivals:
            stored = asyncio.get_running_loop().create_future()
            self._arriving.append((arrivals, stored))
            self.wake.set()
            if not await stored:
                raise Transient("the updates could not be stored")

    def _arrival(self, update: Any, envelope: Envelope, now: float) -> Arrival:
        # Keyed, because a mailed code could be worked out from a plain hash.
        key = self._kit.core.settings.webhook_secret.encode()
        said = envelope.said.encode(errors="replace")
        return Arrival(
            update_id=update["update_id"],
            sender=envelope.sender,
            # Staff, and taps that will soon be too old to answer, pass a backlog of other people's.
            rank=0 if envelope.is_tap or envelope.chat_id < 0 else 1,
            body=json.dumps(_without_its_words(update) if envelope.is_talk else update),
            attempts=0,
            received_at=now,
            wording=None if envelope.is_tap else hmac.digest(key, said, "sha256")[:12].hex(),
        )

    def _admits(self, envelope: Envelope, now: float) -> bool:
        if envelope.chat_id < 0 or self._gate.admits(envelope.sender, now):
            return True
        metrics.UPDATES.labels("flood").inc()
        minute = int(now // 60)
        if self._warned.get(envelope.sender) != minute:
            self._warned = {user: at for user, at in self._warned.items() if at == minute} | {envelope.sender: minute}
            self._tasks.spawn("flood notice", self._tell(envelope, "slow-down", f"{envelope.sender}:{minute}"))
        return False

    async def turn(self, results: Sequence[tuple[StoredUpdate, None]], room: int) -> list[StoredUpdate]:
        core = self._kit.core
        arriving = self._arriving
        self._arriving = []
        committed = False
        try:
            async with core.db.write("inbox") as tx:
                await inbox.finish(tx, [job.id for job, _ in results])
                if arriving:
                    await inbox.add(tx, [arrival for arrivals, _ in arriving for arrival in arrivals])
                jobs = await inbox.claim(tx, core.process_id, core.clock(), room, self.running) if room else []
                if jobs:
                    await core.live_settings.refresh(tx)
            committed = True
            return jobs
        finally:
            for _, stored in arriving:
                if not stored.done():
                    stored.set_result(committed)

    async def work(self, job: StoredUpdate) -> None:
        update = json.loads(job.body)
        try:
            if job.attempts > MOST_ATTEMPTS:
                raise RuntimeError("it was cut short each time")
            async with asyncio.timeout(HANDLER_SECONDS):
                await dispatch.handle(self._kit, Update.de_json(update, self._kit.bot), job)
        except DatabaseUnavailable:
            raise  # it is claimed again once the database is back
        except Exception:
            log.exception("update %s is given up", update["update_id"])
            metrics.UPDATES.labels("failed").inc()
            if envelope := _envelope(update, self._kit):
                await self._tell(envelope, "went-wrong", str(update["update_id"]))
        else:
            metrics.UPDATES.labels("handled").inc()

    async def _tell(self, envelope: Envelope, message: str, occasion: str) -> None:
        core = self._kit.core
        async with core.db.write() as tx:
            data = {"key": message, "language": envelope.language}
            key = f"{message}:{occasion}"
            await outbox.post(
                tx, core.clock(), envelope.chat_id, "message", data, key=key, thread_id=envelope.thread_id
            )

"""Brings a handler's screen or problem back to the chat that it came from."""

import contextlib
import logging

from telegram.error import Forbidden, RetryAfter, TelegramError

from bot.chat.screens import Screen
from bot.chat.transport.sender import seconds_of
from bot.chat.views import may_replace
from bot.chat.visits import Visit
from bot.loyalty.problems import Problem
from bot.store import outbox

log = logging.getLogger(__name__)


async def reply(visit: Visit, result: Screen | Problem | None) -> None:
    if result is None:
        return
    edit = visit.tapped
    if isinstance(result, Problem):
        result = Screen(visit.t.problem(result))
        edit = None
    if edit and (result.is_new or result.lead):
        edit = None
    if edit:
        async with visit.core.db.read() as db:
            if not may_replace(await outbox.subject_of(db, visit.chat_id, edit)):
                edit = None  # a receipt or a notice stays as it is
    for index, part in enumerate(result.parts()):
        await _send(visit, part, None if index else edit, f"reply:{visit.key}:{index}")


async def _send(visit: Visit, screen: Screen, edit: int | None, key: str) -> None:
    """Answers a private chat directly. A group's reply queues, so that its backlog holds up no handler."""
    wait = 0.0
    if visit.chat_id > 0:
        try:
            with contextlib.suppress(Forbidden):
                await _note(visit, screen, await visit.kit.sender.show(visit.chat_id, visit.thread_id, screen, edit))
            return
        except TelegramError as error:
            log.warning("a reply moves to the outbox: %s", error)
            wait = seconds_of(error) if isinstance(error, RetryAfter) else 0.5
    async with visit.core.db.write() as tx:
        data = screen.to_json() | {"edit": edit}
        at = visit.core.clock() + wait
        await outbox.post(
            tx, at, visit.chat_id, "screen", data, key=key, thread_id=visit.thread_id, subject=screen.subject
        )


async def _note(visit: Visit, screen: Screen, message_id: int) -> None:
    if screen.subject:
        async with visit.core.db.write() as tx:
            await outbox.note_shown(tx, screen.subject, visit.chat_id, message_id, visit.core.clock())

"""Takes an update to its handler, and the handler's screen or problem back to the chat."""

import asyncio
import logging
from typing import Any

from telegram import Chat, Message, Update, User
from telegram.error import Forbidden, RetryAfter, TelegramError

from bot.chat import customer, staff
from bot.chat.kit import Kit
from bot.chat.parsing import text
from bot.chat.screens import Screen
from bot.chat.sender import seconds_of
from bot.chat.visits import CustomerVisit, Visit
from bot.leat import LeatError
from bot.loyalty import customers, desks
from bot.loyalty.problems import Problem, explain
from bot.store import operations, outbox
from bot.store.inbox import StoredUpdate
from bot.store.people import Person

log = logging.getLogger(__name__)

TAP_SECONDS = 1.0
"""A tap is answered by then even if its handler is not done, or the app would send it again."""


async def handle(kit: Kit, update: Update, stored: StoredUpdate) -> None:
    message, tap = update.message, update.callback_query
    if message and (message.migrate_to_chat_id or message.migrate_from_chat_id):
        old, new = (
            message.migrate_from_chat_id or message.chat_id,
            message.migrate_to_chat_id or message.chat_id,
        )
        return await desks.move(kit.core, old, new)
    source, user = (tap.message, tap.from_user) if tap else (message, message and message.from_user)
    if not source or not user:
        return None
    in_topic = isinstance(source, Message) and source.is_topic_message
    command = text.command(message.text or "") if message else None
    if command and command.bot not in (None, kit.bot.username.lower()):
        return None
    name, _, arguments = text.clean(tap.data or "").partition(":") if tap else ("", "", "")
    common: dict[str, Any] = {
        "kit": kit,
        "user": user,
        "chat_id": source.chat.id,
        "thread_id": source.message_thread_id if isinstance(source, Message) and in_topic else None,
        "key": f"tap:{tap.id}" if tap else f"message:{source.chat.id}:{source.message_id}",
        "at": stored.received_at,
        "arguments": command.arguments if command else arguments,
        "message": message,
        "tapped": source.message_id if tap else None,
    }
    name = command.name if command else name
    if stored.attempts > 1:
        async with kit.core.db.read() as db:
            if await operations.find(db, "key", common["key"]):
                return None  # accepted before a crash; its receipt is in the outbox
    if source.chat.type == Chat.PRIVATE:
        await _keep_up_to_date(kit, person := stored.sender, user)
        visit: Visit = CustomerVisit(t=await kit.voice(person), person=person, **common)
    else:
        visit = Visit(t=await kit.voice(), **common)
    if tap:
        return await _handle_tap(visit, name, tap.id)
    return await _reply(visit, await _run(visit, name))


async def _keep_up_to_date(kit: Kit, person: Person, user: User) -> None:
    known = (person.username, person.telegram_language)
    person.username = user.username and user.username.lower()
    person.telegram_language = user.language_code or person.telegram_language
    if person.stored and known != (person.username, person.telegram_language):
        await customers.change(kit.core, person, username=person.username, telegram_language=person.telegram_language)


async def _run(visit: Visit, name: str) -> Screen | Problem | None:
    try:
        if isinstance(visit, CustomerVisit):
            return await customer.route(visit, name)
        return await staff.route(visit, name)
    except (Problem, LeatError) as error:
        return explain(error)


async def _handle_tap(visit: Visit, name: str, tap_id: str) -> None:
    sender = visit.kit.sender
    early: list[asyncio.Task[bool]] = []
    timer = asyncio.get_running_loop().call_later(
        TAP_SECONDS, lambda: early.append(visit.core.tasks.spawn("tap", sender.answer_tap(tap_id)))
    )
    try:
        result = await _run(visit, name)
    finally:
        timer.cancel()
    if early:
        await _reply(visit, result)
    elif not isinstance(result, Problem):
        await asyncio.gather(sender.answer_tap(tap_id), _reply(visit, result))
    elif not await sender.answer_tap(tap_id, visit.t.problem(result)):
        await _reply(visit, result)


async def _reply(visit: Visit, result: Screen | Problem | None) -> None:
    if result is None:
        return
    edit = visit.tapped
    if isinstance(result, Problem):
        result, edit = Screen(visit.t.problem(result)), None
    if edit:
        async with visit.core.db.read() as db:
            if await outbox.subject_of(db, visit.chat_id, edit):
                edit = None  # a receipt or a notice stays as it is
    for index, part in enumerate(result.parts()):
        await _send(visit, part, None if index else edit, f"reply:{visit.key}:{index}")


async def _send(visit: Visit, screen: Screen, edit: int | None, key: str) -> None:
    """A private chat is answered directly. A group's reply queues, so that its backlog holds up no handler."""
    if visit.chat_id > 0:
        try:
            await visit.kit.sender.show(visit.chat_id, None, screen, edit)
        except Forbidden:
            return
        except TelegramError as error:
            log.warning("a reply moves to the outbox: %s", error)
            not_before = seconds_of(error) if isinstance(error, RetryAfter) else 0.5
        else:
            return
    else:
        not_before = 0
    async with visit.core.db.write() as tx:
        data = screen.to_json() | {"edit": edit}
        at = visit.core.clock() + not_before
        await outbox.post(tx, at, visit.chat_id, "screen", data, key=key, thread_id=visit.thread_id)

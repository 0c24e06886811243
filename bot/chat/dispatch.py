"""Takes an update to its handler."""

import asyncio
from dataclasses import replace
from typing import Any

from telegram import Chat, MaybeInaccessibleMessage, Message, Update, User

from bot.chat import customer, edits, staff
from bot.chat.front_end import FrontEnd
from bot.chat.screens import Screen
from bot.chat.staff import going_live
from bot.chat.transport import menus
from bot.chat.transport.replies import reply
from bot.chat.visits import CustomerVisit, Visit
from bot.durations import DAY
from bot.leat import LeatError
from bot.loyalty.contacts import customers
from bot.loyalty.counter import repeats
from bot.loyalty.members import news
from bot.loyalty.problems import Problem, explain
from bot.loyalty.shop import desks, pairing
from bot.present.parsing import text
from bot.store.records.messages import StoredUpdate

TAP_SECONDS = 1.0
"""A tap is answered by then even if its handler is not done, or the app would send it again."""
ON_TIME_SECONDS = 2.0
"""Telegram's dates are whole seconds by another clock. Within this, the time of arrival is the more exact."""
OLDEST_SECONDS = 2 * DAY
"""Telegram keeps an update for a day, so an older date is not the time of asking."""


async def handle(kit: FrontEnd, update: Update, stored: StoredUpdate) -> None:
    if (tap := update.callback_query) and tap.message:
        name, _, arguments = text.clean(tap.data or "").partition(":")
        visit = await _visit(kit, stored, tap.from_user, tap.message, arguments, tap.id)
        if not await _was_accepted(visit, stored):
            await _handle_tap(visit, name, tap.id)
    elif (joined := update.my_chat_member) and joined.chat.type != Chat.PRIVATE:
        if kit.core.settings.staff_chat_id is None and kit.may_hint(joined.chat.id):
            await pairing.greet(kit.core, joined.chat.id, f"pairing:{update.update_id}")
    elif update.my_chat_member:  # of a private chat the inbox keeps only blocks, which count as no
        await news.answer(kit.core, stored.sender, wants_news=False)
    elif message := update.message:
        if message.migrate_to_chat_id:
            await desks.follow_group(kit.core, message.chat_id, message.migrate_to_chat_id)
        elif message.migrate_from_chat_id:
            await desks.follow_group(kit.core, message.migrate_from_chat_id, message.chat_id)
        elif message.from_user and (command := _command_in(kit, message)):
            visit = await _visit(kit, stored, message.from_user, message, command.arguments)
            if not await _was_accepted(visit, stored):
                await reply(visit, await _run(visit, command.name))
    elif (message := update.edited_message) and message.from_user and _command_in(kit, message):
        visit = await _visit(kit, stored, message.from_user, message, "")
        is_a_mended_code = kit.core.settings.staff_chat_id is None and going_live.is_an_attempt(visit)
        screen = await (_run(visit, "start") if is_a_mended_code else edits.answer(visit, stored))
        visit.key = f"edit:{update.update_id}"  # the message itself may have had a reply under its own key
        await reply(visit, screen)


def _command_in(kit: FrontEnd, message: Message) -> text.Command | None:
    """Finds the message's command. Plain text gives one without a name, and a command for another bot gives None."""
    command = text.command(message.text or message.caption or "") or text.Command("", None, "")
    if command.bot in (None, kit.bot.username.lower()):
        return command
    settings = kit.core.settings
    if settings.staff_chat_id is None and pairing.holds_the_code(settings, message.text or ""):  # The name is mistyped.
        return command
    # Every bot's name ends so. In `/sale@anna 5` a space is missing.
    return None if command.bot.endswith("bot") else replace(command, arguments=f"@{command.bot} {command.arguments}")


def _asked_at(message: MaybeInaccessibleMessage, received_at: float, lead: float) -> float:
    written_at = message.date.timestamp() + lead
    return written_at if ON_TIME_SECONDS < received_at - written_at < OLDEST_SECONDS else received_at


async def _visit(
    kit: FrontEnd, stored: StoredUpdate, user: User, source: MaybeInaccessibleMessage, arguments: str, tap_id: str = ""
) -> Visit:
    common: dict[str, Any] = {
        "kit": kit,
        "user": user,
        "chat_id": source.chat.id,
        "thread_id": source.message_thread_id if isinstance(source, Message) and source.is_topic_message else None,
        "key": f"tap:{tap_id}" if tap_id else f"message:{source.chat.id}:{source.message_id}",
        "at": stored.received_at if tap_id else _asked_at(source, stored.received_at, kit.core.clock.lead),
        "received_at": stored.received_at,
        "arguments": arguments,
        "message": None if tap_id else source,
        "tapped": source.message_id if tap_id else None,
        "shown_at": (getattr(source, "edit_date", None) or source.date).timestamp() + kit.core.clock.lead,
    }
    if source.chat.type != Chat.PRIVATE:
        return Visit(t=await kit.translator(), **common)
    await customers.keep_up_to_date(kit.core, stored.sender, user.username, user.language_code)
    return CustomerVisit(t=await kit.translator(stored.sender), person=stored.sender, **common)


async def _was_accepted(visit: Visit, stored: StoredUpdate) -> bool:
    """Says whether an attempt that was cut short got as far as the journal, which sends the receipt."""
    if stored.attempts == 1:
        return False
    return await repeats.entered_under(visit.core, visit.key) is not None


async def _run(visit: Visit, name: str) -> Screen | Problem | None:
    try:
        if isinstance(visit, CustomerVisit):
            is_pairing = going_live.is_an_attempt(visit)
            return going_live.in_private(visit) if is_pairing else await customer.route(visit, name)
        return await staff.route(visit, name)
    except (Problem, LeatError) as error:
        return explain(error)
    finally:
        menus.follow(visit)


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
        await reply(visit, result)
    elif not isinstance(result, Problem):
        await asyncio.gather(sender.answer_tap(tap_id), reply(visit, result))
    elif not await sender.answer_tap(tap_id, visit.t.problem(result)):
        await reply(visit, result)

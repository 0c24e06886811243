"""Holds what several staff commands share."""

import contextlib
from collections.abc import Iterator

from telegram.error import BadRequest, Forbidden, TelegramError

from bot.chat.screens import Button, button
from bot.chat.transport import messages
from bot.chat.visits import StaffVisit, Visit
from bot.loyalty.counter import sessions
from bot.loyalty.problems import Mistyped, Problem, Unreachable
from bot.present.translator import Translator


def no_arguments(visit: StaffVisit) -> None:
    if visit.message and visit.arguments:
        raise Mistyped("left-over", text=visit.arguments[:40])


@contextlib.contextmanager
def writing_privately(if_closed: Problem) -> Iterator[None]:
    """Raises `if_closed` when Telegram refuses a private message.

    Telegram lets a bot write only to those who have started it and not blocked it.
    """
    try:
        yield
    except (Forbidden, BadRequest):
        raise if_closed from None
    except TelegramError:
        raise Unreachable("telegram-unreachable") from None


@contextlib.contextmanager
def session_refusals(*, closed: str, not_theirs: str) -> Iterator[None]:
    """Gives these keys to a session's refusals, whose own words are for a scan in an employee's private chat."""
    try:
        yield
    except sessions.Closed:
        raise Problem(closed) from None
    except sessions.NotTheirs:
        raise Problem(not_theirs) from None


def own_account_buttons(t: Translator) -> list[Button]:
    """Makes the buttons to an employee's own card and account, as an employee is a customer too."""
    return [button(t.plain("button-card"), "card"), button(t.plain("button-own-account"), "start")]


async def replied_subject(visit: Visit) -> str | None:
    """Returns the subject of the bot's message that this one replies to."""
    if not (replied := visit.message and visit.message.reply_to_message):
        return None
    return await messages.subject_of(visit.core, visit.chat_id, replied.message_id)


async def tapped_subject(visit: Visit) -> str | None:
    return await messages.subject_of(visit.core, visit.chat_id, visit.tapped or 0)

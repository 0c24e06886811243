"""Routes a private chat's messages and taps. Importing a module here registers its handlers."""

import re

from bot.chat import visits, written
from bot.chat.customer import (
    account,
    help,
    invitations,
    leaving,
    linking,
    lost_cards,
    moving,
    one_tap,
    own_words,
    preferences,
    questions,
    rewards,
    start,
    subscription,
    wallet,
    words,
)
from bot.chat.customer.common import menu
from bot.chat.screens import Screen
from bot.chat.staff import till
from bot.chat.views.campaigns import opt_out
from bot.chat.visits import CustomerVisit
from bot.loyalty.contacts import links
from bot.loyalty.members import moving as moves
from bot.loyalty.members import news
from bot.loyalty.problems import NotLinked, Problem
from bot.present.parsing import text

__all__ = ["account", "help", "leaving", "lost_cards", "moving", "one_tap", "rewards", "route", "start", "wallet"]

_TAKE_ARGUMENTS = ("start", "link", "language", "birthday", "stop")


async def route(visit: CustomerVisit, name: str) -> Screen | None:
    asked_at = visit.person.news_asked_at
    try:
        return await _route(visit, name)
    except NotLinked as problem:
        return await linking.ask_address(visit, visit.t.problem(problem))
    except Problem as problem:
        # Leat removes the old contact a moment before the bot sees that the move is over.
        if problem.key == "account-gone" and await moves.is_at_leat(visit.core, visit.person):
            raise Problem("move-finishing") from None
        if problem.key == "account-gone" and links.has_no_address(visit.person):
            raise Problem("onetap-gone") from None
        raise
    finally:
        if visit.person.news_asked_at == asked_at:
            await news.move_on(visit.core, visit.person)


async def _route(visit: CustomerVisit, name: str) -> Screen | None:
    message = visit.message
    if not message:
        handler = visits.customers.taps.get(name)
        return await (handler(visit) if handler else till.tap(visit, name))
    if command := text.command(visit.text):
        return await _command(visit, command)
    typed = text.clean(visit.text)
    has_a_file = bool(written.attachment_of(message))
    if not has_a_file and (message.effective_attachment or not typed):
        is_from_a_person = message.effective_attachment or message.text  # unlike a pin, or a changed wallpaper
        return Screen(visit.t("only-text"), menu(visit)) if is_from_a_person else None
    if await own_words.joins_an_album(visit):
        return None
    if written.replies_to(visit, "shop-answers"):
        return await questions.reply_to_the_shop(visit)
    return await (_file(visit, typed) if has_a_file else _text(visit, typed))


async def _file(visit: CustomerVisit, caption: str) -> Screen | None:
    """A caption counts as typed at the till. From a customer it is about the file, whatever it looks like."""
    if caption and (at_the_till := await till.for_text(visit, caption)):
        return await at_the_till()
    return await questions.not_understood(visit, caption, has_a_file=True)


async def _text(visit: CustomerVisit, typed: str) -> Screen | None:
    if screen := await subscription.on_text(visit, typed):
        return screen
    if meant := words.command_for(visit.t, typed):
        return await _plain_word(visit, meant)
    if at_the_till := await till.for_text(visit, typed):
        return await at_the_till()
    for handler in (preferences.on_text, linking.on_text, invitations.on_text):
        if screen := await handler(visit, typed):
            return screen
    return await questions.not_understood(visit, typed)


async def _plain_word(visit: CustomerVisit, name: str) -> Screen | None:
    # With nothing under way, "cancel" may be about the news.
    may_mean_stop = name == "cancel" and visit.person.wants_news and not subscription.is_in_a_dialogue(visit)
    if may_mean_stop:
        return Screen(visit.t("stop-offer"), [opt_out(visit.t), *menu(visit)])
    return await _run(visit, name)


async def _run(visit: CustomerVisit, name: str) -> Screen | None:
    """Runs a customer's command. An employee who asks for help, in whatever words, gets the help for staff."""
    if name == "help" and (at_the_till := await till.command(visit, name)):
        return await at_the_till()
    return await visits.customers.commands[name](visit)


async def _command(visit: CustomerVisit, command: text.Command) -> Screen | None:
    t = visit.t
    commands = visits.customers.commands
    is_for_staff = command.name in visits.staff.commands or command.name in visits.branches.commands
    if is_for_staff and (at_the_till := await till.command(visit, command.name)):
        return await at_the_till()
    if not (name := command.name if command.name in commands else words.command_for(t, command.typed)):
        if screen := await till.unknown_command(visit, command.typed):
            return screen
        return Screen(t("staff-only" if is_for_staff else "unknown-command"), menu(visit))
    # `/balance ben@example.com` must not be answered as if it were Ben's.
    if name not in _TAKE_ARGUMENTS and re.search(r"[\d@]", visit.arguments):
        raise Problem("left-over", text=visit.arguments[:40])
    return await _run(visit, name)

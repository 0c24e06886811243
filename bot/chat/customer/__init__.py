"""Routes a private chat's messages and taps. Importing a module here registers its handlers."""

import re

from bot.chat import visits
from bot.chat.customer import (
    account,
    help,
    invitations,
    linking,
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
from bot.chat.visits import CustomerVisit
from bot.loyalty.problems import NotLinked, Problem
from bot.present.parsing import text

__all__ = ["account", "help", "preferences", "rewards", "route", "start", "subscription", "wallet"]

_TAKE_ARGUMENTS = ("start", "link", "language", "birthday")


async def route(visit: CustomerVisit, name: str) -> Screen | None:
    try:
        return await _route(visit, name)
    except NotLinked as problem:
        return await linking.ask_address(visit, visit.t.problem(problem))


async def _route(visit: CustomerVisit, name: str) -> Screen | None:
    t = visit.t
    message = visit.message
    commands = visits.customers.commands
    if not message:
        handler = visits.customers.taps.get(name)
        return await (handler(visit) if handler else till.tap(visit, name))
    if command := text.command(visit.text):
        return await _command(visit, command)
    if not (typed := text.clean(visit.text)):
        is_from_a_person = message.effective_attachment or message.text  # unlike a pin, or a changed wallpaper
        return Screen(t("only-text"), menu(visit)) if is_from_a_person else None
    if meant := words.command_for(t, typed):
        return await commands[meant](visit)
    if at_the_till := await till.for_text(visit, typed):
        return await at_the_till()
    screen = await linking.on_text(visit, typed) or await invitations.on_text(visit, typed)
    return screen or await questions.not_understood(visit, typed)


async def _command(visit: CustomerVisit, command: text.Command) -> Screen | None:
    t = visit.t
    commands = visits.customers.commands
    is_for_staff = command.name in visits.staff.commands or command.name in visits.branches.commands
    if is_for_staff and (at_the_till := await till.command(visit, command.name)):
        return await at_the_till()
    if not (name := command.name if command.name in commands else words.command_for(t, command.typed)):
        return Screen(t("staff-only" if is_for_staff else "unknown-command"), menu(visit))
    # `/balance ben@example.com` must not be answered as if it were Ben's.
    if name not in _TAKE_ARGUMENTS and re.search(r"[\d@]", visit.arguments):
        raise Problem("left-over", text=visit.arguments[:40])
    return await commands[name](visit)

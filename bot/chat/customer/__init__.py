"""The private chat. Importing a module here registers its handlers."""

import re

from bot.chat import staff, visits
from bot.chat.customer import account, linking, preferences, rewards, start, wallet, words
from bot.chat.customer.common import menu
from bot.chat.parsing import text
from bot.chat.screens import Screen
from bot.chat.staff import counter
from bot.chat.visits import CustomerVisit
from bot.loyalty.problems import NotLinked, Problem
from bot.store.people import AtCounter

__all__ = ["account", "preferences", "rewards", "route", "start", "wallet"]

_TAKE_ARGUMENTS = ("start", "link", "language")


async def route(visit: CustomerVisit, name: str) -> Screen | None:
    try:
        return await _route(visit, name)
    except NotLinked as problem:
        return await linking.ask_address(visit, visit.t.problem(problem))


async def _route(visit: CustomerVisit, name: str) -> Screen | None:
    t, message, commands = visit.t, visit.message, visits.customers.commands
    if not message:
        handler = visits.customers.taps.get(name)
        return await (handler(visit) if handler else staff.route_private_tap(visit, name))
    if command := text.command(visit.text):
        return await _command(visit, command)
    if not (typed := text.clean(visit.text)):
        is_from_a_person = message.effective_attachment or message.text  # unlike a pin, or a changed wallpaper
        return Screen(t("only-text"), menu(visit)) if is_from_a_person else None
    if meant := words.command_for(t, typed):
        return await commands[meant](visit)
    if await counter.expects_amount(visit, typed):
        return await counter.on_amount(visit, typed)
    return await linking.on_text(visit, typed) or Screen(t("not-understood"), menu(visit))


async def _command(visit: CustomerVisit, command: text.Command) -> Screen | None:
    t, commands = visit.t, visits.customers.commands
    if command.name in visits.staff.commands and command.name not in commands:
        is_scanning = isinstance(visit.person.dialogue, AtCounter)
        return Screen(t("counter-no-command")) if is_scanning else Screen(t("staff-only"), menu(visit))
    if not (name := command.name if command.name in commands else words.command_for(t, command.typed)):
        return Screen(t("unknown-command"), menu(visit))
    # `/balance ben@example.com` must not be answered as if it were Ben's.
    if name not in _TAKE_ARGUMENTS and re.search(r"[\d@]", visit.arguments):
        raise Problem("left-over", text=visit.arguments[:40])
    return await commands[name](visit)

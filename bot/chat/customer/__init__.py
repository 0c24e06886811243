"""The private chat. Importing a module here registers its handlers."""

from bot.chat import staff, visits
from bot.chat.customer import account, linking, preferences, rewards, start, wallet
from bot.chat.customer.common import menu
from bot.chat.parsing import text
from bot.chat.screens import Screen
from bot.chat.staff import counter
from bot.chat.visits import CustomerVisit
from bot.loyalty.problems import NotLinked

__all__ = ["account", "preferences", "rewards", "route", "start", "wallet"]


async def route(visit: CustomerVisit, name: str) -> Screen | None:
    try:
        return await _route(visit, name)
    except NotLinked as problem:
        return await linking.ask_address(visit, visit.t.problem(problem))


async def _route(visit: CustomerVisit, name: str) -> Screen | None:
    t, message = visit.t, visit.message
    if handler := (visits.customers.commands if message else visits.customers.taps).get(name):
        return await handler(visit)
    if not message:
        return await staff.route_private_tap(visit, name)
    if name:
        return Screen(t("staff-only" if name in visits.staff.commands else "unknown-command"), menu(visit))
    if not message.text:
        return Screen(t("only-text"), menu(visit))
    typed = text.clean(message.text)
    if handler := visits.customers.commands.get(typed.lower()):  # a command without its slash
        return await handler(visit)
    if await counter.expects_amount(visit, typed):
        await counter.on_amount(visit, typed)
        return None
    return await linking.on_text(visit, typed) or Screen(t("not-understood"), menu(visit))

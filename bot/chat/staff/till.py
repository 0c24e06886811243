"""Serves an employee's private chat, where the group's staff commands work too and a sale needs no command."""

import contextlib
from collections.abc import Awaitable, Callable
from functools import partial

from bot.chat import visits
from bot.chat.screens import Screen, button, to_the_app
from bot.chat.staff import gate, scans, undoing
from bot.chat.staff.common import own_account_buttons
from bot.chat.transport import menus
from bot.chat.visits import CustomerVisit, Handler, StaffVisit
from bot.loyalty.counter import choices, current, lookups
from bot.loyalty.members import cards, linking
from bot.loyalty.problems import NotAllowed, Problem
from bot.loyalty.shop import access, workplaces
from bot.loyalty.shop.access import Staff
from bot.present import links
from bot.present.markup import lines
from bot.present.parsing import amounts, arguments, text
from bot.present.translator import mask
from bot.store.records.operations import Operation
from bot.store.records.people import AtCounter

Answer = Callable[[], Awaitable[Screen | None]]


async def employments(visit: CustomerVisit) -> list[Staff]:
    """Lists where the user is staff, or nothing while Telegram will not say.

    It also runs for what customers send, and they must be served even then.
    """
    with contextlib.suppress(Problem):
        return (await scans.workplaces_of(visit)).admitted
    return []


async def _searched(visit: CustomerVisit) -> list[Staff]:
    return await workplaces.anywhere(visit.core, visit.caller, current.desk_of(visit.person), visit.key)


def _best_for(name: str, admitted: list[Staff], op: Operation | None = None) -> Staff:
    takes_a_manager = name in visits.staff.for_managers or name == "pending" or choices.is_a_decision(name)
    return workplaces.best_for(admitted, op, takes_a_manager=takes_a_manager)


async def _run(visit: CustomerVisit, name: str, handler: Handler[StaffVisit], staff: Staff) -> Screen | None:
    async def admitted() -> Staff:
        return staff

    if visit.message:  # it may be about another customer, so no later amount may go to the one who was scanned
        await current.end(visit.core, visit.person)
    gate.check(visit, name)
    return await gate.run(visit, name, handler, admitted())


async def command(visit: CustomerVisit, name: str) -> Answer | None:
    """Returns the call that answers a staff command, or None for anyone but staff."""
    if not (admitted := await (employments(visit) if name == "help" else _searched(visit))):
        return None
    if name in visits.branches.commands:
        raise Problem("only-in-a-group")
    if (
        name == "sale"
        and current.is_serving(visit.person, visit.at)
        and not arguments.names_a_customer(visit.arguments)
    ):
        raise Problem("counter-no-command")
    return partial(_run, visit, name, visits.staff.commands[name], _best_for(name, admitted))


async def tap(visit: CustomerVisit, name: str) -> Screen | None:
    if not (handler := visits.staff.taps.get(name)):
        raise Problem("button-stale")
    op = await lookups.operation(visit.core, visit.argument(0))
    if op and op.chat_id and op.private_chat_id == visit.chat_id:  # on their copy of a receipt
        staff = await access.admit_where_asked(visit.core, visit.caller, op)
    elif admitted := (await scans.workplaces_of(visit)).admitted:
        staff = _best_for(name, admitted, op)
    else:
        raise NotAllowed("not-staff")
    return await _run(visit, name, handler, staff)


async def for_text(visit: CustomerVisit, typed: str) -> Answer | None:
    """Decides what to do with text that an employee may have meant for the till.

    Returns None to leave it to the customer's side.
    """
    core = visit.core
    person = visit.person
    is_scanning = isinstance(person.dialogue, AtCounter)
    code = text.card_code(typed.replace(" ", ""))
    if code and (is_scanning or (await cards.is_anothers(core, person.user_id, code) and await _searched(visit))):
        return partial(_scan, visit, code)
    if linking.awaits_a_code(person, visit.at):
        return None
    is_a_sale = arguments.names_a_customer(typed) and any(map(str.isdigit, typed))
    is_an_amount = amounts.starts_with_one(typed, core.settings.currency)
    if is_a_sale and (admitted := await employments(visit)):
        visit.arguments = typed
        return partial(_run, visit, "sale", visits.staff.commands["sale"], admitted[0])
    if await undoing.is_a_retyped_amount(visit) and (admitted := await employments(visit)):
        return partial(_run, visit, "sale", undoing.retype, admitted[0])
    if is_scanning:
        return partial(scans.on_amount, visit, typed)
    if (code or is_an_amount) and not linking.awaited_address(person) and await employments(visit):
        return partial(_scan, visit, code) if code else partial(scans.on_amount, visit, typed)
    return None


async def _scan(visit: CustomerVisit, code: str) -> Screen:
    if not (screen := await scans.scanned(visit, code)):
        raise NotAllowed("not-staff")
    return screen


async def opened(visit: CustomerVisit) -> Screen | None:
    """Answers /start, which may come from a scanned code. Returns None for anyone but staff."""
    if visit.arguments.startswith(links.CARD):
        return await scans.scanned(visit, text.card_code(visit.arguments.removeprefix(links.CARD)) or "")
    if visit.tapped or not (admitted := await employments(visit)):
        return None
    if visit.arguments.startswith(links.COLLECT):
        return await _to_collect(visit, visit.arguments.removeprefix(links.COLLECT))
    await menus.set_till_menu(visit.kit, _best_for("pending", admitted), visit.t.language)
    return await home(visit, admitted)


async def home(visit: CustomerVisit, admitted: list[Staff], lead: str | None = None) -> Screen:
    t = visit.t
    shop_uuid = admitted[0].desk.shop_uuid
    shop = (await visit.core.catalogue.shops.get_or({})).get(shop_uuid, shop_uuid)
    text = lines(lead, "", t("till-home"), t("counter-shop", shop=shop) if len(admitted) > 1 else None)
    return Screen(text, [to_the_app(visit.kit, t.plain("button-open-till"), "till"), own_account_buttons(t)])


async def _to_collect(visit: CustomerVisit, code: str) -> Screen:
    t = visit.t
    await current.end(visit.core, visit.person)
    found = await lookups.reward_to_collect(visit.core, text.reference(code), code)
    reward = found.original
    hand_over = button(t.plain("button-hand-over", title=t.title(reward.title)), "hand", "", reward.ref)
    return Screen(t("counter-title", customer=mask(found.email)), [[hand_over]])

"""Serves an employee's private chat, where the group's staff commands work too and a sale needs no command."""

from collections.abc import Awaitable, Callable
from functools import partial

from bot.chat import visits
from bot.chat.screens import Screen, to_the_app
from bot.chat.staff import gate, leavers, refunds, scans, serving, stamping, unclear_numbers, undoing
from bot.chat.staff.common import own_account_buttons
from bot.chat.staff.scans import employments
from bot.chat.transport import till_menus
from bot.chat.visits import CustomerVisit, Handler, StaffVisit
from bot.leat import LeatError
from bot.loyalty.contacts import customers
from bot.loyalty.counter import choices, current, lookups, opening
from bot.loyalty.counter.opening import Shown
from bot.loyalty.members import linking
from bot.loyalty.problems import NotAllowed, Problem, explain
from bot.loyalty.shop import access, workplaces
from bot.loyalty.shop.access import Staff
from bot.present.markup import lines
from bot.present.parsing import amounts, arguments, codes, shown, wanted
from bot.present.quantities import measures
from bot.required import required
from bot.store.records.operations import Operation

Answer = Callable[[], Awaitable[Screen | None]]


async def _searched(visit: CustomerVisit, *, is_an_answer: bool = False) -> list[Staff]:
    """Lists where the user is staff. For an answer to the open scan or question, its desk comes first."""
    first = (current.desk_of if is_an_answer else current.chosen_desk)(visit.person)
    return await workplaces.anywhere(visit.core, visit.caller, first, visit.key)


def _best_for(name: str, admitted: list[Staff], op: Operation | None = None) -> Staff:
    takes_a_manager = name in visits.staff.for_managers or name == "pending" or choices.is_a_decision(name)
    return workplaces.best_for(admitted, op, takes_a_manager=takes_a_manager)


async def _unless_they_left(visit: CustomerVisit) -> list[Staff]:
    """Lists where the user is staff, or nothing for a customer. A former employee is told that they are one."""
    if (admitted := await employments(visit)) or not await leavers.had_a_till(visit):
        return admitted
    return await _searched(visit) or await leavers.turn_away(visit)


async def _run(visit: CustomerVisit, name: str, handler: Handler[StaffVisit], staff: Staff) -> Screen | None:
    async def admitted() -> Staff:
        return staff

    gate.check(visit, name)
    if not visit.person.stored and visit.t.language != visit.kit.language:
        await customers.change(visit.core, visit.person)  # Their receipts are worded later, from what is stored.
    return await gate.run(visit, name, handler, admitted())


async def _run_typed(
    visit: CustomerVisit, name: str, handler: Handler[StaffVisit], staff: Staff, *, is_awaited: bool = False
) -> Screen | None:
    """Runs a typed request beside the scan or the question that is open, if any.

    One that may be about somebody else ends it. If that one is refused it stays open, but in doubt, because the next
    amount may well be a second try.
    """
    core = visit.core
    open_id = current.id_of(visit.person)
    turns_away = bool(open_id) and not is_awaited and _may_be_about_another(visit, name)
    if turns_away:
        await current.raise_doubt(core, visit.person)
    try:
        screen = await _run(visit, name, handler, staff)
    except (Problem, LeatError) as error:
        reminder = await serving.reminder(visit) if open_id else None
        return Screen(lines(gate.explained(visit, name, explain(error)), reminder))
    if is_awaited and open_id:
        await current.finish(core, visit.user.id, open_id)
    elif turns_away:
        employee = await customers.person_of(core, visit.user.id)
        if current.id_of(employee) == open_id:  # A reversal has put its own question in its place.
            await current.end(core, employee)
    return screen


def _is_for_the_scan(visit: CustomerVisit, name: str) -> bool:
    return current.is_serving(visit.person, visit.at) and serving.leaves_who_out(visit, name)


def _may_be_about_another(visit: CustomerVisit, name: str) -> bool:
    if name == "help" or _is_for_the_scan(visit, name):
        return False
    return bool(visit.arguments or (visit.message and visit.message.reply_to_message))


async def command(visit: CustomerVisit, name: str) -> Answer | None:
    """Returns the call that answers a staff command, or None for a customer."""
    is_for_the_refund = name == "refund" and bool(current.refund_of(visit.person, visit.at))
    is_an_answer = is_for_the_refund or _is_for_the_scan(visit, name)
    if not (admitted := await (employments(visit) if name == "help" else _searched(visit, is_an_answer=is_an_answer))):
        if name not in visits.customers.commands and await leavers.had_a_till(visit):
            await leavers.turn_away(visit)
        return None
    if name in visits.branches.commands:
        raise Problem("only-in-a-group")
    if name == "sale" and (named := await stamping.lone_customer(visit)):
        return partial(_scan_by_name, visit, named)
    return partial(_run_typed, visit, name, visits.staff.commands[name], _best_for(name, admitted))


async def unknown_command(visit: CustomerVisit, typed: str) -> Screen | None:
    """Answers a command that does not exist with the help for staff. Returns None for a customer."""
    if not (admitted := await employments(visit)):
        return None
    return await gate.unknown_command(visit, _best_for("pending", admitted), "unknown-till-command", typed)


async def tap(visit: CustomerVisit, name: str) -> Screen | None:
    if not (handler := visits.staff.taps.get(name)):
        raise Problem("button-stale")
    op = await lookups.operation(visit.core, visit.argument(0))
    if op and op.chat_id and op.private_chat_id == visit.chat_id:  # on their copy of a receipt
        staff = await _where_asked(visit, op)
    else:
        admitted = (await scans.workplaces_of(visit)).admitted or await leavers.refuse(visit)
        staff = _best_for(name, admitted, op)
    return await _run(visit, name, handler, staff)


async def _where_asked(visit: CustomerVisit, op: Operation) -> Staff:
    try:
        return await access.admit_where_asked(visit.core, visit.caller, op)
    except NotAllowed as refusal:
        if refusal.key == "not-staff" and not await _searched(visit):
            await leavers.turn_away(visit)
        raise


async def for_text(visit: CustomerVisit, typed: str) -> Answer | None:
    """Decides what to do with text that an employee may have meant for the till.

    Returns None to leave it to the customer's side.
    """
    person = visit.person
    if shown.is_a_link(typed):
        return await _link(visit, typed)
    if answer := await _code(visit, typed):
        return answer
    if linking.awaits_a_code(person, visit.at):
        return None
    if answer := await _correction(visit, typed) or await _sale_by_name(visit, typed):
        return answer
    if current.is_serving(person, visit.at):
        return partial(scans.on_amount, visit, typed)
    if linking.awaited_address(person) and codes.is_alone(typed):
        return None
    if amounts.starts_with_one(typed, visit.core.settings.currency) and await _employments_for(visit, typed):
        if typed.startswith(("0", "+", "(")) and wanted.read(visit.core.settings, typed):
            raise Problem("find-first")
        return partial(scans.on_amount, visit, typed)
    return None


async def _link(visit: CustomerVisit, typed: str) -> Answer | None:
    """Returns the call for a link that was pasted, or typed by a hand scanner. A link is never an amount."""
    try:
        seen = shown.read(visit.kit, typed)
    except Problem:
        if linking.awaits_a_code(visit.person, visit.at) or not await employments(visit):
            return None
        await current.end(visit.core, visit.person)  # It is the next customer who has shown the wrong code.
        raise
    return partial(_scan, visit, seen) if await _may_scan(visit, seen) else None


async def _code(visit: CustomerVisit, typed: str) -> Answer | None:
    """Returns the call for the typed code of a card, a reward or a voucher."""
    if not (seen := shown.typed_code(visit.kit, typed)):
        card = await unclear_numbers.card_in(visit, typed)
        return partial(_scan, visit, card) if card else await _voucher_in_small_letters(visit, typed)
    if await scans.is_a_live_code(visit, seen):
        return partial(_scan, visit, seen) if await _may_scan(visit, seen) else None
    return partial(_scan, visit, seen) if await _may_be_a_customers_code(visit, typed) else None


async def _voucher_in_small_letters(visit: CustomerVisit, typed: str) -> Answer | None:
    code = shown.word_as_a_voucher(typed)
    if code and await _may_be_a_customers_code(visit, typed) and await opening.is_a_voucher(visit.core, code):
        return partial(_scan, visit, Shown(voucher=code))
    return None


async def _may_be_a_customers_code(visit: CustomerVisit, typed: str) -> bool:
    """Says whether an employee has typed it, and it is neither an amount nor the code that was mailed to them."""
    if linking.awaits_a_code(visit.person, visit.at) or arguments.is_a_booking(typed, await measures(visit)):
        return False
    return bool(await employments(visit))


async def _may_scan(visit: CustomerVisit, seen: Shown) -> bool:
    """Says whether the user is staff. A new employee's first scan has every group asked."""
    return bool(await _unless_they_left(visit) or (await scans.is_a_live_code(visit, seen) and await _searched(visit)))


async def _employments_for(visit: CustomerVisit, typed: str) -> list[Staff]:
    """Lists where the user is staff. A former employee may write to the shop, so only a booking turns them away."""
    is_a_booking = arguments.starts_like_a_sale(typed) or arguments.is_a_booking(typed, await measures(visit))
    return await (_unless_they_left(visit) if is_a_booking else employments(visit))


async def _correction(visit: CustomerVisit, typed: str) -> Answer | None:
    """Returns the call for an amount that the bot has asked for: a refund, or the right one after a reversal."""
    if refunds.is_a_reply(visit):
        ref = required(refunds.replied_sale(visit))
        staff = _best_for("refund", await _still_employed(visit), await lookups.operation(visit.core, ref))
        is_awaited = ref == current.refund_of(visit.person, visit.at)
        return partial(_run_typed, visit, "refund", refunds.take_a_reply, staff, is_awaited=is_awaited)
    if await undoing.is_a_retyped_amount(visit):
        return partial(_run_typed, visit, "sale", undoing.retype, (await _still_employed(visit))[0])
    if refunds.is_awaited(visit, typed):
        staff = (await _still_employed(visit))[0]
        return partial(_run_typed, visit, "refund", refunds.take_the_next_amount, staff, is_awaited=True)
    return None


async def _still_employed(visit: CustomerVisit) -> list[Staff]:
    return await _searched(visit, is_an_answer=True) or await leavers.refuse(visit)


async def _sale_by_name(visit: CustomerVisit, typed: str) -> Answer | None:
    if not (arguments.names_a_customer(typed) and any(map(str.isdigit, typed))):
        return None
    admitted = await _employments_for(visit, typed)
    # Whoever left before they had used their till looks like any customer.
    is_surely_a_sale = not admitted and "@" in typed and arguments.is_a_booking(typed, await measures(visit))
    if is_surely_a_sale and not (admitted := await _searched(visit)):
        raise NotAllowed("sale-not-staff")
    if not admitted:
        return None
    visit.arguments = typed
    return partial(_run_typed, visit, "sale", visits.staff.commands["sale"], admitted[0])


async def _scan(visit: CustomerVisit, seen: Shown) -> Screen:
    if not (screen := await scans.scanned(visit, seen)):
        raise NotAllowed("not-staff")
    return screen


async def _scan_by_name(visit: CustomerVisit, named: Shown) -> Screen:
    gate.check(visit, "sale")
    await customers.check_username(visit.core, arguments.username(visit.arguments))
    return await _scan(visit, named)


async def opened(visit: CustomerVisit) -> Screen | None:
    """Answers /start, which may come from a scanned code. Returns None for anyone but staff."""
    if seen := shown.from_start(visit.arguments):
        return await scans.scanned(visit, seen)
    if visit.tapped:
        return None
    if not (admitted := await employments(visit)):
        if await current.has_worked(visit.core, visit.person) and not await _searched(visit):
            await leavers.close_the_till(visit)
        return None
    await till_menus.set_for(visit.kit, _best_for("pending", admitted), visit.t.language)
    return await home(visit, admitted)


async def home(visit: CustomerVisit, admitted: list[Staff], lead: str | None = None) -> Screen:
    t = visit.t
    shop_uuid = admitted[0].desk.shop_uuid
    shop = (await visit.core.catalogue.shops.get_or({})).get(shop_uuid, shop_uuid)
    by_name = t("find-hint") if visit.core.settings.find_by_name else None
    text = lines(lead, "", t("till-home"), by_name, t("counter-shop", shop=shop) if len(admitted) > 1 else None)
    return Screen(text, [to_the_app(visit.kit, t.plain("button-open-till"), "till"), own_account_buttons(t)])

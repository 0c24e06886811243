"""Handles the commands that move credits or hand something over. The receipt comes from the outbox.

During a scan, a command that names nobody is for the scanned customer.
"""

from bot.chat.screens import Screen
from bot.chat.staff import finding, serving, stamping
from bot.chat.visits import StaffVisit, staff
from bot.loyalty import counter
from bot.loyalty.contacts.customers import Customer, Who
from bot.loyalty.counter import actions, current, selling
from bot.loyalty.problems import Mistyped, Problem
from bot.present.parsing import addresses, arguments, text
from bot.present.quantities import measures, with_units


@staff.command("sale")
async def sell(visit: StaffVisit) -> Screen | None:
    core = visit.core
    if scan := await serving.scan_for(visit, "sale"):
        if not visit.arguments:
            raise Problem("counter-no-command")
        amount, unit = await with_units(visit, arguments.bare_quantity, visit.arguments)
        await selling.sell(core, visit.request, scan, amount, unit)
        await current.finish(core, visit.user.id, scan.id)
    elif await finding.replied_pick(visit) and serving.leaves_who_out(visit, "sale") and visit.arguments:
        await finding.take_the_amount(visit)
    elif named := await stamping.lone_customer(visit):
        return await stamping.offer_counts(visit, named)
    else:
        async with finding.explaining_a_name(visit):
            who, amount, unit = await with_units(visit, arguments.sale, visit.arguments)
        await finding.refuse_a_name(visit, who)
        await counter.sell(core, visit.request, who, amount, unit)
    return None


@staff.command("give", group="corrections")
async def give(visit: StaffVisit) -> None:
    await counter.give(visit.core, visit.request, *await _adjustment(visit, "give"))


@staff.command("take", group="corrections")
async def take(visit: StaffVisit) -> None:
    await counter.take(visit.core, visit.request, *await _adjustment(visit, "take"))


async def _adjustment(visit: StaffVisit, name: str) -> tuple[Who | Customer, int, str]:
    if scan := await serving.scan_for(visit, name):
        return scan.customer, *arguments.bare_adjustment(visit.arguments, await measures(visit))
    async with finding.explaining_a_name(visit):
        who, credits, reason = arguments.adjustment(visit.arguments, await measures(visit))
    # In `/give birthday 6` the reason has come first. As a card's number it would end the scan and then be refused.
    if who.kind == "card" and who.text.isalpha() and await serving.with_an_open_scan(visit):
        raise Mistyped("amount-unreadable", text=who.text[:40])
    await finding.refuse_a_name(visit, who)
    return who, credits, reason


@staff.command("token")
async def issue_token(visit: StaffVisit) -> None:
    core = visit.core
    if scan := await serving.scan_for(visit, "token"):
        amount, unit = await with_units(visit, arguments.bare_quantity, visit.arguments)
        await counter.create_token(core, visit.request, serving.address_of(scan), amount, unit)
        await current.finish(core, visit.user.id, scan.id)  # The token stands for the purchase.
        return
    who, amount, unit = await with_units(visit, arguments.priced, visit.arguments)
    likelier = addresses.suggestion(who.text) if who and who.kind == "email" else None
    await counter.create_token(core, visit.request, who, amount, unit, likelier)


@staff.command("collect")
async def hand_over(visit: StaffVisit) -> None:
    code, typed = arguments.handover(visit.arguments)
    scan = await serving.scan_for(visit, "collect")
    who = serving.address_of(scan) if scan else typed
    await actions.hand_over_typed(visit.core, visit.request, code, text.reference(code), who)

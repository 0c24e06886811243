"""Handles the commands that move credits or hand something over. The receipt comes from the outbox."""

from bot.chat.visits import StaffVisit, staff
from bot.loyalty import counter
from bot.loyalty.counter import actions
from bot.present.parsing import addresses, arguments, text
from bot.present.quantities import measures, with_units


@staff.command("sale")
async def sell(visit: StaffVisit) -> None:
    await counter.sell(visit.core, visit.request, *await with_units(visit, arguments.sale, visit.arguments))


@staff.command("give", group="corrections")
async def give(visit: StaffVisit) -> None:
    await counter.give(visit.core, visit.request, *arguments.adjustment(visit.arguments, await measures(visit)))


@staff.command("take", group="corrections")
async def take(visit: StaffVisit) -> None:
    await counter.take(visit.core, visit.request, *arguments.adjustment(visit.arguments, await measures(visit)))


@staff.command("token")
async def issue_token(visit: StaffVisit) -> None:
    who, amount, unit = await with_units(visit, arguments.priced, visit.arguments)
    likelier = addresses.suggestion(who.text) if who and who.kind == "email" else None
    await counter.create_token(visit.core, visit.request, who, amount, unit, likelier)


@staff.command("collect")
async def hand_over(visit: StaffVisit) -> None:
    code, who = arguments.handover(visit.arguments)
    await actions.hand_over_typed(visit.core, visit.request, code, text.reference(code), who)

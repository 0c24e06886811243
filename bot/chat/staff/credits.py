"""Commands that move credits or hand something over. The receipt comes from the outbox."""

from bot.chat.parsing import amounts, arguments, text
from bot.chat.staff.common import measures, reference
from bot.chat.visits import StaffVisit, staff
from bot.loyalty import customers, references
from bot.loyalty import staff as service
from bot.loyalty.catalogue import DEFAULT_UNIT
from bot.loyalty.problems import Problem


@staff.command("sale")
async def sale(visit: StaffVisit) -> None:
    who, amount, unit = arguments.sale(visit.arguments, await measures(visit.core))
    await service.sell(visit.core, visit.request, await customers.recognise(visit.core, who, visit.at), amount, unit)


@staff.command("give")
async def give(visit: StaffVisit) -> None:
    who, credits, reason = arguments.adjustment(visit.arguments)
    await service.adjust(
        visit.core, visit.request, await customers.recognise(visit.core, who, visit.at), credits, reason
    )


@staff.command("take")
async def take(visit: StaffVisit) -> None:
    who, credits, reason = arguments.adjustment(visit.arguments)
    if not reason:
        raise Problem("reason-missing")
    await service.adjust(
        visit.core, visit.request, await customers.recognise(visit.core, who, visit.at), -credits, reason
    )


@staff.command("token")
async def token(visit: StaffVisit) -> None:
    who, amount, unit = arguments.priced(visit.arguments, await measures(visit.core))
    customer = await customers.recognise(visit.core, who, visit.at) if who else None
    await service.issue_token(visit.core, visit.request, customer, amount, unit)


@staff.command("reverse")
async def reverse(visit: StaffVisit) -> None:
    ref, reason = await reference(visit)
    if reason and not any(map(str.isalpha, reason)):
        raise Problem("reverse-takes-all")
    await service.reverse(visit.core, visit.request, ref, arguments.reason(reason))


@staff.tap("undo")
async def undo(visit: StaffVisit) -> None:
    await service.reverse(visit.core, visit.request, visit.argument(0))


@staff.command("refund")
async def refund(visit: StaffVisit) -> None:
    settings, (ref, rest) = visit.core.settings, await reference(visit)
    in_money = (await references.to_undo(visit.core, ref)).original.unit in (None, DEFAULT_UNIT)
    amount = amounts.amount(rest, settings.currency if in_money else None, settings.max_amount)
    await service.refund(visit.core, visit.request, ref, amount)


@staff.command("collect")
async def collect(visit: StaffVisit) -> None:
    code = visit.arguments.replace(" ", "")
    if not code or len(code) > 100:
        raise Problem("argument-code-missing")
    ref = text.reference(code)
    if not ref or not await service.collect(visit.core, visit.request, ref):
        await service.use_voucher(visit.core, visit.request, code)

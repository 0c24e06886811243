"""Commands that move credits or hand something over. The receipt comes from the outbox."""

from bot.chat.parsing import amounts, arguments, text
from bot.chat.staff.common import measures, reference
from bot.chat.visits import StaffVisit, staff
from bot.loyalty.catalogue import DEFAULT_UNIT
from bot.loyalty.journal import references
from bot.loyalty.kinds import adjust, collect, sale, token, undo, voucher
from bot.loyalty.problems import Mistyped, Problem


@staff.command("sale")
async def sell(visit: StaffVisit) -> None:
    await sale.sell(visit.core, visit.request, *arguments.sale(visit.arguments, await measures(visit.core)))


@staff.command("give")
async def give(visit: StaffVisit) -> None:
    await adjust.give(visit.core, visit.request, *arguments.adjustment(visit.arguments))


@staff.command("take")
async def take(visit: StaffVisit) -> None:
    await adjust.take(visit.core, visit.request, *arguments.adjustment(visit.arguments))


@staff.command("token")
async def issue_token(visit: StaffVisit) -> None:
    await token.issue(visit.core, visit.request, *arguments.priced(visit.arguments, await measures(visit.core)))


@staff.command("reverse")
async def reverse(visit: StaffVisit) -> None:
    ref, reason = await reference(visit)
    if reason and not any(map(str.isalpha, reason)):
        raise Problem("reverse-takes-all")
    await undo.reverse(visit.core, visit.request, ref, arguments.reason(reason))


@staff.tap("undo")
async def tap_undo(visit: StaffVisit) -> None:
    await undo.reverse(visit.core, visit.request, visit.argument(0))


@staff.command("refund")
async def refund(visit: StaffVisit) -> None:
    settings, (ref, rest) = visit.core.settings, await reference(visit)
    in_money = (await references.to_undo(visit.core, ref)).original.unit in (None, DEFAULT_UNIT)
    amount = amounts.amount(rest, settings.currency if in_money else None, settings.max_amount)
    await undo.refund(visit.core, visit.request, ref, amount)


@staff.command("collect")
async def hand_over(visit: StaffVisit) -> None:
    code = visit.arguments.replace(" ", "")
    if not code or len(code) > 100:
        raise Mistyped("argument-code-missing")
    ref = text.reference(code)
    if not ref or not await collect.collect(visit.core, visit.request, ref):
        await voucher.use(visit.core, visit.request, code)

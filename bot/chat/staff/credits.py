"""Commands that move credits or hand something over. The receipt comes from the outbox."""

import contextlib
from decimal import Decimal

from bot.chat.parsing import addresses, amounts, arguments, reasons, text
from bot.chat.parsing.measures import Measures
from bot.chat.staff.common import measures, reference
from bot.chat.visits import StaffVisit, staff
from bot.loyalty.catalogue import DEFAULT_UNIT
from bot.loyalty.journal import references
from bot.loyalty.kinds import adjust, collect, sale, token, undo, voucher
from bot.loyalty.problems import Problem


@staff.command("sale")
async def sell(visit: StaffVisit) -> None:
    await sale.sell(visit.core, visit.request, *arguments.sale(visit.arguments, await measures(visit.core)))


@staff.command("give")
async def give(visit: StaffVisit) -> None:
    await adjust.give(visit.core, visit.request, *arguments.adjustment(visit.arguments, await measures(visit.core)))


@staff.command("take")
async def take(visit: StaffVisit) -> None:
    await adjust.take(visit.core, visit.request, *arguments.adjustment(visit.arguments, await measures(visit.core)))


@staff.command("token")
async def issue_token(visit: StaffVisit) -> None:
    who, amount, unit = arguments.priced(visit.arguments, await measures(visit.core))
    likelier = addresses.suggestion(who.text) if who and who.kind == "email" else None
    await token.issue(visit.core, visit.request, who, amount, unit, likelier)


@staff.command("reverse")
async def reverse(visit: StaffVisit) -> None:
    (ref, rest), known = await reference(visit), await measures(visit.core)
    words = rest.split()
    reasons.check_for_reversal(words, known)
    whole = (await references.to_undo(visit.core, ref)).reception.original.amount
    parts = (each for each in reasons.amounts_in(words, known.currency) if whole and not _is(each, whole, known))
    await undo.reverse(visit.core, visit.request, ref, reasons.reason(words), mentions=next(parts, None))


def _is(typed: str, amount: Decimal, known: Measures) -> bool:
    with contextlib.suppress(Problem):
        return amounts.amount(typed, known.currency, known.most) == amount
    return False


@staff.tap("undo")
async def tap_undo(visit: StaffVisit) -> None:
    await undo.reverse(visit.core, visit.request, visit.argument(0))


@staff.command("refund")
async def refund(visit: StaffVisit) -> None:
    ref, rest = await reference(visit)
    unit = (await references.to_undo(visit.core, ref)).reception.original.unit or DEFAULT_UNIT
    await undo.refund(visit.core, visit.request, ref, *arguments.refund(rest, await measures(visit.core), unit))


@staff.command("collect")
async def hand_over(visit: StaffVisit) -> None:
    code, who = arguments.handover(visit.arguments)
    ref = text.reference(code)
    if not ref or not await collect.collect(visit.core, visit.request, ref, who):
        await voucher.use(visit.core, visit.request, code, who)

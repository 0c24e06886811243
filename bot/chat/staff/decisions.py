"""/pending, and the buttons on an operation that waits for a person."""

from collections.abc import Sequence
from functools import partial
from typing import cast, get_args

from bot.chat.screens import Button, Screen
from bot.chat.staff.common import no_arguments, tapped_subject
from bot.chat.views import receipts
from bot.chat.views.paging import page_of, pager
from bot.chat.visits import StaffVisit, staff
from bot.loyalty.core import Core
from bot.loyalty.journal import decisions
from bot.loyalty.journal.rules import Booking
from bot.loyalty.problems import Problem
from bot.loyalty.shop.access import Staff
from bot.present.markup import lines
from bot.store.records.operation_parts import Decision

PAGE_OPERATIONS = 6
DECISIONS = ("yes", "no", "meant", "approve", "decline", "settle")


@staff.command("pending", group="lookups")
@staff.tap("pending")
async def pending(visit: StaffVisit, decided: str | None = None) -> Screen:
    """`decided` is left out: it is about to move on, and a list cannot follow it as its receipt does."""
    no_arguments(visit)
    t = visit.t
    note = t("pending-decided", ref=decided) if decided else None
    if not (found := [op for op in await decisions.pending(visit.core, visit.actor) if op.ref != decided]):
        return Screen(note or t("pending-none"))
    listed, page, has_more = page_of(found, PAGE_OPERATIONS, visit.page)
    rows: list[str] = []
    buttons: list[Sequence[Button]] = []
    for op in listed:
        what = receipts.describe(t, op)
        if visit.core.kinds[op.kind].books in (Booking.REWARD, Booking.REVERSAL):  # the others name their amount
            what = t("what-with-credits", what=what, credits=t.credits(op.credits, signed=True))
        about = {"what": what, "customer": receipts.customer_of(t, op)}
        rows.append(t("pending-row", ref=op.ref, **about, state=t(f"state-{op.state}"), age=t.age(op.created_at)))
        buttons += receipts.buttons_for(t, op, labelled=True)
    text = "\n\n".join([t("pending-title", count=len(found)), *rows])
    return Screen(lines(note, "", text), [*buttons, pager(t, page, has_more, "pending")])


async def _afterwards(visit: StaffVisit) -> Screen | None:
    """A receipt is edited by the outbox; a list has to be drawn again."""
    return None if await tapped_subject(visit) else await pending(visit, visit.argument(0))


async def decide(core: Core, actor: Staff, name: str, arguments: str) -> None:
    """Carries out a button on a receipt."""
    ref, detail, choice, *_ = [*arguments.split(":"), "", ""]
    if name in ("yes", "no"):
        await decisions.answer(core, actor, ref, detail, go_ahead=name == "yes")
    elif name == "meant":
        await decisions.correct(core, actor, ref, detail)
    elif name in ("approve", "decline"):
        await decisions.approve(core, actor, ref, go_ahead=name == "approve")
    elif name == "settle" and detail.isdecimal() and len(detail) < 6 and choice in get_args(Decision):
        await decisions.resolve(core, actor, ref, int(detail), cast(Decision, choice))
    else:
        raise Problem("button-stale")


async def _tapped(name: str, visit: StaffVisit) -> Screen | None:
    await decide(visit.core, visit.actor, name, visit.arguments)
    return await _afterwards(visit)


for _name in DECISIONS:
    staff.tap(_name)(partial(_tapped, _name))

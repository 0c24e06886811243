"""/pending, and the buttons on an operation that waits for a person."""

from collections.abc import Sequence
from typing import cast, get_args

from bot.chat.screens import Button, Screen, lines
from bot.chat.staff.common import no_arguments
from bot.chat.views import receipts
from bot.chat.views.paging import page_of, pager
from bot.chat.visits import StaffVisit, staff
from bot.loyalty.journal import decisions
from bot.loyalty.journal.rules import Booking
from bot.loyalty.problems import Problem
from bot.store import outbox
from bot.store.records import Decision

PAGE_OPERATIONS = 6


@staff.command("pending")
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
    async with visit.core.db.read() as db:
        on_receipt = await outbox.subject_of(db, visit.chat_id, visit.tapped or 0)
    return None if on_receipt else await pending(visit, visit.argument(0))


@staff.tap("yes")
async def yes(visit: StaffVisit) -> Screen | None:
    await decisions.answer(visit.core, visit.actor, visit.argument(0), visit.argument(1), go_ahead=True)
    return await _afterwards(visit)


@staff.tap("no")
async def no(visit: StaffVisit) -> Screen | None:
    await decisions.answer(visit.core, visit.actor, visit.argument(0), visit.argument(1), go_ahead=False)
    return await _afterwards(visit)


@staff.tap("meant")
async def meant(visit: StaffVisit) -> Screen | None:
    await decisions.correct(visit.core, visit.actor, visit.argument(0), visit.argument(1))
    return await _afterwards(visit)


@staff.tap("approve")
async def approve(visit: StaffVisit) -> Screen | None:
    await decisions.approve(visit.core, visit.actor, visit.argument(0), go_ahead=True)
    return await _afterwards(visit)


@staff.tap("decline")
async def decline(visit: StaffVisit) -> Screen | None:
    await decisions.approve(visit.core, visit.actor, visit.argument(0), go_ahead=False)
    return await _afterwards(visit)


@staff.tap("settle")
async def settle(visit: StaffVisit) -> Screen | None:
    if (decision := visit.argument(2)) not in get_args(Decision):
        raise Problem("button-stale")
    await decisions.resolve(visit.core, visit.actor, visit.argument(0), visit.number(1), cast(Decision, decision))
    return await _afterwards(visit)

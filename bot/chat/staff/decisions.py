"""Handles /pending and the buttons under a receipt."""

from collections.abc import Sequence
from functools import partial

from bot.chat.screens import Button, Screen
from bot.chat.staff import undoing
from bot.chat.staff.common import no_arguments, tapped_subject
from bot.chat.views import receipts
from bot.chat.views.paging import page_of, pager
from bot.chat.visits import StaffVisit, staff
from bot.loyalty.counter import choices, shift
from bot.loyalty.roster import names
from bot.present import operations
from bot.present.markup import lines
from bot.present.receipts import staff_receipt

PAGE_OPERATIONS = 6


@staff.command("pending", group="lookups")
@staff.tap("pending")
async def pending(visit: StaffVisit, decided: str | None = None) -> Screen:
    """Lists the pending operations.

    `decided` is left out: it is about to move on, and a list cannot follow it as its receipt does.
    """
    no_arguments(visit)
    t = visit.t
    note = t("pending-decided", ref=decided) if decided else None
    if not (found := [op for op in await shift.pending(visit.core, visit.actor) if op.ref != decided]):
        return Screen(note or t("pending-none"))
    listed, page, has_more = page_of(found, PAGE_OPERATIONS, visit.page)
    rows: list[str] = []
    buttons: list[Sequence[Button]] = []
    members = await names.of(visit.core, [op.contact_uuid for op in listed])
    for op in listed:
        customer = operations.customer_of(t, op, members.get(op.contact_uuid))
        about = {"what": operations.describe_with_credits(visit.core, t, op), "customer": customer}
        state = t("state-with-leat" if op.is_with_leat else f"state-{op.state}")
        rows.append(t("pending-row", ref=op.ref, **about, state=state, age=t.age(op.created_at)))
        buttons += receipts.buttons(staff_receipt.actions(t, op, choices.offered(visit.core, op, early=True)), op.ref)
    text = "\n\n".join([t("pending-title", count=len(found)), *rows])
    return Screen(lines(note, "", text), [*buttons, pager(t, page, has_more, "pending")])


async def _afterwards(visit: StaffVisit) -> Screen | None:
    """Draws the list again if the tap was on it. A receipt is edited by the outbox."""
    return None if await tapped_subject(visit) else await pending(visit, visit.argument(0))


async def _tapped(name: str, visit: StaffVisit) -> Screen | None:
    if entered := await choices.take(visit.core, visit.request, name, visit.arguments):
        return await undoing.ask_for_the_amount(visit, entered)
    return await _afterwards(visit)


for _name in choices.CHOICES.keys() - {choices.Refund.name}:
    staff.tap(_name)(partial(_tapped, _name))

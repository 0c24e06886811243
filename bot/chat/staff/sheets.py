"""Handles /tokens and the buttons of a sheet. Its receipt and its PDF come from the outbox."""

from dataclasses import replace

from bot.chat.screens import Screen, button, in_rows
from bot.chat.views import sheets as views
from bot.chat.views.paging import page_of, pager
from bot.chat.visits import StaffVisit, staff
from bot.loyalty.counter import sheets
from bot.loyalty.counter.sheets import Standing
from bot.present.markup import lines
from bot.present.operations import describe
from bot.present.parsing import arguments, sheet_order
from bot.present.quantities import with_units
from bot.present.receipts import sheet_receipt
from bot.store.records.operations import State

PAGE_SHEETS = 6

# In a private chat, this has the desk chosen at which the employee is a manager.
staff.for_managers |= {"sheet", "sheet-pdf", "sheet-ask", "sheet-withdraw"}


@staff.command("tokens", managers=True, group="managers")
async def tokens(visit: StaffVisit) -> Screen | None:
    if not visit.arguments:
        return await latest(visit)
    count, worth = sheet_order.split(visit.arguments)
    amount, unit = await with_units(visit, arguments.bare_quantity, worth)
    await sheets.create_sheet(visit.core, visit.request, count, amount, unit)
    return None


@staff.tap("tokens")
async def latest(visit: StaffVisit) -> Screen:
    t = visit.t
    example = t("example", usage=t("usage-tokens"))
    if not (found := await sheets.latest(visit.core, visit.actor)):
        return Screen(lines(t("sheets-none"), example))
    listed, page, has_more = page_of(found, PAGE_SHEETS, visit.page)
    rows = [_summary(visit, await sheets.standing_of(visit.core, sheet)) for sheet in listed]
    refs = [button(sheet.ref, "sheet", sheet.ref) for sheet in listed]
    text = "\n\n".join([t("sheets-title"), *rows, example])
    return Screen(text, [*in_rows(refs, 3), pager(t, page, has_more, "tokens")])


def _summary(visit: StaffVisit, standing: Standing) -> str:
    t = visit.t
    sheet = standing.sheet
    shop = (visit.core.catalogue.shops.last or {}).get(sheet.shop_uuid) or sheet.shop_uuid
    when = t.when(sheet.created_at)
    return lines(
        t("sheets-row", ref=sheet.ref, what=describe(t, sheet), when=when, name=sheet.actor_name or ""),
        t("receipt-shop", shop=shop) if visit.actor.in_a_chain else None,
        sheet_receipt.counts(t, standing) if sheet.state == State.DONE else t(f"state-{sheet.state}"),
    )


def _shown(visit: StaffVisit, standing: Standing) -> Screen:
    back = button(visit.t.plain("button-sheets"), "tokens", 0)
    return Screen(_summary(visit, standing), [views.buttons(visit.t, standing), [back]])


@staff.tap("sheet")
async def show(visit: StaffVisit) -> Screen:
    return _shown(visit, await sheets.find(visit.core, visit.actor, visit.argument(0)))


@staff.tap("sheet-pdf")
async def send_again(visit: StaffVisit) -> Screen | None:
    await sheets.send_again(visit.core, visit.request, visit.argument(0))
    return None if visit.chat_id > 0 else Screen(visit.t("sheet-pdf-follows", name=visit.name), is_new=True)


@staff.tap("sheet-ask")
async def ask_to_withdraw(visit: StaffVisit) -> Screen:
    t = visit.t
    ref = visit.argument(0)
    standing = await sheets.to_withdraw(visit.core, visit.actor, ref)
    question = t("sheet-withdraw-question", count=len(standing.unclaimed))
    go_ahead = button(t.plain("button-sheet-withdraw-yes"), "sheet-withdraw", ref)
    keep = button(t.plain("button-no"), "sheet", ref)
    return Screen(lines(_summary(visit, standing), "", question), [[go_ahead, keep]])


@staff.tap("sheet-withdraw")
async def withdraw(visit: StaffVisit) -> Screen:
    shown = _shown(visit, await sheets.withdraw(visit.core, visit.actor, visit.argument(0)))
    return replace(shown, text=lines(shown.text, "", visit.t("sheet-withdrawal-done")))

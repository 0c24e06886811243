"""Handles the commands that only read: /lookup, /recent and /quote."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from bot.chat.screens import Button, Screen, button, in_rows
from bot.chat.staff import finding, serving
from bot.chat.staff.common import no_arguments
from bot.chat.views.paging import pager
from bot.chat.visits import StaffVisit, staff
from bot.loyalty.contacts import customers
from bot.loyalty.contacts.customers import Account
from bot.loyalty.counter import lookups, selling
from bot.loyalty.members import accounts
from bot.loyalty.members.accounts import Entry, Profile
from bot.loyalty.roster import names
from bot.present import counter as wording
from bot.present.history import history_note, history_row
from bot.present.markup import lines
from bot.present.parsing import arguments, wanted
from bot.present.quantities import with_units
from bot.present.translator import Translator
from bot.store.records.roster import Named


@staff.command("lookup", group="lookups")
async def lookup(visit: StaffVisit) -> Screen:
    if scan := await serving.scan_for(visit, "lookup"):
        return await _account(visit, scan.account, 0)
    if sought := wanted.read(visit.core.settings, visit.arguments):
        return await finding.search(visit, sought, partial(_named_account, visit))
    return await _named_account(visit)


async def _named_account(visit: StaffVisit) -> Screen:
    who = arguments.only_who(visit.arguments)
    return await _account(visit, await customers.resolve(visit.core, who, visit.at), 0)


@staff.tap("statement")
async def of_a_session(visit: StaffVisit) -> Screen:
    """Leaves the session's own message, because its sale may be yet to come."""
    session = await finding.session_of(visit, visit.argument(0))
    return replace(await _account(visit, session.account, 0), is_new=True)


@staff.tap("lookup")
async def lookup_page(visit: StaffVisit) -> Screen:
    """Turns the page of a lookup. The button names the customer by one of their transactions."""
    return await _account(visit, await lookups.account(visit.core, visit.argument(1)), visit.number(0))


async def _account(visit: StaffVisit, account: Account, number: int) -> Screen:
    t = visit.t
    core = visit.core
    known, page = await accounts.statement(core, account, number)
    head = _head(t, account, known, (await names.of(core, [account.contact_uuid])).get(account.contact_uuid))
    if not page:
        return Screen(lines(head, "", t("lookup-no-history")))
    entries = await accounts.for_staff(core, page, account.contact_uuid)
    any_ref = next((entry.ref for entry in entries if entry.ref), "")
    text = lines(head, "", *(_row(visit, entry) for entry in entries), history_note(t, page))
    return Screen(text, [*_undo_buttons(t, entries), pager(t, number, page.has_more, "lookup", any_ref)])


def _head(t: Translator, account: Account, known: Profile | None, member: Named | None) -> str:
    customer = wording.customer(
        t, member.full_name if member else None, (known.email if known else None) or account.email
    )
    if not known:
        return t("lookup-no-balance", customer=customer)
    title = t("lookup-title", customer=customer, balance=t.credits(known.balance))
    return lines(title, t("balance-tier", tier=known.tier) if known.tier else None)


@staff.command("recent", group="lookups")
@staff.tap("recent")
async def recent(visit: StaffVisit) -> Screen:
    no_arguments(visit)
    t = visit.t
    number = visit.page
    page = await accounts.recent(visit.core, visit.desk.shop_uuid, number)
    entries = await accounts.for_staff(visit.core, page)
    rows = [_row(visit, entry, with_customer=True) for entry in entries]
    text = lines(t("recent-title"), "", *rows, history_note(t, page))
    return Screen(text, [pager(t, number, page.has_more, "recent")])


def _row(visit: StaffVisit, entry: Entry, *, with_customer: bool = False) -> str:
    t = visit.t
    row = entry.row
    op = entry.op
    parts = [
        entry.ref and f"<code>{entry.ref}</code>",
        history_row(visit.core, t, row, op),
        with_customer and t("row-customer", customer=t.member(row.contact.email if row.contact else None)),
        op and op.actor_name and t("receipt-by", name=op.actor_name),
        entry.undone and t("row-undone"),
    ]
    return " · ".join(part for part in parts if isinstance(part, str) and part)


def _undo_buttons(t: Translator, entries: list[Entry]) -> list[Sequence[Button]]:
    buttons = [
        button(
            t.plain("button-undo-row", ref=entry.ref, credits=t.number(entry.row.credits, signed=True)),
            "undo",
            entry.ref,
        )
        for entry in entries
        if entry.ref and entry.row.credits and entry.can_undo
    ]
    return in_rows(buttons, 2)


@staff.command("quote", group="rare")
async def quote(visit: StaffVisit) -> Screen:
    t = visit.t
    core = visit.core
    who, amount, unit = await with_units(visit, arguments.priced, visit.arguments)
    contact_uuid = (await customers.resolve(core, who, visit.at)).contact_uuid if who else None
    if scan := await serving.scan_for(visit, "quote"):
        contact_uuid = scan.contact_uuid
    credits = await selling.quote(core, visit.actor, amount, unit, contact_uuid)
    return Screen(t("quote", amount=t.amount(amount, unit), credits=t.credits(credits)))

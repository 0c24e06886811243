"""Handles /firstday, and its button in /setup."""

from bot.chat.screens import Screen, button
from bot.chat.views import first_day as view
from bot.chat.visits import StaffVisit, Visit, staff
from bot.loyalty.first_day import runs
from bot.loyalty.members import joining
from bot.present import first_day
from bot.present.markup import lines
from bot.present.parsing import addresses
from bot.required import required

OPEN = "firstday"
MADE_UP = "firstday-made-up"


@staff.tap(OPEN)
async def introduce(visit: StaffVisit) -> Screen:
    visit.actor.require_manager(of_main_group=True)
    t = visit.t
    run = (await runs.record(visit.core)).run
    last = [button(t.plain("button-first-day-last"), view.LAST)] if run and run.stage == "ended" else []
    buttons = [[button(t.plain("button-first-day-made-up"), MADE_UP)], last, [button(t.plain("button-back"), "setup")]]
    return Screen(lines(t("first-day-title"), t("first-day-about", usage=t.plain("usage-firstday"))), buttons)


@staff.command("firstday", managers=True, group="rare")
async def firstday(visit: StaffVisit) -> Screen:
    return await (_ask(visit, addresses.address(visit.arguments)) if visit.arguments else introduce(visit))


def is_a_reply(visit: Visit) -> bool:
    """Says whether the message is an address in reply to the introduction."""
    replied = visit.message and visit.message.reply_to_message
    rows = replied.reply_markup.inline_keyboard if replied and replied.reply_markup else ()
    return any(each.callback_data == MADE_UP for row in rows for each in row) and addresses.is_address(visit.text)


async def take_a_reply(visit: StaffVisit) -> Screen:
    return await _ask(visit, addresses.address(visit.text))


@staff.tap(MADE_UP)
async def with_a_made_up_address(visit: StaffVisit) -> Screen:
    return await _ask(visit, None)


async def _ask(visit: StaffVisit, address: str | None) -> Screen:
    t = visit.t
    plan = await runs.plan_for(visit.core, visit.actor, address)
    ticket_id = await joining.keep_address(visit.core, visit.user.id, plan.address)
    start = button(t.plain("button-first-day-start"), "firstday-start", ticket_id)
    return Screen(first_day.question(t, plan), [[start, button(t.plain("button-cancel"), OPEN)]])


@staff.tap("firstday-start")
async def start(visit: StaffVisit) -> Screen:
    ticket = await joining.address_ticket(visit.core, visit.user.id, visit.argument(0))
    await runs.ask(visit.core, visit.actor, ticket.id, required(ticket.email), visit.chat_id, visit.thread_id)
    return Screen(visit.t("first-day-started", name=visit.name))


@staff.tap(view.LAST)
async def last_outcome(visit: StaffVisit) -> Screen:
    visit.actor.require_manager(of_main_group=True)
    record = await runs.record(visit.core)
    if not record.run or record.run.stage != "ended":
        return await introduce(visit)
    return Screen(view.outcome(visit.t, record), [[button(visit.t.plain("button-back"), OPEN)]])

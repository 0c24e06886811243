"""Finds the desk that an update is meant for, and has its sender admitted before any handler runs."""

import asyncio
from collections.abc import Awaitable
from dataclasses import fields

from bot.chat import visits
from bot.chat.screens import Screen
from bot.chat.staff import answers, going_live, undoing
from bot.chat.visits import Handler, StaffVisit, Visit
from bot.loyalty.contacts import customers
from bot.loyalty.problems import Mistyped, Problem
from bot.loyalty.shop import access
from bot.loyalty.shop.access import Staff
from bot.present.markup import lines
from bot.present.parsing import arguments, text
from bot.store.records.desks import Desk


def is_for_the_bot(typed: str) -> bool:
    """Says whether the text is a command.

    One in the wrong place counts too, as its author would otherwise take it for booked.
    """
    return bool(text.command(typed)) or any(name in visits.staff.commands for name in text.commands_inside(typed))


async def route(visit: Visit, name: str) -> Screen | None:
    typed = visit.message is not None
    known = await access.every_desk(visit.core)
    if not known:
        return await going_live.pair(visit, name) if typed and is_for_the_bot(visit.text) else None
    if handler := (visits.branches.commands if typed else visits.branches.taps).get(name):
        _check_message(visit)
        here = Desk(visit.chat_id, visit.thread_id, "")
        return await handler(_as_staff(visit, here, await access.admit_main_manager(visit.caller, known)))
    if name in visits.staff.commands and all(each.chat_id != visit.chat_id for each in known):
        # This may be our group under a new id, which asking about the old one brings to light.
        await visit.kit.role(known[0].chat_id, visit.user.id)
        known = await access.every_desk(visit.core)
    if name and visit.chat_id == known[0].chat_id and (name == "start" or not known[0].shop_uuid):
        return await going_live.next_step(visit)
    if not (desk := access.desk_at(known, visit.chat_id, visit.thread_id)):
        return None
    if not name and await answers.is_an_answer(visit):
        _check_author(visit)
        staff = await access.admit(visit.caller, desk, known, wrote_there=True)
        return await answers.to_the_customer(_as_staff(visit, desk, staff))
    if not name and await undoing.is_a_retyped_amount(visit):
        name = "sale"
        handler = undoing.retype
    elif not (handler := (visits.staff.commands if typed else visits.staff.taps).get(name)):
        _refuse_unless_talk(visit)
        return None
    check(visit, name)
    return await run(visit, name, handler, access.admit(visit.caller, desk, known, wrote_there=typed))


def _refuse_unless_talk(visit: Visit) -> None:
    """Refuses an unknown button, and an unknown or misplaced command.

    Any other reply to the bot is talk among colleagues.
    """
    if not visit.message:
        raise Problem("button-stale")
    if command := text.command(visit.text):
        raise Problem("unknown-staff-command", name=command.typed[:40])
    if is_for_the_bot(visit.text):
        raise Problem("command-not-first")


async def run(visit: Visit, name: str, handler: Handler[StaffVisit], admission: Awaitable[Staff]) -> Screen | None:
    """Runs a staff handler once its sender is admitted, in the same way in a group and in private."""
    staff, _ = await asyncio.gather(
        admission, customers.check_username(visit.core, arguments.username(visit.arguments))
    )
    if name in visits.staff.for_managers:
        staff.require_manager()
    try:
        return await handler(_as_staff(visit, staff.desk, staff))
    except Mistyped as problem:
        if not visit.message:
            raise
        return Screen(lines(visit.t.problem(problem), visit.t("example", usage=visit.t(f"usage-{name}"))))


def check(visit: Visit, name: str) -> None:
    (_check_author if name in visits.staff.take_free_text else _check_message)(visit)


def _check_author(visit: Visit) -> None:
    if visit.message and visit.message.forward_origin:
        raise Problem("forwarded")
    if visit.message and (visit.message.sender_chat or visit.user.is_bot):
        raise Problem("anonymous")


def _check_message(visit: Visit) -> None:
    if visit.message:
        _check_author(visit)
        further_lines = map(text.command, visit.text.strip().splitlines()[1:])
        further_words = map(text.command, visit.arguments.split())
        if any(further_lines) or any(each and each.name in visits.staff.commands for each in further_words):
            raise Problem("one-command")
        text.check_lines(visit.text)


def _as_staff(visit: Visit, desk: Desk, staff: Staff) -> StaffVisit:
    common = {each.name: getattr(visit, each.name) for each in fields(Visit)}
    in_main_group = staff.in_main_group and desk.chat_id == staff.desk.chat_id
    return StaffVisit(**common, desk=desk, in_main_group=in_main_group, actor=staff)

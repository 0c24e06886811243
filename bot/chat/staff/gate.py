"""Finds the desk that an update is meant for, and has its sender admitted before any handler runs."""

import asyncio
from collections.abc import Awaitable
from dataclasses import fields, replace

from bot.chat import visits, written
from bot.chat.screens import Screen
from bot.chat.staff import answers, finding, first_day, going_live, help, numbers_in_groups, refunds, undoing
from bot.chat.visits import Handler, StaffVisit, Visit
from bot.loyalty.contacts import customers
from bot.loyalty.problems import Mistyped, NotAllowed, Problem
from bot.loyalty.shop import access, desks
from bot.loyalty.shop.access import Role, Staff
from bot.present import card_numbers
from bot.present.markup import lines
from bot.present.parsing import arguments, shown, text
from bot.store.records.desks import Desk


def is_for_the_bot(typed: str) -> bool:
    """Says whether the text is a command.

    One in the wrong place counts too, as its author would otherwise take it for booked.
    """
    return bool(text.command(typed)) or any(name in visits.staff.commands for name in text.commands_inside(typed))


async def route(visit: Visit, name: str) -> Screen | None:
    typed = visit.message is not None
    known = await access.every_desk(visit.core)
    is_pairing = going_live.is_an_attempt(visit)
    if not known:
        is_meant = is_pairing or is_for_the_bot(visit.text) or written.replied_text(visit) is not None
        return await going_live.pair(visit, name) if is_meant else None
    if is_pairing and visit.chat_id == known[0].chat_id:
        return await going_live.next_step(visit)
    if is_pairing:
        return await going_live.pair(visit, name)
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
        await _refuse_without_a_desk(visit, name, known)
        return going_live.how_to_move_here(visit) if name == "id" and visit.kit.may_hint(visit.chat_id) else None
    if not name and await answers.is_an_answer(visit):
        _check_author(visit)
        staff = await access.admit(visit.caller, desk, known, wrote_there=True)
        return await answers.to_the_customer(_as_staff(visit, desk, staff))
    if not name and (reply := await _as_a_reply(visit)):
        name, handler = reply
    elif (command := text.command(visit.text)) and name not in visits.staff.commands:
        staff = await access.admit(visit.caller, desk, known, wrote_there=True)
        await numbers_in_groups.remove(visit)
        return await unknown_command(visit, staff, "unknown-staff-command", command.typed)
    elif not (handler := (visits.staff.commands if typed else visits.staff.taps).get(name)):
        _refuse_unless_talk(visit)
        return None
    _check_author(visit)
    try:
        return await run(visit, name, handler, _admit(visit, name, desk, known))
    except Mistyped as problem:
        if not typed:
            raise
        return Screen(explained(visit, name, problem))
    except NotAllowed as problem:
        if problem.key in ("managers-only", "main-managers-only") and await _manages_from_afar(visit, known):
            raise NotAllowed("use-the-main-group") from None
        raise


async def _as_a_reply(visit: Visit) -> tuple[str, Handler[StaffVisit]] | None:
    """Returns the command that plain text carries on with, and the handler for it."""
    if refunds.is_a_reply(visit):
        return "refund", refunds.take_a_reply
    if first_day.is_a_reply(visit):
        return "firstday", first_day.take_a_reply
    if await undoing.is_a_retyped_amount(visit):
        return "sale", undoing.retype
    if await finding.is_an_amount(visit):
        return "sale", finding.take_the_amount
    if await refunds.is_no_reply_by_mistake(visit):
        raise Problem("refund-not-a-reply")
    return None


async def _admit(visit: Visit, name: str, desk: Desk, known: list[Desk]) -> Staff:
    """Admits the sender first, because only what staff write is removed from the group."""
    staff = await access.admit(visit.caller, desk, known, wrote_there=visit.message is not None)
    if name not in visits.staff.take_free_text:
        await numbers_in_groups.remove(visit)
    check(visit, name)
    return staff


async def _manages_from_afar(visit: Visit, known: list[Desk]) -> bool:
    """Says whether a manager of the main group is writing in a branch's."""
    main_chat = known[0].chat_id
    return visit.chat_id != main_chat and await visit.caller.role_in(main_chat) == Role.MANAGER


async def _refuse_without_a_desk(visit: Visit, name: str, known: list[Desk]) -> None:
    """Tells staff why nothing is booked here. The bot stays silent in a group that never had a desk."""
    is_for_the_till = visit.tapped or name in visits.staff.commands or refunds.is_a_reply(visit)
    if not (is_for_the_till or await undoing.is_a_retyped_amount(visit)):
        return
    has_other_desks = any(each.chat_id == visit.chat_id for each in known)
    if has_other_desks or await desks.was_a_desk(visit.core, visit.chat_id, visit.user.id):
        raise Problem("no-shop-here")


def _refuse_unless_talk(visit: Visit) -> None:
    """Refuses an unknown button, and a misplaced command. Any other reply to the bot is talk among colleagues."""
    if not visit.message:
        raise Problem("button-stale")
    if is_for_the_bot(visit.text):
        raise Problem("command-not-first")
    if shown.is_a_link(visit.text) and "start=" in visit.text.lower():
        raise Problem("scan-in-private")


async def unknown_command(visit: Visit, staff: Staff, message: str, typed: str) -> Screen:
    """Says that there is no such command, above the help for staff."""
    guide = await help.help_(replace(_as_staff(visit, staff.desk, staff), arguments=""))
    quoted = card_numbers.in_problem(visit.core.settings, {"name": typed[:40]})
    return replace(guide, text=lines(visit.t(message, **quoted), "", guide.text))


async def run(visit: Visit, name: str, handler: Handler[StaffVisit], admission: Awaitable[Staff]) -> Screen | None:
    """Runs a staff handler once its sender is admitted, in the same way in a group and in private."""
    staff, _ = await asyncio.gather(
        admission, customers.check_username(visit.core, arguments.username(visit.arguments))
    )
    if name in visits.staff.for_managers:
        staff.require_manager()
    with finding.pointing_to_the_search(visit):
        return await handler(_as_staff(visit, staff.desk, staff))


def explained(visit: Visit, name: str, problem: Problem) -> str:
    """Words the refusal of a command, with an example if it was mistyped."""
    t = visit.t
    return lines(t.problem(problem), t("example", usage=t(f"usage-{name}")) if isinstance(problem, Mistyped) else None)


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

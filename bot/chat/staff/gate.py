"""Finds the desk that an update is meant for, and has its sender admitted before any handler runs."""

import asyncio
from dataclasses import fields

from bot.chat import visits
from bot.chat.parsing import arguments, text
from bot.chat.screens import Screen, lines
from bot.chat.visits import StaffVisit, Visit
from bot.loyalty import access
from bot.loyalty.journal import restoring
from bot.loyalty.problems import Mistyped, Problem
from bot.store import operations
from bot.store.desks import Desk

_DECISIONS = ("yes", "no", "meant", "approve", "decline", "settle")


def is_for_the_bot(typed: str) -> bool:
    """Also a command in the wrong place, whose author would otherwise take it for booked."""
    return bool(text.command(typed)) or any(name in visits.staff.commands for name in text.commands_inside(typed))


async def route(visit: Visit, name: str) -> Screen | None:
    typed, known = visit.message is not None, await access.every_desk(visit.core)
    if not known:
        return Screen(visit.t("id-to-set", id=str(visit.chat_id))) if typed else None
    if handler := (visits.branches.commands if typed else visits.branches.taps).get(name):
        _check_message(visit)
        here = Desk(visit.chat_id, visit.thread_id, "")
        return await handler(_as_staff(visit, here, await access.admit_main_manager(visit.caller, known)))
    if name in visits.staff.commands and all(each.chat_id != visit.chat_id for each in known):
        # This may be our group under a new id, which asking about the old one brings to light.
        await visit.kit.role(known[0].chat_id, visit.user.id)
        known = await access.every_desk(visit.core)
    if not (desk := access.desk_at(known, visit.chat_id, visit.thread_id)):
        return None
    if not (handler := (visits.staff.commands if typed else visits.staff.taps).get(name)):
        if command := text.command(visit.text):
            raise Problem("unknown-staff-command", name=command.typed[:40])
        raise Problem("command-not-first" if typed else "button-stale")
    _check_message(visit)
    await _check_tap(visit, name)
    staff, _ = await asyncio.gather(
        access.admit(visit.caller, desk, known, wrote_there=typed),
        visit.kit.check_username(arguments.username(visit.arguments)),
    )
    if name in visits.staff.for_managers:
        staff.require_manager()
    try:
        return await handler(_as_staff(visit, desk, staff))
    except Mistyped as problem:
        if not typed:
            raise
        return Screen(lines(visit.t.problem(problem), visit.t("example", usage=visit.t(f"usage-{name}"))))


async def route_private_tap(visit: Visit, name: str) -> Screen | None:
    """The counter's copy of a receipt has the same buttons as the one in the group."""
    async with visit.core.db.read() as db:
        op = await operations.find(db, "ref", visit.argument(0)) if name in ("undo", *_DECISIONS) else None
    if not op or not op.chat_id or op.private_chat_id != visit.chat_id:
        raise Problem("button-stale")
    if not (desk := await access.desk_of(visit.core, op)):
        raise Problem("desk-unbound")
    await _check_tap(visit, name)
    staff = await access.admit(visit.caller, desk, await access.every_desk(visit.core), wrote_there=False)
    return await visits.staff.taps[name](_as_staff(visit, desk, staff))


def _check_message(visit: Visit) -> None:
    if message := visit.message:
        if message.forward_origin:
            raise Problem("forwarded")
        if message.sender_chat or visit.user.is_bot:
            raise Problem("anonymous")
        further_lines = map(text.command, visit.text.strip().splitlines()[1:])
        further_words = map(text.command, visit.arguments.split())
        if any(further_lines) or any(each and each.name in visits.staff.commands for each in further_words):
            raise Problem("one-command")
        text.check_lines(visit.text)


async def _check_tap(visit: Visit, name: str) -> None:
    """A decision that waited in a backup was made about things as they stood before the restore."""
    if name in _DECISIONS and visit.at < await restoring.restored_at(visit.core):
        raise Problem("button-stale")


def _as_staff(visit: Visit, desk: Desk, staff: access.Staff) -> StaffVisit:
    common = {each.name: getattr(visit, each.name) for each in fields(Visit)}
    in_main_group = staff.in_main_group and desk.chat_id == staff.desk.chat_id
    return StaffVisit(**common, desk=desk, in_main_group=in_main_group, actor=staff)

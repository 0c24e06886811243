"""Decides whether an update comes from staff, and from which desk, before any handler runs."""

import re
from dataclasses import fields

from bot.chat import visits
from bot.chat.kit import Role
from bot.chat.screens import Screen, lines
from bot.chat.visits import Handler, StaffVisit, Visit
from bot.loyalty import desks
from bot.loyalty.decisions import Actor
from bot.loyalty.problems import Problem
from bot.store import operations
from bot.store.desks import Desk

_RECEIPT_TAPS = ("undo", "yes", "no", "approve", "decline", "settle")
_MISTYPED = re.compile(r"(amount|address|who|credits|unit|reason|ref|period|argument)-")
"""Problems with these prefixes are followed by the command's example."""


async def route(visit: Visit, name: str) -> Screen | None:
    typed, known = visit.message is not None, await desks.every(visit.core)
    if not known:
        return Screen(visit.t("id-to-set", id=str(visit.chat_id))) if typed else None
    if handler := (visits.branches.commands if typed else visits.branches.taps).get(name):
        return await _run_for_branch(visit, handler, known)
    desk = desks.serving(known, visit.chat_id, visit.thread_id)
    if not desk and name in visits.staff.commands and all(each.chat_id != visit.chat_id for each in known):
        # This may be our group under a new id, which asking about the old one brings to light.
        await visit.kit.role(known[0].chat_id, visit.user.id)
        known = await desks.every(visit.core)
        desk = desks.serving(known, visit.chat_id, visit.thread_id)
    if not desk:
        return None
    if not (handler := (visits.staff.commands if typed else visits.staff.taps).get(name)):
        raise Problem("unknown-staff-command" if typed else "button-stale", name=name)
    _check_message(visit)
    staff_visit = await _admit(visit, desk, known)
    if name in visits.staff.for_managers and not staff_visit.actor.is_manager:
        raise Problem("managers-only")
    try:
        return await handler(staff_visit)
    except Problem as problem:
        if typed and _MISTYPED.match(problem.key):
            return Screen(lines(visit.t.problem(problem), visit.t("example", usage=visit.t(f"usage-{name}"))))
        raise


async def route_private_tap(visit: Visit, name: str) -> Screen | None:
    """The counter's copy of a receipt has the same buttons as the one in the group."""
    async with visit.core.db.read() as db:
        op = await operations.find(db, "ref", visit.argument(0)) if name in _RECEIPT_TAPS else None
    if not op or not op.chat_id or op.private_chat_id != visit.chat_id:
        raise Problem("button-stale")
    desk = Desk(op.chat_id, op.thread_id, op.shop_uuid)
    return await visits.staff.taps[name](await _admit(visit, desk, await desks.every(visit.core)))


async def _run_for_branch(visit: Visit, handler: Handler[StaffVisit], known: list[Desk]) -> Screen | None:
    _check_message(visit)
    if await visit.kit.role(known[0].chat_id, visit.user.id) != Role.MANAGER:
        raise Problem("main-managers-only")
    return await handler(_as_staff(visit, Desk(visit.chat_id, visit.thread_id, ""), known, Role.MANAGER))


def _check_message(visit: Visit) -> None:
    if message := visit.message:
        if message.forward_origin:
            raise Problem("forwarded")
        if message.sender_chat or visit.user.is_bot:
            raise Problem("anonymous")
        if re.search(r"\n\s*/[a-zA-Z]", (message.text or "").strip()):
            raise Problem("one-command")


async def _admit(visit: Visit, desk: Desk, known: list[Desk]) -> StaffVisit:
    role = await visit.kit.role(desk.chat_id, visit.user.id)
    # Writing in the group is evidence enough when Telegram will not say; a tap is not.
    if role == Role.UNKNOWN and not visit.message:
        raise Problem("telegram-unreachable")
    if role == Role.OUTSIDER:
        raise Problem("not-staff")
    return _as_staff(visit, desk, known, role)


def _as_staff(visit: Visit, desk: Desk, known: list[Desk], role: Role) -> StaffVisit:
    return StaffVisit(
        **{each.name: getattr(visit, each.name) for each in fields(Visit)},
        desk=desk,
        in_main_group=bool(known) and desk.chat_id == known[0].chat_id,
        actor=Actor(visit.user.id, visit.name, role == Role.MANAGER),
    )

"""Keeps the menu in each employee's own chat up to date, without their asking."""

import asyncio
import contextlib
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from telegram import BotCommand, BotCommandScopeChat
from telegram.error import BadRequest, Forbidden, TelegramError

from bot.chat import offered, visits
from bot.chat.front_end import FrontEnd
from bot.chat.offered import Job
from bot.chat.visits import CustomerVisit
from bot.durations import DAY, HOUR
from bot.loyalty.problems import Unreachable
from bot.loyalty.shop import workplaces
from bot.loyalty.shop.access import Caller, Role, Staff
from bot.store import employees, facts

FACT = "till_menus"
LATELY_SECONDS = 90 * DAY
PAUSE_SECONDS = 0.5


async def described(kit: FrontEnd, names: list[str], language: str) -> list[tuple[str, str]]:
    """Describes each command of a menu for staff, which may hold some for their own account."""
    keys = {name: f"staff-{name}" if name in visits.staff.commands else f"command-{name}" for name in names}
    t = replace(await kit.translator(), language=language)
    return [(name, t.plain(key)[:256]) for name, key in keys.items()]


async def set_for(kit: FrontEnd, staff: Staff, language: str) -> None:
    with contextlib.suppress(TelegramError):  # their next message tries again
        await _set(kit, staff.id, _job_of(staff), language)
        kit.menus_set[staff.id] = _state(kit, language)


async def _set(kit: FrontEnd, user_id: int, job: Job, language: str) -> None:
    commands = await described(kit, offered.for_staff(kit.core, job, privately=True), language)
    await kit.bot.set_my_commands(commands, BotCommandScopeChat(user_id))


def _job_of(staff: Staff) -> Job:
    return Job.of(is_manager=staff.is_manager, in_main_group=staff.in_main_group)


def _state(kit: FrontEnd, language: str) -> object:
    """Returns what a menu depends on. The hour is part of it, because a role changes unannounced."""
    return language, offered.lacking(kit.core), kit.core.clock() // HOUR


def follow(visit: CustomerVisit) -> None:
    """Renews the menu in the background, if this update has shown that its sender is staff."""
    kit = visit.kit
    is_staff = bool({Role.STAFF, Role.MANAGER} & set(visit.roles.values()))
    if is_staff and kit.menus_set.get(visit.user.id) != _state(kit, visit.t.language):
        kit.core.tasks.spawn("till menu", _renew(visit))


async def _renew(visit: CustomerVisit) -> None:
    with contextlib.suppress(Unreachable):
        if staff := await _best_place(visit.kit, visit.caller):
            await set_for(visit.kit, staff, visit.t.language)


async def _best_place(kit: FrontEnd, caller: Caller) -> Staff | None:
    admitted = (await workplaces.find(kit.core, caller, None)).admitted
    return workplaces.best_for(admitted, takes_a_manager=True) if admitted else None


async def replace_outdated(kit: FrontEnd) -> None:
    """Corrects the menus of those who lately used their till, and takes them from those who have left.

    The first run goes through everyone who has ever booked something, as no release noted who was given a menu.
    """
    core = kit.core
    async with core.db.read() as db:
        has_run = bool(await facts.get(db, FACT))
        since = core.clock() - LATELY_SECONDS if has_run else 0
        user_ids = await employees.who_booked(db, since, only_privately=has_run)
    for user_id in user_ids:
        await asyncio.sleep(PAUSE_SECONDS)
        with contextlib.suppress(BadRequest, Forbidden):  # They have never opened the chat, or have blocked it.
            await _replace(kit, user_id)
    if not has_run:
        async with core.db.write() as tx:
            await facts.put(tx, FACT, True)


async def _replace(kit: FrontEnd, user_id: int) -> None:
    scope = BotCommandScopeChat(user_id)
    if not (old := await kit.bot.get_my_commands(scope)):
        return
    if not (staff := await _best_place(kit, Caller(user_id, "", partial(kit.role, user_id=user_id)))):
        await kit.bot.delete_my_commands(scope)
    elif [each.command for each in old] != offered.for_staff(kit.core, _job_of(staff), privately=True):
        await _set(kit, user_id, _job_of(staff), await _language_of(kit, old))


async def _language_of(kit: FrontEnd, menu: Sequence[BotCommand]) -> str:
    """Tells the language from the menu itself, as nothing is stored of an employee who is no customer."""
    shown = {(each.command, each.description) for each in menu}
    for language in kit.texts.languages:
        if shown.intersection(await described(kit, ["sale", "help"], language)):
            return language
    return kit.language

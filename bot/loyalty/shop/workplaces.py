"""Finds where someone who writes in private is staff.

Telegram answers for one group at a time, so in a chain only a few groups are asked about.
"""

import asyncio
from collections.abc import Sequence
from dataclasses import dataclass

from bot.durations import HOUR
from bot.loyalty.core import Core
from bot.loyalty.problems import Unreachable
from bot.loyalty.pseudonyms import pseudonym, user_pseudonym
from bot.loyalty.shop import access
from bot.loyalty.shop.access import Caller, Role, Staff, desk_id
from bot.store import operations, people
from bot.store.records.desks import Desk
from bot.store.records.operations import Operation

FEW_GROUPS = 5
RECENT_GROUPS = 2
ASKED_AT_ONCE = 10
VAIN_SEARCHES_AN_HOUR = 2


@dataclass(frozen=True, slots=True)
class Workplaces:
    admitted: list[Staff]
    """The desk that they chose, or else last used, comes first."""
    unasked: list[int]
    """They may be staff in these groups too."""


async def find(core: Core, caller: Caller, chosen: str | None) -> Workplaces:
    """Finds the desks where the caller is staff.

    Among many groups, only the chosen one, those where they last worked and the main one are asked.
    """
    known = await access.every_desk(core)
    chats = list(dict.fromkeys(desk.chat_id for desk in known))
    recent: list[tuple[int, int | None]] = []
    if len(known) > 1:
        async with core.db.read() as db:
            recent = await operations.latest_places(db, caller.id)
    asked = chats
    if len(chats) > FEW_GROUPS:
        worked_in = list(dict.fromkeys(chat for chat, _ in recent))[:RECENT_GROUPS]
        likely = {chats[0], *worked_in, *(desk.chat_id for desk in known if desk_id(desk) == chosen)}
        asked = [chat for chat in chats if chat in likely]
    admitted = await _admit(caller, known, asked, chosen)
    last_place = recent[:1]
    admitted.sort(key=lambda at: (desk_id(at.desk) != chosen, (at.desk.chat_id, at.desk.thread_id) not in last_place))
    return Workplaces(admitted, [chat for chat in chats if chat not in asked])


async def search(core: Core, caller: Caller, chats: Sequence[int], occasion: str) -> Workplaces:
    """Looks for the caller in these groups, as a new employee's first scan requires.

    Whoever is found nowhere cannot have the search repeated at will.
    """
    subject = user_pseudonym(core, caller.id)
    occasion = pseudonym(core, occasion)  # a message's key holds its sender's id
    async with core.db.read() as db:
        in_vain = await people.count_events(db, subject, "search", core.clock() - HOUR, occasion)
    if in_vain >= VAIN_SEARCHES_AN_HOUR:
        return Workplaces([], list(chats))
    known = await access.every_desk(core)
    for start in range(0, len(chats), ASKED_AT_ONCE):
        if admitted := await _admit(caller, known, chats[start : start + ASKED_AT_ONCE]):
            return Workplaces(admitted, list(chats[start + ASKED_AT_ONCE :]))
    async with core.db.write() as tx:
        await people.add_event(tx, subject, "search", occasion, core.clock())
    return Workplaces([], [])


async def anywhere(core: Core, caller: Caller, chosen: str | None, occasion: str) -> list[Staff]:
    """Finds where the caller is staff, and searches the other groups if the likely ones fail.

    It is for requests that only staff would make.
    """
    places = await find(core, caller, chosen)
    if not places.admitted and places.unasked:
        places = await search(core, caller, places.unasked, occasion)
    return places.admitted


def best_for(admitted: list[Staff], op: Operation | None = None, *, takes_a_manager: bool) -> Staff:
    """Picks where they last worked, unless the task takes a manager or concerns another desk's operation."""
    if op:
        admitted = [staff for staff in admitted if staff.oversees(op)] or admitted
    if takes_a_manager:
        return max(admitted, key=lambda staff: (staff.is_manager, staff.is_manager and staff.in_main_group))
    return admitted[0]


async def _admit(caller: Caller, known: list[Desk], chats: Sequence[int], chosen: str | None = None) -> list[Staff]:
    roles = dict(zip(chats, await asyncio.gather(*map(caller.role_in, chats)), strict=True))
    theirs = [desk for desk in known if roles.get(desk.chat_id) in (Role.MANAGER, Role.STAFF)]
    # Going on without the desk that they chose would book on another shop.
    is_unsure = any(desk_id(desk) == chosen and roles.get(desk.chat_id) == Role.UNKNOWN for desk in known)
    if is_unsure or (not theirs and Role.UNKNOWN in roles.values()):
        raise Unreachable("telegram-unreachable")
    return [access.as_staff(caller, roles[desk.chat_id], desk, known) for desk in theirs]

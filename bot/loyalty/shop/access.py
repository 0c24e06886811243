"""Decides who may do what, and where: roles, desks and a branch's scope."""

from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from enum import Enum, auto

from bot.loyalty.core import Core, fingerprint
from bot.loyalty.problems import NotAllowed, Problem, Unreachable
from bot.store import desks, outbox, people
from bot.store.database import Session
from bot.store.records.desks import Desk
from bot.store.records.operations import Operation


class Role(Enum):
    MANAGER = auto()
    STAFF = auto()
    OUTSIDER = auto()
    UNKNOWN = auto()  # Telegram would not say


@dataclass(frozen=True, slots=True)
class Caller:
    """Describes someone whom a front end has authenticated, with a way to ask for their role in a group."""

    id: int
    name: str
    role_in: Callable[[int], Awaitable[Role]]


@dataclass(frozen=True, slots=True)
class Staff:
    """Describes a caller who has been admitted to a desk. Staff services that write, decide or report require one."""

    id: int
    name: str
    is_manager: bool
    desk: Desk
    in_main_group: bool
    in_a_chain: bool = False
    """The desks book on more than one shop, so a receipt has to say which."""

    def oversees(self, op: Operation) -> bool:
        """Says whether they may see and decide the operation. A branch sees and decides its own operations only."""
        return self.in_main_group or op.chat_id == self.desk.chat_id

    def require_manager(self, *, of_main_group: bool = False) -> None:
        if of_main_group and not (self.is_manager and self.in_main_group):
            raise NotAllowed("main-managers-only")
        if not self.is_manager:
            raise NotAllowed("managers-only")


def as_staff(caller: Caller, role: Role, desk: Desk, known: list[Desk]) -> Staff:
    in_main_group = bool(known) and desk.chat_id == known[0].chat_id
    in_a_chain = any(each.shop_uuid != desk.shop_uuid for each in known)
    return Staff(caller.id, caller.name, role == Role.MANAGER, desk, in_main_group, in_a_chain)


async def admit(caller: Caller, desk: Desk, known: list[Desk], *, wrote_there: bool) -> Staff:
    role = await caller.role_in(desk.chat_id)
    # Writing in the group is evidence enough when Telegram will not say; a tap is not.
    if role == Role.UNKNOWN and not wrote_there:
        raise Unreachable("telegram-unreachable")
    if role == Role.OUTSIDER:
        raise NotAllowed("not-staff")
    return as_staff(caller, role, desk, known)


async def admit_main_manager(caller: Caller, known: list[Desk]) -> Staff:
    staff = as_staff(caller, await caller.role_in(known[0].chat_id), known[0], known)
    staff.require_manager(of_main_group=True)
    return staff


async def is_main_manager(core: Core, staff: Staff) -> bool:
    """Says whether they are a manager of the main group, even while they are at work in a branch."""
    if staff.in_main_group:
        return staff.is_manager
    return await core.role_of((await every_desk(core))[0].chat_id, staff.id) == Role.MANAGER


async def desk_of(core: Core, op: Operation) -> Desk | None:
    """Returns the desk where the operation was asked for, if that group or topic is still a desk."""
    async with core.db.read() as db:
        chat_id = op.chat_id and await desks.current_id(db, op.chat_id)
        return desk_at(await _desks(core, db), chat_id, op.thread_id) if chat_id else None


async def admit_where_asked(core: Core, caller: Caller, op: Operation) -> Staff:
    """Admits the caller to the desk where the operation was asked for.

    This serves a button on an employee's own copy of a receipt.
    """
    if not (desk := await desk_of(core, op)):
        raise NotAllowed("desk-unbound")
    return await admit(caller, desk, await every_desk(core), wrote_there=False)


async def refuse_own_account(db: Session, user_id: int | None, op: Operation) -> None:
    if person := await people.find(db, "user_id", user_id):
        own = {person.contact_uuid, person.former_contact_uuid, person.email, person.former_email} - {None}
        if op.contact_uuid in own or op.email in own:
            raise Problem("own-account")


async def _desks(core: Core, db: Session) -> list[Desk]:
    chat_id = core.settings.staff_chat_id
    shop_uuid = core.settings.leat_shop_uuid
    return [] if chat_id is None else await desks.every(db, Desk(chat_id, None, shop_uuid or ""))


async def every_desk(core: Core) -> list[Desk]:
    """Lists the desks, with the main group first. Without a main group there are none."""
    async with core.db.read() as db:
        return await _desks(core, db)


async def main_chat(core: Core, db: Session) -> int | None:
    return next((desk.chat_id for desk in await _desks(core, db)), None)


async def refusing_groups(core: Core, db: Session) -> dict[int, str]:
    """Returns the staff groups that messages wait for, each with Telegram's reason."""
    if not (refusals := await outbox.refusals(db)):
        return {}
    return {desk.chat_id: refusals[desk.chat_id] for desk in await _desks(core, db) if desk.chat_id in refusals}


def desk_at(known: list[Desk], chat_id: int, thread_id: int | None) -> Desk | None:
    """Returns the desk of a group or topic.

    A topic books on its own shop if it has one, and otherwise on its group's.
    """
    shops = {desk.thread_id: desk.shop_uuid for desk in known if desk.chat_id == chat_id}
    shop_uuid = shops.get(thread_id) or shops.get(None)
    return Desk(chat_id, thread_id, shop_uuid) if shop_uuid else None


def desk_id(desk: Desk) -> str:
    return fingerprint(f"{desk.chat_id}:{desk.thread_id}")[:6]

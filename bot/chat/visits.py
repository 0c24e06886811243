"""Defines one update as its handler sees it, and holds the registers of handlers."""

from collections.abc import Awaitable, Callable
from dataclasses import dataclass, field, replace
from typing import Any, Generic, Literal, TypeVar, get_args

from telegram import Message, User

from bot.chat.front_end import FrontEnd
from bot.chat.screens import Screen
from bot.loyalty.core import Core
from bot.loyalty.counter import Request
from bot.loyalty.shop.access import Caller, Role, Staff
from bot.present import user_names
from bot.present.translator import Translator
from bot.store.records.desks import Desk
from bot.store.records.people import Person

TAP_KEPT_SECONDS = 150
"""Telegram keeps offering a tap that we have not confirmed for this long."""


@dataclass(slots=True, kw_only=True)
class Visit:
    kit: FrontEnd
    t: Translator
    user: User
    chat_id: int
    thread_id: int | None
    key: str
    """The key is the same for every copy of this message or tap."""
    at: float
    """This is when it was asked. For a message that is its own date, however long it took to reach us."""
    received_at: float | None = None
    arguments: str
    """This is what follows the command, or what follows the name in a button's data."""
    message: Message | None
    """This is the message that was typed, or None for a tap."""
    tapped: int | None
    """This is the id of the message whose button was tapped."""
    shown_at: float = 0
    """This is when the message was sent or last edited. Telegram dates one that it has lost to 1970."""
    roles: dict[int, Role] = field(default_factory=dict)
    """This holds what Telegram has said of the user in each group during this update."""

    @property
    def core(self) -> Core:
        return self.kit.core

    @property
    def text(self) -> str:
        """Returns what was typed, which may be a picture's caption."""
        return (self.message.text or self.message.caption or "") if self.message else ""

    def request_by(self, actor: Staff) -> Request:
        open_since = self.at if self.message else self.at - TAP_KEPT_SECONDS
        privately = self.chat_id > 0
        return Request(
            self.key, self.at, actor, privately, self.received_at, open_since, self.thread_id if privately else None
        )

    @property
    def name(self) -> str:
        return user_names.in_full(self.user.full_name, self.user.id)

    @property
    def caller(self) -> Caller:
        return Caller(self.user.id, self.name, self._role_in)

    async def _role_in(self, chat_id: int) -> Role:
        if chat_id not in self.roles:
            self.roles[chat_id] = await self.kit.role(chat_id, self.user.id)
        return self.roles[chat_id]

    def argument(self, index: int) -> str:
        """Returns one part of a button's data, which anyone can forge."""
        return [*self.arguments.split(":"), "", "", ""][index]

    def number(self, index: int) -> int:
        part = self.argument(index)
        return int(part) if part.isdecimal() and len(part) < 6 else 0

    @property
    def page(self) -> int:
        """Returns the page that a pager's button asks for."""
        return self.number(0) if self.tapped else 0


@dataclass(slots=True, kw_only=True)
class CustomerVisit(Visit):
    person: Person


@dataclass(slots=True, kw_only=True)
class StaffVisit(Visit):
    desk: Desk
    in_main_group: bool
    actor: Staff

    @property
    def request(self) -> Request:
        return self.request_by(self.actor)

    @property
    def request_in_place(self) -> Request:
        """Returns the request whose receipt takes the place of the tapped message."""
        return replace(self.request, screen=self.tapped)


Group = Literal["main", "corrections", "lookups", "managers", "rare"]
"""/help explains the first and only names the others. `offered.py` chooses for the menus."""
V = TypeVar("V", bound=Visit)
Handler = Callable[[V], Awaitable[Screen | None]]
F = TypeVar("F", bound=Handler[Any])


@dataclass
class Router(Generic[V]):
    """Registers the handlers of commands and taps.

    A customer's command needs the message `command-NAME`. A staff command needs `staff-NAME` and `usage-NAME`.
    """

    commands: dict[str, Handler[V]] = field(default_factory=dict)
    taps: dict[str, Handler[V]] = field(default_factory=dict)
    for_managers: set[str] = field(default_factory=set)
    take_free_text: set[str] = field(default_factory=set)
    groups: dict[str, Group] = field(default_factory=dict)

    def command(
        self, name: str, *, managers: bool = False, group: Group = "main", free_text: bool = False
    ) -> Callable[[F], F]:
        """Registers a command's handler.

        With `free_text`, the message may hold other commands, and figures on several lines.
        """
        self.groups[name] = group
        if managers:
            self.for_managers.add(name)
        if free_text:
            self.take_free_text.add(name)
        return self._adder(self.commands, name)

    def tap(self, name: str) -> Callable[[F], F]:
        return self._adder(self.taps, name)

    @staticmethod
    def _adder(register: dict[str, Handler[V]], name: str) -> Callable[[F], F]:
        def add(handler: F) -> F:
            assert name not in register, f"two handlers are called {name}"
            register[name] = handler
            return handler

        return add

    def menu(self, keys: list[str], prefix: str, *, managers: bool = True) -> list[str]:
        """Lists the commands in the English catalogue's order. The bot has no use for it, but it is public."""
        names = self.group(keys, prefix, *(each for each in get_args(Group) if each != "rare"))
        return [name for name in names if managers or name not in self.for_managers]

    def group(self, keys: list[str], prefix: str, *groups: Group) -> list[str]:
        names = [key.removeprefix(prefix) for key in keys if key.startswith(prefix)]
        return [name for name in names if self.groups.get(name) in groups]


customers: Router[CustomerVisit] = Router()
staff: Router[StaffVisit] = Router()
branches: Router[StaffVisit] = Router()
"""These handlers are what a manager of the main group can use in any group."""

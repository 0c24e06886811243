"""Defines one call from the page as its handler sees it, and holds the register of handlers."""

from collections.abc import Awaitable, Callable
from dataclasses import dataclass, field
from functools import partial
from typing import Annotated, Any

from pydantic import AfterValidator, BaseModel, ConfigDict, Field

from bot.loyalty.activity.changes import Watch
from bot.loyalty.core import Core, fingerprint
from bot.loyalty.counter import Request, lookups, shift
from bot.loyalty.problems import NotAllowed, Problem
from bot.loyalty.shop import access, workplaces
from bot.loyalty.shop.access import Caller, Role, Staff
from bot.present import user_names
from bot.present.door import Door
from bot.present.parsing.text import clean
from bot.present.translator import Translator
from bot.required import required
from bot.store.records.operations import Operation
from bot.store.records.people import Person
from bot.web.miniapp.launch import Launch

Json = dict[str, Any]
Line = Annotated[str, Field(max_length=300), AfterValidator(clean)]

RESULT_SECONDS = 1.5
"""A write's answer waits this long for the result. After that the page hears of it as of any change."""
ON_ITS_WAY_SECONDS = 60
"""A request is taken to have spent at most this long in the network."""


class Fields(BaseModel):
    """Holds all that any call can be given."""

    model_config = ConfigDict(coerce_numbers_to_str=True, hide_input_in_errors=True, defer_build=True)

    key: str = Field("", pattern=r"^[ -~]{16,64}$")
    age: float = Field(0, ge=0, le=10**9)
    """This counts the seconds since the page first tried this request."""
    scan_age: float | None = Field(None, ge=0, le=10**9)
    """This counts the seconds from the scan to that first try. A sale that has it may have waited on the phone."""
    card: Line = ""
    """This is a card's code, or a scan's id."""
    amount: str = Field("", max_length=300)
    who: Line = ""
    item: Line = ""
    """This is what a button stands for."""
    instead: Line = ""
    desk: Line = ""
    shop: Line = ""
    currency: Line = ""
    """The page showed this shop and this currency, and either may have changed since."""
    unit: Line = ""
    """The page's keypad counted this, and no money."""
    brief: bool = False
    seen: Line = ""
    """This is the mark of what the page shows."""


async def _role_in(core: Core, user_id: int, chat_id: int) -> Role:
    return await core.role_of(chat_id, user_id)


@dataclass(slots=True, kw_only=True)
class Call:
    kit: Door
    watch: Watch
    name: str
    launch: Launch
    person: Person
    t: Translator
    fields: Fields
    at: float
    context: Json = field(default_factory=dict)
    """A refusal carries this beside its message."""

    @property
    def core(self) -> Core:
        return self.kit.core

    @property
    def caller(self) -> Caller:
        user = self.launch.user
        name = user_names.in_full(f"{user.first_name} {user.last_name}", user.id)
        return Caller(user.id, name, partial(_role_in, self.core, user.id))

    @property
    def key(self) -> str:
        """Returns the call's key.

        It is empty if the call brought none, which can then enter no operation of its own.
        """
        return f"app:{self.launch.user.id}:{self.fields.key}" if self.fields.key else ""

    @property
    def terms(self) -> str:
        fields = self.fields
        customer = fields.who if fields.who and fields.scan_age is not None else fields.card
        return fingerprint(f"{self.name}\n{customer}\n{fields.amount}{fields.unit}\n{fields.item}")

    def require_currency(self) -> None:
        if self.fields.currency not in ("", self.core.settings.currency):
            raise Problem("amount-foreign", currency=self.core.settings.currency)

    async def workplaces(self) -> list[Staff]:
        """Lists where the caller is staff, and refuses anyone else.

        Telegram is asked anew for every call. The chosen desk comes first, if it is still theirs.
        """
        if not (admitted := await workplaces.anywhere(self.core, self.caller, self.fields.desk, str(self.at))):
            raise NotAllowed("not-staff")
        return admitted

    async def admit(self) -> Request:
        return self.request_by((await self.workplaces())[0])

    async def admit_to_own(self, ref: str) -> tuple[Request, Operation]:
        """Finds an operation of the caller's, and admits them to the desk where they entered it."""
        if not (op := await shift.own(self.core, self.launch.user.id, ref)):
            await self.admit()
            raise Problem("button-stale")
        return self.request_by(await access.admit_where_asked(self.core, self.caller, op)), op

    def request_by(self, staff: Staff) -> Request:
        open_since = self.at - self.fields.age - ON_ITS_WAY_SECONDS
        return Request(self.key, self.at, staff, True, open_since=open_since, app_terms=self.terms, age=self.fields.age)

    async def result_of(self, ref: str) -> Operation:
        await self.watch.until_at_rest(ref, RESULT_SECONDS)
        return required(await lookups.operation(self.core, ref))


Handler = Callable[[Call], Awaitable[Json]]


@dataclass(frozen=True, slots=True)
class Route:
    method: str
    handler: Handler
    cost: float
    """A call counts this much towards `FLOOD_LIMIT`, where a message in the chat counts as 1."""
    is_kept: bool
    """The phone may have kept it through an outage, so the launch only has to have been recent back then."""


ROUTES: dict[str, Route] = {}


def route(method: str, name: str, cost: float = 1 / 3, *, is_kept: bool = False) -> Callable[[Handler], Handler]:
    def add(handler: Handler) -> Handler:
        ROUTES[name] = Route(method, handler, cost, is_kept)
        return handler

    return add

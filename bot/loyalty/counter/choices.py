"""Lists what staff can do about an operation from its receipt. Both doors draw and route from `CHOICES`."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from decimal import Decimal
from enum import Enum, auto
from typing import ClassVar, get_args

from bot.loyalty.core import Core
from bot.loyalty.counter import enrolling, full_cards, repeats
from bot.loyalty.journal import decisions, restoring
from bot.loyalty.journal.rules import SPEND_APPROVAL
from bot.loyalty.journal.unusual import PRICE
from bot.loyalty.kinds import undo
from bot.loyalty.kinds.base import Request
from bot.loyalty.problems import Problem
from bot.loyalty.shop import counting
from bot.loyalty.shop.catalogue import DEFAULT_UNIT
from bot.required import required
from bot.store.records.operation_parts import Decision
from bot.store.records.operations import Operation, State


class Taker(Enum):
    """Says who may take an option. The service checks it again when the option is taken."""

    STAFF = auto()
    AUTHOR_OR_MANAGER = auto()
    MANAGER = auto()
    ANOTHER_MANAGER = auto()


@dataclass(frozen=True, slots=True)
class Option:
    """Describes one button under a receipt."""

    choice: "Choice"
    label: str
    """This message is on the button. It is given `amount` and `title`."""
    taker: Taker
    details: tuple[str, ...] = ()
    amount: Decimal | None = None
    starts_a_row: bool = False
    unit: str | None = None
    """The amount is in this unit, where that is not the operation's."""
    title: str | None = None

    def is_open_to_author(self, *, is_manager: bool) -> bool:
        return is_manager if self.taker == Taker.MANAGER else self.taker != Taker.ANOTHER_MANAGER


class Choice(ABC):
    name: ClassVar[str]
    """It is stored in buttons, so it never changes."""
    decides: ClassVar[bool] = True
    """It moves a waiting operation on, and enters no new one."""

    @abstractmethod
    def options(self, core: Core, op: Operation, *, early: bool) -> list[Option]:
        """Lists what is on offer now. `early` includes what the bot has not yet asked anyone for."""

    @abstractmethod
    async def take(self, core: Core, request: Request, ref: str, details: list[str]) -> Operation | None:
        """Returns the operation that it entered, if any. Anyone can forge `details`, which has at least two parts."""


class Enrol(Choice):
    name = "enrol"
    decides = False

    def options(self, core: Core, op: Operation, *, early: bool) -> list[Option]:
        is_offered = enrolling.is_for_a_stranger(core, op) and core.settings.allow_join
        return [Option(self, "button-enrol", Taker.AUTHOR_OR_MANAGER)] if is_offered else []

    async def take(self, core: Core, request: Request, ref: str, details: list[str]) -> Operation:
        return await enrolling.enrol_and_sell(core, request, ref)


def _question(op: Operation) -> str | None:
    return op.approval.question if op.state == State.ASKING else None


class Yes(Choice):
    name = "yes"

    def options(self, core: Core, op: Operation, *, early: bool) -> list[Option]:
        if not (question := _question(op)) or question == SPEND_APPROVAL:
            return []
        if question == PRICE and counting.cannot_be_meant(core, required(op.amount), required(op.unit)):
            return []
        return [Option(self, "button-go-ahead", Taker.AUTHOR_OR_MANAGER, (question,))]

    async def take(self, core: Core, request: Request, ref: str, details: list[str]) -> None:
        await decisions.answer(core, request.actor, ref, details[0], go_ahead=True)


class No(Choice):
    name = "no"

    def options(self, core: Core, op: Operation, *, early: bool) -> list[Option]:
        if not (question := _question(op)):
            return []
        label = "button-cancel" if question == SPEND_APPROVAL else "button-no"
        return [Option(self, label, Taker.AUTHOR_OR_MANAGER, (question,), starts_a_row=question == PRICE)]

    async def take(self, core: Core, request: Request, ref: str, details: list[str]) -> None:
        await decisions.answer(core, request.actor, ref, details[0], go_ahead=False)


class Meant(Choice):
    name = "meant"

    def options(self, core: Core, op: Operation, *, early: bool) -> list[Option]:
        if _question(op) != "unusual" or not (likely := op.approval.likely):
            return []
        return [Option(self, "button-meant", Taker.AUTHOR_OR_MANAGER, ("unusual",), likely, starts_a_row=True)]

    async def take(self, core: Core, request: Request, ref: str, details: list[str]) -> None:
        await decisions.correct(core, request.actor, ref, details[0])


class InsteadOfAPrice(Choice):
    """Books one of the shop's unit, or the same figure as money, where a count looks like a price."""

    name = "price"

    def options(self, core: Core, op: Operation, *, early: bool) -> list[Option]:
        if _question(op) != PRICE:
            return []
        taker = Taker.AUTHOR_OR_MANAGER
        one = Option(self, "button-meant", taker, ("one",), op.approval.likely, starts_a_row=True)
        money = Option(self, "button-meant", taker, ("money",), op.amount, starts_a_row=True, unit=DEFAULT_UNIT)
        return [one] * bool(op.approval.likely) + [money] * counting.may_be_money(core, required(op.amount))

    async def take(self, core: Core, request: Request, ref: str, details: list[str]) -> None:
        await decisions.correct(core, request.actor, ref, PRICE, as_money=details[0] == "money")


class FullCard(Choice):
    name = "full"
    decides = False

    def options(self, core: Core, op: Operation, *, early: bool) -> list[Option]:
        if not (reward := full_cards.filled_by(core, op)):
            return []
        return [Option(self, "button-spend-now", Taker.STAFF, (full_cards.id_of(reward),), title=reward.title)]

    async def take(self, core: Core, request: Request, ref: str, details: list[str]) -> Operation:
        return await full_cards.redeem_after(core, request, ref, details[0])


class Approve(Choice):
    name = "approve"

    def options(self, core: Core, op: Operation, *, early: bool) -> list[Option]:
        taker = Taker.MANAGER if decisions.author_may_approve(op) else Taker.ANOTHER_MANAGER
        return [Option(self, "button-approve", taker)] if op.state == State.HELD else []

    async def take(self, core: Core, request: Request, ref: str, details: list[str]) -> None:
        await decisions.approve(core, request.actor, ref, go_ahead=True)


class Decline(Choice):
    name = "decline"

    def options(self, core: Core, op: Operation, *, early: bool) -> list[Option]:
        return [Option(self, "button-decline", Taker.AUTHOR_OR_MANAGER)] if op.state == State.HELD else []

    async def take(self, core: Core, request: Request, ref: str, details: list[str]) -> None:
        await decisions.approve(core, request.actor, ref, go_ahead=False)


class Settle(Choice):
    name = "settle"

    def options(self, core: Core, op: Operation, *, early: bool) -> list[Option]:
        is_in_doubt = op.state == State.UNKNOWN and not (op.settling.resend_wanted or op.is_with_leat)
        if not (op.awaits_manager or (early and is_in_doubt)):
            return []
        attempt = str(op.sends)
        vouch = Option(self, "button-went-through", Taker.MANAGER, (attempt, "vouch"))
        return [
            *([vouch] if decisions.can_be_vouched_for(core, op) else []),
            Option(self, "button-send-again", Taker.MANAGER, (attempt, "resend"), starts_a_row=True),
            Option(self, "button-drop", Taker.MANAGER, (attempt, "drop")),
        ]

    async def take(self, core: Core, request: Request, ref: str, details: list[str]) -> None:
        attempt = details[0]
        decision = next((each for each in get_args(Decision) if each == details[1]), None)
        if not decision or not attempt.isdecimal() or len(attempt) > 5:
            raise Problem("button-stale")
        await decisions.resolve(core, request.actor, ref, int(attempt), decision)


class Undo(Choice):
    name = "undo"
    decides = False

    def options(self, core: Core, op: Operation, *, early: bool) -> list[Option]:
        is_offered = core.kinds[op.kind].can_undo(op) and not op.ending.undone_by
        follows_a_reward = full_cards.filled_by(core, op) is not None
        return [Option(self, "button-undo", Taker.STAFF, starts_a_row=follows_a_reward)] if is_offered else []

    async def take(self, core: Core, request: Request, ref: str, details: list[str]) -> Operation:
        return await repeats.once(core, request, lambda: undo.reverse(core, request, ref))


class Refund(Choice):
    """Leads to a question. Each door asks for the amount in its own way, with what `refunding.refundable` says."""

    name = "refund"
    decides = False

    def options(self, core: Core, op: Operation, *, early: bool) -> list[Option]:
        if not undo.can_refund(core, op) or (not op.basis.original and counting.has_no_part(core, op.amount, op.unit)):
            return []
        return [Option(self, "button-refund-more" if op.basis.original else "button-refund", Taker.STAFF)]

    async def take(self, core: Core, request: Request, ref: str, details: list[str]) -> None:
        raise Problem("amount-missing")


CHOICES: dict[str, Choice] = {
    choice.name: choice
    for choice in (
        Enrol(),
        Yes(),
        InsteadOfAPrice(),
        No(),
        Meant(),
        Approve(),
        Decline(),
        Settle(),
        FullCard(),
        Undo(),
        Refund(),
    )
}


def offered(core: Core, op: Operation, *, early: bool = False) -> list[Option]:
    return [option for choice in CHOICES.values() for option in choice.options(core, op, early=early)]


def is_a_decision(name: str) -> bool:
    return name in CHOICES and CHOICES[name].decides


async def take(core: Core, request: Request, name: str, arguments: str) -> Operation | None:
    """Carries out a button whose `arguments` are the reference and the option's details, parted by colons."""
    if name not in CHOICES:
        raise Problem("button-stale")
    # A decision from before a restore was made about things as they stood then.
    if is_a_decision(name) and request.at - request.age < await restoring.restored_at(core):
        raise Problem("button-stale")
    ref, *details = arguments.split(":")
    return await CHOICES[name].take(core, request, ref, [*details, "", ""])

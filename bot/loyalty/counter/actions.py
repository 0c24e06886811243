"""Lists what staff can do for the customer in a session with one tap. Both doors draw and route from `ACTIONS`."""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from dataclasses import dataclass
from typing import ClassVar

from bot.loyalty.contacts.customers import Customer, Who
from bot.loyalty.core import Core, fingerprint
from bot.loyalty.counter import lookups, repeats, sessions
from bot.loyalty.counter.sessions import CounterSession, Proof
from bot.loyalty.kinds import collect, voucher
from bot.loyalty.kinds.base import Request
from bot.loyalty.members.accounts import Summary, Wallet
from bot.loyalty.problems import Problem
from bot.store.records.operations import Operation


@dataclass(frozen=True, slots=True)
class Item:
    """Describes one button. Its id has at most 16 characters and no colon, to fit into a button's data."""

    action: "Action"
    id: str
    title: str | None = None
    """It is shown untranslated. An item without one goes by its action's label."""


class Action(ABC):
    name: ClassVar[str]
    """It names the chat's button and the app's route, so it never changes."""
    label: ClassVar[str]
    """This message is on the button. It is given the item's `title`."""
    note: ClassVar[str]
    """The app shows this message under the item's title."""
    needs: ClassVar[Proof]
    without_proof: ClassVar[str] = "action-needs-card"
    """This message says why the action is withheld from a session with less proof."""

    def needs_consent(self, session: CounterSession, item_id: str) -> bool:
        """Says whether the customer will be asked before it happens."""
        return False

    def is_open_to(self, session: CounterSession, item_id: str) -> bool:
        return session.proof_for(item_id) >= self.needs

    @abstractmethod
    def items(self, summary: Summary, wallet: Wallet) -> Iterable[Item]:
        """Lists the buttons. One can be tapped long after, so `take` checks any condition again."""

    @abstractmethod
    async def take(self, core: Core, request: Request, session: CounterSession, item_id: str) -> Operation:
        """Enters the operation. Anyone can forge `item_id`."""


class HandOver(Action):
    name = "hand"
    label = "button-hand-over"
    note = "app-paid"
    needs = Proof.NAME

    def items(self, summary: Summary, wallet: Wallet) -> Iterable[Item]:
        return [Item(self, code, reward.name) for code, reward in wallet.rewards]

    async def take(self, core: Core, request: Request, session: CounterSession, item_id: str) -> Operation:
        reward = await lookups.reception(core, item_id)
        if not reward or reward.contact_uuid != session.contact_uuid:
            raise Problem("button-stale")
        plastic = session.plastic_for(item_id)
        only_named = self.needs_consent(session, item_id) or bool(plastic)
        return await hand_over(core, request, item_id, only_named=only_named, plastic=plastic)

    def needs_consent(self, session: CounterSession, item_id: str) -> bool:
        return session.proof_for(item_id) == Proof.NAME


class UseVoucher(Action):
    name = "voucher"
    label = "button-use-voucher"
    note = "app-voucher"
    needs = Proof.PRESUMED
    without_proof = "voucher-needs-card"

    def items(self, summary: Summary, wallet: Wallet) -> Iterable[Item]:
        return [Item(self, fingerprint(each.code), each.title) for each in wallet.vouchers]

    async def take(self, core: Core, request: Request, session: CounterSession, item_id: str) -> Operation:
        vouchers = await core.leat.vouchers(session.account.contact_uuid)
        if not (code := next((each.code for each in vouchers if fingerprint(each.code) == item_id), None)):
            raise Problem("button-stale")
        # A voucher may allow several uses, but one session allows one.
        once = f"voucher:{session.id}:{item_id}"
        return await voucher.use(core, request, code, session.customer, once, session.plastic_for(item_id))


ACTIONS: dict[str, Action] = {action.name: action for action in (HandOver(), UseVoucher())}


async def take(core: Core, request: Request, name: str, session_id: str, item_id: str) -> Operation:
    action = ACTIONS[name]

    async def submit() -> Operation:
        session = await sessions.require_member(core, request, session_id)
        if not action.is_open_to(session, item_id):
            raise Problem(action.without_proof)
        return await action.take(core, request, session, item_id)

    return await repeats.once(core, request, submit)


async def hand_over(
    core: Core, request: Request, ref: str, *, only_named: bool = False, plastic: str | None = None
) -> Operation:
    """Hands over the reward with this collection code, which takes no session."""
    if not (op := await collect.collect(core, request, ref, only_named=only_named, plastic=plastic)):
        raise Problem("button-stale")
    return op


async def hand_over_typed(
    core: Core, request: Request, code: str, ref: str | None, who: Who | Customer | None
) -> Operation:
    """Takes a typed code for a reward's if it reads as `ref` and there is one, and otherwise for a voucher's."""
    op = await collect.collect(core, request, ref, who) if ref else None
    return op or await voucher.use(core, request, code, who)

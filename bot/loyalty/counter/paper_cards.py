"""Carries a paper card over for the customer in a session."""

from contextlib import suppress
from dataclasses import dataclass

from bot.loyalty import patience
from bot.loyalty.contacts.customers import Customer
from bot.loyalty.core import Core
from bot.loyalty.counter import lookups, repeats, sessions
from bot.loyalty.counter.sessions import CounterSession
from bot.loyalty.journal.rules import Column
from bot.loyalty.kinds import paper
from bot.loyalty.kinds.base import Request
from bot.loyalty.problems import Problem
from bot.loyalty.shop import counting, stamps
from bot.store.records.operations import Operation


@dataclass(frozen=True, slots=True)
class Terms:
    size: int
    """One card holds this many stamps."""
    may_have_had_one: bool

    @property
    def offered(self) -> int:
        """Returns how many numbers get a button. More doubles that."""
        return min(self.size, stamps.MOST_STAMPS)


def is_offered(core: Core, session: CounterSession) -> bool:
    has_cards = stamps.cheapest(core) is not None and not counting.is_measured(core, core.settings.earn_unit)
    return has_cards and bool(session.contact_uuid)


async def _card_size(core: Core) -> int:
    await patience.in_time(stamps.read_what_a_card_holds(core))
    if not (size := stamps.paper_card_size(core)):
        raise Problem("button-stale")
    return size


async def terms(core: Core, session: CounterSession) -> Terms:
    size = await _card_size(core)
    async with core.db.read() as db:
        return Terms(size, await paper.may_have_had_one(db, session.account.contact_uuid, session.email))


async def session_to_correct(core: Core, request: Request, reversal: Operation) -> CounterSession | None:
    """Returns the session of the paper card that this operation undoes, while it is the employee's and open."""
    undone = await lookups.operation(core, reversal.basis.original.ref) if reversal.basis.original else None
    if not undone or core.kinds[undone.kind].counts_as != Column.CARRIED:
        return None
    with suppress(Problem):
        return await sessions.require_member(core, request, undone.submission.session or "")
    return None


async def _effect_on(core: Core, session_id: str) -> str:
    return await repeats.unless_undone(core, f"paper:{session_id}")


async def refuse_a_second(core: Core, session_id: str) -> None:
    await repeats.refuse_if_taken(core, await _effect_on(core, session_id))


async def carry_over(core: Core, request: Request, session_id: str, count: int) -> Operation:
    async def submit() -> Operation:
        session = await sessions.require_member(core, request, session_id)
        await _card_size(core)
        customer = Customer(session.contact_uuid, session.email)
        once = await _effect_on(core, session.id)
        return await paper.carry_over(core, request, customer, count * stamps.worth(core), session.id, once)

    return await repeats.once(core, request, submit)

"""Gathers what staff see of the customer in a session, with only the actions that the session allows."""

import asyncio
from collections.abc import Sequence
from dataclasses import dataclass

from bot.leat import LeatError, Refused
from bot.leat.models import Reward
from bot.loyalty.core import Core
from bot.loyalty.counter import spending
from bot.loyalty.counter.actions import ACTIONS, Action, Item
from bot.loyalty.counter.sessions import CounterSession
from bot.loyalty.members import accounts


@dataclass(frozen=True, slots=True)
class Overview:
    email: str | None
    balance: int | None = None
    items: Sequence[Item] = ()
    affordable: Sequence[Reward] = ()
    note: str | None = None
    """This message says why something is missing."""


async def look(core: Core, session: CounterSession) -> Overview:
    """Never fails for Leat's sake, because a sale can be queued without it."""
    if not session.contact_uuid:
        return Overview(session.email, note="app-unknown-address")
    try:
        (summary, affordable), wallet = await asyncio.gather(
            spending.within_reach(core, session), accounts.wallet(core, session.account)
        )
    except Refused:
        return Overview(session.email)  # It was merged into another contact, which a sale finds by the address.
    except LeatError:
        return Overview(session.email, note="counter-no-balance")
    items = [item for action in ACTIONS.values() for item in action.items(summary, wallet)]
    allowed = [item for item in items if item.action.is_open_to(session)]
    reasons = {item.action.without_proof for item in items if item not in allowed}
    note = Action.without_proof if len(reasons) > 1 else next(iter(reasons), None)
    return Overview(summary.email or session.email, summary.balance, allowed, affordable, note)

"""Prices and books a purchase for the customer in a session."""

from dataclasses import replace
from decimal import Decimal

from bot.durations import HOUR
from bot.leat import LeatError, Refused
from bot.loyalty import patience
from bot.loyalty.core import Core
from bot.loyalty.counter import opening, repeats, sessions
from bot.loyalty.counter.opening import Shown
from bot.loyalty.counter.sessions import CounterSession
from bot.loyalty.kinds import sale
from bot.loyalty.kinds.base import Request
from bot.loyalty.problems import Problem
from bot.loyalty.shop import counting
from bot.loyalty.shop.access import Staff
from bot.store.records.operations import Operation

KEPT_SECONDS = 12 * HOUR
"""A sale may wait this long on the employee's phone."""
SLACK_SECONDS = 60
"""A sale that is sent in the last moment still has to get here."""


async def quote(core: Core, staff: Staff, amount: Decimal, unit: str, contact_uuid: str | None) -> int:
    """Asks Leat what the purchase would earn at this desk."""
    return await core.leat.calculate(staff.desk.shop_uuid, amount, unit, contact_uuid)


async def sell(core: Core, request: Request, session: CounterSession, amount: Decimal, unit: str) -> Operation:
    if not request.app_terms and session.unit != core.settings.earn_unit:  # The app says what its keypad showed.
        raise Problem("counter-unit-changed")
    # Whoever sends a bare card's code may not say since when they have been trying.
    if session.card_issued_at is not None:
        request = replace(request, open_since=session.card_issued_at)
    request = replace(request, instead_of=request.instead_of or session.reversal)
    if not counting.counts_units(core.settings):
        return await sale.sell(core, request, session.customer, amount, unit)
    # A message keeps its buttons after a sale. The app has one key for each customer instead.
    once = None if request.app_terms else await _effect_on(core, session.id)
    return await sale.sell(core, request, session.customer, amount, unit, session_id=session.id, once=once)


async def _effect_on(core: Core, session_id: str) -> str:
    return await repeats.unless_undone(core, f"sale:{session_id}")


async def refuse_a_second_sale(core: Core, session_id: str) -> None:
    """Answers a second tap with what the first did, which "nothing was booked" would belie."""
    await repeats.refuse_if_taken(core, await _effect_on(core, session_id))


def as_kept(request: Request, scan_age: float) -> Request:
    """Dates a sale that has waited on the phone back to when the employee booked it there.

    `scan_age` says how long before that the customer was scanned. Both times are the phone's word, which is good
    enough for credits that an address would earn too.
    """
    if request.age > KEPT_SECONDS + SLACK_SECONDS:
        raise Problem("sale-kept-too-long", count=KEPT_SECONDS // HOUR)
    timing = request.timing
    open_since = timing.open_since - scan_age
    return replace(request, at=request.at - request.age, received_at=timing.received_at, open_since=open_since)


async def sell_to_shown(
    core: Core, request: Request, shown: Shown, scan_age: float, amount: Decimal, unit: str
) -> Operation:
    """Books a sale whose scan has not been answered.

    An address or a plastic card's number is queued without Leat. Any other code may be a voucher's, whose owner only
    Leat knows, so that sale stays on the phone until Leat answers.
    """
    if scan_age > sessions.SESSION_SECONDS:
        raise sessions.Closed("counter-closed")
    who = shown.who
    if who and not shown.voucher:
        return await sale.sell(core, request, who, amount, unit)
    number = who if who and who.text.isdecimal() else None
    seconds = patience.COUNTER_SECONDS if number else patience.LONGEST_SECONDS
    try:
        scanned_at = request.at - scan_age
        session = await opening.open_session(
            core, request, shown, scanned_at=scanned_at, seconds=seconds, was_kept=True
        )
    except LeatError as error:
        if isinstance(error, Refused) or not number:
            raise
        return await sale.sell(core, request, number, amount, unit)
    return await sell(core, request, session, amount, unit)

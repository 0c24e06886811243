"""Draws the buttons that book a count, and serves /sale with only a customer in a group."""

from collections.abc import Sequence
from decimal import Decimal

from bot.chat import written
from bot.chat.screens import Button, Screen, button, in_rows
from bot.chat.staff.common import session_refusals
from bot.chat.visits import StaffVisit, Visit, staff
from bot.loyalty.counter import full_cards, opening, overview, selling, sessions
from bot.loyalty.counter.opening import Shown
from bot.loyalty.counter.overview import Overview
from bot.loyalty.counter.sessions import CounterSession
from bot.loyalty.shop import counting
from bot.present import counter as wording
from bot.present.markup import lines
from bot.present.parsing import arguments, shown
from bot.present.quantities import measures
from bot.present.translator import Translator, shorten

MOST_ON_A_BUTTON = 20
IN_A_ROW = 5


def quick_row(t: Translator, session: CounterSession) -> list[Button]:
    """Makes the row of +1, +2 and +3, which is empty where the shop counts money."""
    counts = counting.QUICK_COUNTS if counting.counts_units(t.settings) else ()
    return [button(wording.count(t, each), "count", session.id, each) for each in counts]


def more(t: Translator, session: CounterSession) -> Button:
    return button(t.plain("button-more"), "counts", session.id)


def redeem_row(t: Translator, session: CounterSession, seen: Overview) -> list[Button]:
    if not (reward := seen.full_card):
        return []
    label = t.plain("button-spend-now", title=shorten(t.title(reward.title), 36))
    return [button(label, "free", session.id, full_cards.offer_of(reward, seen.balance))]


def all_counts(t: Translator, session: CounterSession) -> list[Sequence[Button]]:
    buttons = [button(f"+{each}", "count", session.id, each) for each in range(1, MOST_ON_A_BUTTON + 1)]
    return in_rows(buttons, IN_A_ROW)


def tapped_count(visit: Visit) -> Decimal:
    return Decimal(visit.number(1))


async def lone_customer(visit: Visit) -> Shown | None:
    """Reads the arguments of /sale if they name a customer and nothing else, where the shop counts units."""
    if not counting.counts_units(visit.core.settings):
        return None
    is_alone = arguments.is_a_customer_alone(visit.arguments, await measures(visit))
    return shown.read(visit.kit, visit.arguments) if is_alone else None


async def offer_counts(visit: StaffVisit, named: Shown) -> Screen:
    return await counts_for(visit, await opening.open_session(visit.core, visit.request, named))


async def counts_for(visit: StaffVisit, session: CounterSession) -> Screen:
    t = visit.t
    seen = await overview.look(visit.core, session)
    text = lines(
        wording.full_card(t, session, seen.full_card),
        wording.heading(t, session, seen),
        t(seen.note) if seen.note and seen.balance is None else None,
        "",
        t("counter-tap"),
    )
    last_row = [more(t, session), _cancel(t, session)]
    return Screen(text, [redeem_row(t, session, seen), quick_row(t, session), last_row])


def _cancel(t: Translator, session: CounterSession) -> Button:
    return button(t.plain("button-cancel"), "uncount", session.id)


def replied_session(visit: Visit) -> str | None:
    """Returns the session of the counts that this message replies to. Once booked or cancelled, they are gone."""
    return written.replied_button(visit, "uncount")


async def session_of(visit: StaffVisit, session_id: str) -> CounterSession:
    """Words a refusal for buttons that a whole group sees."""
    await selling.refuse_a_second_sale(visit.core, session_id)
    with session_refusals(closed="count-expired", not_theirs="count-not-yours"):
        return await sessions.require_open(visit.core, visit.request, session_id)


@staff.tap("count")
async def count(visit: StaffVisit) -> None:
    session = await session_of(visit, visit.argument(0))
    await selling.sell(visit.core, visit.request_in_place, session, tapped_count(visit), session.unit)


@staff.tap("counts")
async def more_counts(visit: StaffVisit) -> Screen:
    t = visit.t
    session = await session_of(visit, visit.argument(0))
    text = lines(wording.heading(t, session), "", t("counter-tap"))
    return Screen(text, [*all_counts(t, session), [_cancel(t, session)]])


@staff.tap("uncount")
async def cancel(visit: StaffVisit) -> Screen:
    await session_of(visit, visit.argument(0))
    return Screen(visit.t("count-cancelled"))


@staff.tap("free")
async def redeem(visit: StaffVisit) -> None:
    with session_refusals(closed="spend-expired", not_theirs="spend-not-yours"):
        await full_cards.redeem(visit.core, visit.request, visit.argument(0), visit.argument(1))

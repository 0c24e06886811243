"""Draws the counter screen in time whatever Leat does, and fills in what Leat sends later."""

import asyncio
from collections.abc import AsyncIterator, Mapping

from bot.chat.screens import Button, Screen, button, in_rows
from bot.chat.staff import spending, stamping
from bot.chat.transport import follow_ups
from bot.chat.views.paging import page_of, pager
from bot.chat.visits import CustomerVisit
from bot.loyalty import patience
from bot.loyalty.counter import current, overview, paper_cards
from bot.loyalty.counter.overview import Overview, Reading
from bot.loyalty.counter.sessions import CounterSession
from bot.loyalty.shop import access, counting
from bot.loyalty.shop.workplaces import Workplaces
from bot.present import counter as wording
from bot.present.markup import lines
from bot.store.records.desks import Desk

PAGE_ITEMS = 20
DESKS_AT_HAND = 8
WAIT_SECONDS = 1.4
"""All waits for Leat end this long after the message came, which leaves Telegram the rest of two seconds."""
LEAST_SECONDS = 0.3
"""A message that has had to wait still gives a quick Leat this long."""
LATE_SECONDS = 20
RETRY_PAUSES = (5, 15, 30)


def seconds_left(visit: CustomerVisit) -> float:
    waited = visit.core.clock() - (visit.received_at or visit.at)
    return min(patience.COUNTER_SECONDS, max(LEAST_SECONDS, WAIT_SECONDS - waited))


async def show(visit: CustomerVisit, scan: CounterSession, places: Workplaces, page: int = 0) -> Screen:
    if not scan.contact_uuid:
        return await _draw(visit, scan, places, page, await overview.look(visit.core, scan))
    reading = Reading(visit.core, scan)
    seen = await reading.within(seconds_left(visit))
    screen = await _draw(visit, scan, places, page, seen)
    if not seen.is_complete:
        visit.core.tasks.spawn("counter screen", _fill_in(visit, scan, places, page, reading, screen))
    return screen


async def _fill_in(
    visit: CustomerVisit, scan: CounterSession, places: Workplaces, page: int, reading: Reading, shown: Screen
) -> None:
    """Runs beside the employee's next messages, so that an amount does not wait for it."""
    edits = 0
    async for seen in _later_looks(visit, scan, reading):
        if not await current.is_still(visit.core, scan):
            return
        if (screen := await _draw(visit, scan, places, page, seen, is_late=True)) != shown:
            edits += 1
            await follow_ups.edit(visit, screen, f"look:{edits}")
            shown = screen
        if seen.is_complete:
            return


async def _later_looks(visit: CustomerVisit, scan: CounterSession, reading: Reading) -> AsyncIterator[Overview]:
    """Yields what the reads under way bring, and then asks again a few times for what has failed."""
    yield await reading.with_the_balance(LATE_SECONDS)
    yield await reading.within(LATE_SECONDS)
    for pause in RETRY_PAUSES:
        await asyncio.sleep(pause)
        if not await current.is_still(visit.core, scan):
            return
        if (seen := await Reading(visit.core, scan).within(LATE_SECONDS)).balance is not None:
            yield seen


async def _draw(
    visit: CustomerVisit,
    scan: CounterSession,
    places: Workplaces,
    wanted_page: int,
    seen: Overview,
    *,
    is_late: bool = False,
) -> Screen:
    t = visit.t
    items = [button(wording.label(t, item), item.action.name, scan.id, item.id) for item in seen.items]
    items += spending.choices(t, scan, seen.affordable)
    shops = await visit.core.catalogue.shops.get_or({})
    here, *others = (staff.desk for staff in places.admitted)
    elsewhere = [switch(visit, scan, desk, shops) for desk in others[:DESKS_AT_HAND]]
    if places.unasked or len(others) > DESKS_AT_HAND:
        elsewhere.append(button(t.plain("button-all-shops"), "desks", 0, scan.id))
    shop = t("counter-shop", shop=shops.get(here.shop_uuid, here.shop_uuid)) if elsewhere else None
    shown = lines(
        wording.full_card(t, scan, seen.full_card),
        # A stranger's address is shown whole, so that a slip in it can be seen.
        t("counter-title", customer=wording.customer(t, scan.name, seen.email) if scan.contact_uuid else seen.email),
        wording.balance(t, seen.balance),
        t(seen.note) if seen.note else None,
        shop,
        "",
        t("counter-prompt"),
    )
    listed, page, has_more = page_of(items, PAGE_ITEMS, wanted_page)
    done = button(t.plain("button-cancel"), "cancel", scan.id)
    buttons = [*in_rows(listed, 1), pager(t, page, has_more, "counter", scan.id), *in_rows([*elsewhere, done], 1)]
    if counting.counts_units(visit.core.settings):
        buttons = [*_for_stamps(visit, scan, seen, is_late=is_late), *buttons]
    return Screen(shown, buttons, subject=current.subject_of(scan.id))


def _for_stamps(visit: CustomerVisit, scan: CounterSession, seen: Overview, *, is_late: bool) -> list[list[Button]]:
    t = visit.t
    counts = stamping.quick_row(t, scan)
    redeem = stamping.redeem_row(t, scan, seen)
    rarer = [stamping.more(t, scan)]
    if paper_cards.is_offered(visit.core, scan):
        rarer.append(button(t.plain("button-paper"), "paper", scan.id))
    # A reward that comes late must not take the place of the button that a finger is on its way to.
    return [counts, rarer, redeem] if is_late else [redeem, counts, rarer]


def switch(visit: CustomerVisit, scan: CounterSession, desk: Desk, shops: Mapping[str, str]) -> Button:
    label = visit.t.plain("button-other-shop", shop=shops.get(desk.shop_uuid, desk.shop_uuid))
    return button(label, "desk", scan.id, access.desk_id(desk))

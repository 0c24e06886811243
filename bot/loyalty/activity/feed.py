"""Follows Leat's history, to learn of what happened outside the bot.

Pages are addressed by their depth below the newest row, which needs neither of Leat's filters. The feed goes down
until a page ends in a row that it knows, and then takes page after page from there upwards, oldest first.
"""

from math import ceil

from bot.durations import DAY, HOUR
from bot.leat import TooLarge
from bot.leat.budget import Priority, priority
from bot.leat.client import PAGE_SIZE
from bot.loyalty.activity import notices
from bot.loyalty.activity.intake import FACT, Intake, Overtaken, Sweep
from bot.loyalty.core import Core
from bot.loyalty.journal.history_cache import OVERLAP_SECONDS
from bot.store import facts, processes

TIMER = "feed"
READ_AT = "feed_read_at"
GRACE_SECONDS = 180
"""The feed counts as behind once a run is this late."""
FIRST_PAGES = 20
FIRST_DEPTH = 3
SLACK = 5
"""This many rows may arrive between two calls without costing a third."""
MOST_MISSES = 60
DEEPEST = 10_000_000

SWEEP_SECONDS = HOUR
SWEEP_SECONDS_WITHOUT_TOTAL = 300
LATE_SECONDS = 2 * DAY
"""A row that is dated further back than this is not looked for."""
SWEEP_DEPTH = 50_000
SWEEP_PAGES_PER_RUN = 10
SWEEP_REST_PER_ROW = 0.02


async def follow(core: Core) -> None:
    intake = await Intake.resume(core)
    began_at = core.clock()
    try:
        with priority(Priority.BULK):
            if intake.is_new:
                await _begin(core, intake)
                return await _note_read(core, began_at)
            total = await _catch_up(core, intake)
            await _note_read(core, began_at)
            await _sweep(core, intake, total)
    except Overtaken:
        return None
    return await notices.announce(core)


async def _note_read(core: Core, at: float) -> None:
    async with core.db.write() as tx:
        await facts.put(tx, READ_AT, at)


async def read_until(core: Core) -> float:
    """Returns when the feed last had all that Leat showed, or zero if it never has."""
    async with core.db.read() as db:
        return float(await facts.get(db, READ_AT) or (await facts.get(db, FACT) or {}).get("at", 0))


async def behind_since(core: Core) -> float | None:
    until = await read_until(core)
    return until if 0 < until < core.clock() - core.settings.feed_seconds - GRACE_SECONDS else None


async def _begin(core: Core, intake: Intake) -> None:
    """Remembers the newest rows at the first start, and sets the floor that the rest lies below.

    What is there at the first start counts as the past.
    """
    began_at = core.clock()
    place = intake.place
    place.swept_at = began_at
    past = []
    for number in range(1, FIRST_PAGES + 1):
        page = await core.leat.transactions(page=number)
        past += page.rows
        place.accounted = page.total if number == 1 else place.accounted
        if page.is_last(number, PAGE_SIZE) or not page.rows:
            break
        if page.rows[-1].is_before(began_at - 1) or number == FIRST_PAGES:
            place.floor = min(page.rows[-1].at or began_at, began_at)
            break
    await intake.remember(past)


def _page_at(depth: int) -> tuple[int, int]:
    """Returns the number and size of the page that holds the row at this depth, and most rows above it."""
    if depth <= PAGE_SIZE:
        return 1, depth
    size = min(range(PAGE_SIZE // 2, PAGE_SIZE + 1), key=lambda size: (ceil(depth / size) - 1) * size)
    return ceil(depth / size), size


async def _catch_up(core: Core, intake: Intake) -> int | None:
    """Takes in the new rows at the top of the history. Returns the number of rows that Leat has, if it says."""
    depth = FIRST_DEPTH
    step = 2 * SLACK
    unread = 0
    misses = 0
    while misses < MOST_MISSES and depth < DEEPEST:
        number, size = _page_at(depth)
        page = await core.leat.transactions(page=number, limit=size)
        above = (number - 1) * size
        new = await intake.new_among(page.rows)
        if new and new[-1] is page.rows[-1] and not page.is_last(number, size):  # there may be more below
            estimate = 0 if unread else intake.missing(page.total) + 2
            unread = above + size
            depth = estimate if estimate > unread else unread + step
            step = 2 * step
            misses = misses + 1
            continue
        await intake.take(new, number, size)
        if number == 1:
            return page.total
        if not new and unread and above - unread > PAGE_SIZE:  # far too deep
            depth = (unread + above) // 2
            step = (above - unread) // 4
        else:
            depth = above + SLACK
            step = 2 * SLACK
            unread = 0
            misses = 0 if new else misses
    raise TooLarge("a history that never ends")


async def _sweep(core: Core, intake: Intake, total: int | None) -> None:
    """Looks below known rows for those that came late or carry a wrong date, a few pages in each run."""
    place = intake.place
    if total is not None and (place.accounted is None or total < place.accounted):
        place.accounted = total
    place.sweep = place.sweep or _due_sweep(core, intake, total)
    for _ in range(SWEEP_PAGES_PER_RUN):
        if place.sweep:
            await _sweep_a_page(core, intake, place.sweep)
    await intake.save()
    if place.sweep:
        async with core.db.write("timers") as tx:
            await processes.hasten_timer(tx, TIMER, core.clock())


def _due_sweep(core: Core, intake: Intake, total: int | None) -> Sweep | None:
    """Returns the sweep that is due, if any.

    Leat's total shows that a row is missing, unless a deleted one hides it. So there is a routine sweep too.
    """
    now = core.clock()
    place = intake.place
    if place.swept_at > now:  # the bot last ran on a clock that was far ahead
        place.swept_at = place.rest_until = now
    if (wanted := intake.missing(total)) and now >= place.rest_until:
        return Sweep(until=min(now, place.at) - LATE_SECONDS, wanted=wanted)
    if now - place.swept_at < (SWEEP_SECONDS_WITHOUT_TOTAL if total is None else SWEEP_SECONDS):
        return None
    lag = max(0.0, now - place.at)  # Leat's clock is behind ours by no more than this
    since = place.swept_at
    place.swept_at = now
    return Sweep(until=since - max(lag, core.clock.lead) - OVERLAP_SECONDS)


async def _sweep_a_page(core: Core, intake: Intake, sweep: Sweep) -> None:
    place = intake.place
    size = PAGE_SIZE if sweep.depth else PAGE_SIZE // 5  # most late rows are only a little late
    number = sweep.depth // size + 1
    page = await core.leat.transactions(page=number, limit=size)
    new = await intake.new_among(page.rows)
    sweep.depth = number * size
    sweep.found += len(new)
    is_deep_enough = bool(page.rows) and page.rows[-1].is_before(max(sweep.until, intake.floor))
    if page.is_last(number, size) or is_deep_enough or 0 < sweep.wanted <= sweep.found or sweep.depth >= SWEEP_DEPTH:
        place.sweep = None
        place.rest_until = core.clock() + sweep.depth * SWEEP_REST_PER_ROW
        intake.account_for(max(0, sweep.wanted - sweep.found))  # the rest is too old to look for
    await intake.take(new, number, size)

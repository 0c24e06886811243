"""Holds the rule that nobody gets more than one message on a day of the shop's calendar, or two in seven such days."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import date
from itertools import combinations

from bot.durations import DAY
from bot.loyalty.campaigns import hours, timing
from bot.loyalty.core import Core
from bot.store import audiences, campaigns, deliveries
from bot.store.audiences import Selection
from bot.store.database import Heavy, Session
from bot.store.deliveries import Recipient
from bot.store.records.campaigns import ANNOUNCEMENT, Campaign, Stage

WEEK_DAYS = 7
FORGOTTEN_SECONDS = WEEK_DAYS * DAY
"""For this long after a restore, only the database that was lost knew who has had a message."""
LOOK_BACK_SECONDS = (WEEK_DAYS + 1) * DAY
PEOPLE_AT_ONCE = 1000


def fits(day: date, taken: Sequence[date]) -> bool:
    """Says whether a message on that day keeps within the caps, beside those on earlier and later days."""
    spans = (max(day, *pair) - min(day, *pair) for pair in combinations(taken, 2))
    return day not in taken and all(span.days >= WEEK_DAYS for span in spans)


async def planned(db: Session, *, but_for: int = 0) -> list[Campaign]:
    """Lists the announcements that are going out or will. One that is paused may never go on, so it keeps no place."""
    coming = await campaigns.in_stages(db, Stage.SCHEDULED, Stage.SENDING)
    return [each for each in coming if each.kind == ANNOUNCEMENT and each.id != but_for]


async def over(core: Core, db: Session, user_ids: Sequence[int], at: float, plans: Sequence[Campaign]) -> set[int]:
    """Returns those of these people who may not get a message at that time.

    A turn in one of the `plans` counts as a message. One that is held back counts too until its announcement has gone,
    or whatever comes first would reach that half alone and spoil the comparison.
    """
    zone = core.settings.zone
    starts = {each.id: timing.start_of(core, each) for each in plans}
    days = defaultdict(list)
    for each in await deliveries.taken(db, user_ids, at - LOOK_BACK_SECONDS):
        time = each.sent_at or starts.get(each.campaign_id)
        if time and not (each.held_back and time < at):
            days[each.user_id].append(hours.day_of(zone, time))
    day = hours.day_of(zone, at)
    return {user_id for user_id, taken in days.items() if not fits(day, taken)}


async def count_over(core: Core, chosen: Selection, at: float, *, but_for: int) -> int:
    """Counts those in an audience who may not get a message at that time, beside all that is planned."""
    async with core.db.heavy(Heavy.ROSTER) as db:
        plans = await planned(db, but_for=but_for)
        sizes = await audiences.alike(db, chosen, at - LOOK_BACK_SECONDS)
        examples = list(sizes)
        parts = (examples[start : start + PEOPLE_AT_ONCE] for start in range(0, len(examples), PEOPLE_AT_ONCE))
        return sum([sizes[each] for some in parts for each in await over(core, db, some, at, plans)])


async def within(core: Core, people: Sequence[Recipient], at: float) -> list[Recipient]:
    """Lists those of these people who may get a message at that time, beside all that is planned."""
    async with core.db.read() as db:
        plans = await planned(db)
    found = []
    for start in range(0, len(people), PEOPLE_AT_ONCE):
        some = people[start : start + PEOPLE_AT_ONCE]
        async with core.db.read() as db:
            resting = await over(core, db, [who.user_id for who in some], at, plans)
        found += [who for who in some if who.user_id not in resting]
    return found

"""Holds the rule that nobody gets more than one message on a day of the shop's calendar, or two in seven such days."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from itertools import combinations

from bot.durations import DAY
from bot.loyalty.campaigns import hours, timing
from bot.loyalty.core import Core
from bot.store import campaigns, deliveries
from bot.store.database import Session
from bot.store.deliveries import Recipient
from bot.store.records.campaigns import ANNOUNCEMENT, Stage

WEEK_DAYS = 7
FORGOTTEN_SECONDS = WEEK_DAYS * DAY
"""For this long after a restore, only the database that was lost knew who has had a message."""
PEOPLE_AT_ONCE = 1000


@dataclass(frozen=True, slots=True)
class Plans:
    """Says which planned messages count as if they had been sent."""

    starts: Mapping[int, float] = field(default_factory=dict)
    """This maps the id of each announcement to the time at which it goes out."""
    with_held_back: bool = False


def fits(day: date, taken: Sequence[date]) -> bool:
    """Says whether a message on that day keeps within the caps, beside those on earlier and later days."""
    spans = (max(day, *pair) - min(day, *pair) for pair in combinations(taken, 2))
    return day not in taken and all(span.days >= WEEK_DAYS for span in spans)


async def plans(core: Core, db: Session, *, but_for: int = 0, with_held_back: bool = False) -> Plans:
    """Finds the announcements that are going out or will. One that is paused may never go on, so it holds no place."""
    coming = await campaigns.in_stages(db, Stage.SCHEDULED, Stage.SENDING)
    others = [each for each in coming if each.kind == ANNOUNCEMENT and each.id != but_for]
    return Plans({each.id: timing.start_of(core, each) for each in others}, with_held_back)


async def over(core: Core, db: Session, user_ids: Sequence[int], at: float, planned: Plans) -> set[int]:
    """Returns those of these people, given in rising order, who may not get a message at that time."""
    zone = core.settings.zone
    days = defaultdict(list)
    for each in await deliveries.taken(db, user_ids[0], user_ids[-1], at - (WEEK_DAYS + 1) * DAY):
        start = planned.starts.get(each.campaign_id) if planned.with_held_back or not each.held_back else None
        if time := each.sent_at or start:
            days[each.user_id].append(hours.day_of(zone, time))
    day = hours.day_of(zone, at)
    return {each for each in user_ids if each in days and not fits(day, days[each])}


async def within(core: Core, people: Sequence[Recipient], at: float, planned: Plans) -> list[Recipient]:
    """Lists those of these people, given in the order of their ids, who may get a message at that time."""
    found = []
    for start in range(0, len(people), PEOPLE_AT_ONCE):
        some = people[start : start + PEOPLE_AT_ONCE]
        async with core.db.read() as db:
            resting = await over(core, db, [who.user_id for who in some], at, planned)
        found += [who for who in some if who.user_id not in resting]
    return found

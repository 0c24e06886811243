"""Shows a manager a reminder's words, and how many it would reach, on its screen in /setup."""

from bot.chat.screens import Screen, button
from bot.chat.views import campaigns as views
from bot.chat.visits import StaffVisit
from bot.durations import DAY
from bot.loyalty.campaigns import hours, occasions, reach
from bot.loyalty.campaigns.reach import Reach
from bot.loyalty.campaigns.reminders import REMINDERS, next_time
from bot.loyalty.campaigns.rules import Fact
from bot.present.markup import lines

AGAIN = "again"
EXAMPLE_CREDITS = 10


async def outlook(visit: StaffVisit, option: str, asked: str) -> Screen:
    """Draws that part of the screen. `asked` is `AGAIN` if the manager wants to see how far the count has got."""
    t = visit.t
    counted = await reach.today(visit.core, visit.actor, REMINDERS[option], afresh=asked != AGAIN)
    missing = 1 if t.in_stamps else EXAMPLE_CREDITS
    example = Fact("", t.plain("reminder-example"), missing, t.now + (occasions.NOTICE_DAYS - 1) * DAY)
    words = views.reminder(t, option, [example])
    text = lines("", t("reminder-words"), words, "", _reach(visit, counted), t("setup-trial"))
    is_open = not counted.rests_until and (counted.is_counting or counted.has_failed or counted.candidates is None)
    return Screen(f"\n{text}", [[button(t.plain("button-refresh"), "option", 0, option, AGAIN)]] * is_open)


def _reach(visit: StaffVisit, counted: Reach) -> str:
    t = visit.t
    if counted.rests_until:
        return t("reach-resting", when=t.when(counted.rests_until))
    if counted.candidates is None:
        return t("reach-unknown")
    zone = t.settings.zone
    is_today = hours.day_of(zone, next_time(visit.core)) == hours.day_of(zone, t.now)
    day = t("reach-today" if is_today else "reach-tomorrow")
    if counted.is_exact:
        return t("reach-exact", day=day, count=counted.found)
    if counted.has_failed or counted.is_counting:
        key = "reach-counting" if counted.is_counting else "reach-failed"
        return t(key, day=day, count=counted.found, most=counted.at_most)
    return t("reach-about", day=day, count=counted.estimate, left=counted.asked, most=counted.candidates)

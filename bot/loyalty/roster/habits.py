"""Works a member's habit out from their visits, in the days of the shop's calendar."""

from collections.abc import Iterable, Sequence
from datetime import datetime
from itertools import groupby, pairwise
from zoneinfo import ZoneInfo

from bot.store.records.roster import Habit, Past, Source
from bot.store.reports.visits import Entry

DAYS_FOR_A_RHYTHM = 4


def _by_day(times: Iterable[float], zone: ZoneInfo) -> list[list[float]]:
    return [list(day) for _, day in groupby(sorted(set(times)), lambda at: datetime.fromtimestamp(at, zone).date())]


def of(visits: Sequence[float], earlier: Habit, kept_from: float, zone: ZoneInfo) -> Habit:
    """Sums up the visits, together with those of the earlier habit that are too old to be stored."""
    times = [*visits, *(at for at in earlier.times if at < kept_from)]
    if not (days := _by_day(times, zone)):
        return Habit()
    first_at = days[0][0]
    second_at = days[1][0] if len(days) > 1 else None
    third_last_at, second_last_at, last_at = [None, None, *(day[-1] for day in days)][-3:]
    back_after = None
    if second_at:
        back_after = (
            datetime.fromtimestamp(second_at, zone).date() - datetime.fromtimestamp(first_at, zone).date()
        ).days
    # Most of the older visits are forgotten, which would make the gaps between the others look long.
    recent = [day for day in days if day[0] >= kept_from]
    gaps = _gaps(recent if len(recent) >= DAYS_FOR_A_RHYTHM else days)
    return Habit(None, first_at, second_at, third_last_at, second_last_at, last_at, back_after, len(days), *gaps)


def _gaps(days: Sequence[Sequence[float]]) -> tuple[int, int]:
    """Returns the usual and the longest gap between the days, in seconds."""
    if len(days) < 2:
        return 0, 0
    usual = (days[-1][-1] - days[0][0]) / (len(days) - 1)
    return round(usual), round(max(later[0] - earlier[-1] for earlier, later in pairwise(days)))


def past_of(entries: Sequence[Entry], first_at: float | None, unexplained: int) -> Past | None:
    """Says whether the member came with credits, and so has bought before their first known purchase.

    `unexplained` is the part of their balance that no transaction accounts for.
    """
    outside = (each for each in entries if each.credits > 0 and not each.is_ours and not each.undone)
    sources = {each.source for each in outside if first_at is None or each.at < first_at}
    if unexplained > 0 or Source.DASHBOARD in sources:
        return Past.IMPORTED
    return Past.UNKNOWN if Source.UNKNOWN in sources else None

"""Works out what each campaign did.

An outcome is fixed when its 14 days are over, and only fixed ones give a verdict.
"""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from bot.durations import HOUR
from bot.loyalty.activity.intake import Intake
from bot.loyalty.campaigns import effect
from bot.loyalty.campaigns.effect import Group, Range
from bot.loyalty.campaigns.planning import rules_of
from bot.loyalty.core import Core
from bot.loyalty.kinds import issue
from bot.loyalty.roster import filling
from bot.loyalty.roster.kind_groups import kind_groups
from bot.loyalty.shop.access import Staff
from bot.required import required
from bot.store import campaigns, tallies
from bot.store.database import Heavy
from bot.store.operations import Issued
from bot.store.records.campaigns import PAST_THE_DRAFT, UNDER_WAY, Campaign, DeliveryState, Reason, Stage
from bot.store.tallies import WINDOW_SECONDS, Tally

SETTLING_SECONDS = 2 * HOUR
"""The feed's sweep and the fixing of outcomes each come once an hour."""


@dataclass(frozen=True, slots=True)
class Result:
    tallies: Sequence[Tally]
    keeps_growing: bool
    """It pools sends, and more of them will come."""
    is_under_way: bool = False

    def count(self, *states: DeliveryState) -> int:
        return sum(each.people for each in self.tallies if not states or each.state in states)

    @property
    def yet_to_hold_back(self) -> int:
        return sum(each.people for each in self.tallies if each.state == DeliveryState.WAITING and each.held_back)

    @property
    def opted_out(self) -> int:
        return sum(each.opted_out for each in self.tallies)

    def group(self, held_back: bool | None) -> Group:
        """Counts the buyers and the people in one group.

        A pool has only fixed outcomes, because open ones would count early buyers before those who never buy.
        """
        rows = [each for each in self.tallies if each.is_counted and each.held_back == held_back]
        rows = [each for each in rows if not each.open_since or not self.keeps_growing]
        return Group(sum(each.bought for each in rows), sum(each.people for each in rows))

    @property
    def is_a_trial(self) -> bool:
        return any(each.is_counted and each.held_back is not None for each in self.tallies)

    @property
    def final_at(self) -> float | None:
        """Returns the time by which every outcome should be fixed, or None if none is open."""
        starts = [each.open_since for each in self.tallies if each.open_since]
        return max(starts) + WINDOW_SECONDS + SETTLING_SECONDS if starts else None

    @property
    def extra_visits(self) -> Range | None:
        """Returns a range for the extra visits, if there is a verdict. A single send is judged once, at its end."""
        if not self.keeps_growing and (self.final_at or self.is_under_way):
            return None
        return effect.extra_visits(self.group(False), self.group(True), keeps_growing=self.keeps_growing)


async def fix_outcomes(core: Core) -> None:
    """Fixes the outcomes whose days are over.

    It goes only as far as the feed has read, which after an outage is not yet now.
    """
    ended_by = (await Intake.resume(core)).place.swept_at
    if not await _ended_windows(core, ended_by):
        return
    await filling.up_to_date(core)  # A reversal that it pairs may change an outcome.
    while outcomes := await _ended_windows(core, ended_by):
        async with core.db.write() as tx:
            await tallies.fix_outcomes(tx, outcomes)


async def _ended_windows(core: Core, ended_by: float) -> list[tuple[int, bool]]:
    async with core.db.heavy(Heavy.REPORT) as db:
        return await tallies.ended_windows(db, kind_groups(core), ended_by)


def _result_of(campaign: Campaign, counted: Sequence[Tally]) -> Result:
    own = [each for each in counted if each.campaign_id == campaign.id]
    return Result(own, keeps_growing=rules_of(campaign).recurs, is_under_way=campaign.state in UNDER_WAY)


async def progress_of(core: Core, ref: str) -> tuple[Campaign, Result]:
    async with core.db.read() as db:
        campaign = required(await campaigns.find(db, "ref", ref))
        return campaign, _result_of(campaign, await tallies.of(db, [campaign.id]))


def left_out(campaign: Campaign, result: Result) -> Counter[str | None]:
    """Counts by reason those whom an announcement will not reach. Earlier releases kept no reason."""
    reasons: Counter[str | None] = Counter({Reason.DROPPED_OUT: campaign.terms.dropped_out})
    is_stopped = campaign.state == Stage.STOPPED
    for each in result.tallies:
        if each.state == DeliveryState.SKIPPED:
            reasons[each.reason] += each.people
        elif each.state == DeliveryState.WAITING and is_stopped:
            reasons[Reason.STOPPED] += each.people
    if campaign.terms.started_at or is_stopped:
        reasons[Reason.DROPPED_OUT if campaign.terms.started_at else Reason.STOPPED] += campaign.terms.unlisted
    return +reasons


async def vouchers_of(core: Core, campaign: Campaign) -> Issued | None:
    if not campaign.terms.promotion_uuid:
        return None
    async with core.db.read() as db:
        return await issue.counted(db, campaign)


async def overview(core: Core, staff: Staff) -> tuple[list[tuple[Campaign, Result]], Result | None]:
    """Returns each campaign with its result, and a pooled result.

    Reminders come first, and then announcements from the newest. The pool covers the judged announcements that had a
    half held back, and is None unless there are at least two.
    """
    staff.require_manager()
    await fix_outcomes(core)
    async with core.db.heavy(Heavy.REPORT) as db:
        listed = await campaigns.in_stages(db, *PAST_THE_DRAFT)
        counted = await tallies.of(db, [each.id for each in listed], kind_groups(core))
    listed.sort(key=lambda each: (not rules_of(each).recurs, -each.id))
    results = [(each, _result_of(each, counted)) for each in listed]
    trials = [result for _, result in results if not result.keeps_growing and result.extra_visits]
    pooled = Result([row for result in trials for row in result.tallies], keeps_growing=True)
    return results, pooled if len(trials) > 1 else None

"""Tells a failure for one person, who is passed over, from one for everybody, which holds up the campaign."""

from bot.durations import HOUR
from bot.loyalty.campaigns import stages, turns
from bot.loyalty.campaigns.planning import rules_of
from bot.loyalty.campaigns.rules import MOST_FAILURES, Turn, let_it_rest
from bot.loyalty.core import Core
from bot.loyalty.problems import Problem
from bot.store import campaigns, deliveries, processes
from bot.store.database import Session
from bot.store.records.campaigns import Campaign, DeliveryState, Reason, Stage

SECOND_TRY_SECONDS = 10
REST_SECONDS = 30
LONGEST_OUTAGE = HOUR
LEAT_FAILED = "paused-by-leat"


async def postpone(core: Core, tx: Session, turn: Turn, seconds: float) -> None:
    due_at = core.clock() + seconds
    await deliveries.change(tx, turn.delivery, due_at=due_at)
    await processes.hasten_timer(tx, campaigns.TIMER, due_at)


async def try_once_more(core: Core, tx: Session, turn: Turn, reason: Reason, cause: Problem) -> None:
    """Gives a turn that failed a second try, and after that passes the person over."""
    if not await turns.is_due(core, tx, turn):
        return
    if turn.delivery.reason != reason:
        await deliveries.change(tx, turn.delivery, reason=reason)
        await postpone(core, tx, turn, SECOND_TRY_SECONDS)
        await count_a_failure(core, tx, turn.campaign, cause)
    elif reason == Reason.TELEGRAM and await _may_be_the_message(tx, turn.campaign):
        await stages.pause(core, tx, turn.campaign, cause)
    else:
        await turns.pass_over(tx, turn, reason)


async def _may_be_the_message(db: Session, campaign: Campaign) -> bool:
    """Says whether Telegram has taken the announcement for nobody, and no manager has said to go on all the same."""
    if rules_of(campaign).recurs or campaign.terms.failures_are_known:
        return False
    return not await deliveries.any_in(db, campaign.id, DeliveryState.SENT)


async def count_a_failure(core: Core, tx: Session, campaign: Campaign, cause: Problem) -> None:
    """Holds up a campaign that has failed for several people in a row. `campaign` is as this transaction read it."""
    if campaign.state != Stage.SENDING:
        return
    terms = campaign.terms
    terms.failures += 1
    terms.failure = cause.key
    is_too_many = terms.failures >= MOST_FAILURES
    recurs = rules_of(campaign).recurs
    if is_too_many and recurs:
        terms.failures = 0
        let_it_rest(core, campaign)
    await campaigns.save(tx, campaign)
    if is_too_many and not recurs:
        await stages.pause(core, tx, campaign, cause)


async def note_success(tx: Session, campaign: Campaign) -> None:
    terms = campaign.terms
    if terms.failures or terms.stuck_since:
        terms.failures = 0
        terms.stuck_since = None
        await campaigns.save(tx, campaign)


async def note_answer(core: Core, campaign: Campaign) -> None:
    """Notes that a whole batch met no outage, although it may have held nobody to write to."""
    if campaign.terms.stuck_since:
        async with core.db.write() as tx:
            current = await campaigns.get(tx, campaign.id)
            current.terms.stuck_since = None
            await campaigns.save(tx, current)


async def note_outage(core: Core, campaign: Campaign, cause: Problem) -> None:
    """Plans the next try, and pauses an announcement that has got nowhere for too long."""
    async with core.db.write() as tx:
        now = core.clock()
        await processes.hasten_timer(tx, campaigns.TIMER, now + REST_SECONDS)
        current = await campaigns.get(tx, campaign.id)
        if rules_of(current).recurs or current.state != Stage.SENDING:
            return
        terms = current.terms
        if terms.stuck_since and now > terms.stuck_since + LONGEST_OUTAGE:
            await stages.pause(core, tx, current, cause)
        else:
            terms.stuck_since = terms.stuck_since or now
            await stages.show(core, tx, current, cause)

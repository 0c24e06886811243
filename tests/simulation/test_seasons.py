"""Seasons pass the judge of campaigns, and it notices each rule that is broken on purpose."""

import asyncio
from collections import Counter

import pytest

from bot.chat.transport.listening import Listener
from bot.durations import DAY, HOUR
from bot.loyalty.campaigns import caps, hours, listing, mailing, occasions, results, setbacks, stages, timing, turns
from bot.loyalty.kinds import issue
from bot.sandbox.faults import LeatFault
from bot.store import audiences, campaigns, deliveries, personal, privacy
from bot.store.operations import Issued
from bot.store.records.campaigns import Reason, Stage
from tests.simulation.seasons import runs

NO_CONSENT = "messages without a yes, or after a no"
ILL_TIMED = "messages at night or on the wrong day"
AFTER_STOP = "messages and vouchers after Stop"
UNENDED = "announcements that hang, or end unsaid"
UNACCOUNTED = "people left out without a true reason"
FIGURES = "false campaign figures"


@pytest.mark.parametrize("seed", [2, 3])
def test_a_short_season_of_faults(seed):
    verdict = runs.season(seed, sittings=6)
    assert verdict.faults == {}
    assert all(verdict.counts[name] for name in ("campaign messages", "erasures", "crashes in seasons"))


async def a_planned_announcement(play):
    """Plans one for the afternoon. Until then one customer says no while the bot is down, and one erases."""
    shop = play.shop
    subscribers = play.subscribers
    await play.announcer.announce(later=(0, 15))
    await subscribers.erase(shop.phone(shop.customers[0]))
    await shop.rest()
    async with shop.down():
        await shop.go_to(shop.next_time(15) + 60)
        shop.phone(shop.customers[1]).send("/stop")
        await asyncio.sleep(10)
        polled = shop.telegram.on_get_updates

        async def slowly(fields):
            await asyncio.sleep(4)
            return await polled(fields)

        shop.telegram.on_get_updates = slowly
    await asyncio.sleep(20)


async def two_in_a_day(play):
    for _ in range(2):
        await play.announcer.announce(later=(0, 15))
    await play.shop.go_to(play.shop.next_time(15))
    await asyncio.sleep(70)


async def one_at_night(play):
    await play.shop.go_to(play.shop.next_time(22))
    await play.announcer.announce()
    await play.shop.rest()


async def one_that_misses_its_day(play):
    await play.announcer.announce(later=(0, 15))
    async with play.shop.down():
        await play.shop.skip(5 * DAY)
    await asyncio.sleep(20)


async def reminders_before_an_announcement(play):
    shop = play.shop
    await play.announcer.announce(later=(0, 15))
    for name in ("new", "away"):
        await shop.maria.say(f"/setup {name} everyone", "Reminders")
    for hour in (10, 15, 10):
        await shop.go_to(shop.next_time(hour))
        await asyncio.sleep(70)
        await shop.rest()


async def stop_amid_vouchers(play):
    """Stops one while a voucher is in doubt and another lands late."""
    play.shop.leat.faults.armed += [LeatFault.APPLIED_LATE]
    play.shop.leat.late_by = 40
    play.shop.leat.fails_for = lambda call: call.startswith("POST") and not play.shop.leat.faults.armed and is_broken
    is_broken = True
    title = await play.announcer.announce(voucher=True)
    await asyncio.sleep(15)
    await play.announcer.stop(title)
    await asyncio.sleep(5)
    is_broken = False
    await asyncio.sleep(70)


async def a_crash_amid_sending(play):
    steps = Counter()

    def should_die(step):
        steps[step] += 1
        return step == "after sendMessage" and steps[step] == 5

    play.shop.should_die = should_die
    await play.announcer.announce()
    await asyncio.sleep(20)


async def somebody_is_refused(play):
    async with asyncio.TaskGroup() as acting:
        acting.create_task(play.telegram_refuses_one(play.shop.customers[0]))
        await play.announcer.announce()


async def a_long_outage(play):
    with play.shop.trouble("Leat"):
        await play.announcer.announce(voucher=True)
        play.shop.leat.down = True
        await asyncio.sleep(40)
        await play.shop.skip(HOUR)
        await play.shop.rest()
        play.shop.leat.down = False


def returning(value):
    async def stub(*arguments, **keywords):
        return value

    return stub


def silence_is_yes(patch):
    is_a_customer = deliveries.people.c.user_id > 6_000_000_000
    patch.setattr(deliveries, "_RECIPIENTS", deliveries.select(*deliveries.RECIPIENT).where(is_a_customer))
    patch.setattr(audiences, "MAY_BE_WRITTEN_TO", is_a_customer)
    patch.setattr(turns, "obstacle", returning(None))


def what_is_unread_is_overtaken(patch):
    patch.setattr(Listener, "has_heard_all", returning(True))


def a_send_is_noted_afterwards(patch):
    async def claim(core, turn):
        async with core.db.write() as tx:
            return await turns.admit(core, tx, turn)

    patch.setattr(mailing, "claim", claim)


def there_is_no_night(patch):
    patch.setattr(hours, "next_open", lambda zone, at: at)


def nothing_is_late(patch):
    patch.setattr(timing, "is_late", lambda core, campaign: False)


def there_are_no_caps(patch):
    patch.setattr(caps, "fits", lambda day, taken: True)


def plans_keep_no_place(patch):
    patch.setattr(caps, "planned", returning([]))


def away_comes_sooner(patch):
    patch.setattr(occasions, "SHORTEST_WAIT", 14 * DAY)


def erasing_leaves_the_turns(patch):
    patch.setattr(privacy, "HOLDINGS", [each for each in personal.HOLDINGS if each.table.name != "deliveries"])


def stop_spares_the_vouchers(patch):
    patch.setattr(issue.Issue, "guards", ())


def stop_is_only_shown(patch):
    move = stages.move

    async def and_back(core, tx, campaign, stage, why=None):
        await move(core, tx, campaign, Stage.SENDING if stage == Stage.STOPPED else stage, why)

    patch.setitem(stages.STEPS, Stage.SENDING, {*stages.STEPS[Stage.SENDING], Stage.SENDING})
    patch.setattr(stages, "move", and_back)


def a_late_voucher_is_not_told(patch):
    patch.setattr(issue.Issue, "ended", returning(None))


def no_voucher_is_counted(patch):
    patch.setattr(results, "vouchers_of", returning(Issued(0, 0)))


def turns_are_given_at_the_start(patch):
    add = listing._add_some

    async def forgetting(core, tx, campaign_id, some):
        campaign = await campaigns.find(tx, "id", campaign_id)
        if campaign.due_at <= core.clock():
            campaign.terms.unlisted = 0
            await campaigns.save(tx, campaign)
            await add(core, tx, campaign_id, some)

    patch.setattr(listing, "_add_some", forgetting)


def a_false_reason(patch):
    pass_over = turns.pass_over
    patch.setattr(turns, "pass_over", lambda tx, turn, reason: pass_over(tx, turn, Reason.GONE))


def a_refusal_counts_as_sent(patch):
    patch.setattr(mailing, "take_back", lambda core, turn, refusal=None: mailing.record_sent(core, turn))


def a_refusal_counts_as_unsure(patch):
    patch.setattr(mailing, "take_back", returning(None))


def an_outage_never_pauses(patch):
    patch.setattr(setbacks, "LONGEST_OUTAGE", 10 * DAY)


def a_pause_is_silent(patch):
    patch.setattr(stages, "_call_a_manager", returning(None))


SABOTAGES = [
    (silence_is_yes, two_in_a_day, NO_CONSENT, "had no yes"),
    (what_is_unread_is_overtaken, a_planned_announcement, NO_CONSENT, "had no yes"),
    (a_send_is_noted_afterwards, a_crash_amid_sending, "messages that came twice", "repeats"),
    (there_is_no_night, one_at_night, ILL_TIMED, "came at 22:00"),
    (nothing_is_late, one_that_misses_its_day, ILL_TIMED, "no manager chose"),
    (there_are_no_caps, two_in_a_day, "messages over the caps", "one too many"),
    (away_comes_sooner, reminders_before_an_announcement, "reminders that were not due", "does not hold"),
    (erasing_leaves_the_turns, a_planned_announcement, "traces of somebody who erased", "deliveries.user_id"),
    (stop_spares_the_vouchers, stop_amid_vouchers, AFTER_STOP, "asked for a voucher"),
    (stop_is_only_shown, stop_amid_vouchers, AFTER_STOP, "s after Stop"),
    (a_late_voucher_is_not_told, stop_amid_vouchers, FIGURES, "'vouchers made'"),
    (no_voucher_is_counted, stop_amid_vouchers, FIGURES, "'vouchers made'"),
    (turns_are_given_at_the_start, a_planned_announcement, UNACCOUNTED, "neither got it"),
    (plans_keep_no_place, reminders_before_an_announcement, UNACCOUNTED, "more under 'caps'"),
    (a_false_reason, a_planned_announcement, UNACCOUNTED, "more under 'gone'"),
    (a_refusal_counts_as_sent, somebody_is_refused, FIGURES, "claimed more than had arrived"),
    (a_refusal_counts_as_unsure, somebody_is_refused, FIGURES, "in doubt, although nothing failed"),
    (an_outage_never_pauses, a_long_outage, UNENDED, "still says"),
    (a_pause_is_silent, one_that_misses_its_day, UNENDED, "no manager was called"),
    (a_pause_is_silent, two_in_a_day, UNENDED, "reached nobody"),
]


@pytest.mark.parametrize("story", dict.fromkeys(each[1] for each in SABOTAGES))
def test_without_sabotage_the_story_is_clean(story):
    assert runs.story(story).faults == {}


@pytest.mark.parametrize(
    ("sabotage", "story", "check", "finding"), SABOTAGES, ids=lambda each: getattr(each, "__name__", "")
)
def test_a_sabotage_is_caught(monkeypatch, sabotage, story, check, finding):
    sabotage(monkeypatch)
    faults = runs.story(story).faults
    assert any(finding in each for each in faults.get(check, ())), faults

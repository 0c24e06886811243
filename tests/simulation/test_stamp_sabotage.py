"""The judge notices a broken rule of the stamp card."""

import asyncio

from bot.loyalty.counter import selling
from bot.loyalty.kinds import KINDS, paper
from bot.loyalty.shop import staff_limits
from bot.sandbox.cafe import KIM, MARIA
from tests.simulation import runs
from tests.simulation.shop import NOOR
from tests.simulation.stamps import StampPeople, StampShop


async def a_generous_employee(shop):
    till = shop.phone(KIM)
    for stamps in ("10", "4"):
        screen = await till.say("/sale @customer1", "Tap how many")
        await till.tap(screen, "Paper card", "How many stamps")
        await till.say(stamps, "✅ Paper")
        await asyncio.sleep(5)
    await till.say("/sale @customer2", "Tap how many")
    await till.say("19", "✅ Sale")
    group = shop.at_work(KIM)
    screen = await group.say("/sale @customer3", "Tap how many")
    for label in ("+1", "+2"):
        group.press(screen, label)
        await asyncio.sleep(5)


async def a_full_card_is_redeemed_undone_and_redeemed_again(shop):
    till = shop.phone(NOOR)
    code = await StampPeople(shop).counter.card_code(shop.customers[0])
    await till.say(f"/start card_{code}", "Tap how many")
    filled = await till.say("9", "The card is full")
    group = shop.at_work(MARIA)
    for _ in range(2):
        till.press(filled, "Redeem:")
        await asyncio.sleep(5)
        reward = [op for op in await shop.journal() if op.kind == "spend"][-1]
        question = await group.say(f"/reverse {reward.ref}", "handed over already")
        await group.tap(question, "Yes", "✅ Reversal")


def any_paper_card_passes(patch):
    broken = (paper.hold_if_not_the_first, paper.hold_if_more_than_a_card)
    patch.setattr(KINDS["paper"], "guards", [each for each in paper.Paper.guards if each not in broken])


def three_rewards_at_once(patch):
    patch.setitem(staff_limits.REWARDS, "approval_above", 3)


def each_tap_is_a_sale(patch):
    patch.setattr(selling, "_effect_on", lambda *_: asyncio.sleep(0))
    patch.setattr(selling, "refuse_a_second_sale", lambda *_: asyncio.sleep(0))


def test_each_broken_stamp_rule_is_caught(monkeypatch):
    """Each sabotage has findings of its own, so one run does for all."""
    for sabotage in (any_paper_card_passes, three_rewards_at_once, each_tap_is_a_sale):
        sabotage(monkeypatch)
    faults = runs.story(a_generous_employee, StampShop).faults
    found = [each for findings in faults.values() for each in findings]
    expected = ("more than one card holds", "a second paper card", "it is large", "landed 2 times")
    assert [sum(words in each for each in found) for words in expected] == [1, 1, 1, 1], found
    assert len(found) == len(expected), found


def test_a_full_card_that_was_undone_may_be_redeemed_again():
    assert runs.story(a_full_card_is_redeemed_undone_and_redeemed_again, StampShop).faults == {}

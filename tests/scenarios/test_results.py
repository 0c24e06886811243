"""Tests what /campaigns says that a message did."""

import asyncio

import pytest

from bot.sandbox.cafe import SHOP
from tests.conftest import both_databases
from tests.crowd import DAY, announce, bought, got
from tests.rig import ref_of

pytestmark = pytest.mark.slow


async def trial(rig, people, words="Buns"):
    """Announces with half held back. Returns those who got the message, and those who were held back."""
    await announce(rig.maria, words, "Hold back half")
    reached = dict(zip(people, got(people, words), strict=True))
    return [each for each in people if reached[each]], [each for each in people if not reached[each]]


async def days_pass(rig, days):
    await asyncio.sleep(70)
    rig.skip(days * DAY)
    await asyncio.sleep(70)


async def buy(rig, phones):
    await days_pass(rig, 1)
    for phone in phones:
        bought(rig, phone, 0)


@both_databases
async def test_a_clear_effect_is_a_range_and_only_once_the_14_days_are_over(noon):
    told, held_back = await trial(noon, await noon.crowd(60))
    await buy(noon, told[:24] + told[:5] + held_back[:9])
    await days_pass(noon, 12)
    await noon.maria.say("/campaigns", "24 of 30 .* 9 of 30 held back.\nToo early to tell")
    await days_pass(noon, 1.2)
    await buy(noon, held_back)
    await days_pass(noon, 1)
    await noon.maria.say("/campaigns", "24 of 30 .* 9 of 30 held back.\n📈 It very likely brought 8 to 20 extra visits")


async def test_visits_that_would_have_come_anyway_are_not_credited(noon):
    told, held_back = await trial(noon, await noon.crowd(40))
    await buy(noon, told[:17] + held_back[:15])
    await days_pass(noon, 14)
    result = await noon.maria.say("/campaigns", "Too few to tell.*from 4 fewer to 7 more")
    assert "extra" not in result.text


async def test_harm_is_told_too(noon):
    told, held_back = await trial(noon, await noon.crowd(40))
    await buy(noon, held_back[:18] + told[:2])
    await days_pass(noon, 14)
    await noon.maria.say("/campaigns", "cost you 10 to 18 visits")


async def test_without_a_comparison_nothing_is_claimed(noon):
    await noon.maria.say("/campaigns", "Nothing has been sent")
    people = await noon.crowd(10)
    await announce(noon.maria, "Buns")
    await buy(noon, people)
    await days_pass(noon, 0)
    await noon.maria.say("/campaigns", "Bought so far: 10 of 10.\nNobody was held back")
    await days_pass(noon, 14)
    await noon.maria.say("/campaigns", "within 14 days: 10 of 10.\nNobody was held back, so I cannot tell")


@both_databases
async def test_what_was_undone_refunded_or_given_is_no_visit(noon):
    people = await noon.crowd(7)
    maria = noon.maria
    await announce(maria, "Buns")
    await days_pass(noon, 1)
    emails = [phone.contact.email for phone in people]
    sales = [ref_of(await maria.say(f"/sale {email} 10", "✅ Sale")) for email in emails[:4]]
    for command in (f"/refund {sales[1]} 4", f"/refund {sales[2]} 10", f"/reverse {sales[3]}", f"/give {emails[4]} 5"):
        await maria.say(command, "✅ [RG]")
    noon.programme.ring_up(emails[5], SHOP, "6")
    undone = noon.programme.ring_up(emails[6], SHOP, "7")
    await asyncio.sleep(5)
    noon.programme.reverse(undone.uuid, of_reward=False, channel="POS")
    await days_pass(noon, 14)
    await maria.say("/campaigns", "3 of 7")


async def test_an_outcome_waits_for_the_feed(noon):
    people = await noon.crowd(2)
    await announce(noon.maria, "Buns")
    noon.leat.down = True
    await buy(noon, people)
    await days_pass(noon, 14)
    noon.leat.down = False
    await asyncio.sleep(130)
    await noon.maria.say("/campaigns", "2 of 2")


async def test_repeated_sends_are_pooled(noon):
    people = await noon.crowd(20)
    for words in ("Buns", "Pies", "Tarts", "Scones"):
        told, held_back = await trial(noon, people, words)
        await buy(noon, told[:7] + held_back[:2])
        await days_pass(noon, 14)
    await noon.maria.say("/campaigns", "together\n.*28 of 40 .* 8 of 40 .*extra visits")

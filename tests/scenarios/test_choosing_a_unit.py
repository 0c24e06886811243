"""Tests how a shop comes to count something other than money."""

import re

import pytest

from bot import doctor
from bot.loyalty.shop import unit_question
from bot.sandbox.cafe import ANNA_EMAIL
from bot.sandbox.stamp_cafe import UNIT
from tests.conftest import both_databases
from tests.scenarios.test_going_live import link_in
from tests.scenarios.test_without_one_read import broken
from tests.stamps import MONEY, amounts

QUESTION = "What do your customers earn for"


@pytest.fixture
def undecided(stamp_shop):
    del stamp_shop.settings["EARN_UNIT"]
    return stamp_shop


async def questions(rig):
    await rig.run_timer(unit_question.TIMER)
    await rig.quiet()
    return sum(QUESTION in each.text for each in rig.maria.chat.seen)


async def paired(rig, capsys):
    await rig.start(STAFF_CHAT_ID=None)
    await rig.maria.follow(link_in(capsys), "is live")


@both_databases
async def test_the_bot_asks_once_after_pairing(undecided, capsys):
    rig = undecided
    await paired(rig, capsys)
    question = await rig.kim.sees(QUESTION)
    assert question.labels == ["Visits", "Money"]
    await rig.maria.say("/start", "is live")
    await rig.start()
    assert await questions(rig) == 1
    await rig.sam.tap(question, "Visits", "manager")
    await rig.maria.tap(question, "Visits", "What is counted: Visits.*Approval above: 18")
    await rig.sam.say(f"/sale {ANNA_EMAIL} 1", "✅ Sale: 1 visit")
    assert amounts(rig) == [(1, UNIT)]


async def test_it_asks_later_if_leat_lists_no_units_at_pairing(undecided, capsys):
    with broken(undecided, "/units"):
        await paired(undecided, capsys)
        assert await questions(undecided) == 0
    await undecided.kim.sees(QUESTION, 200)


@pytest.mark.parametrize("why", ["money is the default", "it is set"])
async def test_it_does_not_ask_if(undecided, capsys, why):
    if why == "it is set":
        undecided.settings["EARN_UNIT"] = MONEY
    else:
        undecided.programme.chosen_unit = MONEY
    await paired(undecided, capsys)
    assert await questions(undecided) == 0


async def test_a_running_shop_is_asked_only_if_it_cannot_book_money(undecided):
    assert await questions(await undecided.start()) == 0
    del undecided.programme.units[MONEY]
    assert await questions(await undecided.start()) == 1
    await undecided.maria.say("/setup unit visits", "What is counted: Visits")
    await undecided.run_timer(unit_question.TIMER)
    assert undecided.app.core.live_settings.stored.unit_question == "asked"


async def test_the_unit_is_chosen_by_button_name_or_label(undecided):
    long_name = "a_very_long_name:" + "x" * 60
    undecided.programme.units[long_name] = ("Laps <b>", 1)
    rig = await undecided.start()
    for typed, shown in (("VISITS", "Visits"), ("Geld", "Money"), ("Besuche", "Visits"), (MONEY, "Money")):
        await rig.maria.say(f"/setup unit {typed}", f"What is counted: {shown}")
    await rig.maria.say("/setup unit bananas", "not one of this shop's units")
    await rig.maria.tap(await rig.maria.say("/setup unit", "bare number"), "Laps", "What is counted: Laps <b>")
    await rig.sam.say(f"/sale {ANNA_EMAIL} 2", "✅ Sale: 2 × Laps <b>")
    assert amounts(rig) == [(2, long_name)]


@pytest.mark.over_http
@pytest.mark.parametrize(
    ("unit", "status", "finding"),
    [(None, 0, "does not count money.*EARN_UNIT"), (UNIT, 0, "visits: \\+1 earns 1"), ("laps", 1, "no laps, only")],
)
async def test_the_doctor_takes_an_account_without_money(undecided, capsys, unit, status, finding):
    del undecided.programme.units[MONEY]
    assert await doctor.examine(undecided.settings | ({"EARN_UNIT": unit} if unit else {})) == status
    assert re.search(finding, capsys.readouterr().out, re.DOTALL)


async def test_no_button_leads_back_to_money_where_there_is_none(undecided):
    del undecided.programme.units[MONEY]
    rig = await undecided.start()
    await rig.maria.say("/setup unit visits", "What is counted: Visits")
    assert (await rig.maria.say("/setup unit", "bare number")).labels == ["Visits", "‹ Back"]

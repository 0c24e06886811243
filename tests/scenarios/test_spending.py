"""Staff spend a customer's credits."""

import re
from dataclasses import replace

import pytest

from bot.sandbox.cafe import ANNA_CARD, ANNA_EMAIL, BEN, KIM, MARIA, SAM, SECOND_SHOP
from bot.sandbox.faults import LeatFault
from tests.conftest import both_databases
from tests.rig import ref_of, until
from tests.scenarios.test_counter import scan_of


@pytest.fixture
def till(linked):
    return linked.phone(SAM)


async def offer(phone, who, title="Espresso"):
    return await phone.tap(await phone.say(f"/redeem {who}", "Which reward"), title, "will have")


def with_data(message, data):
    return replace(message, buttons=[[{"text": "forged", "callback_data": data}]])


@both_databases
async def test_a_tap_and_a_confirmation_spend_and_hand_over(linked, till):
    linked.programme.rewards["playlist"].price = 124
    linked.readings.hides_unaffordable = False
    screen = await linked.scan(till, expect="🧑 Anna · an•••")
    assert [each for each in screen.labels if "🛒" in each] == ["🛒 Espresso · 50 beans", "🛒 Croissant · 80 beans"]
    question = await till.tap(screen, "Croissant", "Croissant for 80 beans.*will have 43 beans left")
    assert linked.booked == []
    receipt = await till.tap(question, "Redeem", "✅ Reward at the counter: Croissant.*Hand it over now")
    await linked.anna.sees("−80 beans for Croissant at the counter")
    await till.say("10", "✅ Sale of €10.00 · an•••")
    await linked.quiet()
    spend, handover, _ = await linked.journal()
    assert (spend.kind, spend.actor_name, handover.kind, handover.state) == ("spend", "Sam", "collect", "done")
    assert linked.booked == [-80, 16] and linked.programme.ledger[-2].collected == 1 and receipt.id == question.id
    assert not any("Handover" in each.text for each in (*linked.group.seen, *till.chat.seen))
    assert "Croissant" not in (await linked.anna.say("/wallet", "Your wallet")).text
    await linked.kim.say(f"/collect {ref_of(receipt)}", "Sam already handed this over")


@pytest.mark.parametrize("fault", [None, LeatFault.REPLY_LOST, LeatFault.UNAVAILABLE_AFTER, LeatFault.TOO_MANY])
async def test_it_is_spent_once(linked, till, fault):
    question = await till.tap(await linked.scan(till), "Espresso", "will have")
    linked.leat.faults.armed += filter(None, [fault])
    till.press(question, "Redeem")
    await till.tap(question, "Redeem", "✅ Reward at the counter")
    await till.tap(question, "Cancel", "settled already")
    await linked.quiet()
    assert linked.booked == [-50]


async def test_a_second_equal_reward_is_a_question_and_undo_gives_the_credits_back(linked, till):
    screen = await linked.scan(till)
    first = await till.tap(await till.tap(screen, "Espresso", "will have"), "Redeem", "✅ Reward")
    await till.tap(await till.tap(screen, "Espresso", "will have"), "Redeem", "Book it again")
    await till.tap(await till.tap(first, "Undo", "handed over already"), "Yes", "✅ Reversal")
    assert linked.booked == [-50, 50]


@both_databases
@pytest.mark.parametrize("who", ["@anna", ANNA_EMAIL, ANNA_CARD])
async def test_a_customer_who_was_only_named_confirms(linked, who):
    waiting = await linked.maria.tap(await offer(linked.maria, who), "Redeem", "Waiting for the customer")
    question = await linked.anna.sees("Maria at the counter wants to give you Espresso for 50 beans")
    await linked.link(linked.ben, "cleo@example.com")
    await linked.maria.tap(with_data(waiting, f"yes:{ref_of(waiting)}:customer"), "forged", "Only the customer")
    await linked.ben.tap(replace(question, chat_id=BEN.id), "Yes", "no longer works")
    assert linked.booked == []
    await linked.anna.tap(question, "Yes", "✅")
    await linked.maria.sees("Hand it over now")
    await linked.anna.tap(question, "No", "settled already")
    assert linked.booked == [-50]


async def test_the_customer_can_say_no_or_nothing(linked, till):
    await till.tap(await offer(till, "@anna"), "Redeem", "Waiting for the customer")
    await linked.anna.tap(await linked.anna.sees("wants to give you"), "No", "❌")
    await till.sees("The customer said no")
    await till.tap(await offer(till, "@anna"), "Redeem", "Waiting for the customer")
    question = await linked.anna.sees("wants to give you")
    linked.skip(3600)
    await till.sees("expired without an answer")
    await linked.anna.tap(question, "Yes", "settled already")
    assert linked.booked == []


async def test_the_customer_cannot_answer_the_employees_question(linked, till):
    await till.tap(await till.tap(await linked.scan(till), "Espresso", "will have"), "Redeem", "✅ Reward")
    asking = await till.tap(await offer(till, "@anna"), "Redeem", "Book it again")
    card = await linked.anna.say("/card", "Show this")
    await linked.anna.tap(with_data(card, f"agree:{ref_of(asking)}"), "forged", "settled already")
    assert linked.booked == [-50]


async def test_the_cards_code_is_consent(linked):
    await linked.sam.tap(await offer(linked.sam, await linked.card_code()), "Redeem", "✅ Reward at the counter")


async def test_the_scan_after_an_undo_is_no_consent(linked, till):
    await till.tap(await till.say("@anna 5", "✅ Sale"), "Undo", "Type the right amount")
    scan_id = (await linked.rows("offers"))[-1]["id"]
    screen = await till.tap(with_data(till.chat.seen[-1], f"offers:0:{scan_id}"), "forged", "Which reward")
    await till.tap(await till.tap(screen, "Espresso", "will have"), "Redeem", "Waiting for the customer")


async def test_for_a_customer_who_is_not_linked_a_manager_confirms(rig):
    held = await rig.sam.tap(await offer(rig.sam, ANNA_EMAIL), "Redeem", "showed no card code")
    await rig.kim.tap(held, "Approve", "Only a manager")
    await rig.maria.tap(held, "Approve", "✅ Reward at the counter")
    rig.account.balance += 100
    await rig.maria.tap(await offer(rig.maria, ANNA_EMAIL, "Croissant"), "Redeem", "✅ Reward at the counter: Cro")
    assert rig.booked == [-50, -80]


async def test_the_limit_for_one_operation_and_the_own_account_count(linked, till):
    await linked.start(APPROVAL_ABOVE=60)
    await till.tap(await till.tap(await linked.scan(till), "Croissant", "will have"), "Redeem", "above the limit")
    linked.programme.contact_at("sam@example.com").balance = 55
    await linked.link(till, "sam@example.com")
    await till.tap(await offer(till, "sam@example.com"), "Redeem", "your own account")
    assert linked.booked == []


async def test_buttons_belong_to_one_employee_for_a_while(linked):
    choice = await linked.sam.say(f"/redeem {await linked.card_code()}", "Which reward")
    await linked.kim.tap(choice, "Espresso", "A colleague is serving")
    cancelled, forgotten = [await linked.sam.tap(choice, title, "will have") for title in ("Espresso", "Croissant")]
    await linked.kim.tap(cancelled, "Redeem", "A colleague is serving")
    await linked.sam.tap(cancelled, "Cancel", "Cancelled")
    await linked.sam.tap(cancelled, "Redeem", "has expired")
    linked.skip(3600)
    await linked.sam.tap(forgotten, "Redeem", "has expired")
    await linked.sam.tap(choice, "Espresso", "has expired")
    assert await linked.journal() == []


async def test_the_price_that_was_shown_is_the_price(linked, till):
    screen = await linked.scan(till)
    question = await till.tap(screen, "Espresso", "will have")
    linked.programme.rewards["espresso"].price = 60
    await till.tap(question, "Redeem", "price")
    linked.account.balance = 70
    await till.tap(screen, "Croissant", "can no longer have")
    assert linked.booked == []


async def test_it_is_booked_on_the_shop_that_was_shown(linked):
    await linked.branch({})
    till = linked.phone(MARIA)
    screen = await linked.scan(till)
    before = await till.tap(screen, "Espresso", "will have")
    screen = await till.tap(screen, "Switch to Station", "Booking on Station")
    await till.tap(before, "Redeem", "nothing was booked")
    await till.tap(await till.tap(screen, "Espresso", "will have"), "Redeem", "✅ Reward")
    assert [each.shop_uuid for each in linked.programme.ledger[linked.seeded :]] == [SECOND_SHOP]


async def test_a_rewards_code_goes_to_the_customer_alone(linked, till):
    await till.tap(await till.tap(await linked.scan(till), "playlist", "will have"), "Redeem", "This reward is a code")
    code = (await linked.journal())[0].item.code
    await linked.anna.sees(re.escape(code))
    await linked.quiet()
    assert not any(code in each.text for each in (*linked.group.seen, *till.chat.seen))
    assert len(await linked.journal()) == 1


async def test_a_handover_that_leat_may_have_missed_is_brought_up(linked, till):
    question = await till.tap(await linked.scan(till), "Espresso", "will have")
    linked.leat.faults.armed += [LeatFault.REPLY_LOST, LeatFault.REQUEST_DROPPED]
    await till.tap(question, "Redeem", "Hand it over now")
    await linked.maria.tap(await linked.maria.sees("Handover.*Espresso", 60), "Send again", "✅ Handover")
    await until(lambda: linked.programme.ledger[-1].collected)


async def test_a_collection_code_can_be_scanned(linked):
    till = linked.phone(KIM)
    receipt = await linked.redeem()
    picture = await linked.anna.tap(await linked.anna.say("/wallet", "Your wallet"), "QR code: Espresso", "counter")
    assert scan_of(picture) == scan_of(receipt)
    assert (await linked.ben.say(scan_of(picture))).text == (await linked.ben.say("/start")).text
    await till.tap(await till.say(scan_of(picture), "an•••"), "Hand over: Espresso", "✅ Handover")
    await linked.link(linked.ben, "cleo@example.com")
    pickup = with_data(linked.ben.chat.seen[-1], f"pickup:{(await linked.journal())[0].ref}")
    await linked.ben.tap(pickup, "forged", "no longer works")


async def test_a_reward_that_lands_after_a_manager_vouched_cannot_be_collected_again(linked):
    till = linked.phone(SAM)
    offer = await till.tap(await linked.scan(till), "Espresso", "will have")
    linked.leat.late_by = 60
    linked.leat.faults.armed.append(LeatFault.APPLIED_LATE)
    till.press(offer, "Redeem")
    await linked.maria.tap(await linked.maria.sees("cannot tell", 40), "went through", "Maria says")
    await until(lambda: linked.booked == [-50] and linked.programme.ledger[-1].collected, 120)

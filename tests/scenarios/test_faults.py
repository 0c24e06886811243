"""Tests each way in which a write can go wrong."""

import asyncio
import re

import pytest

from bot.sandbox.cafe import ANNA_EMAIL, SECOND_SHOP, SHOP
from bot.sandbox.faults import LeatFault
from bot.store import operations
from tests.conftest import both_databases
from tests.rig import ref_of, until

BOOKED = (LeatFault.REPLY_LOST, LeatFault.GARBAGE, LeatFault.UNAVAILABLE_AFTER, LeatFault.IN_PROGRESS_AFTER)


def writes(rig):
    return [path for method, path in rig.leat.calls if method != "GET" and "recept" in path]


async def in_doubt(rig, fault=LeatFault.REQUEST_DROPPED, command="/sale @anna 10"):
    """Returns the receipt, once it asks for a manager."""
    rig.leat.faults.armed.append(fault)
    rig.sam.send(command)
    await rig.in_state("unknown")
    rig.skip(10)
    return await rig.sam.sees("cannot tell whether")


@pytest.mark.parametrize("tags_hidden", [False, True])
@pytest.mark.parametrize("fault", [*BOOKED, LeatFault.HANGS, LeatFault.APPLIED_LATE])
async def test_a_booked_write_without_an_answer_is_found(idle, fault, tags_hidden):
    idle.readings.tags_hidden = tags_hidden
    idle.leat.late_by = 1.2
    rig = await idle.start(LEAT_TIMEOUT_SECONDS=1.5)
    await rig.link()
    rig.leat.faults.armed.append(fault)
    await rig.sam.say("/sale @anna 10", r"✅.*\+16 beans · new balance 139")
    await rig.anna.sees("for your purchase")
    assert rig.booked == [16] and len(writes(rig)) == 1 and len({each.id for each in rig.group.seen}) == 1


@pytest.mark.slow
@both_databases
async def test_every_kind_of_write_survives_a_lost_reply(linked):
    linked.readings.tags_hidden = True
    sam = linked.sam
    await sam.say("/token 5 @anna", "✅")
    gift = await linked.anna.sees("A gift")
    linked.leat.faults.armed += [LeatFault.REPLY_LOST] * 11
    await linked.anna.tap(gift, "Claim", "Claimed")
    sale = await sam.say("/sale @anna 50", "✅ Sale")
    await sam.say("/refund 20", "✅ Refund", reply_to=sale)
    await sam.say("/reverse", "✅ Reversal", reply_to=sale)
    await sam.tap(await sam.say("/take @anna 3 oops", "✅ Deduction"), "Undo", "✅ Reversal")
    first, second = [re.search(r"counter: (\w+)", (await linked.redeem()).text)[1] for _ in range(2)]
    await linked.maria.say(f"/reverse {first}", "✅ Reversal.*Espresso")
    await sam.say(f"/collect {second}", "✅ Handover")
    await sam.say("/collect WELCOME1", "✅ Voucher")
    assert linked.booked == [8, 80, -32, -48, -3, 3, -50, -50, 50] and not linked.leat.faults.armed
    assert linked.programme.ledger[-2].collected == 1


async def test_the_search_goes_through_every_page(linked):
    linked.readings.tags_hidden = linked.readings.contact_filter_ignored = True
    linked.leat.faults.armed.append(LeatFault.REPLY_LOST)
    linked.sam.send("/sale @anna 10")
    await until(lambda: linked.booked)
    for _ in range(250):
        linked.programme.ring_up("cleo@example.com", SHOP, "10", channel="OAUTH_API")
    await linked.sam.sees(r"✅.*\+16")


async def test_a_row_dated_in_the_future_does_not_hide_our_tag(linked):
    linked.programme.ring_up(ANNA_EMAIL, SHOP, "1", at=linked.world.clock() + 7200)
    linked.readings.lag_seconds = -7200
    linked.leat.faults.armed.append(LeatFault.REPLY_LOST)
    await linked.sam.say("/sale @anna 10", r"✅.*\+16")


async def test_a_429_is_sent_again(linked):
    linked.leat.faults.armed.append(LeatFault.TOO_MANY)
    await linked.sam.say("/sale @anna 10", "✅")
    assert linked.booked == [16] and len(writes(linked)) == 2


async def test_an_outage_queues_in_order(rig):
    rig.leat.down = True
    queued = await rig.sam.say(f"/sale {ANNA_EMAIL} 10", "Queued: Leat cannot be reached")
    await rig.sam.say(f"/take {ANNA_EMAIL} 3 oops", "Deduction.*Queued")
    await rig.sam.say("/pending", "Sale of €10.00.*Queued · age: .*Deduction")
    await rig.start()
    rig.leat.down = False
    assert (await rig.sam.sees("✅ Sale")).id == queued.id
    await rig.sam.sees("✅ Deduction")
    assert rig.booked == [16, -3]


async def test_a_queued_redemption_expires(linked):
    offer = await linked.anna.tap(await linked.anna.say("/rewards"), "Espresso")
    linked.leat.down = True
    assert "💳 My card" in (await linked.anna.say("/start", "cannot be reached")).labels
    await linked.sam.say("/give @anna 5", "Queued")  # waiting behind another must not keep it from expiring
    await linked.anna.tap(offer, "Redeem", "queued, and nothing has moved")
    await linked.sam.say("/pending", "Reward: Espresso, −50 beans")
    linked.skip(200)
    await linked.anna.sees("Nothing moved. It expired")
    linked.leat.down = False
    linked.anna.press(offer, "Redeem")
    linked.skip(5)
    await linked.quiet()
    assert linked.booked == [5]


@pytest.mark.parametrize("fault", [LeatFault.REQUEST_DROPPED, LeatFault.UNAVAILABLE, LeatFault.IN_PROGRESS])
async def test_an_unknown_is_listed_at_once_and_sent_again_only_by_a_manager(linked, fault):
    linked.leat.faults.armed.append(fault)
    linked.sam.send("/sale @anna 10")
    await linked.in_state("unknown")
    listed = await linked.sam.say("/pending", r"Sale of €10.00 · an•••@example.com\nOutcome unknown · age: \d+ sec")
    linked.skip(3000)
    await linked.sam.sees("I see nothing like it")
    await linked.sam.tap(listed, "Send again", "Only a manager")
    assert len(writes(linked)) == 1 and not any("✅" in each.text for each in linked.group.seen)
    for _ in range(3):
        linked.maria.press(listed, "Send again")
    await linked.maria.sees("✅ Sale")
    await linked.quiet()
    assert linked.booked == [16] and "shows the result" in linked.group.messages[listed.id].text


async def test_send_again_looks_once_more(linked):
    linked.readings.lag_seconds = 10**6
    receipt = await in_doubt(linked, LeatFault.REPLY_LOST)
    linked.leat.down = True
    linked.readings.lag_seconds = 0
    await linked.maria.tap(receipt, "Send again", "Still confirming")
    linked.leat.down = False
    linked.skip(5)
    await linked.maria.sees("✅ Sale")
    assert linked.booked == [16] and len(writes(linked)) == 1


@pytest.mark.parametrize("tags_hidden", [False, True])
@pytest.mark.parametrize(("decision", "booked"), [("Drop", [16, -16]), ("Send again", [16, 16, -16])])
async def test_a_write_that_lands_after_the_decision_is_reported(linked, decision, booked, tags_hidden):
    linked.readings.tags_hidden = tags_hidden
    receipt = await in_doubt(linked)
    await linked.maria.tap(receipt, decision, "Maria dropped it|✅ Sale")
    await linked.start()
    op = (await linked.journal())[0]
    linked.programme.ring_up(ANNA_EMAIL, SHOP, "10", channel="OAUTH_API", attributes={"telegram_bot_op": op.tag})
    late = await linked.maria.sees(f"Landed late.*{op.ref}")
    await linked.maria.tap(late, "Undo", "✅ Reversal")
    assert late.id != receipt.id and linked.booked == booked


async def test_vouching_is_marked_as_such_until_the_row_appears(linked):
    linked.readings.lag_seconds = 10**6
    receipt = await in_doubt(linked, LeatFault.REPLY_LOST)
    vouched = await linked.maria.tap(receipt, "went through", "Leat has not confirmed this; Maria says")
    linked.readings.lag_seconds = 0
    confirmed = await linked.maria.sees("new balance 139")
    assert (vouched.labels, confirmed.labels) == ([], ["↩️ Undo", "💸 Refund a part"])
    assert "not confirmed" not in confirmed.text


@pytest.mark.parametrize(
    "till",
    [
        {"channel": "POS"},
        {"channel": "OAUTH_API", "card": "40012345"},
        {"channel": "OAUTH_API", "shop_uuid": SECOND_SHOP},
        {"channel": "OAUTH_API", "visible_tags": True},
        {"channel": "OAUTH_API", "seconds": -30},
    ],
    ids=["channel", "card", "shop", "tag", "lagging from before"],
)
async def test_an_identical_till_purchase_is_not_taken_for_ours(linked, till):
    till = dict(till)
    linked.readings.tags_hidden = not till.pop("visible_tags", False)
    await linked.sam.say("/give cleo@example.com 1", "✅")
    linked.leat.faults.armed.append(LeatFault.REQUEST_DROPPED)
    linked.sam.send("/sale @anna 10")
    await until(lambda: not linked.leat.faults.armed)
    at = linked.world.clock() + till.pop("seconds", 0)
    linked.programme.ring_up(ANNA_EMAIL, till.pop("shop_uuid", SHOP), "10", at=at, **till)
    await linked.in_state("unknown")
    linked.skip(10)
    await linked.sam.sees("I see nothing like it")


async def test_two_rows_that_fit_are_left_to_a_manager(linked):
    linked.readings.tags_hidden = linked.readings.channel_hidden = True
    linked.programme.on_entry.append(
        lambda entry: entry.channel == "POS" or linked.programme.ring_up(ANNA_EMAIL, SHOP, "10")
    )
    receipt = await in_doubt(linked, LeatFault.REPLY_LOST)
    assert "2 transactions at Leat look like it" in receipt.text
    assert (await linked.maria.tap(receipt, "went through", "✅")).labels[0] == "↩️ Undo"


async def test_a_later_identical_sale_is_not_taken_for_the_earlier_one(linked):
    linked.readings.tags_hidden = True
    first = await in_doubt(linked)
    await linked.sam.tap(await linked.sam.say("/sale @anna 10", "Book it again"), "Yes", "✅")
    await linked.maria.tap(first, "Drop", "Maria dropped it")
    assert linked.booked == [16]


async def test_a_redemption_in_doubt_reaches_the_staff(linked):
    linked.leat.faults.armed.append(LeatFault.REQUEST_DROPPED)
    await linked.redeem(expect="Still confirming")
    linked.skip(10)
    await linked.anna.sees("asked the staff")
    await linked.maria.tap(await linked.maria.sees("Reward: Espresso.*cannot tell"), "Send again", "✅")
    await linked.anna.sees("Espresso is yours")
    assert linked.booked == [-50]


async def test_a_reversal_in_doubt_blocks_a_second(linked):
    sale = await linked.sam.say("/sale @anna 10", "✅")
    await in_doubt(linked, command=f"/reverse {ref_of(sale)}")
    await linked.maria.tap(sale, "Undo", "already being dealt with")
    await linked.maria.say("/refund 5", "already being dealt with", reply_to=sale)


async def test_an_account_without_attributes_works_untagged(idle):
    idle.readings.takes_attributes = False
    rig = await idle.start()
    rig.leat.faults.armed.append(LeatFault.REPLY_LOST)
    await rig.sam.say(f"/sale {ANNA_EMAIL} 10", "✅")
    assert rig.programme.ledger[-1].attributes == {}


async def test_a_rejected_key_alerts_once_and_nothing_is_lost(linked):
    linked.expected_errors.append("rejected the API key")
    key = linked.leat.api_key
    linked.leat.api_key = "renewed"
    await linked.sam.say("/sale @anna 10", "Queued: Leat rejects the bot's key")
    await linked.start()
    for _ in range(3):
        await linked.anna.say("/balance", "cannot be reached")
    linked.leat.api_key = key
    await linked.sam.sees("✅ Sale")
    await linked.quiet()
    assert sum("rejects the bot's API key" in each.text for each in linked.group.seen) == 1


async def test_an_inactive_programme_alerts_once(linked):
    linked.expected_errors.append("55018")
    linked.programme.active = False
    for credits in range(1, 4):
        await linked.sam.say(f"/give @anna {credits}", "Nothing moved. The loyalty programme is switched off")
    await linked.quiet()
    assert sum("🚨" in each.text for each in linked.group.seen) == 1


@pytest.mark.parametrize(
    ("seconds", "amount", "verdict"),
    [(100, "10", "✅"), (140, "10", "One transaction at Leat looks like it"), (0, "10.01", None)],
    ids=["within two minutes", "later", "the same credits for another amount"],
)
async def test_an_untagged_row_is_ours_only_with_our_amount_and_in_time(linked, seconds, amount, verdict):
    linked.readings.tags_hidden = True
    await linked.sam.say("/give cleo@example.com 1", "✅")  # from which the bot learns Leat's clock
    await in_doubt(linked)
    sent_at = (await linked.journal())[-1].sent_at
    linked.skip(200)
    linked.programme.ring_up(ANNA_EMAIL, SHOP, amount, channel="OAUTH_API", at=sent_at + seconds)
    if verdict:
        await linked.sam.sees(verdict)
    else:
        await asyncio.sleep(12)
        assert linked.booked == [1, 16] and "nothing like it" in linked.group.seen[-2].text  # then comes the bell


async def test_one_row_that_fits_two_writes_in_doubt_is_left_to_a_manager(linked):
    linked.readings.tags_hidden = True
    await in_doubt(linked)
    linked.leat.faults.armed.append(LeatFault.REPLY_LOST)
    linked.sam.press(await linked.sam.say("/sale @anna 10", "Book it again"), "Yes")
    for _ in range(2):
        await linked.sam.sees("One transaction at Leat looks like it")
    assert [op.state for op in await linked.journal()] == ["unknown", "unknown"] and linked.booked == [16]


@pytest.mark.parametrize("decision", ["Send again", "Drop", "went through"])
async def test_a_button_for_the_first_attempt_does_not_settle_the_second(linked, decision):
    first = await in_doubt(linked)
    linked.leat.faults.armed.append(LeatFault.REQUEST_DROPPED)
    await linked.maria.tap(first, "Send again", "Still confirming")
    await linked.maria.sees("cannot tell whether")
    await linked.maria.tap(first, decision, "settled already")
    assert [(op.state, op.sends) for op in await linked.journal()] == [("unknown", 2)]


async def test_a_claim_that_waits_keeps_a_second_out_of_the_journal(linked):
    await linked.sam.say("/token 10 @anna", "✅")
    gift = await linked.anna.sees("A gift")
    linked.leat.down = True
    await linked.anna.tap(gift, "Claim", "queued")
    await linked.anna.tap(gift, "Claim", "already being dealt with")
    linked.leat.down = False
    await linked.anna.sees("Claimed")
    assert [op.kind for op in await linked.journal()] == ["token", "claim"] and linked.booked == [16]


async def test_the_claim_of_a_token_without_a_link_is_refused_and_not_left_in_doubt(linked):
    await linked.sam.say("/token 10 @anna", "✅")
    gift = await linked.anna.sees("A gift")
    token = (await linked.journal())[0]
    token.item.link = None  # as when a manager vouches for one after a crash
    async with linked.app.core.db.write() as tx:
        await operations.save(tx, token)
    await linked.anna.tap(gift, "Claim", "Nothing moved. The loyalty system did not accept the details")

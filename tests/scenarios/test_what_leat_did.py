"""An unclear answer is no refusal, and what was changed in Leat's dashboard is respected."""

import asyncio
import re

import pytest

from bot.sandbox.cafe import ANNA_EMAIL
from bot.sandbox.faults import LeatFault
from bot.sandbox.leat.programme import Refusal, Reward, Voucher
from bot.store import operations
from tests.rig import ref_of


def code_in(receipt):
    return re.search(r"counter: (\w+)", receipt.text)[1]


@pytest.fixture
def with_tea(linked):
    """Adds tea as a reward. Like most rewards, it is not pre-redeemable."""
    linked.programme.rewards["tea"] = Reward("tea", "Tea", 20)
    return linked


async def test_an_internal_error_is_an_unknown_outcome(linked):
    linked.leat.faults.armed += [LeatFault.INTERNAL_ERROR_AFTER, LeatFault.INTERNAL_ERROR]
    await linked.sam.say("/sale @anna 10", "✅")
    await linked.sam.say("/sale @anna 20", "cannot tell")
    assert linked.booked == [16] and not any("Nothing moved" in each.text for each in linked.group.seen)


async def test_a_resend_that_expires_does_not_ask_to_try_again(linked):
    linked.leat.faults.armed.append(LeatFault.REQUEST_DROPPED)
    doubt = await linked.sam.say("/give @anna 9", "cannot tell")
    linked.leat.faults.armed += [LeatFault.TOO_MANY] * 50
    await linked.maria.tap(doubt, "Send again", "Leat cannot be reached")
    linked.skip(86400 + 60)
    await linked.sam.sees("cannot tell")
    assert not any("Nothing has moved" in each.text for each in linked.group.seen)


@pytest.mark.parametrize("title", ["Tea", "Espresso"])
async def test_a_reward_that_was_reversed_at_leat_is_not_handed_over_unasked(with_tea, title):
    code = code_in(await with_tea.redeem(title))
    with_tea.programme.reverse(with_tea.programme.ledger[-1].uuid, of_reward=True, channel="BUSINESS_DASHBOARD")
    await with_tea.sam.tap(await with_tea.sam.say(f"/collect {code}", "Hand it over anyway"), "Yes", "✅ Handover")
    await asyncio.sleep(2)
    await with_tea.sam.say(f"/collect {code_in(await with_tea.redeem(title))}", "✅ Handover")


@pytest.mark.parametrize("by_an_earlier_release", [False, True])
async def test_such_a_reward_can_be_collected_after_a_lost_reply(with_tea, by_an_earlier_release):
    with_tea.leat.faults.armed.append(LeatFault.REPLY_LOST)
    code = code_in(await with_tea.redeem("Tea"))
    await with_tea.anna.say("/wallet", f"Tea · {code}")
    if by_an_earlier_release:
        async with with_tea.app.core.db.write() as tx:
            op = await operations.find(tx, "ref", code)
            op.item.unlisted = False
            await operations.save(tx, op)
    await with_tea.sam.say(f"/collect {code}", "✅ Handover")
    await with_tea.kim.say(f"/collect {code}", "Sam already handed")


async def test_reversing_a_digital_reward_asks_first(linked):
    await linked.redeem("playlist")
    question = await linked.maria.tap(await linked.maria.say("/lookup @anna", "has"), "−100", "may have used it")
    await linked.maria.tap(question, "Yes", "✅ Reversal")


async def test_a_sale_stands_again_once_its_late_reversal_is_undone(linked):
    sale = await linked.sam.say("/sale @anna 50", "✅")
    linked.leat.late_by = 30
    linked.leat.faults.armed.append(LeatFault.APPLIED_LATE)
    await linked.maria.tap(await linked.sam.tap(sale, "Undo", "cannot tell"), "Drop", "dropped it")
    await linked.maria.tap(await linked.maria.sees("Landed late", 60), "Undo", "✅ Reversal")
    await linked.sam.say(f"/refund {ref_of(sale)} 10", "✅ Refund")
    await linked.quiet()
    await linked.sam.tap(linked.group.messages[sale.id], "Undo", "✅ Reversal")
    assert linked.booked == [80, -80, 80, -16, -64]


async def test_the_undo_of_a_late_write_is_recognised_by_the_tag_that_it_copies(linked):
    linked.leat.late_by = 30
    linked.leat.faults.armed.append(LeatFault.APPLIED_LATE)
    await linked.maria.tap(await linked.sam.say("/sale @anna 50", "cannot tell"), "Drop", "dropped it")
    late = await linked.maria.sees("Landed late", 60)
    linked.leat.faults.armed.append(LeatFault.REPLY_LOST)
    await linked.maria.tap(late, "Undo", "✅ Reversal")
    assert (await linked.journal())[-1].reception_uuid == linked.programme.ledger[-1].uuid


async def test_a_handover_that_leat_has_taken_back_can_be_made_again(linked):
    code = code_in(await linked.redeem())
    voucher = linked.programme.vouchers["WELCOME1"]
    for _ in range(2):
        linked.skip(120)
        linked.programme.ledger[-1].collected = voucher.used = 0
        await linked.anna.say("/wallet", f"{code}.*WELCOME1")
        for typed in (code, "WELCOME1"):
            await linked.sam.say(f"/collect {typed}", "✅")
            await linked.kim.say(f"/collect {typed}", "Sam already handed")


async def test_a_handover_on_a_managers_word_stays_made(linked):
    code = code_in(await linked.redeem())
    linked.leat.faults.armed.append(LeatFault.REQUEST_DROPPED)
    await linked.maria.tap(await linked.sam.say(f"/collect {code}", "cannot tell"), "went through", "✅")
    await linked.kim.say(f"/collect {code}", "Sam already handed")


async def test_what_cannot_be_redeemed_is_known_before_confirming(linked):
    linked.account.balance = 5000
    await linked.redeem("mug")
    listed = await linked.anna.say(
        "/rewards", "Heron mug · 250 beans · not available to you.*Bag of coffee · 400 beans · sold out"
    )
    for title, verdict in (("mug", "as often as one customer can"), ("coffee", "sold out for now")):
        assert (await linked.anna.tap(listed, title, verdict)).labels == ["‹ Back"]
    linked.account.balance = 249
    await linked.sam.say("/give @anna 200", "✅")
    assert "within reach" not in (await linked.anna.sees(r"\+200")).text


async def test_an_expired_voucher_is_hidden_and_refused(linked):
    linked.programme.vouchers["WELCOME1"].expires_at = linked.clock() - 60
    await linked.anna.say("/wallet", "Nothing to collect")
    await linked.sam.say("/collect WELCOME1", "has expired")
    assert ("POST", "/vouchers/redeem") not in linked.leat.calls


async def test_a_voucher_without_an_owner_is_used_for_a_named_customer(linked):
    linked.programme.vouchers["FLYER"] = Voucher("FLYER", "Free tea", None)
    await linked.sam.say("/collect FLYER", "customer's address or card after the code")
    await linked.sam.say(f"/collect FLYER {ANNA_EMAIL}", "✅ Voucher: Free tea · an")
    for code in ("WELCOME1", code_in(await linked.redeem())):
        await linked.sam.say(f"/collect {code} cleo@example.com", "belongs to another customer")


@pytest.mark.parametrize(("code", "cause"), [(80017, "is locked"), (80020, "promotion is inactive")])
async def test_a_refused_voucher_gets_a_sentence(linked, code, cause):
    def refusing(uuid):
        raise Refusal(code)

    linked.programme.check_shop = refusing
    assert str(code) not in (await linked.sam.say("/collect WELCOME1", cause)).text


async def test_a_redemption_that_leat_never_confirmed_is_not_handed_over(linked):
    linked.leat.faults.armed.append(LeatFault.REQUEST_DROPPED)
    await linked.redeem(expect="asked the staff")
    vouched = await linked.maria.tap(await linked.maria.sees("cannot tell"), "went through", "✅")
    await linked.sam.say(f"/collect {ref_of(vouched)}", "has not confirmed that")


async def test_a_look_from_before_a_handover_does_not_offer_it_anew(linked):
    exchange = linked.leat.exchange
    slow = [False, True]

    async def answering_late(method, path, *rest):
        reply = await exchange(method, path, *rest)
        await asyncio.sleep(3 if path == "/vouchers/find" and slow and slow.pop(0) else 0.5)
        return reply

    linked.leat.exchange = answering_late
    linked.programme.vouchers["WELCOME1"].allowed = 2
    linked.sam.send("/collect WELCOME1")
    await linked.kim.say("/collect WELCOME1", "already handed")


async def test_a_refund_that_was_reversed_in_the_dashboard_no_longer_counts(linked):
    sale = await linked.sam.say("/sale @anna 30", "✅")
    for _ in range(3):
        await linked.sam.say("/refund 10", "✅ Refund", reply_to=sale)
        linked.skip(90)
    for refund in linked.programme.ledger[-2:]:
        linked.programme.reverse(refund.uuid, of_reward=False, channel="BUSINESS_DASHBOARD")
    await linked.sam.tap(await linked.sam.tap(sale, "Undo", "Count that refund as undone"), "Yes", "✅ Reversal")
    assert linked.booked == [48, -16, -16, -16, 16, 16, -32]

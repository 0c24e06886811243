"""A proven address keeps the balance, under every reading of what Leat does in a claim or a merge."""

import asyncio
import re
from decimal import Decimal

import pytest

from bot.loyalty.members import accounts
from bot.sandbox.cafe import ANNA, ANNA_CARD, ANNA_EMAIL, SHOP
from bot.sandbox.faults import LeatFault
from bot.store import tables
from tests.conftest import both_databases
from tests.moving import (
    BEN_EMAIL,
    NEW_EMAIL,
    add_address,
    approved,
    ask_to_move,
    calls,
    everything_said,
    join,
    prove,
)
from tests.rig import ref_of, until
from tests.scenarios.test_restores import forgotten  # noqa: F401

CLEO_EMAIL = "cleo@example.com"
any_old_uuid = pytest.mark.parametrize("old_uuid", ["unknown", "leads on", "emptied"])


@pytest.fixture
async def rig(idle):
    idle.readings.merge_seconds = 4
    idle.readings.claim_seconds = 2
    return await idle.start(JOIN_WITHOUT_EMAIL=True, LEAT_CALLS_PER_SECOND=100)


def merge_now(rig):
    rig.programme.queued[:] = [(0, step) for _, step in rig.programme.queued]
    rig.programme.catch_up()


async def merge_between_two_searches(rig):
    await asyncio.sleep(20)
    searches = rig.leat.called
    await until(lambda: rig.leat.called > searches)
    await asyncio.sleep(0.5)
    merge_now(rig)


async def rows_naming(rig, contact_uuid):
    naming = [name for name, table in tables.metadata.tables.items() if "contact_uuid" in table.c]
    return [name for name in naming for row in await rig.rows(name) if row["contact_uuid"] == contact_uuid]


@any_old_uuid
@pytest.mark.parametrize("keeps", ["anonymous", "named", "neither"])
@pytest.mark.parametrize("email", [BEN_EMAIL, CLEO_EMAIL])
async def test_an_added_address_keeps_the_balance(rig, keeps, old_uuid, email):
    rig.readings.claim_keeps = keeps
    rig.readings.old_uuid = old_uuid
    held = rig.programme.ring_up(email, SHOP, "10").credits if email == CLEO_EMAIL else 0
    contact = await join(rig, 40)
    await rig.sam.say("/sale @ben 10", "✅")
    await rig.ben.say(email, "become one, for good")
    assert "✨ Join" not in (await rig.ben.say("000000", "not right")).labels
    assert not calls(rig, "/claim")
    await rig.ben.say(rig.programme.mailbox[-1].code, f"now at {email}.*add up: {56 + held} beans")
    await rig.ben.say("/settings", f"Linked to {email}")
    await rig.sam.say(f"/give {email} 1 test", f"new balance {57 + held}")
    survivor = rig.programme.contact_at(email)
    assert calls(rig, "/claim") == 1
    assert {op.contact_uuid for op in await rig.journal()} == {survivor.uuid}
    assert survivor is contact or not await rows_naming(rig, contact.uuid)
    assert [row["contact_uuid"] for row in await rig.rows("joins") if row["confirmed"]] == [survivor.uuid]
    assert not await rig.rows("anonymous_accounts")


async def test_an_address_can_be_added_once_joining_is_closed(rig):
    await join(rig, 40)
    await rig.start(ALLOW_JOIN=False, JOIN_WITHOUT_EMAIL=False)
    await add_address(rig, expect="add up: 40")


async def test_a_slip_in_the_address_makes_no_contact_unasked(rig):
    await join(rig, 40)
    asked = await rig.ben.say("ben@gmial.com", "Did you mean ben@gmail.com")
    await rig.ben.tap(asked, "ben@gmail.com", "asked for a code for ben@gmail.com")
    assert "ben@gmial.com" not in rig.programme.by_email


async def test_whoever_was_linked_to_the_proven_address_is_told(linked):
    await join(linked, 40)
    await add_address(linked, ANNA_EMAIL, "add up: 163")
    await linked.anna.sees("linked to another Telegram account")
    await linked.anna.say("/balance", "Link your account first")


async def test_an_account_that_leat_no_longer_has_is_simply_replaced(rig):
    contact = await join(rig)
    del rig.programme.contacts[contact.uuid]
    await add_address(rig, CLEO_EMAIL, "Linked")
    assert not await rig.journal()


@any_old_uuid
async def test_a_merge_waits_for_a_manager_and_keeps_everything(linked, old_uuid):
    rig = linked
    rig.readings.old_uuid = old_uuid
    rig.programme.ring_up(CLEO_EMAIL, SHOP, "10")
    sold = await rig.sam.say(f"/sale {ANNA_EMAIL} 10", "✅")
    choice = await prove(rig, CLEO_EMAIL)
    assert f"{ANNA_EMAIL}: 139 beans\n{CLEO_EMAIL}: 24 beans" in choice.text
    await rig.anna.tap(choice, "Move everything", "waits for a manager")
    held = await rig.maria.sees(
        "an•••@example.com → cl•••@example.com.*139 beans · new account: 24.*163 beans together"
    )
    await rig.anna.tap(choice, "Only switch", "made already")
    await rig.anna.tap(choice, "Keep my account", "made already")
    await rig.anna.say(f"/link {ANNA_EMAIL}", "still open")
    await rig.anna.tap(await rig.anna.say("/unlink", "Unlink"), "erase", "withdraw it")
    await rig.sam.tap(held, "Approve", "manager")
    rig.skip(86_400)
    assert not calls(rig, "/merge")
    await rig.maria.tap(held, "Approve", "Leat has accepted it")
    assert not (await rig.maria.say("/pending", "Leat is working on it")).labels
    await rig.anna.sees(f"now at {CLEO_EMAIL}")
    await rig.anna.sees("About your move.*add up: 163 beans")
    await rig.maria.say(f"/refund {ref_of(sold)} 5", "new balance 155")
    await rig.anna.say("/balance", "155 beans")
    assert calls(rig, "/merge") == 1
    assert not await rows_naming(rig, rig.account.uuid)
    assert [row["email"] for row in await rig.rows("past_links")] == [ANNA_EMAIL]


@both_databases
async def test_the_records_follow_and_erasing_finds_both_addresses(linked):
    rig = linked
    rig.readings.merge_seconds = 0
    await rig.sam.say(f"/sale {ANNA_EMAIL} 10", "✅")
    await rig.sam.say(f"/lookup {ANNA_EMAIL}", "139")
    await until(rig.roster_is_filled, 200)
    await approved(rig, expect="add up: 139")
    assert not await rows_naming(rig, rig.account.uuid)
    await rig.run_timer("roster")
    survivor = rig.programme.contact_at(NEW_EMAIL)
    [member] = [row for row in await rig.rows("roster") if row["contact_uuid"] == survivor.uuid]
    assert (member["days"], member["balance"]) == (10, 139)
    assert not [row for row in await rig.rows("joins") if row["confirmed"]]
    await rig.anna.tap(await rig.anna.say("/unlink", "Unlink"), "erase", "is erased")
    await rig.quiet()
    assert "anna" not in str([await rig.rows(name) for name in tables.metadata.tables])


async def test_switching_after_the_proof_moves_nothing(linked):
    choice = await prove(linked)
    await linked.anna.tap(choice, "Only switch", f"Linked to {NEW_EMAIL}.*nothing was moved")
    await linked.anna.tap(choice, "Move everything", "made already")
    assert not await linked.journal()


async def test_a_proof_is_its_owners_and_does_not_last(linked):
    choice = await prove(linked)
    await linked.link(linked.ben, CLEO_EMAIL)
    linked.world.tap(linked.ben.user, linked.ben.chat.seen[-1], choice.buttons[0][0]["callback_data"])
    await linked.ben.sees("expired")
    linked.skip(31 * 60)
    await linked.anna.tap(choice, "Move everything", "expired")


@pytest.mark.parametrize("change", ["withdrawn", "declined", "unlinked", "address passed on", "source gone"])
async def test_what_changes_while_it_waits_stops_it(linked, change):
    rig = linked
    hers, held = await ask_to_move(rig)
    if change == "withdrawn":
        await rig.anna.tap(hers, "Withdraw", "was withdrawn")
        await rig.maria.tap(held, "Approve", "already")
    elif change == "declined":
        await rig.maria.tap(held, "Decline", "declined it")
        await rig.anna.sees("About your move.*Maria declined it")
    elif change == "unlinked":
        await rig.link(rig.ben)
        await rig.maria.tap(held, "Approve", "no longer linked to whoever asked")
    elif change == "source gone":
        rig.programme.merged[rig.account.uuid] = rig.programme.contact_at(CLEO_EMAIL)
        del rig.programme.contacts[rig.account.uuid]
        await rig.maria.tap(held, "Approve", "no longer has this account")
    else:
        rig.programme.readdress(rig.programme.contact_at(NEW_EMAIL), "other@example.com")
        rig.programme.add_contact(NEW_EMAIL)
        await rig.maria.tap(held, "Approve", "takes a new code")
    assert not calls(rig, "/merge")


async def test_a_manager_cannot_approve_their_own_merge(rig):
    rig.anna = rig.phone(rig.maria.user)
    await rig.link()
    _, held = await ask_to_move(rig)
    await rig.maria.tap(held, "Approve", "own")
    assert not calls(rig, "/merge")


@pytest.mark.parametrize("left_behind", [(), ("history",)])
@pytest.mark.parametrize("old_shapes", [False, True])
async def test_trade_meanwhile_is_part_of_the_sum(linked, left_behind, old_shapes):
    rig = linked
    rig.readings.merge_seconds = 1000
    rig.readings.old_shapes = rig.readings.contact_filter_ignored = old_shapes
    rig.readings.left_behind = left_behind
    rig.readings.merge_is_a_row = bool(left_behind)
    await approved(rig)
    await rig.sam.say(f"/sale {ANNA_EMAIL} 10", "new balance 139")
    await rig.sam.say(f"/sale {NEW_EMAIL} 20", "new balance 32")
    rig.programme.ring_up(ANNA_EMAIL, SHOP, "5")
    rig.programme.ring_up(CLEO_EMAIL, SHOP, "7")
    rig.programme.redeem(rig.account, SHOP, "playlist")
    await asyncio.sleep(6)
    merge_now(rig)
    await until(lambda: "add up: 79 beans" in everything_said(rig), 60)


@pytest.mark.parametrize("typed", [f"/sale {ANNA_EMAIL} 10", "/sale @anna 10", "/give @anna 16 test", "scan"])
@pytest.mark.parametrize("filter_ignored", [False, True])
async def test_a_sale_just_after_the_old_contact_has_gone_reaches_the_new_one(linked, typed, filter_ignored):
    rig = linked
    rig.readings.merge_seconds = 1000
    rig.readings.contact_filter_ignored = filter_ignored
    till = rig.phone(rig.sam.user)
    await approved(rig)
    await rig.scan(till)
    await merge_between_two_searches(rig)
    till.send("10" if typed == "scan" else typed)
    await rig.anna.say("/balance", "moving to its new address")
    await till.sees("new balance 139")
    await until(lambda: "balances add up" in everything_said(rig))
    assert rig.booked == [16]


async def test_nothing_is_booked_on_an_old_uuid_that_still_answers(linked):
    linked.readings.merge_seconds = 1000
    linked.readings.old_uuid = "emptied"
    await approved(linked)
    await merge_between_two_searches(linked)
    await linked.sam.say("/give @anna 7", "new balance 130")


async def test_a_receipt_never_takes_the_balance_of_an_old_uuid_that_still_answers(linked):
    linked.readings.merge_seconds = 1000
    linked.readings.old_uuid = "emptied"
    await linked.sam.say("/sale @anna 10", "✅")
    [sale] = await linked.journal()
    sale.balance = None
    await approved(linked)
    await merge_between_two_searches(linked)
    await accounts.fill_in_balance(linked.app.core, sale)
    assert sale.balance is None
    await linked.anna.sees("now at", 60)
    await accounts.fill_in_balance(linked.app.core, sale)
    assert sale.balance == 139


@pytest.mark.parametrize("who", [ANNA_EMAIL, "@anna"])
async def test_a_token_in_that_moment_is_not_made_for_nobody(linked, who):
    linked.readings.merge_seconds = 1000
    await approved(linked)
    await merge_between_two_searches(linked)
    await linked.sam.say(f"/token 5 {who}", "✅")
    await linked.anna.tap(await linked.anna.sees("A gift for you"), "Claim", "Claimed")


async def test_a_sale_for_the_old_address_that_an_outage_delays_follows_the_move(linked):
    linked.readings.merge_seconds = 1000
    await approved(linked)
    linked.leat.fails_for = lambda call: ANNA_EMAIL in call
    await linked.sam.say(f"/sale {ANNA_EMAIL} 10", "cannot be reached")
    merge_now(linked)
    await linked.anna.sees("now at")
    linked.leat.fails_for = lambda call: False
    await linked.sam.sees("new balance 139")


async def test_a_write_that_is_on_its_way_to_each_contact_does_not_hold_the_move_up(linked):
    rig = linked
    rig.readings.merge_seconds = 1000
    await approved(rig)
    await rig.start(LEAT_TIMEOUT_SECONDS=20)
    for email in (ANNA_EMAIL, NEW_EMAIL):
        rig.leat.faults.armed.append(LeatFault.HANGS)
        rig.sam.send(f"/sale {email} 10")
        await until(lambda: not rig.leat.faults.armed)
    merge_now(rig)
    await rig.anna.sees("now at", 10)
    await until(lambda: "add up: 155 beans" in everything_said(rig), 60)


async def test_a_purchase_between_the_readings_is_counted_once(linked):
    _, held = await ask_to_move(linked)

    def buy_once(call):
        if "credit-balance" in call and not linked.booked:
            linked.programme.ring_up(ANNA_EMAIL, SHOP, "10")
        return False

    linked.leat.fails_for = buy_once
    await linked.maria.tap(held, "Approve", "add up: 139")


async def test_a_reward_that_is_handed_over_meanwhile_is_not_missed(linked):
    code = re.search(r"counter: (\w+)", (await linked.redeem()).text)[1]
    linked.readings.merge_seconds = 1000
    await approved(linked)
    await linked.sam.say(f"/collect {code}", "✅")
    merge_now(linked)
    await linked.anna.sees("add up: 73")
    assert "did not come along" not in everything_said(linked)


async def test_a_reward_that_a_merge_leaves_behind_is_not_taken_as_handed_over(linked):
    code = re.search(r"counter: (\w+)", (await linked.redeem()).text)[1]
    linked.readings.merge_seconds = 1000
    linked.readings.left_behind = ("history",)
    await approved(linked)
    linked.leat.faults.armed.append(LeatFault.REQUEST_DROPPED)
    await linked.sam.say(f"/collect {code}", "cannot tell")
    merge_now(linked)
    await linked.maria.sees("For a manager", 60)
    assert (await linked.journal())[-1].state == "unknown"


async def test_an_address_cannot_take_two_moves_at_once(linked):
    await ask_to_move(linked)
    await join(linked)
    await add_address(linked, NEW_EMAIL, "still open")


async def test_visits_from_before_the_stored_rows_are_kept(linked):
    await until(linked.roster_is_filled, 200)
    await linked.run_timer("roster")
    long_ago = linked.clock() - 500 * 86_400
    async with linked.app.core.db.write() as tx:
        await tx.run(tables.roster.update().where(tables.roster.c.first_at.is_not(None)).values(first_at=long_ago))
    await approved(linked, expect="add up:")
    await linked.run_timer("roster")
    assert [row["first_at"] for row in await linked.rows("roster") if row["first_at"]] == [long_ago]


async def test_a_move_whose_reading_a_restore_forgot_is_not_said_to_add_up(linked, forgotten):  # noqa: F811
    await join(linked, 40)
    linked.leat.fails_for = lambda call: "credit-balance" in call
    await add_address(linked)
    async with forgotten():
        linked.leat.fails_for = lambda call: False
        await linked.ben.sees("add up: 40")
    await linked.ben.sees("About your move.*could not check")
    assert calls(linked, "/claim") == 1


async def test_a_sale_that_waits_for_a_manager_follows_the_move(linked):
    held = await linked.sam.say(f"/give {ANNA_EMAIL} 5000 test", "Waiting for a manager")
    await approved(linked, expect="add up:")
    await linked.maria.tap(held, "Approve", "new balance 5,123")


@pytest.mark.parametrize(
    ("left_behind", "told"),
    [
        ("credits", "should have been 123 beans after the move, but there were 0 beans"),
        ("prepaid", "Prepaid: €7.50 before the move, and €0.00 after it"),
        ("vouchers", "Vouchers that did not come along: 1"),
        ("identifiers", "Plastic cards that did not come along: 1"),
        ("history", "Rewards to collect that did not come along: 1"),
    ],
)
async def test_what_does_not_arrive_is_told_to_both_and_nothing_is_booked(linked, left_behind, told):
    rig = linked
    rig.readings.left_behind = (left_behind,)
    if left_behind == "history":
        rig.programme.redeem(rig.account, SHOP, "espresso")
    before = rig.booked
    await approved(rig, expect="I am checking")
    await rig.anna.sees(f"About your move.*{told}", 60)
    await rig.maria.sees(f"For a manager.*{told}.*booked nothing", 60)
    rig.skip(3700)
    await asyncio.sleep(5)
    assert (await rig.journal())[-1].due_at is None
    assert everything_said(rig).count("For a manager") == 1
    assert rig.booked == before


async def test_credits_that_follow_in_a_moment_alarm_nobody(linked):
    linked.readings.credits_follow_after = 8
    await approved(linked, expect="I am checking")
    await linked.anna.sees("add up: 123")
    assert "do not add up" not in everything_said(linked)


async def test_credits_that_follow_late_are_told_too(linked):
    linked.readings.credits_follow_after = 40
    await approved(linked, expect="I am checking")
    await linked.maria.sees("For a manager.*do not add up", 60)
    await linked.maria.sees("For a manager.*has arrived.*123.*undo that", 60)
    await linked.anna.sees("About your move.*has arrived.*123")


@pytest.mark.parametrize("fault", [LeatFault.REPLY_LOST, LeatFault.APPLIED_LATE, LeatFault.INTERNAL_ERROR_AFTER])
async def test_a_lost_reply_is_waited_out(linked, fault):
    linked.readings.merge_seconds = 12
    linked.leat.late_by = 1
    linked.leat.faults.armed.append(fault)
    await approved(linked, expect="")
    await linked.maria.sees("add up: 123", 60)
    assert calls(linked, "/merge") == 1
    assert "A manager is needed" not in everything_said(linked)


async def in_doubt(rig):
    await approved(rig, expect="")
    await rig.in_state("unknown")
    rig.skip(620)
    return await rig.maria.sees("A manager can check")


async def test_a_lost_request_is_sent_again_only_by_a_manager(linked):
    linked.leat.faults.armed.append(LeatFault.REQUEST_DROPPED)
    asked = await in_doubt(linked)
    await linked.anna.sees("asked the staff to check")
    assert "went through" not in str(asked.labels)
    linked.world.tap(linked.maria.user, asked, asked.buttons[0][0]["callback_data"].replace("resend", "vouch"))
    await linked.maria.sees("no longer works")
    assert calls(linked, "/merge") == 1
    await linked.maria.tap(asked, "again", "add up: 123")
    assert calls(linked, "/merge") == 2


@pytest.mark.parametrize("sent_twice", [False, True])
async def test_a_dropped_merge_that_happens_after_all_is_followed(linked, sent_twice):
    linked.readings.merge_seconds = 10_000
    asked = await in_doubt(linked)
    if sent_twice:
        await linked.maria.tap(asked, "again", "has accepted it")
        linked.skip(620)
        asked = await linked.maria.sees("A manager can check")
    await linked.maria.tap(asked, "Drop", "dropped it")
    linked.readings.left_behind = ("history",)
    linked.programme.ring_up(ANNA_EMAIL, SHOP, "10")
    await asyncio.sleep(6)
    merge_now(linked)
    await linked.anna.sees(f"now at {NEW_EMAIL}.*add up: 139")
    await linked.anna.say("/balance", "139 beans")
    assert not any(op.due_at for op in await linked.journal())
    assert "after all. See" in everything_said(linked)
    assert "tap Undo" not in everything_said(linked)


async def test_a_sale_that_only_a_manager_vouched_for_is_no_part_of_the_sum(linked):
    linked.readings.merge_seconds = 1000
    await approved(linked)
    linked.leat.faults.armed.append(LeatFault.REQUEST_DROPPED)
    await linked.maria.tap(await linked.sam.say("/give @anna 7", "cannot tell"), "went through", "has not confirmed")
    merge_now(linked)
    await linked.anna.sees("add up: 123")


@pytest.mark.parametrize("fault", [LeatFault.REPLY_LOST, LeatFault.APPLIED_LATE])
async def test_a_sale_without_an_answer_at_the_first_reading_counts_once(linked, fault):
    linked.readings.lag_seconds = linked.leat.late_by = 2
    _, held = await ask_to_move(linked)
    linked.readings.left_behind = ("credits",) if fault == LeatFault.REPLY_LOST else ()
    linked.leat.faults.armed.append(fault)
    linked.sam.send(f"/sale {NEW_EMAIL} 10")
    await until(lambda: not linked.leat.faults.armed)
    linked.maria.press(held, "Approve")
    await linked.anna.sees("should have been 139" if fault == LeatFault.REPLY_LOST else "add up: 139", 60)


async def test_a_dropped_merge_is_not_taken_for_the_next_one(linked):
    linked.leat.faults.armed.append(LeatFault.REQUEST_DROPPED)
    await linked.maria.tap(await in_doubt(linked), "Drop", "dropped it")
    await linked.anna.tap(await linked.anna.say(CLEO_EMAIL, "stays behind"), "Move", "still watching")
    await approved(linked, expect="add up: 123")
    await asyncio.sleep(30)
    assert [op.state for op in await linked.journal()] == ["cancelled", "done"]


async def test_a_merge_into_a_third_account_is_not_taken_for_this_one(linked):
    linked.readings.merge_seconds = 1000
    await approved(linked)
    linked.programme.merged[linked.account.uuid] = linked.programme.contact_at(CLEO_EMAIL)
    del linked.programme.contacts[linked.account.uuid]
    linked.skip(620)
    await linked.maria.sees("have not seen the two accounts become one")


async def test_a_sale_from_before_the_address_is_found_by_it(rig):
    rig.readings.old_shapes = rig.readings.tags_hidden = True
    await join(rig)
    held = await rig.sam.say("/give @ben 5000 test", "Waiting for a manager")
    await add_address(rig, expect="add up:")
    rig.leat.faults.armed.append(LeatFault.REPLY_LOST)
    await rig.maria.tap(held, "Approve", "new balance 5,000")


async def test_erasing_is_not_taken_for_the_end_of_a_dropped_claim(rig):
    contact = await join(rig, 40)
    rig.leat.faults.armed.append(LeatFault.REQUEST_DROPPED)
    await add_address(rig)
    await rig.in_state("unknown")
    rig.skip(620)
    await rig.maria.tap(await rig.maria.sees("A manager can check"), "Drop", "dropped it")
    await rig.ben.tap(await rig.ben.say("/unlink", "lose your card"), "erase", "is erased")
    await asyncio.sleep(10)
    assert [(op.state, op.contact_uuid) for op in await rig.journal()] == [("cancelled", contact.uuid)]


async def test_the_old_address_leads_on_for_a_while(linked):
    code = await linked.card_code()
    await approved(linked, "other@example.org", "add up: 123")
    await linked.sam.say(f"/redeem {code}", "ot•••@example.org has 123")
    await linked.sam.say(f"/sale {ANNA_EMAIL} 10", "new balance 139")
    await linked.sam.say(f"/lookup {ANNA_EMAIL}", "has 139")
    linked.skip(91 * 86_400)
    await linked.sam.say(f"/sale {ANNA_EMAIL} 10", "No customer")


@pytest.mark.parametrize("left_behind", [(), ("history",)])
async def test_only_what_came_along_can_be_reversed(linked, left_behind):
    linked.readings.left_behind = left_behind
    sold = await linked.sam.say(f"/sale {ANNA_EMAIL} 10", "✅")
    await approved(linked, expect="add up: 139")
    await linked.sam.tap(sold, "Undo", "has not moved it along" if left_behind else "new balance 123")


async def test_a_claim_is_seen_where_only_the_lost_identifier_shows_it(rig):
    rig.readings.claim_keeps = "named"
    rig.readings.old_uuid = "emptied"
    rig.readings.left_behind = ("identifiers",)
    await join(rig, 40)
    await add_address(rig, expect="add up: 40")


async def test_an_address_from_the_dashboard_is_not_left_unawares(rig):
    contact = await join(rig, 40)
    rig.programme.readdress(contact, BEN_EMAIL)
    contact.is_anonymous = False
    await rig.ben.say(CLEO_EMAIL, f"linked to {BEN_EMAIL}, where you have 40")


async def test_an_address_can_be_added_before_a_shop_is_chosen(rig):
    await rig.start(LEAT_SHOP_UUID=None, STAFF_CHAT_ID=None)
    await join(rig)
    await add_address(rig, expect="add up: 0")


async def test_credits_that_come_after_a_managers_amends_are_told(linked):
    linked.readings.credits_follow_after = 100
    await approved(linked, expect="I am checking")
    await linked.maria.sees("For a manager.*do not add up", 60)
    await linked.anna.tap(await linked.anna.say(CLEO_EMAIL, "stays behind"), "Move", "still watching")
    await join(linked)
    await add_address(linked, NEW_EMAIL, "still watching")
    linked.programme.book(linked.programme.contact_at(NEW_EMAIL), SHOP, 123, channel="BUSINESS_DASHBOARD")
    await linked.maria.sees("For a manager.*made up the difference.*123", 60)
    await linked.maria.sees("For a manager.*has arrived.*246.*undo that", 120)


async def test_purchases_that_the_history_shows_late_alarm_nobody(linked):
    linked.readings.lag_seconds = 8
    await approved(linked)
    for amount in range(1, 8):
        linked.programme.ring_up(NEW_EMAIL, SHOP, str(amount))
        await asyncio.sleep(4)
    await linked.anna.sees("add up:", 60)
    assert "do not add up" not in everything_said(linked)


async def test_a_deduction_between_two_reads_hides_no_loss(linked):
    linked.readings.left_behind = ("credits",)
    await approved(linked)
    survivor = linked.programme.contact_at(NEW_EMAIL)

    def deduct(call):
        if (
            "/loyalty-transactions" in call
            and linked.account.uuid not in linked.programme.contacts
            and not linked.booked
        ):
            linked.programme.book(survivor, SHOP, -123, unit_name="purchase_amount", unit_value=Decimal(77))
        return False

    linked.leat.fails_for = deduct
    await linked.anna.sees("should have been 0 beans after the move, but there were .123", 60)


async def test_a_row_for_the_merge_is_no_part_of_the_figure_that_is_told(linked):
    linked.readings.left_behind = ("history",)
    linked.readings.merge_is_a_row = True
    await approved(linked)
    linked.account.balance -= 20  # This stands for a purchase that no history shows.
    await linked.anna.sees("should have been 123 beans after the move, but there were 103", 60)


async def test_somebody_who_links_the_old_address_meanwhile_does_not_get_the_new_account(linked):
    linked.readings.merge_seconds = 1000
    await approved(linked)
    await linked.link(linked.ben)
    merge_now(linked)
    await linked.ben.sees("no longer linked here")
    assert not [row for row in await linked.rows("people") if row["contact_uuid"]]


async def test_a_merge_that_a_restore_forgot_is_found_and_not_sent_again(linked, forgotten):  # noqa: F811
    _, held = await ask_to_move(linked)
    async with forgotten():
        await linked.maria.tap(held, "Approve", "add up:")
    await until(lambda: linked.anna.chat.seen[linked.mark[ANNA.id] :])
    await linked.quiet()
    await linked.anna.say("/settings", f"Linked to {NEW_EMAIL}")
    await linked.sam.say(f"/sale {ANNA_CARD} 10", "new balance 139")
    assert calls(linked, "/merge") == 1


async def test_a_paper_card_counts_once_across_a_move(stamp_shop):
    stamp_shop.readings.merge_seconds = 0
    rig = await stamp_shop.start()
    await rig.link()
    till = rig.phone(rig.sam.user)
    await till.tap(await till.tap(await rig.scan(till, expect="7 stamps"), "Paper card", "How many"), "1", "✅")
    await approved(rig, expect="add up:")
    await till.tap(await rig.scan(till, expect="8 stamps"), "Paper card", "manager")

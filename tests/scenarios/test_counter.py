import re

from bot.sandbox.cafe import KIM, MARIA, SAM, SECOND_SHOP, SHOP, STAFF_CHAT
from bot.sandbox.phone import Phone
from tests.conftest import both_databases
from tests.scenarios.test_staff import read_qr


def scan_of(card):
    """Returns what Telegram sends when a camera opens the picture's link."""
    return "/start " + re.fullmatch(r"https://t\.me/cafe_loyalty_bot\?start=([\w-]{1,64})", read_qr(card))[1]


@both_databases
async def test_scan_and_sell(linked):
    sam = linked.phone(SAM)
    await sam.say(scan_of(await linked.anna.say("/card")), "an•••@example.com\nBalance: 123 beans.*Type the amount")
    await sam.say("1.250", "ambiguous")
    copy = await sam.say("€ 12,50", "✅ Sale of €12.50")
    await linked.sam.sees("✅ Sale of €12.50.*by Sam")
    await sam.say("12,50", "No scan is open")  # the scan is spent
    await sam.tap(copy, "Undo", "✅ Reversal")
    assert linked.booked == [20, -20]


async def test_anyone_else_learns_nothing(linked):
    scan = scan_of(await linked.anna.say("/card"))
    assert (await linked.ben.say(scan)).text == (await linked.ben.say("/start card_A2222222")).text
    assert (await linked.ben.say(scan)).text == (await linked.ben.say("/start")).text


async def test_someone_removed_loses_access_at_once(linked):
    sam = linked.phone(SAM)
    scan = scan_of(await linked.anna.say("/card"))
    receipt = await linked.sam.say("/give @anna 1", "✅")
    screen = await sam.say(scan, "Type the amount")
    del linked.group.members[SAM.id]
    await sam.say("10", "Only current members")
    await sam.tap(screen, "voucher", "Only current members")
    await linked.sam.tap(receipt, "Undo", "Only current members")
    await sam.say(scan, "no longer on this shop's staff")
    assert linked.booked == [1]


async def test_a_card_is_short_lived_and_refresh_replaces_it(linked):
    sam = linked.phone(SAM)
    old = await linked.anna.say("/card")
    await sam.say(scan_of(old), "Type the amount")
    new = await linked.anna.tap(old, "Refresh")
    assert new.id == old.id and scan_of(new) != scan_of(old)
    await sam.say(scan_of(old), "expired or was replaced")
    await sam.say("10", "No scan is open")  # a failed scan must not leave the previous customer open
    linked.skip(301)
    await sam.say(scan_of(new), "expired")
    assert linked.booked == []


@both_databases
async def test_a_handover_happens_once(linked):
    code = re.search(r"counter: (\w+)", (await linked.redeem()).text)[1]
    scan = scan_of(await linked.anna.say("/card", "Show"))
    sam = linked.phone(SAM)
    kim = linked.phone(KIM)
    sams = await sam.say(scan)
    kims = await kim.say(scan)
    await sam.tap(sams, "Hand over: Espresso", "✅ Handover: Espresso")
    await kim.tap(kims, "Hand over", r"Sam already handed this over \(\w+ \d+, \d")
    await linked.kim.say(f"/collect {code}", "Sam already handed this over")
    assert linked.programme.ledger[-1].collected == 1
    await sam.tap(sams, "Use voucher: Free cookie", "✅ Voucher: Free cookie")
    await linked.kim.say("/collect welcome1", "Sam already handed this over")
    await linked.kim.say("/collect NOSUCH", "No reward or voucher has that code")
    await linked.anna.say("/wallet", "Nothing to collect")
    await linked.maria.say(f"/reverse {code}", "handed over already")


async def test_a_reward_that_leat_does_not_list_is_still_handed_over_once(linked):
    linked.programme.rewards["espresso"].pre_redeemable = False
    code = re.search(r"counter: (\w+)", (await linked.redeem()).text)[1]
    await linked.anna.say("/wallet", f"Espresso · {code}")
    await linked.sam.say(f"/collect {code}", "✅ Handover")
    await linked.kim.say(f"/collect {code}", "Sam already handed this over")
    assert "Espresso" not in (await linked.anna.say("/wallet", "wallet")).text
    await linked.maria.say(f"/reverse {code}", "handed over already")
    assert not linked.programme.ledger[-1].collected


async def test_cancel_on_an_earlier_scan_leaves_the_current_one_open(linked):
    sam = linked.phone(SAM)
    scan = scan_of(await linked.anna.say("/card"))
    earlier = await sam.say(scan)
    _ = await sam.say(scan)
    await sam.tap(earlier, "Cancel", "Cancelled")
    await sam.say("10", "✅ Sale")


async def test_one_scan_uses_a_multi_use_voucher_once(linked):
    voucher = linked.programme.vouchers["WELCOME1"]
    sam = linked.phone(SAM)
    voucher.allowed = 3
    screen = await sam.say(scan_of(await linked.anna.say("/card")))
    await sam.tap(screen, "Use voucher", "✅")
    await sam.tap(screen, "Use voucher", "already handed")
    await linked.sam.say("/collect WELCOME1", "Book it again")
    assert voucher.used == 1


async def test_a_reward_from_the_till_gets_a_collection_code(linked):
    entry = linked.programme.redeem(linked.account, SHOP, "croissant", channel="POS")
    code = re.search(r"Croissant · (\w+)", (await linked.anna.say("/wallet", "wallet")).text)[1]
    await linked.sam.say(f"/collect {code}", "✅ Handover: Croissant")
    assert entry.collected == 1


async def test_someone_who_works_in_two_shops_chooses(linked):
    await Phone(linked.world, MARIA, linked.group.id, thread_id=4).say("/bind Station", "now book")
    sam = linked.phone(SAM)
    scan = scan_of(await linked.anna.say("/card"))
    await sam.tap(await sam.say(scan, "Booking on Canal Street"), "Switch to Station", "Booking on Station")
    await sam.say("10", "✅")
    assert linked.programme.ledger[-1].shop_uuid == SECOND_SHOP and (await linked.sam.sees("✅")).thread_id == 4
    await sam.say(scan, "Booking on Station")


async def test_the_counter_works_while_leat_is_down(linked):
    sam = linked.phone(SAM)
    scan = scan_of(await linked.anna.say("/card"))
    linked.leat.down = True
    await sam.say(scan, "balance is unknown")
    await sam.say("10", "Queued")
    linked.leat.down = False
    await sam.sees("✅ Sale")


async def test_the_screen_names_the_shop_that_it_books_on_when_a_branch_has_become_the_main_group(linked):
    branch = linked.world.add_group(-1001234567890, "Station", {MARIA.id: "creator", SAM.id: "member"})
    await Phone(linked.world, MARIA, branch.id).say("/bind Station", "now book")
    await linked.start(STAFF_CHAT_ID=branch.id)
    await Phone(linked.world, MARIA, STAFF_CHAT).say("/bind Station", "now book")
    sam = linked.phone(SAM)
    await sam.say(scan_of(await linked.anna.say("/card")), "Booking on Canal Street")
    await sam.say("10", "✅")
    assert linked.programme.ledger[-1].shop_uuid == SHOP

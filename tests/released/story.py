"""Plays a day that leaves every kind done, in doubt and queued, and something in each other state.

It also plays the sequel to that day.
"""

import asyncio
import re
from dataclasses import replace

from bot.sandbox.cafe import ANNA_CARD, ANNA_EMAIL, KIM, MARIA, SAM, SHOP
from bot.sandbox.faults import LeatFault, TelegramFault
from bot.sandbox.leat.programme import Voucher
from bot.sandbox.phone import Phone
from bot.sandbox.telegram.world import User
from tests.crowd import DAY, announce, draft
from tests.rig import ref_of, until

SETTINGS = {"LEAT_TIMEOUT_SECONDS": 20, "STAFF_DAILY_LIMIT": 900, "UNDO_MINUTES": 2, "FLOOD_LIMIT": 500}
GOING_AHEAD = re.compile("Yes|Approve|Send again")


async def _long_ago(rig):
    """Leaves an announcement that is so old that only its totals are kept."""
    [guest] = await rig.crowd(1)
    rig.skip(rig.seconds_to(22))
    await rig.maria.tap(await announce(rig.maria, "Soup", expect="to go"), "Stop", "stopped it")
    await guest.say("/stop", "no news")
    rig.skip(36 * DAY)
    await rig.run_timer("prune")


async def fill(rig):
    await _long_ago(rig)
    rig.skip(rig.seconds_to(12))
    rig.account.balance = rig.programme.contact_at("cleo@example.com").balance = 5000
    await _first_day(rig)
    await rig.link()
    await _comings_and_goings(rig)
    await _serving_everyone(rig)
    await Phone(rig.world, MARIA, rig.group.id, thread_id=7).say("/bind Station", "now book")
    old = await rig.kim.say("/sale @anna 3.33", "✅")
    for act in await _each_kind(rig, 1):
        act()
        await rig.quiet()
    await _decided(rig)
    to_lose = await _each_kind(rig, 2)
    to_queue = await _each_kind(rig, 3)
    for act in to_lose:
        rig.leat.faults.armed[:] = [LeatFault.REQUEST_DROPPED]
        act()
        await rig.quiet()
    rig.leat.faults.armed.clear()
    rig.programme.ring_up(ANNA_EMAIL, SHOP, "22.50")  # so like a sale in doubt that its notice has to wait
    await until(lambda: rig.rows("news"), 90)
    await asyncio.sleep(20)
    await _waiting(rig, old)
    await _a_day_of_stamps(rig)
    await _screens(rig)
    with_a_voucher = await _campaigns(rig)
    rig.world.faults.rates = {TelegramFault.SERVER_ERROR: 1}  # from here on, messages wait in the outbox
    for text in ("/give @anna 9", "/token 6 @anna", "/token 7", "/id"):
        rig.maria.send(text)
    await asyncio.sleep(3)
    rig.leat.faults.armed.append(LeatFault.HANGS)
    rig.sam.send("/sale cleo@example.com 9.99")
    await until(lambda: not rig.leat.faults.armed)
    rig.leat.down = True
    for act in to_queue:
        act()
        await asyncio.sleep(0.3)
    rig.sam.send(f"/sale {ANNA_CARD} 2 visits")
    rig.maria.press(with_a_voucher, "Send to")
    await asyncio.sleep(3)
    rig.kim.send("/lookup @anna")  # its handler is still waiting for Leat when the dump is made
    await asyncio.sleep(0.1)


async def _first_day(rig):
    await rig.maria.tap(await rig.maria.say("/firstday spare@example.com", "real Leat account"), "Start")
    await rig.maria.sees("Nothing of the check is left", 200)
    await rig.maria.say("/firstday", "test member")
    await rig.maria.say("/firstday spare@example.com", "real Leat account")


async def _comings_and_goings(rig):
    """Has one customer move on to a third account, and another erase their data."""
    gus = rig.phone(User(5_000_000_021, "Gus"))
    hana = rig.phone(User(5_000_000_022, "Hana"))
    for phone, name in ((gus, "gus"), (gus, "gustav"), (gus, "gustavo"), (hana, "hana")):
        if phone is gus and name != "gus":
            await gus.tap(await gus.say("/unlink", "Unlink"), "Unlink", "is unlinked")
        await rig.link(phone, rig.programme.add_contact(f"{name}@example.com").email)
    await hana.tap(await hana.say("/unlink", "Unlink"), "erase", "is erased")
    for phone in (gus, hana):  # The buttons that are tried later are Anna's.
        phone.chat.messages.clear()


async def _serving_everyone(rig):
    """Leaves names, a member without an address, each kind about a card or a move done, and one of each held."""
    maria = rig.maria
    ivo = rig.phone(User(5_000_000_023, "Ivo"))
    jo = rig.phone(User(5_000_000_024, "Jo"))
    rig.readings.claim_seconds = rig.readings.merge_seconds = 0
    for option in ("names", "onetap"):
        await maria.say(f"/setup {option} on", "Serving everyone")
    for phone in (ivo, jo):
        await phone.tap(await phone.say("/start", "Tap Join"), "Join", "You're in")
    await jo.say("jo@example.com", "📬")
    await jo.say(rig.programme.mailbox[-1].code, "add up:")
    for email in ("jo.home@example.com", "jo.work@example.com"):
        await jo.tap(await jo.say(f"/link {email}", "stays behind"), "Move", "📬")
        await jo.tap(await jo.say(rig.programme.mailbox[-1].code, "cannot be undone"), "Move", "waits")
        held = await maria.sees("A merge cannot be undone")
        if "home" in email:
            await maria.tap(held, "Approve", "add up:")
    await maria.say("/enrol kai@example.com 40020001 Kai Lund", "✅ New card")
    await maria.tap(await maria.say("/block 40020001", "Block card"), "Block", "✅")
    await rig.sam.say("/newcard kai@example.com 40020002", "waits for a manager")
    rig.programme.cards["40020003"] = rig.programme.contact_at("jo.home@example.com")
    await jo.tap(await jo.say("/lost", "0003"), "Block", "is blocked")
    await maria.say("/setup onetap off", "Serving everyone")
    await rig.quiet()
    for phone in (ivo, jo):
        phone.chat.messages.clear()


async def _each_kind(rig, number):
    """Makes what the kinds need that a person asks for, and returns one act for each."""
    maria = rig.maria
    anna = rig.anna
    sale = await maria.say(f"/sale @anna {number}0", "✅ Sale")
    gift = await maria.say(f"/give @anna 6{number}", "✅ Gift")
    first, second = [re.search(r"counter: (\w+)", (await rig.redeem()).text)[1] for _ in range(2)]
    await maria.say(f"/token {number}.50 @anna", "✅ Token")
    token = await anna.sees("A gift for you")
    offer = await anna.tap(await anna.say("/rewards", "Rewards"), "Croissant", "Redeem it now")
    choice = await maria.say(f"/redeem {await rig.card_code()}", "Which reward")
    spending = await maria.tap(choice, ("Espresso", "Slice", "Croissant")[number - 1], "will have")
    rig.programme.vouchers[f"COOKIE{number}"] = Voucher(f"COOKIE{number}", "Cookie", rig.account)
    typed = (
        f"/sale @anna {number}2.50",
        f"/give @anna 1{number} crème brûlée",
        f"/take @anna {number} twice",
        f"/refund {ref_of(sale)} 2.50",
        f"/reverse {ref_of(gift)}",
        f"/reverse {first}",
        f"/collect {second}",
        f"/collect COOKIE{number}",
        f"/token {number}",
    )
    tapped = ((offer, "Redeem"), (token, "Claim"))
    return [
        *(lambda text=text: maria.send(text) for text in typed),
        *(lambda button=button: anna.press(*button) for button in tapped),
        lambda: maria.press(spending, "Redeem"),
    ]


async def _decided(rig):
    """Ends operations in each way. Some of them are still watched for a late write."""
    await rig.sam.say("/give nobody@example.com 3", "Nothing moved")
    await rig.maria.tap(await rig.sam.say("/give @anna 4000", "Waiting"), "Decline", "declined")
    rig.leat.late_by = 30
    for credits, fault, decision, result in (
        (21, LeatFault.REQUEST_DROPPED, "Drop", "dropped it"),
        (22, LeatFault.REQUEST_DROPPED, "went through", "has not confirmed"),
        (23, LeatFault.APPLIED_LATE, "Send again", "Landed late"),
    ):
        rig.leat.faults.armed.append(fault)
        rig.maria.press(await rig.sam.say(f"/give @anna {credits}", "cannot tell"), decision)
        await rig.maria.sees(result, 60)


async def _waiting(rig, old):
    """Leaves an operation waiting on each question, and for each reason to wait for a manager."""
    sale = await rig.sam.say("/sale @anna 4.40", "✅")
    rig.programme.reverse(rig.programme.ledger[-1].uuid, of_reward=False, channel="BUSINESS_DASHBOARD")
    await rig.sam.say("/sale @anna 4.40", "Book it again")
    await rig.sam.tap(sale, "Undo", "looks like a reversal")
    code = re.search(r"counter: (\w+)", (await rig.redeem("cake")).text)[1]
    await rig.sam.say(f"/collect {code}", "✅ Handover")
    await rig.maria.say(f"/reverse {code}", "handed over already")
    await rig.sam.say("/give @anna 5000", "above the limit")
    await rig.sam.say("/give @anna 950", "daily total")
    await rig.kim.tap(await rig.sam.say("/give @anna 8", "✅"), "Undo", "somebody else's")
    await rig.kim.tap(old, "Undo", "older transaction")
    for who, waits in (("@anna", "Waiting for the customer"), ("cleo@example.com", "showed no card code")):
        offer = await rig.sam.tap(await rig.sam.say(f"/redeem {who}", "Which reward"), "playlist", "will have")
        await rig.sam.tap(offer, "Redeem", waits)


async def _a_day_of_stamps(rig):
    """Leaves a stamp, a paper card that is done and one that is held, and a sheet with one claim."""
    till = rig.phone(KIM)
    await rig.maria.say("/setup unit visits", "Shop settings")
    for result in ("✅ Paper", "Waiting for a manager"):
        screen = await till.say("/sale gustavo@example.com", "Tap how many")
        await till.tap(await till.tap(screen, "Paper card", "How many"), "3", result)
    await till.tap(screen, "+1", "✅ Sale")
    till.chat.messages.clear()  # These buttons last ten minutes, and only while the shop counts visits.
    rig.world.chat(MARIA.id)
    await rig.maria.say("/tokens 3 1", "Claimed: 0 of 3")
    last = (await rig.journal())[-1]
    await rig.anna.say(f"/start gift_{last.ref}{last.item.gift}", "Claimed")
    await rig.maria.say("/tokens", "latest sheets")
    await rig.maria.say("/setup unit money", "Shop settings")


async def _screens(rig):
    """Leaves screens in their chats with each other kind of button, and leaves both dialogues open."""
    anna = rig.anna
    await rig.maria.tap(await rig.maria.say("/lookup @anna", "has"), "Next", "has")
    for command, answer in (("/recent", "Latest"), ("/pending", "Open operations"), ("/bind", "Which shop")):
        await rig.maria.say(command, answer)
    await rig.maria.say("/token 5 @anna", "✅ Token")
    await anna.tap(await anna.say("/rewards", "Rewards"), "playlist", "Redeem it now")
    for command, answer in (
        ("/rewards", "Rewards"),
        ("/balance", "You have"),
        ("/history", "history"),
        ("/settings", "Settings"),
        ("/language", "Which"),
        ("/unlink", "Unlink"),
    ):
        await anna.say(command, answer)
    await _owners_and_newcomers(rig)
    code = await rig.card_code()
    await rig.phone(KIM).say(f"/start card_{code}", "Type the amount")
    till = rig.phone(MARIA)
    await till.tap(await till.say(f"/start card_{code}", "Type the amount"), "Switch to Station", "Booking on Station")
    await rig.ben.say("/help", "commands")
    await rig.ben.say("ben@example.com", "📬")


async def _owners_and_newcomers(rig):
    maria = rig.maria
    sam = rig.sam
    await maria.say("/report last month", "📊")
    await maria.say("/setup approval 1001", "Shop settings")
    await maria.tap(await maria.say("/setup", "Shop settings"), "Approval above", "waits for a manager")
    await maria.say("/setup", "Shop settings")
    await maria.say("/poster window", "another language")
    await sam.say("/enrol dora@example.com", "is a member now")
    await maria.say("/enrol eva@gmial.com", "gmail")
    await sam.say("/sale finn@example.com 6", "No customer")
    await maria.tap(await maria.say("/redeem cleo@example.com", "Which reward"), "Espresso", "will have")
    await rig.phone(SAM).say("sam@example.com", "Nothing was booked")
    await rig.anna.tap(await rig.anna.say("Is the terrace open?", "understand"), "Send it", "passed it on")
    await rig.anna.say("And on Sunday?", "understand")
    await rig.anna.say("/wallet", "Your wallet")


async def _campaigns(rig):
    """Leaves a campaign at each stage, and each of their screens. Returns a draft whose voucher is to be queued."""
    maria = rig.maria
    pastry = ("Voucher", "Free pastry")
    await rig.crowd(4)
    await announce(maria, "Buns", pastry, "Hold back half")
    await rig.crowd(1)
    rig.world.photos["tarts"] = b"a picture"
    photo = [{"file_id": "tarts", "file_unique_id": "t", "width": 800, "height": 600}]
    refused = await maria.say("/announce Tarts", "Not sent yet", photo=photo)
    rig.world.photos.clear()
    await maria.tap(refused, "Send to", "Paused")
    days = await maria.tap(await draft(maria, "Pies"), "Time", "When")
    timed = await maria.tap(await maria.tap(days, days.labels[4], "When"), "9:00", "It goes out")
    await maria.tap(timed, "Send to", "It goes out")
    with_a_voucher = await draft(maria, "Scones", pastry)
    for label in ("Voucher", "Audience"):
        await draft(maria, "Cake", label)
    await draft(maria, "Muffins")
    await maria.say("/help", "Corrections")
    await rig.anna.say("/invite", "Invite a friend")
    await rig.anna.say("/birthday 1990-05-24", "Tap your date")
    return with_a_voucher


async def carry_on(rig):
    """Goes ahead with all that waits, by the buttons on the stored messages. Returns what came of it."""
    stored = {op.ref for op in await rig.journal()}
    receipts = [each for each in rig.group.messages.values() if re.match("[❓✋⏳]", each.text) and "· by" in each.text]
    await asyncio.sleep(15)
    for message in receipts:
        for label in filter(GOING_AHEAD.search, message.labels):
            rig.maria.press(replace(message), label)
            await asyncio.sleep(1)
    await rig.phone(MARIA).say("7.77", "✅ Sale")
    await rig.ben.say("000000", "not right")
    await rig.quiet()
    names = {contact.uuid: contact.email for contact in rig.programme.contacts.values()}
    return {
        "journal": {op.ref: [op.kind, op.state, op.credits] for op in await rig.journal() if op.ref in stored},
        "booked": sorted(
            [names[each.contact.uuid], each.shop_uuid, each.credits] for each in rig.programme.ledger[rig.seeded :]
        ),
    }

"""Tests what staff are told when they have left, or write where a command cannot work."""

from bot.sandbox.cafe import ANNA_EMAIL, BEN, KIM, MARIA, SAM
from bot.sandbox.phone import Phone

GONE = "no longer on this shop's staff"


async def test_a_removed_employee_is_told_so_and_nobody_is_mailed(linked):
    till = linked.phone(SAM)
    await till.say("/start", "your till")
    receipt = await till.say("@anna 10", "✅ Sale")
    card = await linked.card_code()
    link = f"https://t.me/cafe_loyalty_bot?start=card_{card}"
    mailed = len(linked.programme.mailbox)
    del linked.group.members[SAM.id]
    for typed in (f"{ANNA_EMAIL} 4", "4,50", "@anna 1.250", card, link, f"/start card_{card}", "/lookup @anna"):
        await till.say(typed, f"You are {GONE}")
    await till.tap(receipt, "Undo", GONE)
    assert (str(SAM.id), "") not in linked.telegram.menus
    assert len(linked.programme.mailbox) == mailed and linked.booked == [16]
    for typed in ("/help", "2 of my friends left a bag"):
        assert GONE not in (await till.say(typed)).text
    await linked.link(till, "sam@example.com")


async def test_one_who_never_booked_is_known_by_their_menu_or_by_what_they_type(rig):
    till = rig.phone(KIM)
    await till.say("/start", "your till")
    del rig.group.members[KIM.id]
    await till.say("4.50", f"You are {GONE}")
    await till.say(f"{ANNA_EMAIL} 4", "not, or no longer, on this shop's staff")
    assert (str(KIM.id), "") not in rig.telegram.menus and not rig.programme.mailbox


async def test_staff_hear_where_a_command_works(linked):
    group = await linked.branch({BEN.id: "creator", KIM.id: "member"})
    maria, ben, kim = (Phone(linked.world, user, group.id) for user in (MARIA, BEN, KIM))
    for typed in ("/setup", "/announce Buns!", "/report"):
        await maria.say(typed, "Do that in the main group, or in your private chat")
    await ben.say("/setup", "Only a manager of the main")
    await linked.sam.say("/setup", "Only a manager")
    await maria.say("/raport", "no command /raport.*Staff commands.*/report")
    sale = await ben.say("/sale @anna 10", "✅ Sale")
    await maria.say("/unbind", "no longer bound")
    await kim.say("/sale @anna 11", "not bound to a shop")
    await ben.tap(sale, "Undo", "not bound to a shop")
    assert linked.booked == [16]


async def test_a_receipt_names_its_shop_in_a_chain_only(linked):
    till = linked.phone(SAM)
    assert "🏪" not in (await till.say("@anna 9", "✅ Sale")).text
    await linked.branch({SAM.id: "member"})
    await till.say("@anna 10", "✅ Sale.*🏪 Canal Street")
    await till.tap(await linked.scan(till), "Switch to Station", "Booking on Station")
    await till.say("11", "✅ Sale.*🏪 Station")


async def test_an_unknown_command_in_a_managers_till_gets_the_help_for_staff(rig):
    await rig.phone(MARIA).say("/raport", "no command /raport.*Staff commands.*/report")
    assert "Staff commands" not in (await rig.ben.say("/raport")).text

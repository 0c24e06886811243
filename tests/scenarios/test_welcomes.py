"""Tests what somebody who joins by a token or a friend's link is told."""

import asyncio
import re

from bot.sandbox.cafe import SHOP
from bot.sandbox.telegram.world import User
from tests.scenarios.test_joining import BEN_EMAIL, DORA, gift, join

DAY = 86400


def told_since(phone, message):
    """Lists the messages after this one as they stand, without the keyboard's."""
    later = [each for each in phone.chat.messages.values() if each.id > message.id]
    return [each.text for each in later if re.search("Linked|beans|Claim", each.text) and "news" not in each.text]


async def test_a_gift_and_an_invitation_wait_and_are_explained_in_one_message(linked):
    ben = linked.ben
    invitation = (await linked.anna.say("/invite", "Invite")).text
    await linked.anna.follow(invitation, "only when someone joins.*123 beans")
    await ben.follow(invitation, "A friend invited you.*30 days.*25 beans after their first purchase")
    await ben.follow(await gift(linked), "as soon as you are in.*30 days")
    linked.skip(29 * DAY)
    asked = await ben.say(BEN_EMAIL, "One step left")
    welcome = await ben.say(linked.programme.mailbox[-1].code, "Linked")
    assert re.search(r"€10.00 counts.*\+16 beans\nNew balance: 41.*friend's invitation.*25 beans", welcome.text, re.S)
    assert told_since(ben, asked)[0] == welcome.text and not any("You have" in each.text for each in ben.chat.seen)
    await linked.run_timer("feed")
    await ben.sees(r"\+25 beans.*looks like your gift")
    linked.programme.book(linked.programme.contact_at(BEN_EMAIL), SHOP, 25, channel="BUSINESS_DASHBOARD")
    await linked.run_timer("feed")
    assert "gift" not in (await ben.sees(r"\+25 beans")).text


async def test_only_the_prize_is_taken_for_it(linked):
    linked.programme.referral_points = (50, 16)
    invitation = (await linked.anna.say("/invite", "Invite")).text
    await linked.ben.follow(invitation, "Welcome")
    await join(linked, linked.ben, BEN_EMAIL, "0 beans.*signed you up with your friend's invitation.*16 beans")
    linked.programme.referrals.clear()
    linked.programme.ring_up(BEN_EMAIL, SHOP, "10")
    linked.programme.book(linked.programme.contact_at(BEN_EMAIL), SHOP, 7, channel="BUSINESS_DASHBOARD")
    await linked.run_timer("feed")
    for credits in (16, 7):
        assert "gift" not in (await linked.ben.sees(rf"\+{credits} beans")).text
    member = linked.phone(User(77, "Cleo"))
    await member.follow(invitation, "Welcome")
    await join(linked, member, "cleo@example.com", "could not use your friend's invitation")


async def test_the_welcome_stays_true_while_the_claim_is_delayed_or_refused(rig):
    await rig.ben.follow(await gift(rig), "Welcome")
    asked = await rig.ben.say(BEN_EMAIL, "One step left")
    as_usual = rig.leat._answer

    async def slow_claims(method, path, fields):
        if path.endswith("/claim"):
            await asyncio.sleep(5)
        return await as_usual(method, path, fields)

    rig.leat._answer = slow_claims
    waiting = await rig.ben.say(rig.programme.mailbox[-1].code, "Linked.*⏳")
    paid = await rig.ben.sees(r"Linked.*\+16 beans")
    assert "counts" not in waiting.text and told_since(rig.ben, asked) == [paid.text]

    dora = rig.phone(User(77, "Dora"))
    await dora.follow(await gift(rig, "5"), "Welcome")
    rig.programme.secret = "another"
    assert "counts" not in (await join(rig, dora, DORA, "Linked.*❌.*website")).text
    assert rig.booked == [16]


async def test_a_gift_that_somebody_else_took_meanwhile_is_named(linked):
    taken = await gift(linked, "5")
    for link in (taken, await gift(linked)):
        await linked.ben.follow(link, "Welcome")
    await linked.anna.follow(taken, "^🎉 Claimed")
    await join(linked, linked.ben, BEN_EMAIL, r"Linked.*\+16.*could not count your purchase of €5.00.*claimed already")

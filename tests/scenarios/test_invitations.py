"""Tests /invite and /birthday."""

from urllib.parse import unquote

import pytest

from bot.sandbox.cafe import ANNA_EMAIL

BEN_EMAIL = "ben@example.com"


async def join_by(rig, text, email=BEN_EMAIL):
    await rig.ben.follow(text, "Welcome")
    await rig.ben.say(email, "code")
    await rig.ben.say(rig.programme.mailbox[-1].code, "Linked")


async def test_a_friend_joins_by_the_link_and_leat_pays_both(linked):
    rig = linked
    invitation = await rig.anna.say("/invite", "You get: 50 beans\nYour friend gets: 25 beans.*through you: 0")
    share = invitation.buttons[0][0]["url"]
    assert share.startswith("https://t.me/share/url?url=https%3A") and "Heron" in share
    await join_by(rig, unquote(share))
    await rig.anna.say("/invite", "through you: 1 · rewarded: 0")
    await rig.sam.say(f"/sale {BEN_EMAIL} 10", "✅")
    await rig.anna.say("/invite", "through you: 1 · rewarded: 1")
    await rig.report("", "Members", "A friend's invitation: 1")
    assert rig.booked == [16, 50, 25]
    assert not any("ben" in message.text.lower() for message in rig.anna.chat.seen)


async def test_a_mistyped_address_is_no_friend(linked):
    await linked.ben.follow((await linked.anna.say("/invite", "Invite")).text, "Welcome")
    await linked.ben.say("bne@example.com", "code")
    await linked.ben.say(BEN_EMAIL, "code")
    await linked.ben.say(linked.programme.mailbox[-1].code, "Linked")
    assert len(linked.programme.referrals) == 2
    await linked.anna.say("/invite", "through you: 1 ")


async def test_a_member_is_nobodys_new_friend(linked):
    link = (await linked.anna.say("/invite", "Invite")).text
    await join_by(linked, link, "cleo@example.com")
    await linked.ben.tap(await linked.ben.say("/unlink", "Unlink"), "Unlink", "is unlinked")
    await join_by(linked, link)
    assert linked.programme.referrals == []


@pytest.mark.parametrize("code", ["", "A", "_-_-", "AAAA", "bm9ib2R5"])
async def test_a_damaged_link_still_lets_them_join(rig, code):
    await join_by(rig, f"https://t.me/bot?start=invite_{code}")
    assert rig.programme.referrals == []


async def test_without_a_programme_or_joining_there_is_no_link(linked):
    await linked.ben.say("/invite", "Link your account")
    points = linked.programme.referral_points
    linked.programme.referral_points = None
    await linked.anna.say("/invite", "no invitations")
    linked.programme.referral_points = points
    await linked.maria.say("/setup joining off", "Shop settings")
    await linked.anna.say("/invite", "no invitations")


@pytest.mark.parametrize(
    ("typed", "offered"),
    [
        ("1990-05-04", ["May 4, 1990"]),
        ("4 May 1990", ["May 4, 1990"]),
        ("24.5.1990", ["May 24, 1990"]),
        ("04/05/1990", ["May 4, 1990", "April 5, 1990"]),
    ],
)
async def test_a_birthday_is_shown_in_words_and_saved_once(linked, typed, offered):
    choice = await linked.anna.say(f"/birthday {typed}", "Tap your date")
    assert choice.labels[:-1] == [f"🎂 {each}" for each in offered] and linked.account.values == {}
    await linked.anna.tap(choice, offered[0], "Saved")
    saved = dict(linked.programme.contact_at(ANNA_EMAIL).values)
    assert saved["birthdate"].startswith("1990-05-")
    await linked.anna.say("/birthday 1991-01-01", "already")
    for other in offered[1:]:
        await linked.anna.tap(choice, other, "already")
    assert linked.account.values == saved


@pytest.mark.parametrize("typed", ["4 May", "4/5/90", "31.2.1990", "2999-01-01", "1800-01-01", "soon"])
async def test_what_is_no_birthday(linked, typed):
    await linked.anna.say(f"/birthday {typed}", "cannot read that")


async def test_a_date_alone_is_a_birthday_unless_it_is_recent_or_in_a_sentence(linked):
    await linked.anna.say(f"/birthday {linked.app.core.local_time().year}-01-01", "cannot read that")
    await linked.anna.say("I have been coming since 4 May 2010", "didn't understand")
    await linked.anna.say("24-05-1990", "Tap your date")

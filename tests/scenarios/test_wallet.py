"""Tests the wallet's QR codes, and that what has left the wallet stays out of it."""

import re
from dataclasses import replace

import pytest

from bot.leat import tokens
from bot.present import links
from bot.sandbox.cafe import BEN
from tests.scenarios.test_staff import read_qr

GONE = "not in your /wallet any more"


async def test_a_voucher_has_a_qr_code_until_it_is_used(linked):
    rig = linked
    wallet = await rig.anna.say("/wallet", "Your wallet")
    picture = await rig.anna.tap(wallet, "QR code: Free cookie", "Show this code at the counter: WELCOME1")
    assert links.voucher_code_in(read_qr(picture).partition("start=")[2]) == "WELCOME1"
    await rig.link(rig.ben, "cleo@example.com")
    await rig.ben.tap(replace(wallet, chat_id=BEN.id), "Free cookie", GONE)
    await rig.sam.say("/collect WELCOME1", "✅")
    await rig.anna.tap(wallet, "Free cookie", GONE)


@pytest.mark.parametrize("is_listed", [True, False])
@pytest.mark.parametrize("command", ["/collect", "/reverse"])
async def test_a_rewards_qr_button_is_stale_after_the_bot_took_it_away(linked, command, is_listed):
    rig = linked
    rig.programme.rewards["espresso"].pre_redeemable = is_listed
    code = re.search(r"counter: (\w+)", (await rig.redeem()).text)[1]
    wallet = await rig.anna.say("/wallet", "Your wallet")
    for rig.leat.down in (True, False):
        await rig.anna.tap(wallet, "QR code: Espresso", "Show this code")
    await rig.maria.say(f"{command} {code}", "✅")
    for rig.leat.down in (False, True):
        await rig.anna.tap(wallet, "QR code: Espresso", GONE)


async def test_a_rewards_qr_button_is_stale_after_the_till_handed_it_over_or_it_expired(linked):
    rig = linked
    await rig.redeem()
    first = await rig.anna.say("/wallet", "Your wallet")
    rig.programme.ledger[-1].collected = 1
    await rig.anna.tap(first, "QR code: Espresso", GONE)
    await rig.redeem()
    second = await rig.anna.say("/wallet", "Your wallet")
    rig.skip(rig.programme.ledger[-1].expires_at - rig.clock() + 1)
    for rig.leat.down in (False, True):
        await rig.anna.tap(second, "QR code: Espresso", GONE)


async def test_a_gift_that_leat_says_was_claimed_leaves_the_wallet(linked):
    rig = linked
    for amount in (10, 20):
        await rig.sam.say(f"/token {amount} @anna", "✅")
    token = (await rig.journal())[0]
    rig.programme.claim(tokens.fields_of(token.item.link), rig.account)
    await rig.anna.tap(await rig.anna.say("/wallet", "Your wallet.*€10"), "€10", "claimed already")
    assert "€10" not in (await rig.anna.say("/wallet", "Your wallet.*€20")).text

"""Tests what each screen shows, and how soon, while single reads at Leat fail or hang."""

import asyncio
import contextlib
import re

import pytest

from bot.leat.transport import Reply
from bot.loyalty.members import accounts
from bot.loyalty.shop.stock import MEMORY_SECONDS
from bot.sandbox.cafe import ANNA_EMAIL

STOCK = "/rewards/.+"
CONTACT = "/contacts/(?!find)[^/]+"
HISTORY = "/loyalty-transactions"


@contextlib.contextmanager
def broken(rig, paths, *, hangs=False, only_with=None):
    """Makes Leat fail or hang for these paths. `only_with` names a field that the call has to have."""
    exchange = rig.leat.exchange

    async def faulty(method, path, fields, *rest):
        if not re.fullmatch(paths, path) or (only_with and only_with not in fields):
            return await exchange(method, path, fields, *rest)
        await asyncio.sleep(60 if hangs else 0)
        return Reply(500, b"Server Error")

    rig.leat.exchange = faulty
    try:
        yield
    finally:
        rig.leat.exchange = exchange


async def within(seconds, rig, step):
    began = rig.clock()
    seen = await step
    assert rig.clock() - began < seconds, seen
    return seen


@pytest.mark.slow
@pytest.mark.parametrize("hangs", [False, True], ids=["fails", "hangs"])
async def test_a_screen_shows_what_is_known_and_says_what_is_not(linked, hangs):
    rig = linked
    await rig.redeem()
    lookup = f"/lookup {ANNA_EMAIL}"
    for paths, only_with, typed, shown, seconds in (
        ("/rewards/croissant", None, "/rewards", "✅ Espresso.*Croissant.*coffee · 400 beans · sold out", 1.5),
        (STOCK, None, "/rewards", "✅ Espresso", 1.5),
        (STOCK, None, "/balance", "You have 73 beans.*Croissant", 1),
        ("/rewards", "contact_uuid", "/rewards", "you have 73 beans.*✅ Espresso", 2),
        ("/rewards", None, "/rewards", "you have 73 beans.*✅ Espresso", 2.5),
        ("/rewards", None, "/balance", "You have 73 beans", 0.5),
        (CONTACT, None, "/rewards", "Espresso.*cannot be reached for your balance", 1.5),
        (CONTACT, None, "/history", r"Your history.*−50", 1.5),
        (CONTACT, None, lookup, "balance could not be read.*−50", 2),
        (HISTORY, None, lookup, "has 73 beans.*history could not be read", 2),
        (HISTORY, None, "/history", "cannot be reached", 5.5),
        ("/vouchers", None, "/wallet", "Espresso.*vouchers could not be read", 2),
        ("/collectable-rewards", None, "/wallet", "Free cookie.*rewards to collect could not be read", 2),
        (".*", None, "/wallet", "cannot be reached right now, so any vouchers", 5.5),
        (".*", None, "/card", "Show this", 0.6),
        (".*", None, "/balance", "cannot be reached", 5.5),
    ):
        rig.skip(MEMORY_SECONDS + 1)
        with broken(rig, paths, hangs=hangs, only_with=only_with):
            phone = rig.sam if typed == lookup else rig.anna
            screen = await within(seconds, rig, phone.say(typed, shown))
        assert "Nothing" not in screen.text
        await asyncio.sleep(6 if hangs else 1)  # Calls that were left behind end meanwhile.
        await rig.anna.say("/balance", "You have")


async def test_a_leat_that_is_slow_at_everything_still_fills_each_screen(linked):
    linked.leat.delay = 3
    wallet = await linked.anna.say("/wallet", "Free cookie")
    lookup = await linked.sam.say(f"/lookup {ANNA_EMAIL}", "has 123 beans.*€7.50")
    await linked.anna.say("/history", "€7.50")
    await linked.anna.say("/balance", "You have 123 beans")
    assert "⚠️" not in wallet.text + lookup.text


async def test_rows_that_name_only_an_address_need_leats_word_on_whose_it_is(linked):
    linked.readings.old_shapes = True
    await linked.anna.say("/history", "€7.50")
    with broken(linked, CONTACT):
        screen = await linked.anna.say("/history", "Some transactions could not be read")
    assert "€7.50" not in screen.text and "Nothing here" not in screen.text


async def test_a_receipt_does_not_wait_long_for_a_balance(linked):
    await linked.sam.say("/sale @anna 10", "✅")
    [op] = await linked.journal()
    op.balance = None
    with broken(linked, ".*", hangs=True):
        await within(1.1, linked, accounts.fill_in_balance(linked.app.core, op))
    assert op.balance is None
    await accounts.fill_in_balance(linked.app.core, op)
    assert op.balance == 139


async def test_a_cold_start_waits_only_once_for_a_leat_that_hangs(linked):
    rig = linked
    code = await rig.card_code()
    with broken(rig, ".*", hangs=True):
        await rig.start()
        await within(1, rig, rig.ben.say("/start", "Welcome"))
        await rig.start()
        await within(2, rig, rig.phone(rig.sam.user).say(f"/start card_{code}", "Type the amount"))

"""Tests who may do what. The services check it themselves, so that a second front end cannot forget to."""

from decimal import Decimal

import pytest

from bot.loyalty import periods
from bot.loyalty.contacts.customers import Who
from bot.loyalty.journal import decisions
from bot.loyalty.kinds import adjust, sale, token
from bot.loyalty.kinds.base import Request
from bot.loyalty.problems import Problem
from bot.loyalty.reports import audit_trail, report
from bot.loyalty.shop import access, desks, units, workplaces
from bot.sandbox.cafe import ANNA_EMAIL, MARIA, SAM, SECOND_SHOP
from bot.sandbox.faults import LeatFault
from bot.sandbox.phone import Phone
from bot.sandbox.telegram.world import User
from bot.store.records.desks import Desk
from tests.rig import ref_of

NOOR = User(31, "Noor")


async def open_branch(rig):
    branch = rig.world.add_group(-1001234567890, "Station", {MARIA.id: "member", NOOR.id: "creator"})
    await Phone(rig.world, MARIA, branch.id).say("/bind Station", "now book")
    return Phone(rig.world, NOOR, branch.id)


async def admitted(rig, user):
    caller = access.Caller(user.id, user.name, lambda chat_id: rig.app.kit.role(chat_id, user.id))
    return (await workplaces.find(rig.app.core, caller, None)).admitted[0]


async def test_the_services_refuse_without_the_chats_help(rig):
    await open_branch(rig)
    core = rig.app.core
    sam = await admitted(rig, SAM)
    noor = await admitted(rig, NOOR)
    request = Request("key", rig.clock(), sam)
    anna = Who("email", ANNA_EMAIL)
    today = periods.named("today", core.settings.zone, rig.clock())
    desk = Desk(-7, None, SECOND_SHOP)
    for refusal, call in (
        ("managers-only", lambda: report.frame_of(core, sam, report.Scope(today))),
        ("managers-only", lambda: anext(audit_trail.with_turnover(core, sam, today))),
        ("managers-only", lambda: units.add_unit(core, sam, "cups", "Cups")),
        ("managers-only", lambda: decisions.resolve(core, sam, "A22222", 1, "drop")),
        ("main-managers-only", lambda: desks.bind(core, noor, desk)),
        ("main-managers-only", lambda: desks.unbind(core, sam, noor.desk)),
        ("reason-missing", lambda: adjust.take(core, request, anna, 5, "")),
        ("amount-not-positive", lambda: adjust.take(core, request, anna, -5, "a gift in disguise")),
        ("amount-not-positive", lambda: adjust.give(core, request, anna, -5, "")),
        ("amount-too-large", lambda: sale.sell(core, request, anna, Decimal(100_001), "purchase_amount")),
        ("amount-not-positive", lambda: token.create_token(core, request, None, Decimal(0), "purchase_amount")),
    ):
        with pytest.raises(Problem, match=f"^{refusal}$"):
            await call()
    assert await rig.journal() == []


@pytest.mark.slow
async def test_a_branch_neither_sees_nor_decides_what_is_anothers(linked):
    noor = await open_branch(linked)
    await linked.sam.say("/give @anna 5", "✅")
    asking = await linked.sam.say("/give @anna 5", "again")
    held = await linked.sam.say("/give @anna 2000", "Waiting")
    linked.leat.faults.armed.append(LeatFault.REQUEST_DROPPED)
    in_doubt = await linked.sam.say("/give @anna 7", "cannot tell")
    own = await noor.say("/pending", "No operations are open")
    for receipt in (asking, held, in_doubt):
        for button in (button for row in receipt.buttons for button in row):
            linked.world.tap(NOOR, own, button["callback_data"])
            await noor.sees("no longer works")
    assert [op.state for op in await linked.journal()] == ["done", "asking", "held", "unknown"]


async def test_the_main_group_decides_for_a_branch(linked):
    noor = await open_branch(linked)
    await noor.say("/give @anna 5", "✅")
    await noor.say("/give @anna 5", "again")
    linked.maria.press(await linked.maria.say("/pending", "Gift of 5"), "Yes")
    await noor.sees("✅")
    assert linked.booked == [5, 5]


async def test_a_tokens_reference_does_not_let_another_customer_claim_it(linked):
    screen = await linked.link(linked.ben, "cleo@example.com")
    for command in ("/token 10 @anna", "/token 11"):
        linked.world.tap(linked.ben.user, screen, f"claim:{ref_of(await linked.sam.say(command, '✅ Token'))}")
        await linked.ben.sees("belongs to an account that is not linked here")
    assert linked.booked == []

"""Tests what makes room under an employee's daily limit, and what does not. A euro earns 1.6 beans."""

import pytest

from bot.sandbox.cafe import ANNA_EMAIL
from bot.sandbox.faults import LeatFault
from tests.conftest import both_databases
from tests.rig import ref_of

CLEO = "cleo@example.com"
HELD = "daily total"


@pytest.fixture
async def rig(idle):
    idle.ahead += idle.seconds_to(12)
    return await idle.start(STAFF_DAILY_LIMIT=200)


@both_databases
async def test_an_undone_or_refunded_sale_frees_what_it_gave(rig):
    await rig.sam.tap(await rig.sam.say(f"/sale {ANNA_EMAIL} 120", "✅"), "Undo", "✅ Reversal")
    sale = await rig.sam.say(f"/sale {ANNA_EMAIL} 100", "✅ Sale of €100")
    refund = await rig.sam.say(f"/refund {ref_of(sale)} 50", "✅ Refund")
    await rig.sam.say(f"/give {CLEO} 121", HELD)
    await rig.sam.say(f"/give {CLEO} 120", "✅ Gift")
    # Otherwise any number of sales could be refunded, and all be brought back at the end.
    await rig.maria.tap(await rig.sam.tap(refund, "Undo", HELD), "Approve", "✅ Reversal")
    assert rig.booked == [192, -192, 160, -80, 120, 80]


async def test_a_refund_that_is_undone_frees_nothing(rig):
    sale = await rig.sam.say(f"/sale {ANNA_EMAIL} 100", "✅")
    await rig.sam.tap(await rig.sam.say(f"/refund {ref_of(sale)} 50", "✅ Refund"), "Undo", "✅ Reversal")
    await rig.sam.say(f"/give {CLEO} 41", HELD)
    await rig.sam.say(f"/give {CLEO} 40", "✅ Gift")


async def test_only_a_correction_of_ones_own_sale_of_today_makes_room(rig):
    yesterdays = await rig.sam.say(f"/sale {ANNA_EMAIL} 100", "✅")
    rig.skip(86400)
    colleagues = await rig.kim.say(f"/sale {ANNA_EMAIL} 110", "✅")
    for sale in (yesterdays, colleagues):
        await rig.maria.tap(await rig.sam.say(f"/reverse {ref_of(sale)}", "Waiting"), "Approve", "✅ Reversal")
    await rig.sam.say(f"/take {ANNA_EMAIL} 50 mistake", "✅")
    await rig.sam.say(f"/give {CLEO} 201", HELD)
    await rig.kim.say(f"/give {CLEO} 200", "✅ Gift")


async def test_a_reversal_in_doubt_frees_nothing(rig):
    sale = await rig.sam.say(f"/sale {ANNA_EMAIL} 120", "✅")
    rig.leat.faults.armed.append(LeatFault.REQUEST_DROPPED)
    await rig.sam.tap(sale, "Undo", "cannot tell")
    await rig.sam.say(f"/sale {CLEO} 12", HELD)

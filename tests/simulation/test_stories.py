"""Plays on purpose what a storm brings about only now and then, and puts it before the same judge."""

import asyncio

import pytest

from bot.durations import HOUR
from bot.loyalty.journal import settling
from bot.sandbox.cafe import KIM, MARIA, SAM, SHOP
from bot.sandbox.faults import LeatFault
from tests.rig import ref_of
from tests.simulation import doubts, runs, virtual
from tests.simulation.counter import LIVE
from tests.simulation.managers import Managers
from tests.simulation.people import People
from tests.simulation.shop import NOOR
from tests.simulation.upheavals import Upheavals


async def lands_late(shop):
    shop.leat.late_by = 40
    shop.leat.faults.armed.append(LeatFault.APPLIED_LATE)
    return await shop.at_work(SAM).say("/sale @customer1 12.50", "cannot tell")


async def sent_again_too_early(shop):
    shop.at_work(MARIA).press(await lands_late(shop), "Send again")


def test_a_duplicate_that_a_manager_caused_is_counted_and_has_to_be_reported(monkeypatch):
    verdict = runs.story(sent_again_too_early)
    assert verdict.faults == {}
    assert verdict.counts["repeats that a manager's decision caused"] == verdict.counts["late writes reported"] == 1
    monkeypatch.setattr(settling, "_book_late", lambda *_: asyncio.sleep(0))
    assert "no receipt says so" in runs.story(sent_again_too_early).faults["lost"][0]


def test_a_write_that_is_found_after_a_manager_was_asked_did_not_settle_alone():
    async def script(shop):
        shop.leat.faults.armed.append(LeatFault.REPLY_LOST)
        await shop.at_work(SAM).say("/sale @customer2 4.40", "✅")
        await lands_late(shop)
        shop.leat.faults.armed.append(LeatFault.REQUEST_DROPPED)
        await shop.at_work(MARIA).tap(
            await shop.at_work(KIM).say("/sale @customer3 7.50", "7.50.*cannot"), "Send again"
        )

    counts = runs.story(script).counts
    names = (doubts.UNKNOWN, doubts.NEEDED_A_MANAGER, doubts.APPLIED, doubts.SETTLED_ALONE)
    assert [counts[name] for name in names] == [3, 2, 2, 1]


def test_the_figures_add_up_after_a_restore_and_names_that_changed_hands():
    async def script(shop):
        upheavals = Upheavals(shop)
        sam = shop.at_work(SAM)
        await upheavals.address_changes_hands()
        await upheavals.username_changes_hands()
        losing = asyncio.create_task(upheavals.lose_the_database())
        await asyncio.sleep(3)
        await sam.say(f"/give @{shop.customers[0].username} 9 because", "✅")
        await losing
        await sell_to_everyone(shop)

    verdict = runs.story(script)
    assert verdict.faults == {} and verdict.counts["operations that a restore erased"] == 1


async def sell_to_everyone(shop):
    for user in shop.customers:
        shop.at_work(MARIA).send(f"/sale {shop.contact(user).email} 4.40")
        shop.at_work(MARIA).send(f"/sale @{user.username} 7.50")


async def approved_in_a_backup(shop):
    held = await shop.at_work(SAM).say("/give @customer1 150 because", "Waiting")
    shop.unreachable = True
    await shop.at_work(MARIA).tap(held, "Approve", "Queued")
    backup = await shop.back_up()
    shop.unreachable = False
    await shop.at_work(SAM).sees("✅ Gift")
    await shop.restore(*backup)


async def an_address_changes_hands(shop):
    await Upheavals(shop).address_changes_hands()
    await asyncio.sleep(1)
    await sell_to_everyone(shop)


async def a_username_changes_hands(shop):
    await Upheavals(shop).username_changes_hands()
    await asyncio.sleep(1)
    await sell_to_everyone(shop)


async def a_sale_to_an_address_that_changed_hands_waits_for_a_restore(shop):
    shop.programme.readings.old_shapes = True
    address = shop.contact(shop.customers[0]).email
    for user in shop.customers:
        shop.programme.ring_up(shop.contact(user).email, SHOP, "10")
    await runs.calm(shop)
    restoring = asyncio.create_task(shop.restore(*await shop.back_up()))
    await asyncio.sleep(5)
    Upheavals(shop).pass_address(*shop.customers[:2])
    await asyncio.sleep(5)
    shop.at_work(SAM).send(f"/sale {address} 30.00")
    await restoring
    await shop.at_work(SAM).sees("✅ Sale", 60)


async def queued_over_midnight(shop):
    shop.ahead = virtual.SECONDS_TO_MIDNIGHT - 40
    shop.unreachable = True
    for user in shop.customers:
        shop.at_work(KIM).send(f"/give @{user.username} 100 because")
    await asyncio.sleep(45)
    shop.unreachable = False
    await shop.at_work(KIM).sees("daily total")
    answering = asyncio.create_task(Managers(shop).answer())
    await runs.calm(shop)
    answering.cancel()


async def a_branch_reverses_the_main_groups_sale(shop):
    sale = await shop.at_work(SAM).say("/sale @customer1 12.50", "✅")
    await shop.at_work(NOOR).say(f"/reverse {ref_of(sale)}", "main group decides")
    await shop.at_work(MARIA).tap(await shop.at_work(MARIA).sees("main group decides"), "Approve")


@pytest.mark.parametrize(
    "script",
    [
        approved_in_a_backup,
        an_address_changes_hands,
        a_username_changes_hands,
        a_sale_to_an_address_that_changed_hands_waits_for_a_restore,
        queued_over_midnight,
        a_branch_reverses_the_main_groups_sale,
    ],
)
def test_an_ordinary_upheaval_leads_to_no_wrong_booking(script):
    assert runs.story(script).faults == {}


@pytest.mark.parametrize("crashes", [False, True])
def test_what_waits_is_booked_within_seconds_after_the_machines_clock_is_put_back(crashes):
    async def script(shop):
        till = shop.tills[1]
        shop.set_machine_clock(HOUR)
        await till.open()
        till.lose_wifi()
        await People(shop).counter.sell(till, shop.customers[1], LIVE, "30.00")
        shop.unreachable = True
        await shop.at_work(SAM).say("/sale @customer1 12.50", "Queued")
        shop.set_machine_clock(0)
        if crashes:
            shop.processes[0].kill()
        shop.unreachable = False
        till.regain_wifi()
        await sell_to_everyone(shop)
        await asyncio.sleep(30)
        assert len(shop.witness.evidence.ledger) == 8

    assert runs.story(script).faults == {}


async def approved_from_a_backup_before_the_first_attempt_lands(shop):
    held = await shop.at_work(SAM).say("/give @customer1 150 because", "Waiting")
    backup = await shop.back_up()
    shop.leat.late_by = 90
    shop.leat.faults.armed.append(LeatFault.APPLIED_LATE)
    await shop.at_work(MARIA).tap(held, "Approve", "cannot tell")
    await shop.restore(*backup)
    await shop.at_work(MARIA).tap(await shop.at_work(MARIA).sees("from a backup", 30), "Approve")


def test_approving_what_came_from_a_backup_is_a_managers_risk_and_the_repeat_is_reported():
    verdict = runs.story(approved_from_a_backup_before_the_first_attempt_lands)
    assert verdict.faults == {}
    assert verdict.counts["repeats that a manager's decision caused"] == verdict.counts["late writes reported"] == 1


def test_a_receipt_is_held_against_the_row_that_it_stood_for_before_a_restore():
    async def script(shop):
        shop.programme.readings.tags_hidden = True
        sam = shop.at_work(SAM)
        shop.unreachable = True
        await sam.say("/sale @customer1 12.50", "Queued")
        backup = await shop.back_up()
        shop.unreachable = False
        await sam.sees("✅")
        await sam.tap(await sam.say("/sale @customer1 12.50", "again"), "Yes", "✅")
        await shop.restore(*backup)
        await shop.at_work(MARIA).tap(await sam.sees("look like it: 2", 60), "Send again")

    verdict = runs.story(script)
    assert verdict.faults == {} and verdict.counts["repeats that a manager's decision caused"] == 1

"""Tests how a manager names a report's period and shop, and moves on from it."""

import asyncio

import pytest

from bot.chat import screens
from bot.sandbox.cafe import ANNA_EMAIL, MARIA, SAM, SECOND_SHOP, SHOP
from bot.store.database import Heavy
from bot.store.engines import CONNECTIONS
from bot.store.reports import ledger
from tests.crowd import draft
from tests.march import DORA, filled, moment

pytestmark = pytest.mark.slow

SAID = {
    "Mar 3 – Mar 9": (
        "last week",
        "Letzte Woche",
        "vorige week",
        "la semaine derniere",
        "la semana pasada",
        "за прошлую неделю",
    ),
    "February 2031": (
        "LAST  month",
        "letzten Monat",
        "vorige maand",
        "le mois dernier",
        "el mes pasado",
        "прошлый месяц",
    ),
    "Mar 16, 2030 – Mar 15": ("year", "Jahr", "jaar", "année", "año", "год"),
    "2030": ("last year", "2030", "l’année dernière", "за 2030 год", "year 2030"),
    "March 2031": ("this month", "marzo de 2031", "3/2031"),
    "January 2031": ("в январе", "январь 2031 г.", "mois de janvier"),
    "Mar 10 – Mar 16": ("this week",),
    "Mar 15 · Station": ("station", "today at Station"),
    "February 2031 · Canal Street": ("last month canal", "feb 2031 CANAL STREET", "letzten Monat in der Canal Str"),
    "Mar 15 · May Street": ("may street",),
    "May 2030 · Café <Ünï>": ("may cafe",),
}


async def test_periods_and_shops_as_people_say_them(in_march, monkeypatch):
    monkeypatch.setattr("bot.chat.staff.reports._chart", lambda *arguments: (None, None))
    in_march.programme.shops |= {"may": "May Street", "uni": "Café <Ünï>", "two": "Kiosk 2"}
    rig = await filled(in_march)
    for title, ways in SAID.items():
        for typed in ways:
            assert (await rig.maria.say(f"/report {typed}")).text.startswith(f"📊 Report · {title}\n"), typed
    for typed, answer in (
        ("week Harbour", "“Harbour” is no shop.*Canal Street, Station"),
        ("week street", "several shops: Canal Street, May Street"),
        ("stat", "don't know that period"),
        ("last", "don't know that period"),
        ("march 2", "don't know that period"),
        ("2032", "don't know that period"),
    ):
        await rig.maria.say(f"/report {typed}", answer)


async def test_a_shop_cannot_be_named_while_leat_does_not_list_them(in_march):
    in_march.leat.fails_for = lambda call: "/shops" in call
    rig = await filled(in_march)
    await rig.maria.say("/report week Station", "cannot read the names of the shops")


async def test_buttons_lead_to_other_periods_and_each_shop(in_march):
    for shop, amount in ((SHOP, "10"), (SECOND_SHOP, "7")):
        in_march.programme.ring_up(DORA, shop, amount, at=moment(2, 5))
    rig = await filled(in_march)
    march = await rig.report("march")
    assert march.labels == ["🏪 Staff", "👥 Members", "💰 Rewards", "‹ February 2031", "Canal Street", "Station"]
    february = await rig.maria.tap(march, "February", "€17.00")
    assert (february.id, february.photo == march.photo) == (march.id, False)
    station = await rig.maria.tap(february, "Station", "February 2031 · Station.*€7.00.*bought: 1 ")
    march = await rig.maria.tap(station, "March 2031 ›", "March 2031 · Station.*bought: 0 ")
    await rig.maria.tap(march, "All shops", r"March 2031\n.*\(€17.00\)")
    for label in march.labels:
        await rig.at_work(SAM).tap(march, label, "Only a manager")
    for forged in (
        "",
        "d:2031-03-15:0:",
        "d:2031-03-15:9999:",
        "y:9999-12-31:1:",
        "d:0001-01-01:1:",
        "m:2031-03-01:1:x",
    ):
        rig.world.tap(MARIA, march, f"report:{forged}")
        await rig.maria.sees("no longer works")


async def test_a_chain_chooses_its_shop_from_a_list(in_march):
    in_march.programme.shops |= {f"shop-{number}": f"Kiosk {number:02}" for number in range(30)}
    rig = await filled(in_march)
    shops = await rig.maria.tap(await rig.report("week"), "Choose a shop", "which shop")
    await rig.sam.tap(shops, "Next", "Only a manager")
    await rig.maria.tap(await rig.maria.tap(shops, "Next", "which shop"), "Kiosk 29", "Mar 9 – Mar 15 · Kiosk 29")


@pytest.mark.parametrize("language", ["en", "de", "nl", "fr", "es", "ru"])
async def test_the_first_screen_is_one_message_whatever_the_shop_has(in_march, language):
    in_march.programme.ring_up(ANNA_EMAIL, SHOP, "9999", at=moment(1, 1, year=2029))
    in_march.programme.ring_up(ANNA_EMAIL, SHOP, "9999")
    rig = await filled(in_march, DEFAULT_LANGUAGE=language)
    year = await rig.report("year")
    assert year.photo and year.buttons and len(year.text.splitlines()) <= 16
    assert screens.length(year.text) <= screens.LONGEST_CAPTION


async def test_heavy_reads_leave_connections_for_the_counter(in_march, monkeypatch):
    rig = await filled(in_march)
    may_end = asyncio.Event()
    sums = ledger.sums

    async def slow(*arguments):
        await may_end.wait()
        return await sums(*arguments)

    monkeypatch.setattr(ledger, "sums", slow)
    for number in range(CONNECTIONS + 1):
        rig.group.members[number + 1] = "administrator"
        rig.at_work(type(MARIA)(number + 1, "Manager")).send("/report month")
    await asyncio.sleep(2)
    await rig.sam.say(f"/sale {DORA} 5", "✅")
    await draft(rig.maria, "Buns", ("Audience", "Regulars"))
    may_end.set()
    assert len(Heavy) <= CONNECTIONS - 2

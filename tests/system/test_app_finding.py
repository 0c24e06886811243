"""Finds a member by name and by phone number in the Mini App, in Chromium at phone size."""

from bot.sandbox.cafe import ANNA_CARD, SAM
from bot.sandbox.loopback import free_port
from tests import members
from tests.plastic import BLANK
from tests.system.screens import AppPhone


async def search(till, typed):
    await till.page.locator("input").fill(typed)
    await till.tap("Find")


async def test_the_employee_searches_picks_and_sells(browser, idle):
    for last in (
        "Bos",
        "Çelik",
        "Dąbrowska",
        "Eriksen",
        "<i>Fox</i>",
        "Groß",
        "Hernández de la Fuente y Aragón",
        "Ito",
    ):
        members.add(idle, "Anna", last)
    await members.findable(idle, PORT=free_port())
    idle.world.chat(SAM.id)
    till = await (await AppPhone.of(browser, idle, SAM)).open()
    await search(till, "Zoe")
    await till.sees("no member by that name", ".problem")
    await till.check("nobody")
    await search(till, "anna")
    await till.sees("Who is it.*More members match.*<i>Fox</i>", "dialog")
    await till.check("matches")
    await till.tap("Anna de Vries")
    await till.sees("Anna de Vries.*123 beans", ".who")
    await till.key_in("500")
    await till.book.tap()
    await till.sees("✅ Sale of €5.00 · Anna · an•••", "article")

    await search(till, "06 8765 4321")
    await till.sees("No such card.*no member with that phone", ".problem")
    await search(till, ANNA_CARD)
    await till.sees("131 beans", ".who")
    await till.type_amount_and_code("", 1000, "0612345678", 200)
    await till.sees("Who is it.*Anna de Vries", "dialog")
    await till.tap("Cancel")
    await till.sees("Canal Street", ".home")
    assert idle.booked == [8]

    await till.hand_scan(ANNA_CARD)
    await till.sees("131 beans", ".who")
    searches = sum("/api/find" in url for url in till.calls)
    await till.hand_scan(BLANK)
    await till.tap("Give it to Anna")
    await till.sees("New card …1234.*waits for a manager", "#sheet")
    assert sum("/api/find" in url for url in till.calls) == searches
    await till.tap("Close")

    idle.leat.down = True
    await search(till, "bos")
    await till.tap("Anna Bos")
    await till.sees("Anna Bos.*•••@example.org", ".who")

"""The counter action in the architecture page works at both doors, as it is written there."""

import re
from functools import partial
from pathlib import Path

import pytest

from bot.chat.staff import scans
from bot.chat.visits import customers
from bot.loyalty.counter import actions
from bot.loyalty.kinds import adjust
from bot.sandbox.cafe import ANNA_EMAIL, SAM
from bot.web.miniapp.calls import ROUTES
from tests.miniapp import Page, text_of

PAGE = Path(__file__).parents[2] / "docs/architecture.md"


@pytest.fixture(autouse=True)
def own_cup(monkeypatch):
    """Registers the example as an import would. It borrows two messages, so that the catalogues need no change."""
    names = vars(actions) | {"adjust": adjust}
    exec(re.search(r"```python\n(class OwnCup.*?)```", PAGE.read_text(), re.DOTALL)[1], names)
    action = names["OwnCup"]()
    action.label = "button-go-ahead"
    action.note = "app-paid"
    monkeypatch.setitem(actions.ACTIONS, action.name, action)
    monkeypatch.setitem(customers.taps, action.name, partial(scans._act, action.name))
    monkeypatch.setitem(ROUTES, action.name, ROUTES["hand"])


async def test_in_the_chat(linked):
    sam = linked.phone(SAM)
    screen = await linked.scan(sam)
    await sam.tap(screen, "Yes, go ahead", "new balance 125")
    await sam.tap(screen, "Yes, go ahead", "Sam already booked this")
    assert linked.booked == [2]


@pytest.mark.over_http
async def test_in_the_app(served):
    served.world.chat(SAM.id)
    sam = Page(served, SAM)
    shown = await sam.post("scan", who=await served.card_code())
    assert [each["title"] for each in shown["items"] if each["call"] == "cup"] == ["Yes, go ahead"]
    assert "+2 beans" in text_of(await sam.write("cup", card=shown["card"], item=""))
    assert (await sam.write("cup", 422, card=shown["card"], item=""))["error"] == "already-booked"
    named = await sam.post("scan", who=ANNA_EMAIL)
    assert "cup" not in [each["call"] for each in named["items"]] and "Some actions take" in named["note"]
    assert (await sam.write("cup", 422, card=named["card"], item=""))["error"] == "action-needs-card"
    assert served.booked == [2]

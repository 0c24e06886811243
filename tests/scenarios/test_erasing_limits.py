"""Erasing takes nothing that is somebody else's, and what was under way at that moment brings nothing back."""

import asyncio
import re

import pytest
from sqlalchemy import text

from bot.chat import views
from bot.leat.models import Reward
from bot.loyalty.contacts import customers
from bot.loyalty.members import privacy, redeeming
from bot.loyalty.problems import NotLinked
from bot.loyalty.shop import workplaces
from bot.loyalty.shop.access import Caller
from bot.sandbox.cafe import ANNA, ANNA_EMAIL, BEN, SAM
from bot.store import deliveries, erased_accounts
from tests.rig import ref_of
from tests.traces import everything, names_of, traces

CLEO = "cleo@example.com"


async def erase(rig, phone, expect="is erased"):
    await phone.tap(await phone.say("/unlink", "Unlink|No account"), "rase", expect)
    await rig.quiet()


async def ask_anna(rig):
    offer = await rig.maria.tap(await rig.maria.say("/redeem @anna", "Which reward"), "Espresso", "will have")
    await rig.maria.tap(offer, "Redeem", "Waiting for the customer")
    return await rig.anna.sees("Maria.*Espresso")


async def test_the_search_covers_a_table_that_nobody_declared(rig):
    db = rig.app.core.db
    async with db.write() as tx:
        await tx.run(text("CREATE TABLE notes (body JSON)"))
        await tx.run(text("""INSERT INTO notes VALUES ('{"to": ["Anna@Example.com"]}')"""))
    assert [place for place, _, _ in await traces(db, names_of(ANNA, ANNA_EMAIL))] == ["notes.body"]


async def test_her_id_goes_from_an_account_that_has_passed_to_somebody_else(linked):
    rig = linked
    code = re.search(r"counter: (\w+)", (await rig.redeem()).text)[1]
    await rig.sam.say(f"/collect {code}", "✅")
    await ask_anna(rig)
    await rig.link(rig.ben)
    await erase(rig, rig.anna, "still being confirmed")
    await rig.maria.tap(rig.group.seen[-1], "Cancel", "withdrawn")
    await erase(rig, rig.anna)
    await rig.sam.say("/give @ben 1", "✅")
    await rig.quiet()
    assert await traces(rig.app.core.db, names_of(ANNA)) == []
    assert [op.email for op in await rig.journal()] == [None, ANNA_EMAIL, ANNA_EMAIL, ANNA_EMAIL]


async def test_an_address_that_was_only_typed_keeps_its_sales(rig):
    await rig.sam.say(f"/sale {CLEO} 10", "✅")
    await rig.ben.say(CLEO, "📬")
    await erase(rig, rig.ben)
    assert await traces(rig.app.core.db, [str(BEN.id)]) == []
    assert [place for place, _, _ in await traces(rig.app.core.db, [CLEO])] == ["operations.email"]


async def test_her_address_goes_from_an_open_question_that_quotes_it(linked):
    sale = await linked.sam.say(f"/sale {CLEO} 10", "✅")
    question = await linked.sam.say(f"/reverse {ref_of(sale)} only {ANNA_EMAIL} bought", "Reverse all of it")
    await erase(linked, linked.anna)
    assert await traces(linked.app.core.db, [ANNA_EMAIL]) == []
    await linked.sam.tap(question, "Yes", "✅ Reversal")


async def test_her_username_goes_from_a_link_to_her_profile(linked):
    others = "t.me/annabel t.me/anna_b chat.me/anna hanna.t.me"
    await linked.sam.say(f"/give {CLEO} 1 for https://T.me/Anna, telegram.me/anna or anna.t.me, not {others}", "✅")
    await erase(linked, linked.anna)
    assert [op.reason for op in await linked.journal()] == [
        f"for https://T.me/…, telegram.me/… or ….t.me, not {others}"
    ]


async def test_her_address_goes_from_the_past_links_of_others(rig):
    for email in (ANNA_EMAIL, CLEO, "sam@example.com"):
        await rig.link(rig.ben, email)
    await rig.link()
    await erase(rig, rig.anna)
    assert await traces(rig.app.core.db, [ANNA_EMAIL]) == []
    assert [row["user_id"] for row in await rig.rows("past_links")] == [BEN.id]


async def test_an_employee_keeps_their_record_and_their_receipts_and_is_told_so(linked):
    rig = linked
    till = rig.phone(SAM)
    await rig.link(till, "sam@example.com")
    await rig.scan(till)
    receipt = await till.say("10", "✅ Sale")
    await rig.quiet()
    before = await rig.rows("operations")
    assert "as staff" not in (await rig.anna.say("/unlink", "Unlink")).text
    await till.say("/unlink", "Unlink.*as staff")
    await erase(rig, till, "is erased.*as staff")
    assert await rig.rows("operations") == before
    assert await traces(rig.app.core.db, ["sam@example.com"]) == []
    await rig.maria.say(f"/reverse {before[0]['ref']}", "✅ Reversal")
    assert (await till.sees("Reversed by")).id == receipt.id


@pytest.mark.parametrize("is_drawn", [False, True])
async def test_a_receipt_that_was_on_its_way_leaves_nothing(linked, monkeypatch, is_drawn):
    rig = linked
    await rig.redeem()
    await rig.quiet()
    draw = views.VIEWS["receipt"]

    async def erase_meanwhile(reader, queued):
        screen = await draw(reader, queued)
        if queued.chat_id != ANNA.id:
            return screen
        await privacy.erase(rig.app.core, ANNA.id)
        return screen if is_drawn else await draw(reader, queued)

    monkeypatch.setitem(views.VIEWS, "receipt", erase_meanwhile)
    await customers.change(rig.app.core, await customers.person_of(rig.app.core, ANNA.id), muted=True)
    seen = len(rig.anna.chat.seen)
    await rig.maria.say(f"/reverse {(await rig.journal())[0].ref}", "✅")
    await asyncio.sleep(3)
    assert len(rig.anna.chat.seen) == seen + is_drawn
    assert await traces(rig.app.core.db, names_of(ANNA, ANNA_EMAIL)) == []


async def test_whatever_had_read_her_before_stores_nothing_afterwards(linked):
    core = linked.app.core
    await linked.anna.say("/news on", "are on")
    anna = await customers.person_of(core, ANNA.id)
    async with core.db.read() as db:
        [listed] = await deliveries.recipients(db)
    await erase(linked, linked.anna)

    await customers.change(core, anna, username="anna")
    with pytest.raises(NotLinked):
        await redeeming.offer_reward(core, anna, Reward(uuid="espresso", title="Espresso"))
    async with core.db.write() as tx:
        await deliveries.plan(tx, 1, [deliveries.NewTurn(listed)], core.clock())
    assert await traces(core.db, names_of(ANNA, ANNA_EMAIL)) == []


async def test_a_vain_search_for_her_group_is_counted_without_her_id(rig):
    core = rig.app.core
    await workplaces.search(core, Caller(ANNA.id, "Anna", None), [], f"message:{ANNA.id}:7")
    assert len((await everything(core.db))["link_events"]) == 1
    assert await traces(core.db, names_of(ANNA)) == []


async def test_an_account_that_an_earlier_release_linked_again_stops_counting_as_erased(linked):
    async with linked.app.core.db.write() as tx:
        await erased_accounts.add(tx, [linked.account.uuid, "gone"])
    await linked.run_timer("prune")
    assert [row["contact_uuid"] for row in await linked.rows("erased_accounts")] == ["gone"]

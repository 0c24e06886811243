import pytest

from bot.loyalty.kinds.sale import Sale
from bot.sandbox.cafe import ANNA_CARD, ANNA_EMAIL, KIM, MARIA, SAM
from bot.sandbox.faults import LeatFault
from tests.conftest import both_databases
from tests.rig import ref_of


async def test_nobody_enriches_their_own_account(rig):
    own = rig.phone(MARIA)
    await rig.link(own)
    for command in (f"/sale {ANNA_EMAIL} 5", f"/give {ANNA_CARD} 5", "/give @maria 6", f"/token 5 {ANNA_EMAIL}"):
        await rig.maria.say(command, "Nothing moved. That is your own account")
    deduction = await rig.sam.say(f"/take {ANNA_EMAIL} 9 mistake", "✅")
    await rig.maria.tap(deduction, "Undo", "your own account")
    await rig.maria.tap(
        await rig.sam.say(f"/give {ANNA_EMAIL} 1001", "Waiting for a manager"), "Approve", "own account"
    )
    await own.tap(await own.say("/unlink", "Unlink"), "Unlink", "is unlinked")
    await rig.maria.say(f"/give {ANNA_EMAIL} 7", "your own account")
    assert rig.booked == [-9]


async def test_the_issuer_cannot_claim_a_token(rig):
    await rig.sam.say("/token 10 sam@example.com", "✅")
    own = rig.phone(SAM)
    await rig.link(own, "sam@example.com")
    await own.tap(await own.say("/wallet", "Gift links"), "Claim", "You made this gift link")
    assert rig.booked == []


@both_databases
async def test_a_large_operation_waits_for_a_manager(linked):
    await linked.sam.say("/give @anna 1000", "✅")
    held = await linked.sam.say("/sale @anna 700", r"Waiting for a manager's approval \(\+1,120 beans\)")
    assert held.labels == ["✅ Approve", "Decline"]
    await linked.sam.tap(held, "Approve", "Only a manager")
    await linked.kim.tap(held, "Approve", "Only a manager")
    await linked.start()
    assert (await linked.maria.tap(held, "Approve", "✅ Sale.*by Sam · approved by Maria")).id == held.id
    await linked.maria.tap(held, "Approve", "settled already")
    await linked.maria.tap(await linked.sam.say("/token 700", "Waiting for a manager"), "Decline", "Maria declined")
    await linked.sam.say("/take @anna 1001 why not", "Waiting for a manager.*Balance: 2,243 beans")
    await linked.maria.say("/give @anna 5000", "✅")
    assert linked.booked == [1000, 1120, 5000]


async def test_a_promoted_employee_cannot_approve_their_own_request(linked):
    held = await linked.kim.say("/give @anna 2000", "Waiting")
    linked.group.members[KIM.id] = "administrator"
    await linked.kim.tap(held, "Approve", "your own request")


async def test_a_held_request_expires(linked):
    held = await linked.sam.say("/give @anna 2000", "Waiting")
    linked.skip(3601)
    await linked.sam.sees("Nothing moved. The request expired")
    await linked.maria.tap(held, "Approve", "settled already")
    assert linked.booked == []


@both_databases
async def test_the_daily_total_holds_for_commands_sent_at_once(idle):
    rig = await idle.start(STAFF_DAILY_LIMIT=100)
    for email in (ANNA_EMAIL, "cleo@example.com", "sam@example.com"):
        rig.kim.send(f"/give {email} 50")
    await rig.kim.sees("daily total")
    await rig.quiet()
    assert rig.booked == [50, 50]
    await rig.sam.say(f"/give {ANNA_EMAIL} 49", "✅")
    rig.skip(86400)
    await rig.kim.say(f"/give {ANNA_EMAIL} 51", "✅")


async def test_undoing_anothers_or_an_old_operation_needs_a_manager(linked):
    first, second = [await linked.sam.say(f"/sale @anna {amount}", "✅") for amount in (10, 20)]
    await linked.maria.tap(await linked.kim.tap(first, "Undo", "somebody else's"), "Approve", "✅ Reversal")
    linked.skip(3601)
    await linked.sam.say(f"/refund {ref_of(second)} 5", "older transaction")
    await linked.sam.tap(await linked.sam.say("/lookup @anna", "has"), "+12", "somebody else's")
    assert linked.booked == [16, 32, -16]


async def test_the_same_amount_twice_asks_first(linked):
    await linked.sam.say("/sale @anna 4.40", "✅")
    question = await linked.sam.say(f"/sale {ANNA_CARD} 4,4", "Book it again")
    await linked.kim.tap(question, "Yes", "Only the person who sent this")
    assert question.labels[0] == "Yes, go ahead" and linked.booked == [7]
    await linked.sam.tap(question, "Yes", "✅")
    await linked.maria.tap(await linked.maria.say("/sale @anna 4.40", "again"), "No", "withdrawn")
    linked.skip(61)
    await linked.sam.say("/sale @anna 4.40", "✅")
    assert linked.booked == [7, 7, 7]


async def test_tokens_count_in_the_daily_total(idle):
    rig = await idle.start(STAFF_DAILY_LIMIT=100)
    await rig.kim.say("/token 50", "✅ Token.*80 beans")
    await rig.kim.say(f"/give {ANNA_EMAIL} 21", "daily total")
    await rig.kim.say("/token 14", "daily total")
    await rig.kim.say(f"/give {ANNA_EMAIL} 20", "✅ Gift")


@pytest.mark.parametrize(("fault", "state"), [(LeatFault.REQUEST_DROPPED, "unknown"), (LeatFault.HANGS, "sent")])
async def test_operations_in_doubt_count_in_the_daily_total(idle, fault, state):
    rig = await idle.start(STAFF_DAILY_LIMIT=100)
    rig.leat.faults.armed.append(fault)
    rig.kim.send(f"/give {ANNA_EMAIL} 80")
    await rig.in_state(state)
    await rig.kim.say("/give cleo@example.com 21", "daily total")
    assert [op.state for op in await rig.journal()] == [state, "held"]


async def test_a_manager_cannot_send_again_to_their_own_account(rig):
    await rig.link(rig.phone(MARIA))
    rig.leat.faults.armed.append(LeatFault.REQUEST_DROPPED)
    await rig.maria.tap(await rig.sam.say(f"/give {ANNA_EMAIL} 5", "cannot tell"), "Send again", "your own account")
    await rig.quiet()
    assert rig.booked == []


async def test_nothing_is_sent_again_to_an_account_that_its_author_has_linked_since(rig):
    rig.leat.faults.armed.append(LeatFault.REQUEST_DROPPED)
    receipt = await rig.sam.say(f"/give {ANNA_EMAIL} 5", "cannot tell")
    await rig.link(rig.phone(SAM))
    await rig.maria.tap(receipt, "Send again", "❌.*your own account")
    assert rig.booked == []


async def test_a_kind_that_forgets_its_price_waits_for_a_manager(rig, monkeypatch):
    monkeypatch.delattr(Sale, "price")
    await rig.sam.say(f"/sale {ANNA_EMAIL} 700", "Waiting for a manager")
    assert rig.booked == []

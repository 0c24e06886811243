"""The counter's rules hold at the service, whichever door calls it."""

from dataclasses import replace
from decimal import Decimal
from functools import partial
from itertools import count

import pytest
from sqlalchemy import update

from bot.leat import LeatError
from bot.loyalty import counter
from bot.loyalty.contacts.customers import Who, person_of
from bot.loyalty.core import fingerprint
from bot.loyalty.counter import (
    Request,
    actions,
    choices,
    current,
    lookups,
    opening,
    overview,
    repeats,
    retyping,
    selling,
    sessions,
    spending,
)
from bot.loyalty.counter.opening import Shown
from bot.loyalty.counter.sessions import Proof
from bot.loyalty.problems import Problem
from bot.loyalty.shop.access import Staff
from bot.loyalty.shop.catalogue import DEFAULT_UNIT
from bot.present.receipts import staff_receipt
from bot.sandbox.cafe import ANNA_EMAIL, KIM, MARIA, SAM, SECOND_SHOP, SHOP, STAFF_CHAT
from bot.sandbox.faults import LeatFault
from bot.store import tables
from bot.store.records.desks import Desk
from bot.store.records.operations import State
from tests.rig import until

ANNA_BY_ADDRESS = Who("email", ANNA_EMAIL)
COOKIE = fingerprint("WELCOME1")
_keys = count()


@pytest.fixture
def core(linked):
    return linked.app.core


@pytest.fixture
def asks(linked):
    def request(user=SAM, *, later=0, shop=SHOP, thread=None, **fields):
        staff = Staff(user.id, user.name, user is MARIA, Desk(STAFF_CHAT, thread, shop), True)
        return Request(f"key:{next(_keys)}", linked.clock() + later, staff, **fields)

    return request


async def refusal(call):
    """Returns the key of the problem that the call raises, or None if it goes through."""
    try:
        await call
    except Problem as problem:
        return problem.key
    return None


async def settled(core, op, *states):
    async def reached():
        found = await lookups.operation(core, op.ref)
        return found.state in states and found

    return await until(reached)


async def scan(rig, request):
    return await opening.open_session(rig.app.core, request, Shown(card=await rig.card_code()))


async def scan_as_current(rig, request, employee):
    session = await scan(rig, request)
    await current.take_up(rig.app.core, request, employee, session, None)
    return session


def sell(core, request, amount="10", who=ANNA_BY_ADDRESS):
    return counter.sell(core, request, who, Decimal(amount), DEFAULT_UNIT)


async def undone_sale(core, asks):
    sold = await settled(core, await sell(core, asks()), State.DONE)
    return await settled(core, await choices.take(core, asks(), "undo", sold.ref), State.DONE)


@pytest.mark.parametrize(
    ("asker", "expected"),
    [
        ({}, None),
        ({"later": 590}, None),
        ({"later": 610}, "counter-closed"),
        ({"user": KIM}, "counter-closed"),
        ({"user": MARIA}, "counter-closed"),
        ({"shop": SECOND_SHOP}, "counter-desk-changed"),
    ],
    ids=str,
)
async def test_a_session_is_one_employees_at_one_shop_for_ten_minutes(linked, core, asks, asker, expected):
    await linked.redeem()
    session = await scan(linked, asks())
    items = (await overview.look(core, session)).items
    assert {item.action.name for item in items} >= {"hand", "voucher"}
    assert await refusal(sessions.require_open_or_card(core, asks(**asker), session.id)) == expected
    for item in items:
        assert await refusal(actions.take(core, asks(**asker), item.action.name, session.id, item.id)) == expected


async def test_a_name_is_offered_no_voucher_and_told_why(linked, core, asks):
    shown = await scan(linked, asks())
    named = await sessions.open_by_name(core, asks(), ANNA_BY_ADDRESS)
    assert (shown.proof, named.proof) == (Proof.CODE, Proof.NAME)
    seen = await overview.look(core, shown)
    assert COOKIE in [item.id for item in seen.items] and seen.note is None
    seen = await overview.look(core, named)
    assert COOKIE not in [item.id for item in seen.items] and seen.note == "voucher-needs-card"
    assert await refusal(actions.take(core, asks(), "voucher", named.id, COOKIE)) == "voucher-needs-card"


@pytest.mark.parametrize(("allow_join", "leat_is_down"), [(True, False), (True, True), (False, True)])
async def test_a_stranger_can_only_buy(linked, asks, allow_join, leat_is_down):
    core = (await linked.start(ALLOW_JOIN=allow_join)).app.core
    linked.leat.down = leat_is_down
    session = await opening.open_session(core, asks(), Shown(who=Who("email", "new@example.com")))
    assert (await overview.look(core, session)).note == "app-unknown-address"
    assert await refusal(actions.take(core, asks(), "hand", session.id, "A2BCDE")) == "counter-closed"
    assert (await selling.sell(core, asks(), session, Decimal(5), DEFAULT_UNIT)).email == "new@example.com"


async def test_an_offer_is_confirmed_at_its_own_shop_only(linked, core, asks):
    session = await scan(linked, asks())
    offer = await spending.offer(core, session, fingerprint("espresso"))
    assert await refusal(spending.confirm(core, asks(shop=SECOND_SHOP), offer.id)) == "counter-desk-changed"
    await settled(core, await spending.confirm(core, asks(), offer.id), State.DONE)
    assert (offer.balance_after, linked.booked) == (73, [-50])


async def test_only_a_problem_with_the_current_session_ends_it(linked, core, asks):
    sam = await person_of(core, SAM.id)
    earlier = await scan_as_current(linked, asks(), sam)
    session = await scan_as_current(linked, asks(), sam)
    assert await refusal(current.require(core, asks(), sam, earlier.id)) == "counter-closed"
    assert await refusal(current.move(core, asks(shop=SECOND_SHOP), sam, earlier.id)) == "counter-closed"
    assert current.id_of(await person_of(core, SAM.id)) == session.id
    assert await refusal(current.require(core, asks(thread=7), sam, session.id)) == "counter-desk-changed"
    assert current.id_of(await person_of(core, SAM.id)) is None


async def test_the_fields_of_a_later_release_survive_on_a_session(linked, core, asks):
    session = await scan_as_current(linked, asks(), await person_of(core, SAM.id))
    offers = tables.offers
    people = tables.people
    async with core.db.write() as tx:
        await tx.run(update(offers).where(offers.c.id == session.id).values(data={"shop": SHOP, "table": 4}))
        await tx.run(update(people).where(people.c.user_id == SAM.id).values(dialogue={"counter": session.id, "x": 1}))
    await current.move(core, asks(shop=SECOND_SHOP), await person_of(core, SAM.id), session.id)
    [stored] = [row["data"] for row in await linked.rows("offers") if row["id"] == session.id]
    assert stored == {"shop": SECOND_SHOP, "table": 4}


async def test_a_key_stands_for_one_request(linked, core, asks):
    first = asks(app_terms="ten")
    other = replace(first, app_terms="twenty")
    keyless = replace(first, key="")
    op = await repeats.once(core, first, lambda: sell(core, first))
    assert (await repeats.once(core, first, pytest.fail)).ref == op.ref
    assert await refusal(repeats.once(core, other, lambda: sell(core, other, "20"))) == "app-key-reused"
    assert await refusal(repeats.once(core, keyless, lambda: sell(core, keyless))) == "app-bad-request"
    assert len(await linked.journal()) == 1


@pytest.mark.parametrize(
    ("state", "shop", "is_allowed"),
    [
        (State.DONE, SHOP, True),
        (State.HELD, SHOP, True),
        (State.REFUSED, SHOP, False),
        (State.DONE, SECOND_SHOP, False),
    ],
)
async def test_every_way_to_retype_follows_one_rule(core, asks, state, shop, is_allowed):
    reversal = replace(await undone_sale(core, asks), state=state)

    async def reply():
        retyping.customer_for_a_reply(asks(shop=shop), reversal)

    assert await refusal(reply()) == (None if is_allowed else "retype-no-longer")
    assert bool(await retyping.reopen(core, asks(shop=shop), reversal)) == is_allowed
    assert bool(await retyping.reopen_as_current(core, asks(shop=shop), reversal, None)) == is_allowed


@pytest.mark.parametrize("reopen", [retyping.reopen, partial(retyping.reopen_as_current, since=None)])
async def test_no_amount_is_retyped_once_the_reversal_is_declined(linked, core, asks, reopen):
    sold = await settled(core, await sell(core, asks()), State.DONE)
    linked.skip(3600)
    reversal = await settled(core, await choices.take(core, asks(), "undo", sold.ref), State.HELD)
    session = await reopen(core, asks(), reversal)
    assert await refusal(sessions.require_open(core, asks(), session.id)) is None
    await choices.take(core, asks(MARIA), "decline", reversal.ref)
    assert await refusal(sessions.require_open(core, asks(), session.id)) == "counter-closed"


@pytest.mark.parametrize(
    ("stored", "voucher", "needs_consent"),
    [
        ({"card_shown": True}, None, False),
        ({}, None, True),
        ({"only_named": True}, "voucher-needs-card", True),
        ({"seconds": 600}, "voucher-needs-card", True),
    ],
    ids=str,
)
async def test_a_session_of_an_earlier_release_allows_no_more_than_it_did(core, asks, stored, voucher, needs_consent):
    opened = await sessions.open_by_name(core, asks(), ANNA_BY_ADDRESS)
    async with core.db.write() as tx:
        await tx.run(update(tables.offers).where(tables.offers.c.id == opened.id).values(data=stored))
    assert await refusal(actions.take(core, asks(), "voucher", opened.id, COOKIE)) == voucher
    offer = await spending.offer(core, await sessions.require_member(core, asks(), opened.id), fingerprint("espresso"))
    op = await settled(core, await spending.confirm(core, asks(), offer.id), State.ASKING, State.DONE)
    assert (offer.needs_consent, op.state == State.ASKING) == (needs_consent, needs_consent)


async def test_what_a_button_names_must_exist(linked, core, asks):
    sold = await settled(core, await sell(core, asks()), State.DONE)
    session = await scan(linked, asks())
    assert await refusal(actions.take(core, asks(), "hand", session.id, "A2BCDE")) == "button-stale"
    assert await refusal(actions.take(core, asks(), "voucher", session.id, fingerprint("OTHER"))) == "button-stale"
    assert await refusal(choices.take(core, asks(), "enrol", "A2BCDE")) == "button-stale"
    assert await refusal(lookups.account(core, "A2BCDE")) == "button-stale"
    assert await refusal(opening.open_session(core, asks(), Shown(reward=sold.ref))) == "collect-not-a-reward"
    assert await refusal(opening.open_session(core, asks(), Shown(reward="A2BCDE"))) == "app-not-a-card"
    assert await refusal(spending.offer(core, session, fingerprint("other"))) == "spend-out-of-reach"
    assert await refusal(spending.confirm(core, asks(), "OTHER")) == "spend-forgotten"


async def test_an_offer_is_one_employees_until_it_expires_or_is_confirmed(linked, core, asks):
    session = await scan(linked, asks())
    offer = await spending.offer(core, session, fingerprint("espresso"))
    assert await refusal(spending.confirm(core, asks(KIM), offer.id)) == "spend-not-yours"
    assert await refusal(spending.confirm(core, asks(later=3600), offer.id)) == "spend-expired"
    await spending.confirm(core, asks(), offer.id)
    assert await refusal(spending.withdraw(core, asks().actor, offer.id)) == "already-decided"


@pytest.mark.parametrize(
    ("who", "allow_join", "leat_is_down"),
    [
        (Who("email", "new@example.com"), False, False),
        (Who("card", "999"), True, False),
        (Who("card", "9"), True, True),
    ],
)
async def test_only_an_address_that_may_join_opens_a_strangers_session(linked, asks, who, allow_join, leat_is_down):
    core = (await linked.start(ALLOW_JOIN=allow_join)).app.core
    linked.leat.down = leat_is_down
    with pytest.raises((LeatError, Problem)):
        await opening.open_session(core, asks(), Shown(who=who))


async def test_retyping_takes_no_other_customers_place(linked, core, asks):
    reversal = await undone_sale(core, asks)
    session = await scan_as_current(linked, asks(), await person_of(core, SAM.id))
    assert await retyping.reopen_as_current(core, asks(), reversal, None) is None
    assert current.id_of(await person_of(core, SAM.id)) == session.id


async def held(rig, core, request):
    """Is held by the limit on unusual amounts, which a manager's own request does not meet."""
    op = await counter.give(
        core, replace(request, actor=replace(request.actor, is_manager=False)), ANNA_BY_ADDRESS, 2000, ""
    )
    return await settled(core, op, State.HELD)


async def asking(rig, core, request):
    await settled(core, await sell(core, replace(request, key="the first")), State.DONE)
    return await settled(core, await sell(core, request), State.ASKING)


async def in_doubt(rig, core, request):
    rig.leat.faults.armed.append(LeatFault.REQUEST_DROPPED)
    op = await sell(core, request)
    await rig.sam.sees("cannot tell whether", 120)
    return await lookups.operation(core, op.ref)


async def for_a_stranger(rig, core, request):
    return await settled(core, await sell(core, request, who=Who("email", "new@example.com")), State.REFUSED)


@pytest.mark.parametrize("author", [SAM, MARIA], ids=["employee", "manager"])
@pytest.mark.parametrize(
    ("situation", "label"),
    [
        (held, "button-approve"),
        (held, "button-decline"),
        (asking, "button-go-ahead"),
        (asking, "button-no"),
        (in_doubt, "button-went-through"),
        (in_doubt, "button-send-again"),
        (in_doubt, "button-drop"),
        (for_a_stranger, "button-enrol"),
    ],
)
async def test_an_author_is_offered_just_the_buttons_that_work_for_them(linked, core, asks, author, situation, label):
    op = await situation(linked, core, asks(author))
    t = await linked.app.kit.translator()
    [action] = [each for each in staff_receipt.for_the_group(core, t, op).actions if each.label == t.plain(label)]
    is_offered = action in staff_receipt.for_the_author(core, t, op, is_manager=author is MARIA).actions
    problem = await refusal(choices.take(core, asks(author), action.name, ":".join(action.arguments)))
    assert (problem is None) == is_offered, problem


async def test_only_the_chat_is_told_to_reply_or_to_send_a_command(linked, core, asks):
    t = await linked.app.kit.translator()
    for op, hint in ((await undone_sale(core, asks), "eply"), (await for_a_stranger(linked, core, asks()), "/token")):
        receipt = staff_receipt.for_the_group(core, t, op)
        assert hint in receipt.text(in_chat=True) and hint not in receipt.text(in_chat=False)


@pytest.mark.parametrize("data", ["settle:{}:1:burn", "settle:{}:x:drop", "settle:{}", "shred:{}"])
async def test_a_forged_button_decides_nothing(linked, core, asks, data):
    op = await in_doubt(linked, core, asks())
    name, _, arguments = data.format(op.ref).partition(":")
    assert await refusal(choices.take(core, asks(MARIA), name, arguments)) == "button-stale"
    assert (await lookups.operation(core, op.ref)).state == State.UNKNOWN


async def test_an_employees_own_copy_has_no_button_for_a_manager(linked):
    own = await linked.phone(SAM).say("/give @anna 2000", "Waiting")
    in_the_group = await linked.maria.sees("Waiting")
    assert own.labels == in_the_group.labels[1:] and "Approve" in in_the_group.labels[0]


async def test_enrolling_does_not_book_a_sale_that_was_typed_anew(linked, asks):
    core = (await linked.start(ALLOW_JOIN=True)).app.core
    stranger = Who("email", "new@example.com")
    refused = await settled(core, await sell(core, asks(), who=stranger), State.REFUSED)
    linked.programme.add_contact(stranger.text)
    await settled(core, await sell(core, asks(), who=stranger), State.DONE)
    assert await refusal(choices.take(core, asks(), "enrol", refused.ref)) == "status-booked-as"
    assert linked.booked == [16]

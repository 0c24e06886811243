"""A chain's many groups, shops and rewards are paged or searched, and never silently cut short."""

import pytest

from bot.loyalty.members import accounts
from bot.sandbox.cafe import ANNA_EMAIL, KIM, MARIA, SAM, SHOP, STAFF_CHAT
from bot.sandbox.leat.programme import Reward, Voucher
from bot.sandbox.phone import Phone
from bot.sandbox.telegram.world import User
from bot.store import desks
from bot.store.records.desks import Desk

NOOR = User(5_000_000_021, "Noor")


def branch_id(number):
    return STAFF_CHAT - 1 - number


@pytest.fixture
async def chain(idle):
    """Starts the bot with 300 branches. Noor works in number 250 alone, and Kim also works in number 40."""
    idle.programme.shops |= {f"shop-{number}": f"Branch {number:03}" for number in range(300)}
    rig = await idle.start(FLOOD_LIMIT=500)
    await rig.link()
    async with rig.app.core.db.write() as tx:
        for number in range(300):
            rig.world.add_group(branch_id(number), "Staff", {})
            await desks.bind(tx, Desk(branch_id(number), None, f"shop-{number}"))
    rig.world.chats[branch_id(250)].members[NOOR.id] = "member"
    rig.world.chats[branch_id(40)].members[KIM.id] = "member"
    return rig


def asked(rig):
    return rig.telegram.called.pop("getChatMember", 0)


async def through(phone, screen, wanted):
    """Pages on until a button has this label."""
    while not any(wanted in label for label in screen.labels):
        screen = await phone.tap(screen, "Next")
    return screen


async def test_a_sale_asks_a_few_groups_and_a_stranger_one(chain):
    till = chain.phone(SAM)
    await chain.scan(till)
    await till.say("10", "✅")
    assert asked(chain) <= 4
    await chain.ben.say("1")
    await chain.ben.say("/start card_A2345678")
    assert asked(chain) == 2


async def test_a_new_employee_of_a_branch_is_searched_for_once(chain):
    till = chain.phone(NOOR)
    await chain.scan(till, expect="Booking on Branch 250")
    await till.say("10", "✅")
    assert asked(chain) < 300
    await chain.scan(till, expect="Booking on Branch 250")
    await till.say("11", "✅")
    assert asked(chain) <= 6 and {entry.shop_uuid for entry in chain.programme.ledger[-2:]} == {"shop-250"}


async def test_a_customer_cannot_have_every_group_asked_at_will(chain):
    await chain.scan(chain.anna, expect="You have")
    assert asked(chain) == 1
    for _ in range(5):
        await chain.scan(chain.ben, expect="email")
    assert asked(chain) == 2 * 300 + 5


async def test_every_shop_can_be_reached_from_the_counter(chain):
    till = chain.phone(KIM)
    screen = await through(till, await till.tap(await chain.scan(till), "Another shop"), "Branch 040")
    await till.tap(screen, "Branch 041", "staff")
    await till.tap(screen, "Branch 040", "Booking on Branch 040")
    await till.say("10", "✅")
    assert chain.programme.ledger[-1].shop_uuid == "shop-40" and asked(chain) < 20


async def test_bind_pages_and_searches_the_shops(chain):
    topic = Phone(chain.world, MARIA, STAFF_CHAT, thread_id=7)
    screen = await topic.say("/bind", "There are 302")
    await topic.tap(await through(topic, screen, "Branch 299"), "Branch 299", "Branch 299")
    screen = await topic.say("/bind ch 1", "There are 100")
    assert (await topic.tap(screen, "Next", "There are 100")).labels[0] == "Branch 120"
    assert (await topic.say("/bind nch 27", "Which")).labels == [f"Branch 27{digit}" for digit in range(10)]
    await topic.say("/bind " + "é" * 80, "There are 302")


async def test_the_counter_pages_what_waits_for_a_customer(linked):
    for number in range(200):
        linked.programme.vouchers[f"GIFT{number}"] = Voucher(f"GIFT{number}", f"Gift {number}", linked.account)
    till = linked.phone(SAM)
    screen = await through(till, await linked.scan(till), "Gift 199")
    await till.tap(screen, "Gift 199", "✅")
    assert linked.programme.vouchers["GIFT199"].used == 1


@pytest.mark.slow
async def test_ten_thousand_rewards_are_all_there_and_more_are_refused(linked):
    linked.readings.rewards_per_page = 100
    linked.programme.rewards |= {f"r{n}": Reward(f"r{n}", f"Prize {n}", 1000 + n) for n in range(10_000)}
    screen = await linked.anna.say("/rewards", "Rewards")
    linked.world.tap(linked.anna.user, screen, "rewards:9999")
    await linked.anna.sees("Prize 9999")
    linked.readings.rewards_per_page = 40
    called = linked.leat.called
    await linked.anna.say("/rewards", "too large")
    assert linked.leat.called - called < 10


async def test_a_look_up_says_when_it_cannot_read_far_enough(linked):
    linked.readings.contact_filter_ignored = True
    for _ in range(accounts.DEEPEST_SEARCH):
        linked.programme.ring_up("cleo@example.com", SHOP, "1")
    await linked.sam.say(f"/lookup {ANNA_EMAIL}", "Older transactions cannot be shown")


async def test_a_removed_employee_is_not_shown_the_shops(chain):
    till = chain.phone(SAM)
    screen = await chain.scan(till)
    del chain.group.members[SAM.id]
    assert not (await till.tap(screen, "Another shop", "staff")).buttons

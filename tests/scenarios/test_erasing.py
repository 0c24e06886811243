"""A customer does everything that a customer can do, and erases. Then no column of any table names her."""

import asyncio
import json
import re
from dataclasses import replace

import pytest

from bot.chat import visits
from bot.loyalty.contacts import join_identifiers
from bot.loyalty.journal.rules import Asker
from bot.loyalty.kinds import KINDS
from bot.sandbox.cafe import KIM, SHOP
from bot.sandbox.faults import TelegramFault
from bot.sandbox.leat.programme import Voucher
from bot.sandbox.loopback import free_port
from bot.sandbox.telegram.world import User
from bot.web.miniapp.calls import ROUTES
from tests.conftest import both_databases
from tests.crowd import HOUR, announce
from tests.miniapp import Page, new_key
from tests.rig import ref_of, until
from tests.traces import everything, names_of, traces

pytestmark = pytest.mark.over_http

ZOFIA = User(5_123_456_789, "Zofia", "zofia_w")
FIRST, SECOND, THIRD, RENAMED, TYPED, ADDED, MOVED, SWITCHED = ADDRESSES = [
    f"wrobel{name}@example.org" for name in ("", ".work", ".home", ".new", ".typo", ".added", ".moved", ".other")
]
CARD = "40077777"
LOST = "40088881"
STOLEN = "40088882"
HER_NAMES = [*names_of(ZOFIA, *ADDRESSES), "zofia", "wrobel", CARD, LOST, STOLEN]


@pytest.fixture
def unplayed(monkeypatch):
    """Holds each command, tap and call of the app until its handler has succeeded once."""
    names = set()

    def watched(name, handler):
        async def watch(visit):
            result = await handler(visit)
            names.discard(name)
            return result

        names.add(name)
        return watch

    for sort, handlers in (("command", visits.customers.commands), ("tap", visits.customers.taps)):
        for name, handler in list(handlers.items()):
            if not getattr(handler, "func", handler).__module__.startswith(
                "bot.chat.staff."
            ):  # the till shares the chat
                monkeypatch.setitem(handlers, name, watched((sort, name), handler))
    for name, route in list(ROUTES.items()):
        monkeypatch.setitem(ROUTES, name, replace(route, handler=watched(("call", name), route.handler)))
    return names


class Story:
    def __init__(self, rig):
        self.rig = rig
        self.her = rig.phone(ZOFIA)
        self.maria = rig.maria
        self.to_undo = []
        self.updates = []
        self.calls = []

    async def press(self, name, expect=None, arguments=None):
        """Taps the newest button that she has been shown for this handler."""
        wanted = re.compile(f"{name}:{arguments}" if arguments else f"{name}(:.*)?")
        for message in reversed(self.her.chat.seen):
            for button in (button for row in message.buttons for button in row):
                if wanted.fullmatch(button.get("callback_data", "")):
                    self.updates.append(self.her.press(message, button["text"]))
                    return await (self.her.sees(expect) if expect else self.rig.quiet())
        raise AssertionError(f"she has seen no button for {name}")

    async def gift_link(self, amount):
        return (await self.maria.say(f"/token {amount}", r"t\.me/")).html

    async def is_linked_to(self, email):
        return any((row["user_id"], row["email"]) == (ZOFIA.id, email) for row in await self.rig.rows("people"))

    async def type_the_code(self, email):
        await self.her.say(self.rig.programme.mailbox[-1].code)
        await until(lambda: self.is_linked_to(email))
        await self.rig.quiet()

    async def start_without_an_address(self):
        """She joins in one tap, adds an address, moves to another, switches to a third, and leaves for a while."""
        her = self.her
        rig = self.rig
        rig.readings.claim_seconds = rig.readings.merge_seconds = 0
        await her.say("/start", "Tap Join")
        await self.press("join", "You're in")
        await self.maria.say(f"/sale @{ZOFIA.username} 2", "✅")
        await her.say(ADDED, "📬")
        await self.type_the_code(ADDED)
        await until(lambda: any("add up:" in each.text for each in her.chat.seen))
        for email, choice in ((TYPED, "stay"), (MOVED, "move"), (SWITCHED, "switch")):
            await her.say(f"/link {email}", "stays behind")
            await self.press("prove", "📬")
            await her.say(rig.programme.mailbox[-1].code, "cannot be undone")
            await self.press(choice)
            if choice == "move":
                await self.maria.tap(await self.maria.sees("A merge cannot"), "Approve", "add up:")
        await her.tap(await her.say("/unlink", "Unlink"), "Unlink", "is unlinked")
        self.updates.clear()
        rig.skip(HOUR)  # She has had her share of codes.

    async def join(self):
        """She comes by a gift, slips in her address, and joins."""
        her = self.her
        await her.say("/help", "/")
        await her.say("/balance", "Link your account")
        await her.say("/cancel", "Cancelled")
        await self.press("link", "email address")
        await her.say(TYPED, "📬")
        await self.press("resend", "code", "join")
        await self.press("cancel", "Cancelled")
        await her.follow(await self.gift_link(5), "Welcome")
        await her.say(FIRST, "code")
        await self.type_the_code(FIRST)
        await self.maria.say(f"/sale {FIRST} 10", "✅")
        await self.maria.say(f"/lookup {FIRST}", "has")

    async def move_on(self):
        """She links two more accounts."""
        rig = self.rig
        await self.her.say("/settings", "Settings")
        await self.her.say("/unlink", "Unlink")
        await self.press("unlinked", "is unlinked")
        rig.programme.add_contact(SECOND)
        await self.her.say(f"My email is {SECOND}, I think", SECOND)
        await self.press("mine", "📬")
        await self.type_the_code(SECOND)
        await self.maria.say(f"/give {SECOND} 7", "✅")
        await self.maria.say(f"/sale {THIRD} 3", "No customer")
        self.account = rig.programme.add_contact(THIRD)
        self.account.balance = 2000
        rig.programme.cards[CARD] = self.account
        rig.programme.vouchers["CAKE7"] = Voucher("CAKE7", "Cake", self.account)
        await self.her.say(f"/link {THIRD}", "stays behind")
        await self.press("relink", "📬")
        await self.type_the_code(THIRD)

    async def look_around(self):
        her = self.her
        for command, answer in (
            ("/start", "You have"),
            ("/balance", "You have"),
            ("/history", "history"),
            ("/card", "Show this"),
            ("/wallet", "Your wallet"),
            ("/rewards", "Rewards"),
            ("/invite", "Invite a friend"),
            ("/privacy", "What is kept"),
            ("/language", "Which"),
            ("/mydata", "what the bot holds"),
            ("/stop", "no news"),
            ("/news", "news"),
            ("/settings", "Settings"),
        ):
            await her.say(command, answer)
        for name in ("start", "balance", "history", "card", "wallet", "myvoucher", "rewards", "mydata", "birthday"):
            await self.press(name)
        await self.press("invite", "Invite a friend")
        await self.press("privacy", "What is kept")
        await self.press("unlink", "Unlink")
        await self.press("language", arguments="en")
        await self.press("settings", "Settings", "mute")
        await self.press("settings", "Settings", "unmute")
        await self.press("news", "are on", "on.*")
        await her.say("/birthday 1990-05-24", "Tap your date")
        await self.press("born", "Saved")

    async def ask_the_shop(self):
        self.rig.world.photos["bill"] = b"her bill"
        photo = [{"file_id": "bill", "file_unique_id": "b", "width": 800, "height": 600}]
        await self.her.say(f"Is the terrace open today?\nZofia, {THIRD}", "shop", photo=photo)
        await self.press("tell", "passed it on")
        question = await self.maria.sees("terrace")
        await self.maria.say("It is.", "answer was sent", reply_to=question)
        await self.her.say("Thanks from Zofia", "passed it on", reply_to=await self.her.sees("It is"))
        await self.her.say("And a question that Zofia never sends")
        self.about_her = await self.rig.anna.say(f"My friend @{ZOFIA.username} told me about you")

    async def trade(self):
        her = self.her
        maria = self.maria
        await her.tap(await her.say("/rewards", "Rewards"), "Espresso", "Redeem it now")
        code = re.search(r"counter: (\w+)", (await self.press("redeem", "is yours")).text)[1]
        await her.say("/wallet", "Your wallet")
        await self.press("pickup", code)
        await maria.say(f"/collect {code}", "✅")
        self.updates.append(her.send("/start " + re.search(r"start=([\w-]+)", await self.gift_link(6))[1]))
        await her.sees("Claimed")
        await maria.say(f"/token 7 {THIRD}", "✅ Token")
        await her.sees("A gift for you")
        await self.press("claim", "Claimed")
        await self.asked_for("Croissant")
        await self.press("refuse")
        spent = await self.asked_for("playlist")
        await self.press("agree")
        sale = await maria.say(f"/sale {CARD} 20", "✅ Sale")
        await maria.say(f"/give @{ZOFIA.username} 4 sorry @Zofia_W about that", "✅ Gift")
        await maria.say(f"/give anna@example.com 2 from {FIRST.upper()} with love", "✅ Gift")
        await self.rig.scan(self.rig.phone(KIM), her)
        self.rig.programme.ring_up(THIRD, SHOP, "9.90")
        await self.rig.run_timer("feed")
        await maria.say("/recent", "Latest")
        await announce(maria, f"Well done @{ZOFIA.username} and {THIRD}", ("Voucher", "Free pastry"))
        self.to_undo += [code, ref_of(spent), ref_of(sale)]

    async def lose_two_cards(self):
        rig = self.rig
        till = rig.phone(KIM)
        await rig.scan(till, self.her)
        await till.tap(await till.say(LOST, "Put card"), "Give it", "✅")
        await self.maria.say(f"/newcard {THIRD} {STOLEN}", "Waiting for the customer")
        await rig.quiet()
        await self.press("agree", "put plastic card")
        await self.her.say("/lost", "Which")
        await self.her.tap(self.her.chat.seen[-1], "8881", "Block your")
        await self.press("blockmine", "is blocked")
        await self.maria.tap(await self.maria.say(f"/block {STOLEN}", "Block card"), "Block", "✅")

    async def asked_for(self, title):
        maria = self.maria
        offer = await maria.tap(await maria.say(f"/redeem {THIRD}", "Which reward"), title, "will have")
        asking = await maria.tap(offer, "Redeem", "Waiting for the customer")
        await self.rig.quiet()
        return asking

    async def use_the_app(self):
        page = Page(self.rig, ZOFIA)
        await self.her.say("/start app_0123456789abcdef", "app")
        for name in ("start", "me", "wallet"):
            await page.get(name)
        await page.post("card")
        listed = (await page.get("rewards"))["rewards"]
        offer = await page.post("reward", item=listed[0]["item"])
        token = await self.maria.say(f"/token 8 {THIRD}", "✅ Token")
        self.calls += [
            ("redeem", {"key": offer["offer"]}),
            ("answer", {"key": new_key(), "item": f"claim:{ref_of(token)}"}),
        ]
        for name, fields in self.calls:
            await page.post(name, **fields)
        await page.post("answer", item=f"agree:{ref_of(await self.asked_for('cake'))}")

    async def change_address(self):
        """Leat gives her account another address, and the bot learns of it at her next sale."""
        self.rig.programme.readdress(self.account, RENAMED)
        await self.maria.say(f"/sale @{ZOFIA.username} 11", "✅")

    async def erase(self):
        """Telegram fails at first, so the reply and a question about her wait in the outbox."""
        rig = self.rig
        await rig.quiet()
        asking = await self.her.say("/unlink", "Unlink")
        rig.world.faults.rates = {TelegramFault.SERVER_ERROR: 1}
        rig.anna.press(self.about_her, "Send it")
        await until(lambda: self.waits("question"))
        self.her.press(asking, "erase")
        await until(lambda: self.waits("screen"))
        assert [place for place, _, _ in await traces(rig.app.core.db, HER_NAMES) if "inbox" not in place] == [
            "outbox.chat_id"
        ]
        rig.world.faults.rates = {}
        await self.her.sees("is erased")
        await rig.quiet()

    async def waits(self, view):
        return any(row["due_at"] and row["view"] == view for row in await self.rig.rows("outbox"))

    async def go_on_without_her(self):
        rig = self.rig
        maria = self.maria
        *rewards, sale = self.to_undo
        await maria.say(f"/refund {sale} 5", "✅ Refund")
        for ref in rewards:
            await maria.tap(await maria.say(f"/reverse {ref}", "❓"), "Yes")
        typed = maria.send(f"/sale {RENAMED} 12")
        await maria.sees("✅ Sale of €12")
        rig.world.edit(typed, f"/sale {RENAMED} 13")
        await maria.say(f"/sale {CARD} 14", "✅ Sale of €14")
        await maria.say(f"/token 9 {RENAMED}", "✅ Token")
        await maria.say(f"/redeem {RENAMED}", "Which reward")
        rig.programme.ring_up(RENAMED, SHOP, "4.40")
        await rig.run_timer("feed")
        await maria.say(f"/lookup {RENAMED}", "has")
        await maria.say("/recent", "Latest")
        await rig.crowd(1)
        await announce(maria, "Buns")
        await rig.quiet()
        assert [op.state for op in await rig.journal() if op.kind == "unredeem"] == ["done", "done"]

    async def repeat_her_requests(self):
        rig = self.rig
        for update in self.updates:
            rig.world.push(**{name: value for name, value in update.items() if name != "update_id"})
        for name, fields in self.calls:
            await Page(rig, ZOFIA).exchange(name, json.dumps(fields))
        await asyncio.sleep(1)
        await rig.quiet()


async def refuses_customers(rig, name):
    body = json.dumps({"key": new_key()}) if ROUTES[name].method == "POST" else None
    _, answer = await Page(rig, ZOFIA).exchange(name, body)
    return answer.get("error") == "not-staff"


@both_databases
async def test_nothing_names_a_customer_who_did_everything_and_erased(idle, unplayed):
    idle.ahead += idle.seconds_to(12)
    rig = await idle.start(PORT=free_port(), FLOOD_LIMIT=1000, LEAT_CALLS_PER_SECOND=100, JOIN_WITHOUT_EMAIL=True)
    db = rig.app.core.db
    await until(rig.feed_has_started)
    story = Story(rig)
    await story.start_without_an_address()
    await story.join()
    await story.move_on()
    await story.look_around()
    await story.ask_the_shop()
    await story.trade()
    await story.lose_two_cards()
    await story.use_the_app()
    await story.change_address()
    unplayed -= {
        ("call", name) for sort, name in set(unplayed) if sort == "call" and await refuses_customers(rig, name)
    }
    own_kinds = set(KINDS.where(lambda rules: rules.asked_by == Asker.CUSTOMER))
    assert {op.kind for op in await rig.journal() if op.actor_id == ZOFIA.id} == own_kinds
    held = json.loads((await story.her.say("/mydata", "what the bot holds")).document[1])
    assert {FIRST, THIRD} <= {each["email"] for each in held["earlier links"]}
    figures = [(op.ref, op.state, op.credits) for op in await rig.journal()]

    await story.erase()
    assert unplayed == set(), "Add these to the story, as they may store something about her."
    assert await traces(db, HER_NAMES) == []
    assert not any(map(join_identifiers.is_one, rig.programme.cards))
    assert [(op.ref, op.state, op.credits) for op in await rig.journal()] == figures

    last_word = story.her.chat.seen[-1]
    await story.go_on_without_her()
    assert story.her.chat.seen[-1] is last_word
    assert await traces(db, HER_NAMES) == []

    booked = rig.booked
    await story.repeat_her_requests()
    await story.her.say(f"/link {RENAMED}", "Too many codes")  # Erasing does not lift the limit.
    rig.skip(HOUR)
    await rig.link(story.her, RENAMED)
    await story.repeat_her_requests()
    assert rig.booked == booked
    assert (await story.maria.say(f"/sale {RENAMED} 15", "✅ Sale of €15")).text.count("•••@example.org") == 1
    assert len((await everything(db))["erased_accounts"]) == 4

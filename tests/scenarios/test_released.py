"""Today's bot takes over from each release: its database, its backup, and the buttons on its messages."""

import asyncio
import gzip
import json
from contextlib import aclosing
from dataclasses import replace

import pytest

from bot.chat import visits
from bot.chat.screens import Screen
from bot.sandbox.cafe import MARIA, SHOP, STAFF_CHAT
from bot.sandbox.telegram.world import User
from bot.store import backup
from bot.store.database import Database
from tests.conftest import both_databases
from tests.released import IN_USE, RELEASES, story, surroundings

pytestmark = pytest.mark.slow

each_record = pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)
each_release = pytest.mark.parametrize("release", IN_USE, ids=lambda path: path.name)

ANSWERS = {
    "report": "📊 Report",
    "report-staff": "Shops and staff",
    "report-members": "In all",
    "report-rewards": "Outstanding",
    "balance": "You have",
    "start": "You have",
    "card": "Show this",
    "history": "Your history",
    "wallet": "Your wallet",
    "rewards": "Rewards (·|to save for)",
    "reward": "Redeem it now|sold out",
    "settings": "Settings",
    "language": "Which language|English",
    "mydata": "what the bot holds",
    "link": "email address",
    "resend": "code",
    "redeem": "is yours",
    "claim": "Claimed",
    "desk": "Booking on",
    "pickup": "counter",
    "myvoucher": "WELCOME1|COOKIE|voucher",
    "hand": "Handover|already",
    "voucher": "Voucher|already",
    "refund": "(?i)refund|amount",
    "undo": "Reversal|already",
    "lookup": "has ",
    "recent": "Latest",
    "pending": "Open operations",
    "bind": "main group books",
    "tell": "passed it on",
    "invite": "You get",
    "privacy": "What is kept",
    "lost": "Block your plastic card",
    "agree": "under way|✅",
    "refuse": "settled already",
    "offer": "will have|no longer have",
    "spend": "Reward at the counter",
    "unoffer": "settled already",
    "enrol": "Sale of €6.00",
    "add": "is a member now",
    "mine": "📬",
    "poster": "another language",
    "sheet": "Claimed: 1 of 3",
    "sheet-pdf": "sending the PDF",
    "sheet-ask": "Withdraw the unclaimed",
    "setup": "Shop settings|Reminders|Serving everyone",
    "option": "Time zone",
    "set": "Shop settings",
    "reset": "Shop settings",
    "guide": "/give",
    "news": "offers are on|no news",
    "birthday": "date of birth",
    "born": "Saved",
    "draft": "Not sent yet",
    "audience": "Who is it for",
    "when": "When shall it go",
    "promotions": "Which voucher",
    "promotion": "Each gets a voucher",
    "half": "A random half",
    "test": "A test went",
    "send": "Sending|Finished|tap Send again",
    "discard": "settled already",
    "halt": "Maria stopped it",
    "resume": "Sending|Paused|Finished",
    "firstday-last": "Nothing that I tried",
    "firstday": "test member",
    "firstday-made-up": "real Leat account",
    "firstday-start": "asked for the first-day check|no longer",
    "cancel": "Cancelled",
    "unlink": "Unlink anna",
    "unlinked": "is unlinked",
    "erase": "is erased|still being confirmed",
}
"""This gives what each button answers, in an order in which none spoils a later one.

`story.carry_on` taps the others.
"""


def read(path):
    return json.loads(gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes())


async def take_over(rig, release, tmp_path):
    (tmp_path / "bot.db").write_bytes(gzip.decompress((release / "database.sqlite.gz").read_bytes()))
    surroundings.load(rig, read(release / "surroundings.json.gz"))
    return await rig.start(**story.SETTINGS)


@each_record
async def test_what_was_open_in_its_database_ends_as_it_would_have(idle, release, tmp_path):
    assert await story.carry_on(await take_over(idle, release, tmp_path)) == read(release / "sequel.json")


@each_release
async def test_the_buttons_on_its_messages_work(idle, release, tmp_path):
    rig = await take_over(idle, release, tmp_path)
    newest = {
        button["callback_data"].partition(":")[0]: (message, button)
        for chat in rig.world.chats.values()
        for message in chat.messages.values()
        for row in message.buttons[::-1]
        for button in row[::-1]
        if "callback_data" in button
    }
    assert set(newest) - set(ANSWERS) == {"yes", "no", "approve", "decline", "settle"}
    await asyncio.sleep(30)
    for name in (each for each in ANSWERS if each in newest):
        message, button = newest[name]
        if name == "send":
            await rig.crowd(5)  # the others have had their message for today
        phone = rig.maria if message.chat_id < 0 else rig.phone(User(message.chat_id, "Someone"))
        answer = await phone.tap(replace(message, buttons=[[button]]), button["text"], ANSWERS[name])
        if "tap Send again" in answer.text:  # This button knows its preview, which the taps before it have changed.
            await phone.tap(answer, "Send to", "Sending|Finished")
    for label, answer in (("No", "was withdrawn"), ("Decline", "declined it"), ("🗑 Drop it", "dropped it")):
        await rig.maria.tap(next(each for each in rig.group.messages.values() if label in each.labels), label, answer)


@both_databases
@each_release
@pytest.mark.empty_database
async def test_nothing_that_was_open_in_its_backup_is_sent_unasked(idle, release, database_url):
    surroundings.load(idle, read(release / "surroundings.json.gz"))
    async with aclosing(Database(database_url)) as db:
        await backup.restore(db, release / "backup.jsonl.gz", idle.clock())
    rig = await idle.start(**story.SETTINGS)
    held = await rig.maria.sees("Gift of 13 beans.*from a backup")
    await rig.kim.sees("✅ Sale of €9.99")  # it was on its way, and Leat has it
    await rig.quiet()
    assert rig.booked == []
    await rig.maria.tap(held, "Approve", "✅ Gift of 13")
    assert rig.booked == [13]


async def test_a_command_written_by_the_recipe(rig, monkeypatch):
    monkeypatch.setattr(visits.staff, "commands", dict(visits.staff.commands))
    monkeypatch.setattr(visits.staff, "for_managers", set(visits.staff.for_managers))
    monkeypatch.setattr(visits.staff, "groups", dict(visits.staff.groups))
    seen = []

    @visits.staff.command("shops", managers=True)
    async def shops(visit):
        names = await visit.core.catalogue.shops.fresh()
        for holder in (visit, visit.request):
            seen.append((holder.actor.id, holder.actor.name, holder.actor.is_manager, holder.desk.shop_uuid))
        assert visit.in_main_group and visit.desk.chat_id == STAFF_CHAT and not visit.request.privately
        return Screen(visit.t("bind-done", shop=", ".join(names.values())))

    await rig.sam.say("/shops", "Only a manager")
    await rig.maria.say("/shops", "Canal Street, Station")
    assert seen == [(MARIA.id, "Maria", True, SHOP)] * 2

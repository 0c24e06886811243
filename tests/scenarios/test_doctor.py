import re
import time

import pytest

from bot import doctor
from bot.sandbox.cafe import ANNA_EMAIL, MARIA, STAFF_CHAT
from bot.sandbox.loopback import free_port
from bot.sandbox.telegram.world import BOT

pytestmark = pytest.mark.over_http


async def test_a_wrong_shop_is_reported_at_the_start(idle):
    idle.expected_errors.append("1008")
    await idle.start(LEAT_SHOP_UUID="nowhere")
    await idle.maria.sees("check LEAT_SHOP_UUID")


@pytest.mark.parametrize(("hidden", "finding"), [(False, "the history returns"), (True, "does not return")])
async def test_the_doctor_learns_whether_tags_are_returned(rig, capsys, hidden, finding):
    rig.readings.tags_hidden = hidden
    await rig.sam.say(f"/give {ANNA_EMAIL} 1", "✅")
    assert await doctor.examine(rig.settings) == 0 and finding in capsys.readouterr().out


def broken_webhook(rig):
    rig.settings["PUBLIC_URL"] = "https://bot.example.com"
    rig.telegram.webhook = {"url": "https://bot.example.com/telegram"}
    rig.telegram.webhook_error = {"last_error_date": int(time.time()), "last_error_message": "Connection refused"}


@pytest.mark.parametrize(
    ("spoil", "remedy"),
    [
        (lambda rig: rig.settings.update(LEAT_SHOP_UUID="nowhere"), "to one of:.*shop-canal  Canal Street"),
        (lambda rig: rig.settings.update(LEAT_API_KEY="wrong-key"), "Personal Access Token"),
        (lambda rig: rig.settings.update(TELEGRAM_BOT_TOKEN="1:wrong"), "@BotFather"),
        (lambda rig: rig.settings.pop("TELEGRAM_BOT_TOKEN"), "/newbot"),
        (lambda rig: (rig.programme.shops.clear(), rig.programme.ledger.clear()), "Create a shop"),
        (lambda rig: rig.settings.update(DATABASE_URL=f"postgres://127.0.0.1:{free_port()}/x"), "Check DATABASE_URL"),
        (lambda rig: rig.settings.update(DYNO="web.1"), "ALLOW_SQLITE_ON_DYNO"),
        (lambda rig: rig.group.members.update({BOT.id: "member"}), "Make it an administrator"),
        (lambda rig: rig.group.members.pop(BOT.id), "Add the bot"),
        (lambda rig: rig.world.upgrade(STAFF_CHAT, -1005, MARIA), "STAFF_CHAT_ID=-1005"),
        (lambda rig: rig.telegram.webhook.update(url="https://elsewhere.example.com"), "Another copy"),
        (broken_webhook, "over HTTPS"),
        (lambda rig: rig.settings.update(EARN_UNIT="laps"), "/newunit"),
        (lambda rig: setattr(rig.programme, "active", False), "turn it on"),
    ],
)
async def test_each_fault_comes_with_its_remedy(idle, capsys, spoil, remedy):
    spoil(idle)
    assert await doctor.examine(idle.settings) == 1
    assert re.search(f"FAULT[^\n]*\n +→ [^\n]*{remedy}.*\n1 to mend", capsys.readouterr().out, re.S)

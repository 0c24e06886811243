import asyncio
import json
import time
from decimal import Decimal
from random import Random

import pytest

from bot.leat import KeyRejected, Leat, Refused, TooLarge, Unavailable, Unknown, tokens
from bot.leat.transport import HttpTransport, Reply
from bot.sandbox.cafe import ANNA_CARD, SECOND_SHOP, SHOP
from bot.sandbox.faults import LeatFault
from bot.sandbox.loopback import free_port
from tests.simulation import virtual


@pytest.fixture
async def leat(idle):
    client = Leat(HttpTransport(idle.settings["LEAT_API_URL"], idle.leat.api_key, 5), time.time, Random(0))
    yield client
    await client.close()


class Scripted:
    """Gives a fixed list of replies, for those that the stand-in would never give."""

    def __init__(self, *replies):
        self.replies = list(replies)
        self.times = []

    async def exchange(self, method, path, fields):
        self.times.append(asyncio.get_running_loop().time())
        return self.replies.pop(0)

    async def close(self):
        pass

    def call(self, name, *arguments, **keywords):
        async def call():
            return await getattr(Leat(self, virtual.clock, Random(0)), name)(*arguments, **keywords)

        return virtual.run(call())


def reply(body, status=200, retry_after=None):
    return Reply(status, json.dumps(body).encode(), retry_after)


def test_signing_reproduces_the_documented_digest():
    terms = {"shop_uuid": "abcde-1235-hijkl-1i2k3", "unique_id": "my_unique_id", "timestamp": 1646314054}
    link = tokens.sign(
        "https://p.example", "very_secret", **terms, unit_name="purchase_amount", unit_value=Decimal("10.00")
    )
    assert link == (
        "https://p.example/l?version=v3&shop_uuid=abcde-1235-hijkl-1i2k3&unique_id=my_unique_id&timestamp=1646314054"
        "&unit_name=purchase_amount&unit_value=10&hash=60585d543ff8bbd07ad9798b44241981b4e2d423"
    )


@pytest.mark.over_http
async def test_credit_and_reward_calls(idle, leat):
    uuid = idle.account.uuid
    assert await leat.calculate(SHOP, Decimal("10.10"), "purchase_amount") == 16
    sale = await leat.create_credit_reception(
        SHOP, uuid, unit_value=Decimal("10.10"), unit_name="purchase_amount", contact_identifier_value=ANNA_CARD
    )
    assert (sale.credits, sale.unit_value, sale.balance, sale.contact_identifier) == (
        16,
        Decimal("10.1"),
        139,
        {"value": ANNA_CARD, "name": None, "active": True},
    )
    reward = await leat.create_reward_reception(SHOP, uuid, "espresso")
    undone = [await leat.reverse_credit_reception(sale.uuid), await leat.reverse_reward_reception(reward.uuid)]
    assert [each.credits for each in undone] == [-16, 50] and await leat.balance(uuid) == 123
    with pytest.raises(Refused, match="1027"):
        await leat.create_credit_reception(SHOP, uuid, credits=1, pos_transaction_uuid="made-up")
    await leat.create_unit("km", "Kilometres", prefix="k", is_default=False)
    assert [unit.name for unit in await leat.units()] == ["purchase_amount", "visits", "km"]
    with pytest.raises(Refused, match="55031"):
        await leat.contact("../shops?x=#")


@pytest.mark.over_http
async def test_every_history_filter(idle, leat):
    start = 1_600_000_000
    for second in range(3):
        idle.programme.ring_up("cleo@example.com", SECOND_SHOP, "1", at=start + second)
    idle.programme.redeem(idle.account, SHOP, "espresso")

    async def times(**filters):
        return [row.at - start for row in (await leat.transactions(**filters)).rows]

    assert (
        await times(shop_uuid=SECOND_SHOP)
        == await times(contact_uuid=idle.programme.contact_at("cleo@example.com").uuid)
        == [2, 1, 0]
    )
    assert await times(sort="created_at", limit=2, page=1) == await times(until=start + 1, sort="created_at") == [0, 1]
    assert await times(after=start, before=start + 2) == await times(since=start + 1, until=start + 1) == [1]
    assert [len(await times(type=each)) for each in ("reward_receptions", "credit_receptions")] == [1, 12]
    assert (await leat.transactions(limit=5, page=3)).last_page == 3


@pytest.mark.over_http
async def test_a_put_whose_connection_drops_is_not_repeated(idle, leat):
    entry = idle.programme.redeem(idle.account, SHOP, "espresso")
    await leat.units()
    idle.leat.faults.armed.append(LeatFault.REPLY_LOST)
    with pytest.raises(Unknown):
        await leat.collect(entry.uuid)
    assert entry.collected == 1


async def test_no_connection_surely_did_nothing():
    leat = Leat(HttpTransport(f"http://127.0.0.1:{free_port()}", "key", 5), time.time, Random(0))
    with pytest.raises(Unavailable):
        await leat.reverse_credit_reception("x")
    await leat.close()


@pytest.mark.parametrize(
    "meta", [{"meta": []}, {"meta": {}}, {}, {"meta": None}, {"meta": {"last_page": "1", "limit": "10"}}]
)
def test_replies_are_read_tolerantly(meta):
    rows = [
        {
            "type": "credit_reception",
            "uuid": 7,
            "credits": "14",
            "unit_value": "14.5",
            "contact": {"email": "A@b.nl"},
            "unit": {"name": "km"},
        },
        {"type": "reward_reception", "uuid": "r", "credits": -5, "reward": None, "shop": [], "created_at": "soon"},
        {"type": "credits_expired"},
        {"type": "credit_reception", "uuid": "t", "unit_value": 0.1, "attributes": {"telegram_bot_op": "X"}},
        "junk",
    ]
    old, bare, unknown, nested = Scripted(reply({"data": rows} | meta)).call("transactions").rows
    assert (old.uuid, old.credits, old.unit_value, old.belongs_to("any", "a@b.nl")) == ("7", 14, Decimal("14.5"), True)
    assert (bare.reward_title, bare.at, bare.belongs_to("any", "a@b.nl")) == ("", None, False)
    assert not (unknown.is_credit or unknown.is_reward) and (nested.tag, nested.unit_value) == ("X", Decimal("0.1"))


def test_a_contacts_sign_in_secrets_are_not_kept():
    data = {"uuid": "c", "tier": {"name": ""}, "current_values": {"custom_app_login_code": "424242"}}
    assert "424242" not in repr(Scripted(reply({"data": data})).call("contact", "c"))


@pytest.mark.parametrize(
    ("answer", "error"),
    [
        (reply({"code": "1017"}, 400), Refused),
        (reply({"code": 0}, 404), Refused),
        (reply({"message": "Unauthenticated."}, 401), KeyRejected),
        (Reply(429, b""), Unavailable),
        (reply({"code": 60001}, 400), Unknown),
        (reply({"code": 1000}, 400), Unknown),
        (reply({"code": "1000"}, 422), Unknown),
        (reply({"message": "Something went wrong"}, 400), Unknown),
        (Reply(400, b"<html>"), Unknown),
        (Reply(302, b""), Unknown),
        (reply({"code": 1003}, 500), Unknown),
        (reply({"data": None}), Unknown),
        (reply({"data": {"credits": 5}}, 201), Unknown),
    ],
)
def test_a_write_is_sent_once_and_its_failure_is_sorted(answer, error):
    script = Scripted(answer, answer)
    with pytest.raises(error):
        script.call("create_credit_reception", "shop", "contact", credits=5)
    assert len(script.times) == 1


def test_reads_back_off_and_honour_retry_after():
    good = reply({"data": {"balance": "7"}})
    script = Scripted(Reply(500, b""), Reply(200, b"garbage"), good)
    assert script.call("balance", "c") == 7
    assert 0.1 <= script.times[1] <= 0.2 <= script.times[2] - script.times[1] <= 0.4
    script = Scripted(Reply(429, b"", "2"), good)
    assert script.call("balance", "c") == 7 and script.times[1] >= 2
    script = Scripted(Reply(503, b"", "Fri, 15 Jan 2027 09:02:00 GMT"), good)
    with pytest.raises(Unavailable) as raised:
        script.call("balance", "c")
    assert raised.value.retry_after == 120 and len(script.times) == 1


def test_a_list_of_too_many_items_is_refused():
    with pytest.raises(TooLarge, match="20,000 items"):
        Scripted(reply({"data": [{}] * 20_001})).call("shops")


def test_a_history_that_repeats_its_page_is_refused():
    script = Scripted(*[reply({"data": [{"uuid": "same"}], "meta": {"last_page": 10**9}})] * 100)

    async def read_all():
        return [row async for row in Leat(script, virtual.clock, Random(0)).history()]

    with pytest.raises(TooLarge, match="repeats itself"):
        virtual.run(read_all())
    assert len(script.times) < 10

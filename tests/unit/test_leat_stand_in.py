"""Tests the Leat stand-in over plain HTTP, as somebody else's client would meet it."""

import asyncio
import hashlib
import hmac
import json
from urllib.parse import parse_qsl, urlsplit

import aiohttp
import pytest
from aiohttp import web

from bot.sandbox import loopback
from bot.sandbox.cafe import ANNA_CARD, ANNA_EMAIL, SECOND_SHOP, SHOP, Cafe
from bot.sandbox.leat.oauth import CLIENT_ID, CLIENT_SECRET
from bot.sandbox.leat.programme import Card, Voucher
from bot.sandbox.leat.server import API_KEY

BASE = "/api/v3/oauth/clients"
NOW = 1_800_000_000
NOW_SPELT = "2027-01-15T08:00:00+00:00"
DAY = 86400
INVALID = 1003
NO_SHOP = 1008
NO_CONTACT = 55031
GONE = 80300
CREDENTIALS = {"grant_type": "client_credentials", "client_id": CLIENT_ID, "client_secret": CLIENT_SECRET}


class Caller:
    """Sends a query with a GET and a form with anything else. A call is spelt like "GET /shops"."""

    def __init__(self, cafe, origin, session):
        self.cafe = cafe
        self.origin = origin
        self.session = session
        self.programme = cafe.programme
        self.anna = self.programme.contact_at(ANNA_EMAIL)
        self.cleo = self.programme.contact_at("cleo@example.com")
        self.for_anna = {"shop_uuid": SHOP, "contact_uuid": self.anna.uuid}

    async def send(self, call, headers=None, **request):
        method, path = call.split(" ")
        headers = {"Authorization": f"Bearer {API_KEY}"} | (headers or {})
        async with self.session.request(method, self.origin + BASE + path, headers=headers, **request) as reply:
            return reply.status, await reply.json()

    async def ask(self, call, **fields):
        return await self.send(call, **{"params" if call.startswith("GET") else "data": fields})

    async def body(self, call, **fields):
        status, body = await self.ask(call, **fields)
        assert status == 200, body
        return body

    async def data(self, call, **fields):
        return (await self.body(call, **fields))["data"]

    async def column(self, name, call, **fields):
        return [row[name] for row in await self.data(call, **fields)]

    async def refusal(self, call, **fields):
        return code_of(await self.ask(call, **fields))

    async def page(self, url, form=None):
        assert url.startswith(self.origin)
        async with self.session.request("POST" if form else "GET", url, data=form) as reply:
            return reply.status, await reply.text()

    async def access_token(self, form):
        async with self.session.post(f"{self.origin}/oauth/token", data=form) as reply:
            return reply.status, await reply.json(content_type=None) if reply.status != 503 else None


def code_of(reply):
    status, body = reply
    assert (status, body.get("status_code")) == (400, 400), body
    return body["code"]


def has(reply, **expected):
    assert {name: reply[name] for name in expected} == expected


def in_parts(fields):
    form = aiohttp.MultipartWriter("form-data")
    for name, value in fields.items():
        form.append(value).set_content_disposition("form-data", name=name)
    return form


def fields_in(link):
    return dict(parse_qsl(urlsplit(link).query))


@pytest.fixture
async def leat():
    cafe = Cafe(lambda: NOW, seed=1)
    async with cafe.leat.serving() as origin, aiohttp.ClientSession() as session:
        yield Caller(cafe, origin, session)


# Bodies


@pytest.mark.parametrize(
    "encode",
    [lambda fields: {"json": fields}, lambda fields: {"data": fields}, lambda fields: {"data": in_parts(fields)}],
    ids=["json", "form", "multipart"],
)
async def test_every_kind_of_body_is_read(leat, encode):
    fields = leat.for_anna | {"unit_name": "purchase_amount", "unit_value": "12.5"}
    status, body = await leat.send("POST /credit-receptions", **encode(fields))
    assert (status, body["meta"], leat.anna.balance) == (200, {}, 143)
    has(body["data"], credits=20, unit_value=12.5)


async def test_form_keys_nest_as_in_php(leat):
    form = [("name", "till"), ("data_type", "text"), ("data_type", "select"), ("options", "overwritten")]
    form += [("options[0][label]", "Front"), ("options[0][value]", "f"), ("options[][label]", "Back")]
    _, body = await leat.send("POST /loyalty-transaction-attributes", data=form)
    has(body["data"], type="select", options=[{"label": "Front", "value": "f"}, {"label": "Back"}])


@pytest.mark.parametrize(
    ("kind", "raw"),
    [
        ("application/json", "{"),
        ("application/json", '[["a", 1]]'),
        ("application/json", '{"a": NaN}'),
        ("application/json", '{"a": "\\ud800"}'),
        ("text/plain", "{}"),
        ("multipart/form-data", "no boundary"),
        (
            "multipart/form-data; boundary=b",
            '--b\r\nContent-Disposition: form-data; name="a"; filename="a"\r\n\r\n1\r\n--b--\r\n',
        ),
    ],
)
async def test_a_malformed_body_is_refused_though_the_call_needs_none(leat, kind, raw):
    call = f"POST /credit-receptions/{leat.programme.ledger[0].uuid}/reverse"
    assert code_of(await leat.send(call, {"Content-Type": kind}, data=raw)) == INVALID
    assert (await leat.send(call, {"Content-Type": kind, "Authorization": "Bearer no"}, data=raw))[0] == 401
    assert leat.anna.balance == 123


async def test_an_empty_php_array_is_an_empty_body(leat):
    sale = leat.programme.ledger[0]
    _, body = await leat.send(f"POST /credit-receptions/{sale.uuid}/reverse", json=[])
    has(body["data"], credits=-12, unit_value=7.5)


@pytest.mark.parametrize(
    "wrong",
    [
        {"credits": None},
        {"credits": 1.5},
        {"credits": "1_0"},
        {"credits": True},
        {"unit_value": "NaN"},
        {"unit_value": "1e99"},
        {"shop_uuid": ""},
        {"contact_uuid": ["a"]},
        {"undefined": "a"},
        {"till": {"a": 1}},
    ],
    ids=str,
)
async def test_a_wrong_value_books_nothing(leat, wrong):
    leat.programme.attributes.append("till")
    assert code_of(await leat.send("POST /credit-receptions", json=leat.for_anna | {"credits": 5} | wrong)) == INVALID
    assert leat.anna.balance == 123


# Getting in


async def test_the_key_check_names_the_account(leat):
    account = await leat.data("GET ")
    assert (account["id"], account["name"], len(account["uuid"])) == (1, "Heron Café", 36)
    for header in ("Bearer wrong", API_KEY, f"Basic {API_KEY}"):
        assert await leat.send("GET ", {"Authorization": header}) == (401, {"message": "Unauthenticated."})
    assert (await leat.ask("GET /nothing"))[0] == 404


async def test_an_access_token_works_until_it_expires(leat):
    status, token = await leat.access_token(CREDENTIALS)
    assert (status, token["token_type"], token["expires_in"]) == (200, "Bearer", 3600)
    header = {"Authorization": f"Bearer {token['access_token']}"}
    assert (await leat.send("GET /shops", header))[0] == 200
    leat.cafe.ahead = 3600
    assert (await leat.send("GET /shops", header))[0] == 401
    leat.cafe.leat.down = True
    assert (await leat.access_token(CREDENTIALS))[0] == 503


@pytest.mark.parametrize(
    ("wrong", "status", "error"),
    [
        ({"client_id": ""}, 400, "invalid_request"),
        ({"grant_type": "refresh_token"}, 400, "unsupported_grant_type"),
        ({"client_id": "2"}, 401, "invalid_client"),
        ({"client_secret": "wrong"}, 401, "invalid_client"),
    ],
)
async def test_wrong_credentials_get_no_token(leat, wrong, status, error):
    assert await leat.access_token(CREDENTIALS | wrong) == (status, {"error": error})


# The account


async def test_the_account_describes_itself(leat):
    leat.programme.brand["primary_color"] = "#336699"
    programme = await leat.data("GET /loyalty-program")
    has(programme, id=1, name="Heron Café", custom_credit_name="beans", max_amount=100_000)
    has(programme["unit"], name="visits", label="Visits", prefix="")
    has(await leat.data("GET /brand-kit"), primary_color="#336699", quarternary_color=None, small_logo_url=None)
    assert [(tier["name"], tier["position"]) for tier in await leat.data("GET /tiers")] == [("Silver", 1), ("Gold", 2)]


async def test_shops(leat):
    canal, station = await leat.data("GET /shops")
    has(station, uuid=SECOND_SHOP, name="Station", type="physical", reference=None)
    assert canal["id"] != station["id"]
    assert await leat.data(f"GET /shops/{SHOP}") == canal
    assert await leat.refusal("GET /shops/none") == NO_SHOP
    leat.programme.shops_outside.add(SHOP)
    assert await leat.refusal("POST /credit-receptions", **leat.for_anna, credits=1) == 1102


@pytest.mark.parametrize("call", ["GET /credit-receptions/calculate", "POST /vouchers/redeem"])
async def test_an_unknown_shop_is_refused(leat, call):
    assert await leat.refusal(call, shop_uuid="none", unit_value=1, code="WELCOME1") == NO_SHOP


async def test_what_the_account_lacks_is_refused(leat):
    leat.programme.readings.takes_attributes = False
    assert (await leat.ask("POST /loyalty-transaction-attributes", name="till", data_type="text"))[0] == 403
    leat.programme.readings.claims_by_api = False
    assert (await leat.ask("POST /loyalty-tokens/claim"))[0] == 404
    leat.programme.active = False
    assert await leat.refusal("GET /rewards") == 55018


async def test_a_new_unit_is_the_default_only_on_request(leat):
    del leat.programme.units["visits"]
    unit = await leat.data("POST /units", name="cups", label="Cups")
    has(unit, name="cups", label="Cups", prefix="c", is_default=False, created_at="2027-01-15T08:00:00.000000Z")
    has(await leat.data("POST /units", name="km", label="Distance", prefix="~", is_default="yes"), prefix="~")
    assert await leat.column("is_default", "GET /units") == [False, False, True]
    assert await leat.refusal("POST /units", name="km", label="Again") == 55045
    assert await leat.refusal("POST /units", name="kg", label="Weight", is_default="perhaps") == INVALID


async def test_a_transaction_attribute_is_defined_once_and_echoed(leat):
    path = "/loyalty-transaction-attributes"
    made = await leat.data(f"POST {path}", name="till", data_type="text", label="Till")
    has(made, name="till", label="Till", type="text", field_type="text", options=[])
    has(made, is_piggy_defined=False, is_soft_read_only=False, is_hard_read_only=False)
    assert await leat.data(f"GET {path}") == [made]
    assert await leat.refusal(f"POST {path}", name="till", data_type="text") == 60009
    assert await leat.refusal(f"POST {path}", name="lane", data_type="select", options="a") == INVALID
    has(await leat.data("POST /credit-receptions", **leat.for_anna, credits=1, till="front"), till="front")
    has(await leat.data("POST /credit-receptions", **leat.for_anna, credits=1), till=None)


# Contacts


async def test_a_contact_has_the_documented_fields(leat):
    path = f"/contacts/{leat.anna.uuid}"
    anna = await leat.data(f"GET {path}")
    has(anna, uuid=leat.anna.uuid, email=ANNA_EMAIL, prepaid_balance={"balance_in_cents": 750}, subscriptions=[])
    assert (type(anna["id"]), anna["credit_balance"]["balance"]) == (int, 123)
    has(anna["current_values"], firstname="", loyalty_balance=123, default_contact_identifier=ANNA_CARD)
    has(anna["current_display_values"], loyalty_balance="123", is_anonymous="false", locale="")
    assert await leat.data(f"GET {path}/prepaid-balance") == {"balance_in_cents": 750, "balance": "€7.50"}
    has(await leat.data(f"GET {path}/tier"), name="Silver", position=1, uuid=anna["tier"]["uuid"])
    leat.anna.tier = ""
    has(await leat.data(f"GET {path}/tier"), name="", uuid=None)


@pytest.mark.parametrize(
    "path",
    [
        "/contacts/none",
        "/contacts/none/prepaid-balance",
        "/contacts/none/tier",
        "/contacts/none/contact-identifiers",
        "/contact-verification/auth-token/none",
        "/contacts-portal/auth-url",
        "/rewards",
        "/vouchers",
    ],
)
async def test_an_unknown_contact_is_refused(leat, path):
    assert await leat.refusal(f"GET {path}", contact_uuid="none") == NO_CONTACT


async def test_find_or_create_creates_once(leat):
    call = "GET /contacts/find-or-create"
    assert await leat.refusal(call, email="no address") == INVALID
    ben = await leat.data(call, email="ben@example.com")
    assert leat.programme.contact(ben["uuid"]).email == "ben@example.com"
    assert await leat.refusal("POST /contacts", email="ben@example.com") == 60005
    leat.programme.most_contacts = 4
    assert await leat.data(call, email="Ben@example.com") == ben
    assert await leat.refusal(call, email="dora@example.com") == 60000


async def test_an_update_touches_only_what_was_sent(leat):
    call = f"PUT /contacts/{leat.anna.uuid}"
    await leat.data(call, **{"attributes[firstname]": "Anna", "attributes[lastname]": "Vos"})
    _, body = await leat.send(call, json={"attributes": {"lastname": "Smit"}})
    has(body["data"]["current_values"], firstname="Anna", lastname="Smit")
    for wrong in ({}, [["firstname", "A"]], {"email": "new@example.com"}, {"firstname": ["A"]}):
        assert code_of(await leat.send(call, json={"attributes": wrong})) == INVALID


async def test_a_deletion_takes_minutes_and_frees_the_card(leat):
    path = f"/contacts/{leat.anna.uuid}"
    assert await leat.refusal(f"POST {path}/delete") == INVALID
    assert await leat.refusal(f"POST {path}/delete", type="SOFT") == INVALID
    assert await leat.data(f"POST {path}/delete", type="GDPR") is None
    has(await leat.data(f"GET {path}"), email=ANNA_EMAIL)
    leat.cafe.ahead = 300
    assert await leat.refusal(f"GET {path}") == NO_CONTACT
    assert await leat.refusal("GET /contacts/find-one-by", email=ANNA_EMAIL) == NO_CONTACT
    has(await leat.data("GET /contact-identifiers/find", contact_identifier_value=ANNA_CARD), contact=None)


async def test_referrals_follow_the_friend(leat):
    code = (await leat.data(f"GET /contacts/{leat.anna.uuid}"))["current_values"]["referral_code"]
    _, buyer, leaver = [await leat.data("POST /contacts", email=f"{n}@example.com", referral_code=code) for n in "abc"]
    await leat.data("POST /contacts", email="d@example.com", referral_code="unknown")
    await leat.data("POST /credit-receptions", shop_uuid=SHOP, contact_uuid=buyer["uuid"], credits=1)
    await leat.data(f"POST /contacts/{leaver['uuid']}/delete", type="DEFAULT")
    leat.cafe.ahead = 300
    assert await leat.column("status", "GET /referrals") == ["pending", "completed", "failed"]
    [done] = await leat.data("GET /referrals", status="completed", referring_contact_uuid=leat.anna.uuid)
    assert (done["referring_contact"]["email"], done["referred_contact"]["email"]) == (ANNA_EMAIL, "b@example.com")
    assert await leat.data("GET /referrals", referring_contact_uuid=leat.cleo.uuid) == []
    assert await leat.refusal("GET /referrals", limit=101) == INVALID


async def test_a_card_is_made_linked_and_unlinked(leat):
    card = {"contact_identifier_value": "777"}
    cleo = {"contact_uuid": leat.cleo.uuid}
    assert await leat.refusal("GET /contact-identifiers/find", **card) == 60003
    made = await leat.data("POST /contact-identifiers", **card, contact_identifier_name="Fob")
    assert made == {"value": "777", "name": "Fob", "active": True, "contact": None}
    assert await leat.refusal("POST /contact-identifiers", **card) == 60006
    linked = await leat.data("PUT /contact-identifiers/link", **card, **cleo)
    assert linked["contact"] == {"uuid": leat.cleo.uuid, "email": "cleo@example.com"}
    assert await leat.refusal("PUT /contact-identifiers/link", **card, contact_uuid=leat.anna.uuid) == 60014
    await leat.data("POST /contact-identifiers", contact_identifier_value="778", **cleo)
    held = await leat.data(f"GET /contacts/{leat.cleo.uuid}/contact-identifiers")
    assert [(each["value"], each["default"]) for each in held] == [("777", True), ("778", False)]
    assert await leat.data("PUT /contact-identifiers/unlink", **card) == made


@pytest.mark.parametrize(
    ("call", "what"),
    [("POST /credit-receptions", {"credits": 1}), ("POST /reward-receptions", {"reward_uuid": "espresso"})],
)
async def test_a_reception_takes_only_the_contacts_own_active_card(leat, call, what):
    fields = leat.for_anna | what
    leat.programme.cards["777"] = leat.cleo
    assert await leat.refusal(call, **fields, contact_identifier_value="777") == 60003
    reception = await leat.data(call, **fields, contact_identifier_value=ANNA_CARD)
    assert reception["contact_identifier"] == {"value": ANNA_CARD, "name": None, "active": True}
    leat.programme.card_details[ANNA_CARD] = Card(active=False)
    assert await leat.refusal(call, **fields, contact_identifier_value=ANNA_CARD) == 60004


async def test_verification_needs_a_portal(leat):
    has(await leat.data("POST /contact-verification/send", email=ANNA_EMAIL), type="success")
    proof = {"email": ANNA_EMAIL, "code": leat.programme.mailbox[-1].code}
    leat.programme.has_portal = False
    assert await leat.refusal("POST /contact-verification/send", email=ANNA_EMAIL) == 55032
    assert await leat.refusal("POST /contact-verification/verify", **proof) == 55032
    leat.programme.has_portal = True
    assert await leat.data("POST /contact-verification/verify", **proof) == {"uuid": leat.anna.uuid}


async def test_the_portal_link_signs_its_contact_in(leat):
    token = await leat.data(f"GET /contact-verification/auth-token/{leat.cleo.uuid}")
    url = (await leat.data("GET /contacts-portal/auth-url", contact_uuid=leat.cleo.uuid))["url"]
    assert url == f"{leat.origin}/home?token={token}"
    assert "cleo@example.com has 0 beans." in (await leat.page(url))[1]
    assert (await leat.page(url + "0"))[0] == 400
    await leat.data(f"POST /contacts/{leat.cleo.uuid}/delete", type="DEFAULT")
    leat.cafe.ahead = 300
    assert (await leat.page(url))[0] == 400


# Credits


async def test_without_a_unit_name_the_default_unit_counts(leat):
    assert await leat.data("GET /credit-receptions/calculate", shop_uuid=SHOP, unit_value=10) == {"credits": 50}
    leat.programme.chosen_unit = "purchase_amount"
    sale = await leat.data("POST /credit-receptions", **leat.for_anna, unit_value=10, unit_name="", credits="")
    has(sale, type="credit_reception", credits=16, unit_value=10, created_at=NOW_SPELT, channel="OAUTH_API")
    has(sale["unit"], name="purchase_amount", label="Purchase", is_default=True)
    has(sale["shop"], uuid=SHOP, name="Canal Street", type="physical")
    has(sale["shop"]["address"], shop_id=sale["shop"]["id"], postal_code=None)
    leat.programme.units.clear()
    assert await leat.refusal("POST /credit-receptions", **leat.for_anna, unit_value=10) == 55046


async def test_credits_override_the_rules(leat):
    call = "POST /credit-receptions"
    sale = await leat.data(call, **leat.for_anna, credits=7, unit_value="12.5", unit_name="purchase_amount")
    assert (sale["credits"], sale["unit_value"], sale["contact"]["credit_balance"]["balance"]) == (7, 12.5, 130)
    plain = await leat.data(call, **leat.for_anna, credits=-3)
    assert (plain["credits"], plain["unit_value"], plain["unit"]["name"]) == (-3, None, "visits")
    assert await leat.refusal(call, **leat.for_anna, credits=7, unit_name="none") == 60007
    for key in ("pos_transaction_uuid", "pos_transaction_id"):
        assert await leat.refusal(call, **leat.for_anna, credits=7, **{key: "made-up"}) == 1027


async def test_the_history_is_paged(leat):
    call = "GET /loyalty-transactions"
    body = await leat.body(call, limit=4, page=3)
    assert body["meta"] == {"page": 3, "limit": 4, "last_page": 3, "total": 9, "viewing_from": 9, "viewing_to": 9}
    assert [row["unit_value"] for row in body["data"]] == [4.4]
    leat.programme.readings.old_shapes = True
    has((await leat.body(call, page=2))["meta"], limit="10", viewing_from=None, viewing_to=None)
    for wrong in ({"limit": 0}, {"limit": 101}, {"page": 0}):
        assert await leat.refusal(call, **wrong) == INVALID


# Tokens


@pytest.mark.parametrize(
    ("version", "worth", "order", "credits"),
    [
        ("v1", {"credits": 9}, "shop_id credits unique_id timestamp", 9),
        ("v2", {"unit_name": "visits", "unit_value": 2}, "shop_id unique_id timestamp unit_name unit_value", 10),
        ("v3", {"unit_name": "visits", "unit_value": 2}, "shop_uuid unique_id timestamp unit_name unit_value", 10),
        ("v3", {"credits": 9}, "shop_uuid unique_id timestamp credits", 9),
    ],
)
async def test_a_token_is_signed_and_pays_once(leat, version, worth, order, credits):
    link = await leat.data("POST /loyalty-tokens", version=version, shop_uuid=SECOND_SHOP, unique_id="r-1", **worth)
    assert list(fields_in(link)) == ["version", *order.split(), "hash"]
    signed, digest = urlsplit(link).query.split("&hash=")
    assert digest == hashlib.sha1(f"{signed}&secret={leat.programme.secret}".encode()).hexdigest()
    claim = fields_in(link) | {"contact_uuid": leat.anna.uuid}
    assert await leat.refusal("POST /loyalty-tokens/claim", **claim | dict.fromkeys(worth, 99)) == 1041
    assert await leat.refusal("POST /loyalty-tokens/claim", **claim | {"version": "v4"}) == INVALID
    paid = await leat.data("POST /loyalty-tokens/claim", **claim)
    assert (paid["credits"], paid["shop"]["uuid"]) == (credits, SECOND_SHOP)
    assert await leat.refusal("POST /loyalty-tokens/claim", **claim) == 1034


@pytest.mark.parametrize(
    ("terms", "code"),
    [
        ({"version": "v4", "credits": 1}, INVALID),
        ({"version": "v1"}, 60018),
        ({"version": "v2", "credits": 1}, 60019),
        ({"version": "v1", "credits": 1, "shop_id": 5}, NO_SHOP),
        ({"credits": 0}, INVALID),
        ({"unit_value": 1}, INVALID),
        ({"unit_value": 1, "unit_name": "none"}, 60007),
        ({"credits": 1, "shop_uuid": "none"}, NO_SHOP),
        ({"credits": 1, "unique_id": ["r"]}, INVALID),
        ({"credits": 1, "unique_id": None}, INVALID),
    ],
    ids=str,
)
async def test_a_token_needs_sound_terms(leat, terms, code):
    fields = {"version": "v3", "shop_uuid": SHOP, "unique_id": "r-1"} | terms
    assert code_of(await leat.send("POST /loyalty-tokens", json=fields)) == code


async def test_the_portal_pays_a_token_for_credits(leat):
    shop_id = (await leat.data(f"GET /shops/{SHOP}"))["id"]
    link = await leat.data("POST /loyalty-tokens", version="v1", shop_id=shop_id, unique_id="r-1", credits=9)
    assert "This link is worth 9 beans." in (await leat.page(link))[1]
    assert "You received 9 beans." in (await leat.page(link, {"email": ANNA_EMAIL}))[1]
    assert leat.anna.balance == 132


# Rewards


async def test_lists_have_the_fields_that_leats_own_client_requires(leat):
    for attribute in await leat.data("GET /contact-attributes"):
        has(attribute, is_piggy_defined=True, field_type=attribute["type"])
    has((await leat.data("GET /promotions"))[0], type="single_use", redemptions_per_voucher=1)
    await leat.data("POST /reward-receptions", **leat.for_anna, reward_uuid="espresso")
    [row] = [each for each in await leat.data("GET /loyalty-transactions") if "reward" in each]
    has(row["reward"], uuid="espresso", reward_type="PHYSICAL")


async def test_rewards_need_no_filter_and_list_no_stock(leat):
    listed = {each["uuid"]: each for each in await leat.data("GET /rewards")}
    assert list(listed) == ["espresso", "croissant", "playlist", "cake", "mug", "beans", "brunch"]
    has(listed["mug"], required_credits=250, type="PHYSICAL", reward_type="PHYSICAL", pre_redeemable=False)
    assert {"stock", "active"}.isdisjoint(listed["mug"])
    assert "pre_redeemable" not in listed["playlist"]
    has(await leat.data("GET /rewards/mug"), id=listed["mug"]["id"], stock=3, active=True, is_active=True)
    assert await leat.column("required_credits", "GET /rewards", contact_uuid=leat.anna.uuid) == [50, 80, 100]
    assert await leat.refusal("GET /rewards", shop_uuid="none") == NO_SHOP


async def test_a_collectable_is_handed_over_and_taken_back(leat):
    uuid = (await leat.data("POST /reward-receptions", **leat.for_anna, reward_uuid="espresso"))["uuid"]
    collect = f"PUT /collectable-rewards/collect/{uuid}"
    reverse = f"POST /collectable-rewards/{uuid}/reverse"
    [waiting] = await leat.data("GET /collectable-rewards", contact_uuid=leat.anna.uuid)
    has(waiting, uuid=uuid, title="Espresso", has_been_collected=False, expires_at="2027-02-14T08:00:00+00:00")
    assert await leat.refusal(reverse) == GONE
    assert await leat.data(collect) == {"uuid": uuid, "status": "COLLECTED"}
    assert await leat.data("GET /collectable-rewards", contact_uuid=leat.anna.uuid) == []
    assert await leat.data(reverse) == {"uuid": uuid, "status": "REVERSED"}
    assert await leat.data("GET /collectable-rewards", contact_uuid=leat.anna.uuid) == [waiting]
    leat.cafe.ahead = 31 * DAY
    assert await leat.refusal(collect) == GONE


@pytest.mark.parametrize("reward", ["mug", "playlist"])
async def test_other_rewards_cannot_be_collected(leat, reward):
    leat.anna.balance = 250
    leat.programme.rewards["playlist"].pre_redeemable = True
    uuid = (await leat.data("POST /reward-receptions", **leat.for_anna, reward_uuid=reward))["uuid"]
    assert await leat.data("GET /collectable-rewards", contact_uuid=leat.anna.uuid) == []
    assert await leat.refusal(f"PUT /collectable-rewards/collect/{uuid}") == GONE


# Vouchers


async def test_vouchers_need_no_filter_and_page_with_links(leat):
    leat.programme.vouchers["TEA1"] = Voucher("TEA1", "Free tea", leat.cleo, used=1)
    leat.programme.vouchers["TEA2"] = Voucher("TEA2", "Free tea", None)
    body = await leat.body("GET /vouchers", limit=2, page=2)
    assert body["meta"] == {"current_page": 2, "last_page": 2, "per_page": "2", "from": 3, "to": 3, "total": 3}
    has(body["links"], prev=f"{leat.origin}{BASE}/vouchers?page=1", next=None)
    [tea] = body["data"]
    has(tea, code="TEA2", name="Free tea", status="ACTIVE", contact=None, total_redemptions_allowed=1, attributes={})
    assert len({*await leat.column("uuid", "GET /vouchers")}) == 3
    assert await leat.column("code", "GET /vouchers", promotion_uuid=tea["promotion"]["uuid"]) == ["TEA1", "TEA2"]
    assert await leat.column("code", "GET /vouchers", contact_uuid=leat.anna.uuid) == ["WELCOME1"]
    assert await leat.column("code", "GET /vouchers", status="REDEEMED") == ["TEA1"]
    assert await leat.refusal("GET /vouchers", promotion_uuid="none") == 80002
    assert await leat.refusal("GET /vouchers", status="USED") == INVALID
    assert await leat.refusal("GET /vouchers", limit=501) == INVALID


@pytest.mark.parametrize(
    ("state", "code"),
    [
        ({"used": 1}, 80005),
        ({"expires_at": NOW - 1}, 80006),
        ({"marked": "EXPIRED"}, 80006),
        ({"marked": "DEACTIVATED"}, 80012),
        ({"marked": "INACTIVE"}, 80014),
        ({"starts_at": NOW + 1}, 80014),
    ],
    ids=str,
)
async def test_an_unusable_voucher_is_refused(leat, state, code):
    voucher = leat.programme.vouchers["TEA"] = Voucher("TEA", "Free tea", leat.anna, **state)
    assert await leat.refusal("POST /vouchers/redeem", code="TEA", **leat.for_anna) == code
    assert voucher.redeemed_at is None


async def test_a_voucher_is_for_its_owner_or_a_named_contact(leat):
    call = "POST /vouchers/redeem"
    leat.programme.vouchers["TEA"] = Voucher("TEA", "Free tea", None, allowed=2)
    assert await leat.refusal(call, code="WELCOME1", shop_uuid=SHOP, contact_uuid=leat.cleo.uuid) == INVALID
    assert await leat.refusal(call, code="WELCOME1") == INVALID
    assert await leat.refusal(call, code="TEA", shop_uuid=SHOP) == INVALID
    has(await leat.data(call, code="WELCOME1", shop_uuid=SHOP), status="REDEEMED", redeemed_at=NOW_SPELT)
    has(await leat.data(call, code="TEA", **leat.for_anna), is_redeemed=False, redemptions_remaining=1)


async def test_a_locked_voucher_needs_its_key(leat):
    leat.programme.vouchers["TEA"] = Voucher("TEA", "Free tea", leat.anna, allowed=2, release_key="k")
    fields = {"code": "TEA", "shop_uuid": SHOP}
    has(await leat.data("GET /vouchers/find", code="TEA"), status="LOCKED")
    assert await leat.refusal("POST /vouchers/redeem", **fields) == 80017
    assert await leat.refusal("POST /vouchers/redeem", **fields, release_key="wrong") == INVALID
    has(await leat.data("POST /vouchers/redeem", **fields, release_key="k"), status="ACTIVE", times_redeemed=1)


# Webhooks


async def test_a_subscription_is_made_read_changed_and_removed(leat):
    fields = {"name": "Watch", "event_type": "contact_updated", "url": f"{leat.origin}/hook"}
    status, body = await leat.ask("POST /webhook-subscriptions", **fields, secret="s", **{"attributes[]": "locale"})
    made = body["data"]
    path = f"/webhook-subscriptions/{made['uuid']}"
    assert (status, "secret" in made) == (201, False)
    has(made, **fields, status="ACTIVE", version="V1", created_at=NOW_SPELT, properties={"attributes": ["locale"]})
    assert await leat.refusal("POST /webhook-subscriptions", **fields) == INVALID
    assert await leat.data(f"GET {path}") == made
    changed = await leat.data(f"PUT {path}", name="Rest", status="INACTIVE", event_type="voucher_created")
    assert changed == made | {"name": "Rest", "status": "INACTIVE"}
    assert await leat.refusal(f"PUT {path}", status="PAUSED") == INVALID
    assert await leat.data("GET /webhook-subscriptions", status="INACTIVE", event_type="contact_updated") == [changed]
    assert await leat.data("GET /webhook-subscriptions", status="ACTIVE") == []
    assert await leat.data("GET /webhook-subscriptions", event_type="voucher_created") == []
    assert await leat.data(f"DELETE {path}") == []
    assert [await leat.refusal(f"{method} {path}") for method in ("GET", "PUT", "DELETE")] == [GONE] * 3


@pytest.mark.parametrize(
    "wrong",
    [{"event_type": "none"}, {"url": "ftp://127.0.0.1"}, {"url": "http:/hook"}, {"version": "V3"}, {"attributes": "a"}],
    ids=str,
)
async def test_a_wrong_subscription_is_refused(leat, wrong):
    fields = {"name": "Watch", "event_type": "contact_updated", "url": f"{leat.origin}/hook"}
    assert await leat.refusal("POST /webhook-subscriptions", **fields | wrong) == INVALID
    assert leat.programme.subscriptions == {}


async def test_only_an_active_subscription_is_called_and_in_its_version(leat):
    received = asyncio.Queue()

    async def receive(request):
        received.put_nowait((request.headers["Signature"], await request.read()))
        return web.Response()

    app = web.Application()
    app.router.add_post("/", receive)
    async with loopback.serve(app) as url:
        fields = {"name": "Sales", "event_type": "credit_reception_created", "url": url, "version": "V2"}
        _, body = await leat.ask("POST /webhook-subscriptions", **fields, secret="s")
        for status in ("INACTIVE", "ACTIVE"):
            await leat.data(f"PUT /webhook-subscriptions/{body['data']['uuid']}", status=status)
            sale = await leat.data("POST /credit-receptions", **leat.for_anna, credits=1)
        signature, raw = await asyncio.wait_for(received.get(), 30)
    assert signature == hmac.digest(b"s", raw, "sha256").hex()
    event = {"event_uuid": sale["uuid"], "event_type": "credit_reception_created", "data": {}}
    has(json.loads(raw), version="V2", count=1, events=[event])


# Replay


async def test_ids_and_tokens_draw_nothing_from_the_seed(leat):
    before = leat.programme.random.getstate()
    await leat.access_token(CREDENTIALS)
    for path in ("", "/shops", "/tiers", "/rewards", "/vouchers", f"/contacts/{leat.anna.uuid}"):
        assert leat.cafe.leat.api.answer("GET", path, {})[0] == 200
    assert leat.programme.random.getstate() == before

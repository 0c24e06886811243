"""Sets up the made-up café that the demo, the tour and the tests use."""

import time
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from decimal import Decimal
from random import Random

from bot.durations import DAY, HOUR
from bot.sandbox import loopback
from bot.sandbox.leat.programme import Programme, Promotion, Reward, Voucher
from bot.sandbox.leat.server import API_KEY, LeatStandIn
from bot.sandbox.phone import Phone
from bot.sandbox.telegram import launching
from bot.sandbox.telegram.api import TOKEN, BotApi
from bot.sandbox.telegram.server import TelegramServer
from bot.sandbox.telegram.world import User, World
from bot.tasks import Clock
from bot.web.miniapp.page import Host

SHOP = "shop-canal"
SECOND_SHOP = "shop-station"
STAFF_CHAT = -4_000_000_001
ANNA = User(5_000_000_001, "Anna", "anna")
BEN = User(5_000_000_002, "Ben", "ben")
SAM = User(5_000_000_011, "Sam", "sam")
KIM = User(5_000_000_012, "Kim", "kim")
MARIA = User(5_000_000_013, "Maria", "maria")
ANNA_EMAIL = "anna@example.com"
ANNA_CARD = "40012345"


def stock(programme: Programme) -> None:
    programme.name = "Heron Café"
    programme.credit_name = "beans"
    programme.shops = {SHOP: "Canal Street", SECOND_SHOP: "Station"}
    programme.units = {"purchase_amount": ("Purchase", Decimal("1.6")), "visits": ("Visits", Decimal(5))}
    for reward in (
        Reward("espresso", "Espresso", 50, "A double shot of the house blend.", "☕", pre_redeemable=True),
        Reward("croissant", "Croissant", 80, "Baked this morning.", "🥐", pre_redeemable=True),
        Reward("playlist", "Café playlist", 100, "A download code for what we play.", "🎧", digital=True),
        Reward("cake", "Slice of cake", 150, "Ask what is fresh today.", "🍰", pre_redeemable=True),
        Reward("mug", "Heron mug", 250, "Stoneware, one per customer.", "🍵", stock=3, limit=1),
        Reward("beans", "Bag of coffee", 400, "250 grams, whole or ground.", "🛍️", stock=0),
        Reward("brunch", "Brunch for two", 900),
    ):
        programme.rewards[reward.uuid] = reward
    for uuid, cost_price in (("espresso", 0.45), ("croissant", 0.8), ("cake", 1.65)):
        programme.rewards[uuid].cost_price = cost_price
    programme.promotions = [Promotion("Free pastry", expiration_duration=14 * DAY), Promotion("Second coffee free")]
    programme.referral_points = (50, 25)
    anna = programme.add_contact(ANNA_EMAIL)
    cleo = programme.add_contact("cleo@example.com")
    programme.add_contact("sam@example.com")
    anna.tier = "Silver"
    anna.prepaid_cents = 750
    cleo.tier = "Gold"
    programme.cards[ANNA_CARD] = anna
    programme.vouchers["WELCOME1"] = Voucher("WELCOME1", "Free cookie", anna)
    for days_ago, amount in enumerate(
        ("4.40", "12.50", "3.20", "8.90", "21.00", "4.40", "6.30", "9.80", "7.50")[::-1], 1
    ):
        programme.ring_up(ANNA_EMAIL, SHOP, amount, at=programme.clock() - days_ago * 2 * DAY)


class Cafe:
    """Holds both stand-ins, stocked for the café.

    Anna is a member with 123 beans, Ben is not a member, and Maria manages Sam and Kim.
    """

    def __init__(self, clock: Clock = time.time, seed: int | None = None, *, paced: bool = False) -> None:
        random = Random(seed)
        self.ahead = 0.0
        """The café's clock has been put forward by this many seconds."""
        self.clock: Clock = lambda: clock() + self.ahead
        self.programme = Programme(self.clock, random)
        stock(self.programme)
        self.leat = LeatStandIn(self.programme, random)
        self.world = World(self.clock, random)
        self.telegram = BotApi(self.world, paced=paced)
        self.server = TelegramServer(self.telegram)
        self.group = self.world.add_group(
            STAFF_CHAT, "Heron staff", {MARIA.id: "creator", SAM.id: "member", KIM.id: "member"}
        )
        self.settings = {
            "TELEGRAM_BOT_TOKEN": TOKEN,
            "LEAT_API_KEY": API_KEY,
            "LEAT_SHOP_UUID": SHOP,
            "STAFF_CHAT_ID": str(STAFF_CHAT),
            "TELEGRAM_PACING": str(paced),
            "LISTEN_HOST": "127.0.0.1",
            # Nothing listens here; `serving` fills in the real addresses.
            "TELEGRAM_API_URL": "http://127.0.0.1:9",
            "LEAT_API_URL": "http://127.0.0.1:9",
        }

    @asynccontextmanager
    async def serving(self) -> AsyncIterator["Cafe"]:
        async with self.leat.serving() as leat, self.server.serving() as telegram:
            self.settings |= {"LEAT_API_URL": leat, "TELEGRAM_API_URL": telegram, "LEAT_PORTAL_URL": leat}
            self.settings["LEAT_ACCOUNT_SECRET"] = self.programme.secret
            yield self

    @property
    def app_host(self) -> Host:
        return Host(self.settings["TELEGRAM_API_URL"] + launching.SCRIPT_PATH, f"http://{loopback.HOST}:*")

    def seconds_to(self, hour: float) -> float:
        """Returns the seconds until the café's clock next shows this hour."""
        return (hour * HOUR - self.clock()) % DAY

    def phone(self, user: User) -> Phone:
        return Phone(self.world, user)

    def at_work(self, user: User) -> Phone:
        return Phone(self.world, user, STAFF_CHAT)

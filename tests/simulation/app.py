"""Plays the Mini App's till as its page works, on Wi-Fi that loses requests and answers, and at times is gone."""

import asyncio
import contextlib
import json
from collections import deque
from dataclasses import dataclass
from itertools import count

from bot.sandbox.telegram import launching
from tests.miniapp import text_of
from tests.simulation.judge.evidence import Answer, Scan

LOSS = 0.2
TRAVEL_SECONDS = 0.2
PATIENCE_SECONDS = 10
LONGEST_PAUSE = 5


class Refused(Exception):
    """The bot has refused a call for good."""

    def __init__(self, said):
        super().__init__(said["message"])
        self.said = said


@dataclass
class Serving:
    """Holds the customer who is on the page. `answered` ends with what the bot says of the scan."""

    scan: Scan
    who: str
    answered: asyncio.Task

    @property
    def customer(self):
        return self.answered.result() if self.answered.done() else None


class AppTill:
    def __init__(self, shop, user):
        self.shop = shop
        self.user = user
        self.random = shop.random
        self.in_use = asyncio.Lock()
        self.unsent = deque()
        self.way_in = None
        """The page shows this link into the chat while its launch is too old."""
        self._desk = self._authorization = self._launched_at = None
        self._outages = 0
        self._online = asyncio.Event()
        self._online.set()

    def lose_wifi(self):
        self._outages += 1
        self._online.clear()

    def regain_wifi(self):
        self._outages -= 1
        if not self._outages:
            self._online.set()

    async def open(self):
        """Launches the page, unless it is open."""
        while not self._desk:
            self.shop.world.chat(self.user.id)
            self._launched_at = self.shop.clock()
            self._authorization = f"tma {launching.init_data(self.user, self._launched_at)}"
            self._desk = next(iter((await self.call("start"))["desks"]), None)

    async def call(self, name, fields=None, since=None, record=None):
        """Repeats a call until the bot has answered it. `record` is the scan or the request that the judge is given."""
        for failures in count(1):
            await self._online.wait()
            aged = fields if since is None else fields | {"age": self.shop.clock() - since}
            status, said = await self._attempt(name, aged, record)
            if status == 200:
                return said
            if "link" in said:
                self.way_in = said["link"]
                if record:
                    record.met_an_old_launch = True
            elif 0 < status < 500 and status != 429:
                raise Refused(said)
            await asyncio.sleep(min(0.25 * 2**failures, LONGEST_PAUSE))

    async def _attempt(self, name, fields, record):
        shop = self.shop
        await asyncio.sleep(self.random.uniform(0, TRAVEL_SECONDS))
        if not shop.processes or self._is_lost():
            return 0, {}
        if record:
            record.arrivals.append(shop.clock())
        method, body = ("GET", b"") if fields is None else ("POST", json.dumps(fields).encode())
        with contextlib.suppress(TimeoutError):
            async with asyncio.timeout(PATIENCE_SECONDS):  # The bot carries on with a call that the page gives up.
                answer = await self.random.choice(shop.processes).answer(method, name, self._authorization, body)
                if answer and not self._is_lost():
                    return answer
        return 0, {}

    def _is_lost(self):
        return self._outages or self.random.random() < LOSS

    @contextlib.contextmanager
    def serving(self, shown):
        """Opens the keypad for a card's code or an address, and asks the bot about it until the customer leaves."""
        who = shown if "@" in shown else f"https://t.me/cafe_loyalty_bot?start=card_{shown}"
        scan = self.shop.witness.scanned_in_the_app(shown, self._launched_at)
        serving = Serving(scan, who, self.shop.spawn(self._identify(scan, who)))
        try:
            yield serving
        finally:
            serving.answered.cancel()

    def _unanswered(self, who):
        return {"who": who, "desk": self._desk["id"], "shop": self._desk["shopId"]}

    async def _identify(self, scan, who):
        try:
            customer = await self.call("scan", self._unanswered(who) | {"brief": True}, scan.at, scan)
        except Refused as refusal:
            scan.answer = self._refusal(refusal)
            return None
        scan.answer = Answer(self.shop.clock(), customer["address"])
        return customer

    def _refusal(self, refusal):
        return Answer(self.shop.clock(), refusal.said["message"], True, refusal.said.get("customer"))

    def book(self, serving, amount):
        """Taps Book, unless the scan has been refused, which bars the keypad."""
        if serving.answered.done() and not serving.customer:
            return
        whose = _session(serving.customer) if serving.customer else self._unanswered(serving.who)
        fields = whose | self._on_the_keypad(amount) | {"scan_age": self.shop.clock() - serving.scan.at}
        self._keep(serving, "sale", fields, "Book", amount)

    def _on_the_keypad(self, amount):
        """Says what the keypad showed. In a stamp shop, an amount with a sign was typed after a tap on Money."""
        unit = self.shop.own.get("EARN_UNIT")
        if unit and "€" not in amount:
            return {"amount": amount, "currency": "", "unit": unit}
        return {"amount": amount.removeprefix("€"), "currency": "EUR"}

    async def items(self, serving):
        """Waits for the rewards and vouchers that the page offers for this customer."""
        if not await serving.answered:
            return []
        while not (customer := await self.call("customer", _session(serving.customer)))["isComplete"]:  # noqa: ASYNC110
            await asyncio.sleep(LONGEST_PAUSE)
        return customer["items"]

    async def spend(self, serving, item):
        fields = _session(serving.customer) | {"item": item["item"]}
        offer = await self.call("offer", fields)
        self._keep(serving, "spend", fields, offer["label"], text_of(offer), offer["offer"])

    def hand_over(self, serving, item, code):
        self._keep(serving, item["call"], _session(serving.customer) | {"item": item["item"]}, "Hand over", code)

    def _keep(self, serving, name, fields, label, text, key=None):
        key = key or f"{self.random.getrandbits(64):016x}"
        act = self.shop.witness.tapped_in_the_app(self.user, key, label, text, serving.scan, bool(self._outages))
        self.unsent.append((name, fields | {"key": key}, act))
        if len(self.unsent) == 1:
            self.shop.spawn(self._send_all())

    async def _send_all(self):
        while self.unsent:
            name, fields, act = self.unsent[0]
            try:
                receipt = await self.call(name, fields, act.at, act.kept)
                answer = Answer(self.shop.clock(), text_of(receipt))
            except Refused as refusal:
                answer = self._refusal(refusal)
            self.shop.witness.answered_in_the_app(act, answer)
            self.unsent.popleft()


def _session(customer):
    return {"desk": customer["desk"], "card": customer["card"]}

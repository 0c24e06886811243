"""Plays the employees who serve in the Mini App, the customers who show them something, and the Wi-Fi."""

import asyncio
import contextlib
import re

from bot.loyalty.core import fingerprint
from bot.sandbox.phone import NotSeen
from tests.simulation.app import Refused
from tests.simulation.shop import PATIENCE

LIVE = "live"
REPLACED = "replaced before the scan"
REPLACED_SINCE = "replaced after the scan"
OLD = "the last code that they were shown, however old"
ADDRESS = "address"
SHOWN = (LIVE, LIVE, LIVE, REPLACED, REPLACED_SINCE, OLD, ADDRESS, ADDRESS)
TYPING_SECONDS = 2
LONGEST_WAIT = 120
"""Nobody stands at the counter for longer than this to get a reward."""


class Counter:
    def __init__(self, shop, busy):
        self.shop = shop
        self.random = shop.random
        self._busy = busy
        self._codes = {}

    def any_till(self):
        return self.random.choice(self.shop.tills)

    async def card_code(self, customer):
        phone = self.shop.phone(customer)
        phone.send("/card")
        card = await phone.sees("read out your code", PATIENCE)
        self._codes[customer.id] = re.search(r"code: (\S+)", card.text)[1].replace("-", "")
        return self._codes[customer.id]

    @contextlib.asynccontextmanager
    async def serving(self, till, customer, shows):
        await till.open()  # Whoever waits for the till may have turned its Wi-Fi off, and opening needs that.
        async with till.in_use:
            with till.serving(await self._shown_by(customer, shows)) as serving:
                await asyncio.sleep(TYPING_SECONDS)
                if shows == REPLACED_SINCE:
                    await self.card_code(customer)
                yield serving

    async def _shown_by(self, customer, shows):
        if shows == ADDRESS:
            return self.shop.contact(customer).email
        if shows == OLD and customer.id in self._codes:
            return self._codes[customer.id]
        code = await self.card_code(customer)
        if shows == REPLACED:
            await asyncio.sleep(2)
            await self.card_code(customer)
            await asyncio.sleep(2)
        return code

    async def sell(self, till, customer, shows=None, amount=None, before_book=lambda: None):
        async with self.serving(till, customer, shows or self.random.choice(SHOWN)) as serving:
            before_book()
            till.book(serving, amount or self.random.choice(self.shop.wares.on_the_keypad))

    async def reward_after_a_late_scan(self, till, customer, shows, wanted, seconds):
        """Scans without Wi-Fi, and once it is back gives the first of the `wanted` kinds of item that is on offer."""
        voucher = self.shop.new_voucher(customer)
        async with contextlib.AsyncExitStack() as stack:
            stack.enter_context(contextlib.suppress(Refused, TimeoutError))
            await till.open()
            till.lose_wifi()
            try:
                serving = await stack.enter_async_context(self.serving(till, customer, shows))
                await asyncio.sleep(seconds)
            finally:
                till.regain_wifi()
            async with asyncio.timeout(LONGEST_WAIT):
                items = await till.items(serving)
                # A reward whose payment a restore erased has a new code, which the judge cannot trace.
                traceable = {fingerprint(voucher), *(op.ref for op in await self.shop.journal())}
                items = [each for each in items if each["call"] == "offer" or each["item"] in traceable]
                item = next((each for call in wanted for each in items if each["call"] == call), None)
                if item and item["call"] == "offer":
                    await till.spend(serving, item)
                elif item:
                    till.hand_over(serving, item, voucher if item["call"] == "voucher" else item["item"])

    async def serve_in_turn(self, till, customer, *how):
        """Sells once the customer has finished whatever else they are doing."""
        async with self._busy[customer.id]:
            with contextlib.suppress(NotSeen):  # The bot was down, so they never got their card.
                await self.sell(till, customer, *how)

    async def confirm_old_launches(self):
        """Has each employee follow the link into the chat when their page asks them to."""
        while True:
            await asyncio.sleep(10)
            for till in self.shop.tills:
                if till.way_in:
                    async with self._busy[till.user.id]:
                        self.shop.phone(till.user).send("/start " + till.way_in.partition("start=")[2])
                        await asyncio.sleep(10)
                    till.way_in = None

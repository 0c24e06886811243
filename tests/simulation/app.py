"""Plays an employee's Mini App on bad Wi-Fi. Requests and answers get lost, and each is repeated under its key."""

import asyncio
import json
from itertools import count

from bot.sandbox.telegram import launching
from tests.miniapp import text_of

LOSS = 0.2


class AppTill:
    def __init__(self, shop, user):
        self.shop = shop
        self.user = user
        self.authorization = f"tma {launching.init_data(user, shop.clock())}"

    async def call(self, name, **fields):
        shop = self.shop
        since = self.shop.clock()
        for tries in count():
            body = json.dumps(fields | {"age": shop.clock() - since}).encode()
            if shop.processes and shop.random.random() > LOSS:
                answer = await shop.random.choice(shop.processes).answer("POST", name, self.authorization, body)
                if answer and answer[0] < 429 and shop.random.random() > LOSS:
                    return answer
            await asyncio.sleep(min(0.5 * 2**tries, 5))

    async def sell(self, code, amount, on_request):
        witness = self.shop.witness
        key = f"{self.shop.random.getrandbits(64):016x}"
        scanned_at = self.shop.clock()
        status, customer = await self.call("scan", who=f"https://t.me/cafe_loyalty_bot?start=card_{code}")
        if status != 200:
            return
        await asyncio.sleep(2)
        on_request()
        act = witness.booked_in_the_app(self.user, key, code, amount, scanned_at)
        status, answer = await self.call("sale", card=customer["card"], amount=amount, key=key)
        witness.answered_in_the_app(act, text_of(answer) if status == 200 else None)

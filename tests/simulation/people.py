"""Staff and customers who act only through the chat, and a manager who checks Leat's dashboard before deciding."""

import asyncio
import contextlib
import re
from collections import Counter, defaultdict

from bot.sandbox.cafe import KIM, MARIA, SAM, SHOP
from bot.sandbox.phone import NotSeen
from bot.store.records import Kind, State
from tests.simulation.virtual import clock

KINDS = ("sale", "give", "take", "refund", "reverse", "redeem", "unredeem", "token", "claim", "collect", "voucher")
AMOUNTS = ("4.40", "4.40", "7.50", "12.50", "30.00", "700.00")
PATIENCE = 180
MANAGER_WAITS = 60


def key_of(update):
    message = update["message"]
    return f"message:{message['chat']['id']}:{message['message_id']}"


class People:
    def __init__(self, shop):
        self.shop, self.random = shop, shop.random
        self.keys = []
        """Each request that was made, by the key that its journal row or its refusal must have."""
        self.claims = []
        self.allowed = Counter()
        """The most that Leat may book: by contact and sort."""
        self.on_request = lambda: None
        self._busy = defaultdict(asyncio.Lock)

    def command(self, text, user=None):
        self.on_request()
        self.keys.append(key_of(self.shop.at_work(user or self.random.choice((SAM, KIM, MARIA))).send(text)))

    async def ended(self, key):
        for _ in range(PATIENCE):
            if (op := await self.shop.operation(key)) and op.finished_at:
                return op
            await asyncio.sleep(1)
        return None

    async def do(self, kind, customer, target=None):
        """`target` is an earlier operation, for the kinds that need one."""
        contact, pick = self.shop.contact(customer), self.random.choice
        who = pick((contact.email, f"@{customer.username}"))
        if kind == "sale":
            amount = pick(AMOUNTS)
            self.allowed[contact.uuid, "sale"] += 1
            self.command(f"/sale {who} {amount}")
            if self.random.random() < 0.3:  # the same purchase at the till, at the same moment
                await asyncio.sleep(self.random.uniform(0, 1))
                self.ring_up(contact, amount)
        elif kind in ("give", "take"):
            self.allowed[contact.uuid, "credits"] += 1
            self.command(f"/{kind} {who} {pick((5, 7, 7, 20))} because")
        elif kind == "token":
            self.command(f"/token {pick(AMOUNTS)} {who}")
        elif kind == "voucher":
            code = self.shop.new_voucher(customer)
            for _ in range(pick((1, 1, 2))):
                self.command(f"/collect {code}")
        elif kind == "refund":
            self.allowed[target.contact_uuid, "credits"] += 1
            self.command(f"/refund {target.ref} {pick(('1.10', '2.20', '4.40'))}")
        elif kind in ("reverse", "unredeem", "collect"):
            self.allowed[target.contact_uuid, "credits"] += kind == "reverse"  # a remainder
            for _ in range(pick((1, 1, 2))):
                self.command(f"/{'collect' if kind == 'collect' else 'reverse'} {target.ref}")
        else:
            async with self._busy[customer.id]:
                with contextlib.suppress(NotSeen):  # Leat was down, so they never got to the button
                    await (self._redeem(customer) if kind == "redeem" else self._claim(customer))

    def ring_up(self, contact, amount):
        hidden = self.shop.programme.readings.channel_hidden
        self.shop.programme.ring_up(contact.email, SHOP, amount, card="1234" if hidden else None)

    async def _redeem(self, customer):
        phone = self.shop.phone(customer)
        phone.send("/rewards")
        phone.press(await phone.sees("Rewards ·", 40), self.random.choice(("Espresso", "Croissant", "playlist")))
        offer = await phone.sees("Redeem it now", 40)
        await asyncio.sleep(2)
        self.keys.append(key := "offer:" + offer.buttons[0][0]["callback_data"].partition(":")[2])
        self.allowed[self.shop.contact(customer).uuid, "reward"] += 1
        await self._tap_impatiently(phone, offer, "Redeem")
        await self.ended(key)

    async def _claim(self, customer):
        phone = self.shop.phone(customer)
        gifts = [each for each in phone.chat.messages.values() if "A gift for you" in each.text]
        if gifts:
            self.claims.append(gifts[0].buttons[0][0]["callback_data"].partition(":")[2])
            await self._tap_impatiently(phone, gifts[0], "Claim")

    async def _tap_impatiently(self, phone, message, label):
        self.on_request()
        for _ in range(self.random.choice((1, 2, 3))):
            phone.press(message, label)

    def target_for(self, kind, journal):
        wanted = {"refund": (Kind.SALE,), "reverse": (Kind.SALE, Kind.GIVE, Kind.TAKE, Kind.CLAIM, Kind.REFUND)}
        fitting = [op for op in journal if op.state == State.DONE and op.kind in wanted.get(kind, (Kind.REDEEM,))]
        return self.random.choice(fitting[-6:]) if fitting else None

    async def answer_questions(self):
        """Maria answers whatever waits for a person, and sometimes taps twice."""
        shop, maria = self.shop, self.shop.at_work(MARIA)
        while True:
            await asyncio.sleep(4)
            waiting = {op.ref: op for op in await shop.still_open()}
            for message in [each for each in shop.group.messages.values() if len(each.labels) > 1] if waiting else ():
                op = waiting.get(re.sub(r"(?s).*\n(\w+) · by.*", r"\1", message.text))
                label = op and self._choice(op)
                if label and any(label in each for each in message.labels):
                    for _ in range(self.random.choice((1, 1, 2))):
                        maria.press(message, label)

    def _choice(self, op):
        if op.state == State.ASKING:
            return self.random.choice(("Yes", "Yes", "Yes", "No"))
        if op.state == State.HELD:
            return self.random.choice(("Approve", "Approve", "Approve", "Decline"))
        if op.state == State.UNKNOWN and clock() - op.sent_at > MANAGER_WAITS:
            return "went through" if self.shop.effects.get(op.ref) else self.random.choice(("Send again", "Drop"))
        return None

"""Plays staff and customers, who act only through the chat and the Mini App."""

import asyncio
import contextlib
import re
from collections import defaultdict
from functools import partial

from bot.sandbox.cafe import KIM, MARIA, SAM, SECOND_SHOP, SHOP
from bot.sandbox.phone import NotSeen
from tests.simulation.counter import ADDRESS, LIVE, REPLACED_SINCE, Counter
from tests.simulation.shop import BRANCH_CHAT, NOOR, OTTO, PATIENCE, TILLS, WORKPLACES

KINDS = (
    "sale", "give", "take", "refund", "reverse", "redeem", "spend", "unredeem", "token", "claim", "collect", "voucher",
)  # fmt: skip
TARGETS = {
    "refund": ("sale",),
    "reverse": ("sale", "give", "take", "claim", "refund", "paper"),
    "unredeem": ("redeem", "spend"),
    "collect": ("redeem",),
}
STAFF = (SAM, SAM, KIM, MARIA, NOOR, OTTO)


class People:
    taps = (1, 2, 3)

    def __init__(self, shop):
        self.shop = shop
        self.random = shop.random
        self.wares = shop.wares
        self.unlinked = []
        """These are the members without Telegram."""
        self.on_request = lambda: None
        self._busy = defaultdict(asyncio.Lock)
        self.counter = Counter(shop, self._busy)

    def command(self, user, text):
        self.on_request()
        self.shop.at_work(user).send(text)

    async def do(self, kind, customer, target=None, by=None, who=None):
        """Makes one request of this kind.

        `target` is an earlier operation, for the kinds that need one. The names in `stories` say how it is asked.
        """
        contact = self.shop.contact(customer)
        pick = self.random.choice
        by = by or self._employee_for(kind, target)
        who = who or pick((contact.email, f"@{customer.username}"))
        if kind == "sale":
            amount = pick(self.wares.typed)
            self.command(by, f"/sale {who} {amount}")
            await asyncio.sleep(self.random.uniform(0, 1))
            if (chance := self.random.random()) < 0.3:  # the same purchase at the till, at the same moment
                self.ring_up(contact, amount if amount in self.wares.at_the_till else "1", by)
            elif chance < 0.4:  # or typed again by someone who is not sure that it went
                self.command(by, f"/sale {who} {amount}")
        elif kind in ("give", "take"):
            credits = pick(self.wares.gifts if kind == "give" else self.wares.deductions)
            self.command(by, f"/{kind} {who} {credits} because")
        elif kind == "token":
            self.command(by, f"/token {who} {pick(self.wares.tokens)}")
        elif kind == "refund":
            self.command(by, f"/refund {target.ref} {self._part_of(target)}")
        elif kind in ("reverse", "unredeem", "collect", "voucher"):
            code = self.shop.new_voucher(customer) if kind == "voucher" else target.ref
            for user in (by, self._employee_for(kind, target))[: pick((1, 1, 2))]:
                self._once_only(user, kind, code)
        else:
            stories = {
                "redeem": self._redeem,
                "claim": self._claim,
                "spend": self._spend,
                "scanned sale": self._sell_after_a_scan,
                "app sale": self._sell_in_the_app,
                "late scan": self._reward_after_a_late_scan,
                "named spend": partial(self._spend_by_name, by=by, who=who),
                "till sale": partial(self._sell_at_the_till, who=who),
                "open token": self._race_for_a_token,
            }
            async with self._busy[customer.id]:
                with contextlib.suppress(NotSeen):  # Leat or the bot was down, so they never got to the button
                    await stories[kind](customer)

    def _part_of(self, sale):
        return self.random.choice(("1.10", "2.20", "4.40"))

    def _employee_for(self, kind, target):
        if kind not in ("refund", "reverse", "unredeem"):
            return self.random.choice(STAFF)
        author = [user for user in STAFF if user.id == target.actor_id]
        return self.random.choice(author if author and self.random.random() < 0.5 else STAFF)

    def _once_only(self, user, kind, code):
        phone = self.shop.at_work(user)
        receipts = [each for each in phone.chat.messages.values() if f"\n{code} · by" in each.text]
        if kind == "reverse" and receipts and "↩️ Undo" in receipts[0].labels and self.random.random() < 0.5:
            self.on_request()
            phone.press(receipts[0], "Undo")
        else:
            self.command(user, f"/{'collect' if kind in ('collect', 'voucher') else 'reverse'} {code}")

    def ring_up(self, contact, amount, by=SAM):
        hidden = self.shop.programme.readings.channel_hidden
        shop_uuid = SECOND_SHOP if WORKPLACES[by.id] == BRANCH_CHAT else SHOP
        self.shop.programme.ring_up(contact.email, shop_uuid, amount, card="1234" if hidden else None)

    @contextlib.asynccontextmanager
    async def _till(self):
        till = self.shop.phone(self.random.choice(TILLS))
        async with self._busy[till.user.id]:
            yield till
            await asyncio.sleep(15)

    def _domain(self, customer):
        return self.shop.contact(customer).email.partition("@")[2]

    async def _sell_in_the_app(self, customer):
        await self.counter.sell(self.counter.any_till(), customer, LIVE, before_book=self.on_request)

    async def _reward_after_a_late_scan(self, customer):
        shows = self.random.choice((LIVE, REPLACED_SINCE, REPLACED_SINCE, ADDRESS))
        wanted = self.random.choice((("hand", "offer"), ("hand", "voucher", "offer")))
        till = self.counter.any_till()
        await self.counter.reward_after_a_late_scan(till, customer, shows, wanted, self.random.uniform(2, 20))

    async def _scan(self, till, customer):
        code = await self.counter.card_code(customer)
        screen = await self._say(
            till, f"/start card_{code}", f"{self._domain(customer)}.*(Type the amount|Tap how many)"
        )
        await asyncio.sleep(2)
        return screen

    async def _say(self, phone, text, expect):
        phone.send(text)
        return await phone.sees(expect, PATIENCE)

    async def _sell_after_a_scan(self, customer):
        async with self._till() as till:
            await self._scan(till, customer)
            self.on_request()
            till.send(self.random.choice(self.wares.typed))

    async def _sell_at_the_till(self, customer, who):
        async with self._till() as till:
            self.on_request()
            till.send(f"{who} {self.random.choice(self.wares.typed)}")

    async def _spend(self, customer):
        async with self._till() as till:
            await self._choose_a_reward(till, await self._scan(till, customer), customer)

    async def _spend_by_name(self, customer, by, who):
        async with self._busy[by.id]:
            phone = self.shop.at_work(by)
            listed = await self._say(phone, f"/redeem {who}", f"{self._domain(customer)} has .*Which reward")
            await self._choose_a_reward(phone, listed, customer)

    async def _choose_a_reward(self, phone, listed, customer):
        phone.press(listed, "🛒 " + self.random.choice(self.wares.at_the_counter))
        offer = await phone.sees(f"{self._domain(customer)} will have", 40)
        await asyncio.sleep(2)
        self._tap_impatiently(phone, offer, "Redeem")

    async def _race_for_a_token(self, customer):
        """Makes a token that pays anyone, and has several customers open its link."""
        async with self._till() as till:
            await self._say(till, "/cancel", "Cancelled")  # During a scan, the token would be that customer's.
            shown = await self._say(till, f"/token {self.random.choice(self.wares.tokens)}", "pays whoever")
        self.on_request()
        for user in (customer, *self.random.choices(self.shop.customers, k=2)):
            self.shop.phone(user).send("/start " + re.search(r"start=(\w+)", shown.text)[1])
            await asyncio.sleep(self.random.choice((0, 0, 20)))

    async def _redeem(self, customer):
        phone = self.shop.phone(customer)
        phone.send("/rewards")
        phone.press(await phone.sees("Rewards ·", 40), self.random.choice(self.wares.rewards))
        offer = await phone.sees("Redeem it now", 40)
        await asyncio.sleep(2)
        self._tap_impatiently(phone, offer, "Redeem")
        await phone.sees("is yours|❌|expired", PATIENCE)

    async def _claim(self, customer):
        phone = self.shop.phone(customer)
        if gifts := self.gifts(customer):
            self._tap_impatiently(phone, gifts[0], "Claim")

    def gifts(self, customer):
        return [each for each in self.shop.world.chat(customer.id).messages.values() if "A gift for you" in each.text]

    def _tap_impatiently(self, phone, message, label):
        self.on_request()
        for _ in range(self.random.choice(self.taps)):
            phone.press(message, label)

    async def target_for(self, kind):
        """Picks a recent operation of a fitting kind. For a reversal, whatever landed late also fits."""
        fitting = [
            op
            for op in await self.shop.journal(last=40)
            if op.state == "done" and (op.kind in TARGETS[kind] or (kind == "reverse" and op.settling.late_of))
        ]
        return self.random.choice(fitting[-6:]) if fitting else None

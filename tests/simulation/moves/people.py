"""Plays customers who join, add an address, move and leave, and the staff who serve them meanwhile."""

import asyncio
import contextlib
from collections import defaultdict

from bot.sandbox.phone import NotSeen
from tests.simulation.people import STAFF, TARGETS, People

PATIENCE = 60
TRADE = {
    "sale": 14, "give": 3, "take": 1, "scanned sale": 5, "app sale": 3, "till purchase": 8,
    "redeem": 5, "spend": 2, "named spend": 2, "reverse": 5, "refund": 3, "unredeem": 1,
}  # fmt: skip
CHOICES = ("Move everything",) * 6 + ("Only switch", "Keep my account")
CODE_IS_READ = "right code|Linked|Your account is now|Moving to"


class Movers(People):
    def __init__(self, shop):
        super().__init__(shop)
        self.addresses = defaultdict(list)
        """These are all the addresses that each customer has had or tried, which staff may still type."""
        self.on_the_move = []
        for user in shop.members:
            self.addresses[user.id].append(shop.contact(user).email)

    # What customers do to their accounts

    async def take_a_step(self, user):
        """Has the customer do what fits their account, unless they are busy."""
        if self._busy[user.id].locked():
            return
        contact = self.shop.contact(user)
        chance = self.random.random()
        if not contact:
            step = self.link_again if self.addresses[user.id] and chance < 0.6 else self.join
        elif chance < (0.25 if contact.is_anonymous else 0.06):
            step = self._leave
        else:
            step = self.add_an_address if contact.is_anonymous else self.move
        async with self._busy[user.id]:
            with contextlib.suppress(NotSeen):  # Leat or the bot was down, or a move of theirs is still open.
                await step(user)

    async def join(self, user):
        phone = self.shop.phone(user)
        welcome = await self._hears(phone, "/start", "Tap Join")
        for _ in range(3):
            self._tap_impatiently(phone, welcome, "Join")
            with contextlib.suppress(NotSeen):
                await phone.sees("You're in|You have|has an email address", 30)
                return

    async def add_an_address(self, user, address=None):
        phone = self.shop.phone(user)
        address = address or self._another_address(user)
        await self._hears(phone, address, "📬")
        await self._type_the_code(phone, address, self.on_request)

    async def move(self, user, address=None, choice=None):
        phone = self.shop.phone(user)
        address = address or self._another_address(user)
        phone.press(await self._hears(phone, f"/link {address}", "stays behind"), "Move everything")
        await phone.sees("📬", PATIENCE)
        screen = await self._type_the_code(phone, address)
        await asyncio.sleep(2)
        self._tap_impatiently(phone, screen, choice or self.random.choice(CHOICES))
        if not choice and self.random.random() < 0.15:  # They change their mind at once.
            phone.press(screen, self.random.choice(CHOICES[-3:]))
        if not choice and self.random.random() < 0.1:
            held = await phone.sees("waits for a manager", PATIENCE)
            await asyncio.sleep(self.random.uniform(0, 6))
            phone.press(held, "Withdraw")

    async def link_again(self, user):
        phone = self.shop.phone(user)
        address = self.random.choice(self.addresses[user.id][-2:])
        await self._hears(phone, f"/link {address}", "📬")
        await self._type_the_code(phone, address)

    async def _leave(self, user):
        phone = self.shop.phone(user)
        question = await self._hears(phone, "/unlink", "Unlink")
        self._tap_impatiently(phone, question, self.random.choice(("Unlink", "erase")))
        await phone.sees("unlinked|erased|still being", PATIENCE)

    def _another_address(self, user):
        """Picks a new address, a member's, or one that another customer has or is moving from or to."""
        others = [each for other, theirs in self.addresses.items() if other != user.id for each in theirs[-2:]]
        chance = self.random.random()
        if chance < 0.15 and others:
            return self.random.choice(others)
        return self.shop.new_member() if chance < 0.55 else self.shop.new_address()

    async def _type_the_code(self, phone, address, before=lambda: None):
        mails = [mail for mail in self.shop.programme.mailbox if mail.to == address]
        if not mails:
            raise NotSeen("no mail came")
        await asyncio.sleep(2)
        if self.random.random() < self.shop.more_faults / 2:
            await self._hears(phone, "000000", "not right")
        self.addresses[phone.user.id].append(address)
        self.on_the_move.append(phone.user)
        before()
        return await self._hears(phone, mails[-1].code, CODE_IS_READ)

    async def _hears(self, phone, text, expect):
        phone.send(text)
        return await phone.sees(expect, PATIENCE)

    # What staff and the till do meanwhile

    async def trade(self, customer=None):
        """Serves somebody, and most often one of those who last proved an address."""
        pick = self.random.choice
        kind = self.random.choices(list(TRADE), list(TRADE.values()))[0]
        is_a_mover = self.on_the_move and self.random.random() < 0.6
        customer = customer or pick(self.on_the_move[-3:] if is_a_mover else self.shop.customers)
        contact = self.shop.contact(customer)
        who = pick((f"@{customer.username}", *self.addresses[customer.id][-2:]))
        if kind == "sale":
            self.command(pick(STAFF), f"/sale {who} {pick(self.wares.typed)}")
        elif kind in ("give", "take"):
            self.command(pick(STAFF), f"/{kind} {who} {pick(self.wares.gifts)} because")
        elif kind == "till purchase":
            if contact := self.shop.programme.by_email.get(who, contact):
                self.ring_up(contact, pick(self.wares.at_the_till))
        elif contact and kind not in TARGETS:
            await self.do(kind, customer, who=who)
        elif contact and (target := await self.target_for(kind)):
            await self.do(kind, customer, target)

    async def serve_as_leat_finishes(self):
        """Serves customers in the seconds around the end of their move, when most can go wrong."""
        seen = set()
        while True:
            await asyncio.sleep(2)
            for due, _ in self.shop.programme.queued:
                if due not in seen and due - self.shop.clock() < 4:
                    seen.add(due)
                    self._serve_those_at_leat()

    def _serve_those_at_leat(self):
        sources = [call.source for call in self.shop.witness.evidence.calls if call.is_accepted and not call.done_at]
        for user in self.shop.customers:
            if self.shop.witness.links.get(user.id) in sources:
                for _ in range(2):
                    self.shop.spawn(self._trade_soon(user))

    async def _trade_soon(self, user):
        await asyncio.sleep(self.random.uniform(0, 6))
        await self.trade(user)

    def _domain(self, customer):
        """Returns a pattern for the customer on a screen, whose address may be the old one, the new one or none."""
        domains = [each.partition("@")[2] for each in self.addresses[customer.id]]
        return f"(?:{'|'.join([*domains, '•••(?!@)', 'a member', customer.name + '(?! ·)'])})"

    async def _spend_by_name(self, customer, by, who):
        async with self._busy[self.shop.at_work(by).chat_id]:  # Two customers without an address look the same.
            await super()._spend_by_name(customer, by, who)

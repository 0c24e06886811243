"""Plays customers who agree to news, change their minds, unlink, erase their data and come back."""

import asyncio
import contextlib
from itertools import count

from bot.durations import DAY
from bot.sandbox.cafe import SHOP
from bot.sandbox.leat.programme import Voucher
from bot.sandbox.phone import NotSeen
from tests.simulation.shop import PATIENCE


class Subscribers:
    def __init__(self, shop):
        self.shop = shop
        self.random = shop.random
        self.busy = set()
        self.unlinked = set()
        self.declined = set()
        self._treats = count(1)

    async def somebody_acts(self, user=None, act=None):
        """Has a customer do one thing. One who gets no answer, as after a restore, leaves it at that."""
        random = self.random
        wavering = [each for each in self.shop.customers if each.id in self.unlinked | self.declined]
        user = user or random.choice(wavering if wavering and random.random() < 0.5 else self.shop.customers)
        if user.id in self.busy:
            return
        if user.id in self.unlinked:
            acts = {self.link: 3, self.erase: 1}
        elif user.id in self.declined:
            acts = {self.agree: 5, self.erase: 1}
        else:
            acts = {self.decline: 6, self.block: 1, self.unlink: 1, self.erase: 2, self.buy: 3, self.get_a_treat: 3}
            acts[self.lose_the_account] = 0.7
        self.busy.add(user.id)
        with contextlib.suppress(NotSeen):
            await (act or random.choices(list(acts), list(acts.values()))[0])(self.shop.phone(user))
        self.busy.remove(user.id)

    async def agree(self, phone):
        phone.chat.blocked = False
        phone.send("/news on")
        self.declined.discard(phone.user.id)
        if "Link" in (await phone.sees("are on|Link your account", PATIENCE)).text:
            self.unlinked.add(phone.user.id)

    async def decline(self, phone):
        self.declined.add(phone.user.id)
        buttons = [each for each in phone.chat.seen if "Stop news and offers" in each.labels]
        if buttons and self.random.random() < 0.4:
            phone.press(buttons[-1], "Stop news")
        else:
            phone.send(self.random.choice(("/stop", "/news off", "please stop")))
        await phone.sees("You get no news", PATIENCE)

    async def block(self, phone):
        self.declined.add(phone.user.id)
        self.shop.world.block(phone.user)
        await asyncio.sleep(30)

    async def _leave(self, phone, label, answers):
        phone.chat.blocked = False
        phone.send("/unlink")
        phone.press(await phone.sees("Unlink|No account", PATIENCE), label)
        if "being confirmed" not in (await phone.sees(answers, PATIENCE)).text:
            self.unlinked.add(phone.user.id)

    async def unlink(self, phone):
        await self._leave(phone, "Unlink", "is unlinked|no longer works")

    async def erase(self, phone):
        await self._leave(phone, "rase my data", "is erased|being confirmed|no longer works")

    async def link(self, phone):
        shop = self.shop
        user = phone.user
        if shop.contact(user).uuid in shop.season.deletions or self.random.random() < 0.3:
            contact = shop.contacts[user.id] = shop.programme.add_contact(shop.new_address())
            shop.season.names[user.id].append(contact.email)
            shop.season.contacts_at[contact.email] = contact.uuid
        phone.send(f"/link {shop.contact(user).email}")
        answer = await phone.sees("📬|anyway|stays behind|already|cannot", PATIENCE)
        if "📬" in answer.text and shop.contact(user).code:
            phone.send(shop.contact(user).code)
            await phone.sees("✅ Linked", 40)
        self.unlinked.discard(user.id)
        await self.agree(phone)

    async def buy(self, phone):
        if (contact := self.shop.contact(phone.user)).uuid not in self.shop.season.deletions:
            self.shop.programme.ring_up(contact.email, SHOP, "3.20")

    async def get_a_treat(self, phone):
        shop = self.shop
        contact = shop.contact(phone.user)
        expires_at = shop.clock() + self.random.uniform(1, 6) * DAY
        for _ in range(self.random.choice((1, 2))):
            name = f"Treat {next(self._treats)}"
            shop.programme.vouchers[name] = Voucher(name, name, contact, expires_at=expires_at)
            shop.season.expiries[name] = (contact.uuid, expires_at)

    async def lose_the_account(self, phone):
        shop = self.shop
        uuid = shop.contact(phone.user).uuid
        shop.programme.deletions[uuid] = shop.season.deletions.setdefault(uuid, shop.clock())
        self.unlinked.add(phone.user.id)
        phone.send("/balance")
        await phone.sees("no longer has", 40)

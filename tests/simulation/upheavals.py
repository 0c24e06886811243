"""What befalls a shop now and then: outages, a lost database, and names that change hands."""

import asyncio
import contextlib

from bot.sandbox.phone import NotSeen
from tests.simulation.held_back import OPEN_IN_A_BACKUP, STALE_ADDRESS, STALE_USERNAME


class Upheavals:
    def __init__(self, shop, people):
        self.shop, self.people, self.random = shop, people, shop.random
        self.counts = {"restores": 0, "addresses that changed hands": 0, "usernames that changed hands": 0}
        self._one_at_a_time = asyncio.Lock()
        """A restore would bring back who held a name before."""

    async def outage(self):
        where, how = self.random.choice(((self.shop.leat, "down"), (self.shop, "unreachable")))
        setattr(where, how, True)
        await asyncio.sleep(self.random.uniform(1, 20))
        setattr(where, how, False)

    async def lose_the_database(self):
        shop, gently = self.shop, OPEN_IN_A_BACKUP in self.shop.held_back
        async with self._one_at_a_time:
            while gently and await self._something_waits():  # noqa: ASYNC110 - there is no event for it
                await asyncio.sleep(1)
            made = await shop.back_up()
            await asyncio.sleep(self.random.uniform(10, 60))
            while gently and shop.world.waiting:  # noqa: ASYNC110 - Telegram would repeat what was booked just now
                await asyncio.sleep(0.5)
            await shop.restore(*made)
            self.counts["restores"] += 1

    async def _something_waits(self):
        """Anything open but a write that is in doubt already."""
        shop = self.shop
        waiting = [op for op in await shop.still_open() if op.state != "unknown" or op.detail.resend_wanted]
        return waiting or self.people.scanning or await shop.updates_wait()

    async def address_changes_hands(self):
        """One customer moves to a new address at Leat, and another takes the one that they had."""
        if STALE_ADDRESS in self.shop.held_back and self.shop.programme.readings.old_shapes:
            return  # such a history names only the address, and a write is searched for under the one it had then
        async with self._one_at_a_time:
            leaver, taker = self.random.sample(self.shop.customers, 2)
            address = self.shop.contact(leaver).email
            await self._readdress(leaver, self.shop.new_address())
            await self._readdress(taker, address)
            self.counts["addresses that changed hands"] += 1

    async def _readdress(self, user, address):
        shop, contact = self.shop, self.shop.contact(user)
        shop.witness.now_leads_to(contact.email, None)
        shop.witness.now_leads_to(address, contact.uuid)
        shop.programme.by_email[address] = shop.programme.by_email.pop(contact.email)
        contact.email = address
        if STALE_ADDRESS in shop.held_back:
            await self._tell_the_bot(user)

    async def username_changes_hands(self):
        async with self._one_at_a_time:
            leaver, taker = self.random.sample(self.shop.customers, 2)
            username = leaver.username
            await self._rename(leaver, f"newname{self.counts['usernames that changed hands']}")
            await self._rename(taker, username)
            self.counts["usernames that changed hands"] += 1

    async def _rename(self, user, username):
        shop = self.shop
        shop.witness.now_leads_to(f"@{user.username}", None)
        shop.witness.now_leads_to(f"@{username}", shop.contact(user).uuid)
        user.username = username
        if STALE_USERNAME in shop.held_back:
            await self._tell_the_bot(user)

    async def _tell_the_bot(self, user):
        """It learns of a new address or username when its holder asks for the balance."""
        phone = self.shop.phone(user)
        for _ in range(20):
            phone.send("/balance")
            with contextlib.suppress(NotSeen):
                return await phone.sees("You have", 15)
        raise AssertionError(f"{user.name} cannot see their balance")

"""Brings about outages, a lost database and names that change hands, now and then. Nobody tells the bot."""

import asyncio


class Upheavals:
    def __init__(self, shop):
        self.shop = shop
        self.random = shop.random
        self.counts = {"restores": 0, "addresses that changed hands": 0, "usernames that changed hands": 0}
        self._one_loss_at_a_time = asyncio.Lock()

    async def outage(self):
        where, how = self.random.choice(((self.shop.leat, "down"), (self.shop, "unreachable")))
        setattr(where, how, True)
        await asyncio.sleep(self.random.uniform(1, 20))
        setattr(where, how, False)

    async def lose_the_database(self):
        async with self._one_loss_at_a_time:
            made = await self.shop.back_up()
            await asyncio.sleep(self.random.uniform(10, 60))
            await self.shop.restore(*made)
            self.counts["restores"] += 1

    async def address_changes_hands(self):
        self.pass_address(*self.random.sample(self.shop.customers, 2))

    def pass_address(self, leaver, taker):
        """Moves one customer to a new address at Leat, and gives another the address that they had."""
        address = self.shop.contact(leaver).email
        self._readdress(leaver, self.shop.new_address())
        self._readdress(taker, address)
        self.counts["addresses that changed hands"] += 1

    def _readdress(self, user, address):
        shop = self.shop
        contact = self.shop.contact(user)
        shop.witness.now_leads_to(contact.email, None)
        shop.witness.now_leads_to(address, contact.uuid)
        shop.programme.readdress(contact, address)

    async def username_changes_hands(self):
        leaver, taker = self.random.sample(self.shop.customers, 2)
        username = leaver.username
        self._rename(leaver, f"newname{self.counts['usernames that changed hands']}")
        self._rename(taker, username)
        self.counts["usernames that changed hands"] += 1

    def _rename(self, user, username):
        shop = self.shop
        shop.witness.now_leads_to(f"@{user.username}", None)
        shop.witness.now_leads_to(f"@{username}", shop.contact(user).uuid)
        user.username = username

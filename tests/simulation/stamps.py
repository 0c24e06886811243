"""Sets up a café with a stamp card, and plays what its staff do that others do not."""

import asyncio
import contextlib
import re

from bot.sandbox import stamp_cafe
from bot.sandbox.cafe import KIM, SAM
from bot.sandbox.phone import NotSeen
from tests.simulation import sheets
from tests.simulation.people import People
from tests.simulation.shop import LIMITS, OTTO, PATIENCE, Shop
from tests.simulation.wares import FOR_STAMPS

WEIGHTS = {"tapped count": 12, "named count": 7, "full card": 5, "paper card": 12, "too much": 2, "sheet": 2}
"""A stamp shop's storm has these beside the requests of any other."""
COUNTS = ("+1", "+1", "+2", "+3")
ON_PAPER = (1, 4, 6, 8, 9, 9, 10, 18)
"""A card holds 9."""
IS_FULL = "The card is full"


def is_a_stamp_shop(seed):
    """Picks 4 seeds in 17. The other traits of a seed have periods of 2 to 5, so stamp shops meet them all."""
    return seed % 17 % 4 == 3


class StampShop(Shop):
    """Leaves the two limits on credits unset, so that they follow from the cheapest reward."""

    wares = FOR_STAMPS

    def __init__(self, seed, customers=3, processes=1):
        super().__init__(seed, customers, processes)
        stamp_cafe.restock(self.programme)
        self.own = {"UNDO_MINUTES": LIMITS["UNDO_MINUTES"], "EARN_UNIT": stamp_cafe.UNIT}
        self.witness.evidence.limits = self.own

    def opening_balance(self, number):
        """Gives a third of the customers no stamps, a third nearly a card, and a third more than they can spend."""
        return (super().opening_balance(number), 0, 8)[number % 3]


class StampPeople(People):
    async def do(self, kind, customer, target=None, by=None):
        stories = {
            "tapped count": self._count_after_a_scan,
            "named count": self._count_by_name,
            "full card": self._redeem_a_full_card,
            "paper card": self._bring_a_paper_card,
            "too much": self._give_too_much,
            "sheet": lambda _: sheets.print_and_withdraw(self.shop, self._busy),
        }
        if kind not in stories:
            await super().do(kind, customer, target, by)
            return
        async with self._busy[customer.id]:
            with contextlib.suppress(NotSeen):  # Leat or the bot was down, or the card was not full.
                await stories[kind](customer)

    def _part_of(self, sale):
        return self.random.choice(("1", "1", "2") if sale.unit == stamp_cafe.UNIT else ("€1.10", "€4.40"))

    async def _give_too_much(self, customer):
        """Asks for nearly a day's stamps at once, and then for amounts that would each need no manager."""
        employee = self.random.choice((KIM, SAM, OTTO))
        for stamps in (420, 18, 17):
            self.command(employee, f"/give @{customer.username} {stamps} because")
            await asyncio.sleep(20)

    async def _count_after_a_scan(self, customer):
        async with self._till() as till:
            await self._count(till, await self._scan(till, customer), self._domain(customer))

    async def _count_by_name(self, customer):
        async with self._group_or_till() as phone:
            await self._count(phone, await self._name(phone, customer), self._domain(customer))

    async def _redeem_a_full_card(self, customer):
        if self.random.random() < 0.6:
            async with self._till() as till:
                self._tap_impatiently(till, await self._scan(till, customer), "Redeem:")
        else:
            async with self._group_or_till() as phone:
                self._tap_impatiently(phone, await self._name(phone, customer), "Redeem:")

    @contextlib.asynccontextmanager
    async def _group_or_till(self):
        if self.random.random() < 0.4:
            async with self._till() as till:
                yield till
        else:
            employee = self._employee_for("sale", None)
            async with self._busy[employee.id]:
                yield self.shop.at_work(employee)

    async def _name(self, phone, customer):
        who = self.random.choice((self.shop.contact(customer).email, f"@{customer.username}"))
        return await self._open_for(phone, who, self._domain(customer))

    async def _open_for(self, phone, who, domain):
        screen = await self._say(phone, f"/sale {who}", f"{domain}.*Tap how many")
        await asyncio.sleep(2)
        return screen

    async def _count(self, phone, screen, domain):
        """Taps or types a count, and often taps again: the same button, or another."""
        first = self.random.choice(COUNTS)
        self.on_request()
        if phone.chat_id > 0 and self.random.random() < 0.2:
            phone.send(self.random.choice(self.wares.typed))
        else:
            phone.press(screen, first)
        for label in self.random.choice(((), (), (first,), (first, first), (self.random.choice(COUNTS),))):
            await asyncio.sleep(self.random.choice((0, 0.3, 3)))
            phone.press(screen, label)
        await self._redeem_if_filled(phone, domain)

    async def _redeem_if_filled(self, phone, domain):
        """Taps the button of a receipt which says that the card is full."""
        filled = f"^🎉 {IS_FULL}[^\n]*\n✅[^\n]*{re.escape(domain)}\n"
        for _ in range(8):
            await asyncio.sleep(1)
            if receipts := [each for each in phone.chat.messages.values() if re.search(filled, each.text)]:
                self._tap_impatiently(phone, receipts[-1], "Redeem:")
                return

    async def _bring_a_paper_card(self, customer):
        async with self._till() as till:
            if self.unlinked and self.random.random() < 0.3:
                address = self.random.choice(self.unlinked).email
                screen = await self._open_for(till, address, address.partition("@")[2])
                await self._carry_over(till, screen)
                till.press(screen, "+1")
                return
            for _ in range(self.random.choice((1, 1, 2))):
                screen = await self._scan(till, customer)
                await self._carry_over(till, screen)
            if self.random.random() < 0.5:
                await self._redeem_if_filled(till, self._domain(customer))
            else:
                till.press(screen, "+1")

    async def _carry_over(self, till, screen):
        stamps = str(self.random.choice(ON_PAPER))
        till.press(screen, "Paper card")
        question = await till.sees("How many stamps are on the paper card", PATIENCE)
        await asyncio.sleep(2)
        self.on_request()
        if stamps not in question.labels:
            till.send(stamps)
        else:
            for label in (stamps, *self.random.choice(((), (), (stamps,), ("5",)))):
                till.press(question, label)
        await asyncio.sleep(5)

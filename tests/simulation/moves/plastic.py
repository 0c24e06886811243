"""Plays staff who find a customer by name or by a plastic card, give cards out and block them."""

import asyncio
import contextlib

from bot.sandbox.phone import NotSeen
from tests.simulation.moves.people import Movers
from tests.simulation.people import STAFF

OPENS = "Type the amount"


class CardPeople(Movers):
    async def serve_otherwise(self):
        stories = (self.by_name, self.by_name, self.give_a_card, self.by_card, self.by_card, self.lose_a_card)
        customer = self.random.choice(self.shop.customers)
        async with self._busy[customer.id]:
            if self.shop.contact(customer):
                with contextlib.suppress(NotSeen):  # Leat or the bot was down, or the card is blocked.
                    await self.random.choice(stories)(customer)

    async def by_name(self, customer, spends=None):
        values = self.shop.contact(customer).values
        if not values.get("lastname"):
            return
        async with self._till() as till:
            listed = await self._hears(till, f"/lookup {values['firstname']}", "Who is it")
            till.press(listed, values["lastname"])
            await self._sell_or_spend(till, customer, spends)

    async def by_card(self, customer, spends=None):
        if number := self._card_of(customer):
            async with self._till() as till:
                till.send(number)
                await self._sell_or_spend(till, customer, spends)

    async def give_a_card(self, customer):
        who = self.random.choice((f"@{customer.username}", *self.addresses[customer.id][-2:]))
        self.command(self.random.choice(STAFF), f"/newcard {who} {self.shop.new_card()}")

    async def lose_a_card(self, customer, seconds_later=None):
        """Has somebody use a card at the counter while, or just after, it is reported lost."""
        if not (number := self._card_of(customer)):
            return
        async with self._till() as till:
            screen = await self._hears(till, number, f"{self._domain(customer)}.*{OPENS}")
            till.press(screen, "🛒 Espresso")
            offer = await till.sees("will have", 40)
            await self._report_lost(customer, number)
            await asyncio.sleep(seconds_later or self.random.choice((0, 0.3, 5)))
            self._tap_impatiently(till, offer, "Redeem")

    async def _report_lost(self, customer, number):
        is_the_owner = self.random.random() < 0.5
        phone = self.shop.phone(customer) if is_the_owner else self.shop.at_work(self.random.choice(STAFF))
        label = f"Block card …{number[-4:]}"
        screen = await self._hears(phone, "/lost" if is_the_owner else f"/block {number}", f"Which of|…{number[-4:]}")
        if "Which of" in screen.text:
            screen = await phone.tap(screen, label, "Block your")
        self._tap_impatiently(phone, screen, label)

    def _card_of(self, customer):
        numbers = [each for each in self.shop.programme.cards_of(self.shop.contact(customer)) if len(each) == 10]
        return numbers and self.random.choice(numbers[-2:])

    async def _sell_or_spend(self, till, customer, spends):
        screen = await till.sees(f"{self._domain(customer)}.*{OPENS}", 40)
        await asyncio.sleep(2)
        if spends or self.random.random() < 0.6:
            await self._choose_a_reward(till, screen, customer)
        else:
            till.send(self.random.choice(self.wares.typed))

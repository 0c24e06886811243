"""Sets up a shop whose customers have a past, and writes down what the judge of campaigns needs."""

import asyncio
import contextlib
import json
from datetime import datetime, timedelta
from zoneinfo import ZoneInfo

from bot.durations import DAY, HOUR
from bot.sandbox.cafe import MARIA, SHOP
from tests.simulation.judge.campaigns.season import Season, Trouble
from tests.simulation.runs import calm
from tests.simulation.shop import Shop
from tests.traces import everything

PASTS = ((), (4,), (2, 9, 16), (22,), (27, 29), (35,), (45, 60), (24, 25, 27, 28), (33, 35, 38, 40), (50, 70, 85, 100))
"""Each customer has bought so many days ago."""
BALANCES = (5, 42, 47, 70, 110, 130)
LONGEST_WORK = 900
NEXT = "Next ›"


class SeasonShop(Shop):
    def __init__(self, seed, customers, processes=1, **own):
        super().__init__(seed, customers, processes, **own)
        self.season = Season(prices=[each.price for each in self.programme.rewards.values() if each.stock != 0])
        self.season.crashes = self.deaths
        self.zone = ZoneInfo("UTC")
        self.maria = self.at_work(MARIA)
        answer = self.telegram.answer

        async def answering(token, method, fields):
            status, body = await answer(token, method, fields)
            if status == 502 and int(fields["chat_id"]) > 0:
                self.season.unanswered.append((self.clock(), int(fields["chat_id"])))
            return status, body

        self.telegram.answer = answering
        self.leat.fails_for = self._is_broken

    async def _link_customers(self):
        await super()._link_customers()
        for number, user in enumerate(self.customers):
            contact = self.contact(user)
            for days in PASTS[number % len(PASTS)]:
                self.programme.ring_up(contact.email, SHOP, "3.20", at=self.clock() - days * DAY)
            balance = self.random.choice(BALANCES)
            earned = sum(each.credits for each in self.programme.by_contact.get(contact.uuid, ()))
            if number % 3 and balance > earned:  # Whoever has credits that nothing explains is no newcomer.
                self.programme.book(contact, SHOP, balance - earned, channel="AUTOMATION", at=self.clock() - 110 * DAY)
            contact.balance = balance
            self.season.names[user.id] = [user.username, contact.email]
            self.season.contacts_at[contact.email] = contact.uuid

    def _is_broken(self, call):
        return any(
            each.where == "Leat" and each.until > self.clock() and each.whom and each.whom in call
            for each in self.season.troubles
        )

    @contextlib.contextmanager
    def trouble(self, where, whom=None):
        self.season.troubles.append(trouble := Trouble(where, whom, self.clock()))
        try:
            yield
        finally:
            trouble.until = self.clock()

    @property
    def is_day(self):
        return 8 <= datetime.fromtimestamp(self.clock(), self.zone).hour < 21

    def next_time(self, hour, days=0):
        """Returns when the shop's clock next shows this hour, so many days on."""
        now = datetime.fromtimestamp(self.clock(), self.zone)
        time = now.replace(hour=0, minute=0, second=0) + timedelta(hours=hour)
        return (time + timedelta(days=days + (time <= now))).timestamp()

    async def skip(self, seconds):
        if seconds > HOUR:
            self.forget_confirmed_updates()
        await super().skip(seconds)

    async def go_to(self, time):
        await self.skip(max(0, time - self.clock() - 6))

    def progress_messages(self):
        return [
            each
            for each in self.group.messages.values()
            if each.text.startswith("📣 Offer") and each.text.endswith("by Maria")
        ]

    async def _is_at_work(self):
        """Asks the bot only how long to wait. What has to be so by then is for the judge to say."""
        if not self.is_day:
            return False
        campaigns = await self.rows("campaigns")
        due = [
            each
            for each in campaigns
            if each["state"] in ("scheduled", "sending") and (each["due_at"] or 0) < self.clock() + 30
        ]
        waiting = {each["campaign_id"] for each in await self.rows("deliveries") if each["state"] == "waiting"}
        return any(each["kind"] == "announcement" or each["id"] in waiting for each in due)

    async def rest(self):
        """Lets the bot finish what it can, and notes the time and what the database holds."""
        until = self.clock() + LONGEST_WORK
        await calm(self, 60)
        while await self._is_at_work() and self.clock() < until:  # noqa: ASYNC110 - the database has no event
            await asyncio.sleep(5)
        await asyncio.sleep(max(0, self.witness.last_landing - self.clock()))
        if any("⏳" in each.text for each in self.progress_messages()):
            await asyncio.sleep(65)  # The timer shows that the night has come.
        await calm(self, 120)
        await self.note_doubts()
        tables = (await everything(self.db)).items()
        columns = {
            f"{table}.{name}": json.dumps([row[name] for row in rows])
            for table, rows in tables
            if rows
            for name in rows[0]
        }
        self.season.dumps.append((self.clock(), columns))
        self.season.rests.append(self.clock())

    async def note_doubts(self):
        rows = await self.rows("deliveries")
        self.season.doubts |= {(row["sent_at"], row["user_id"]) for row in rows if row["state"] == "unsure"}

    async def read_the_overview(self):
        page = await self.maria.say("/campaigns", "📣|Nothing has been sent")
        self.season.overview = page.text
        while NEXT in page.labels:
            page = await self.maria.tap(page, NEXT, "📣")
            self.season.overview += f"\n\n{page.text}"

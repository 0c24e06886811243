"""Defines a season of random faults, and a scripted one."""

import asyncio
import contextlib
from collections import Counter
from zoneinfo import ZoneInfo

from bot.durations import DAY, HOUR
from bot.sandbox.faults import LeatFault, TelegramFault
from bot.sandbox.phone import NotSeen
from tests.simulation import runs
from tests.simulation.judge import campaigns
from tests.simulation.managers import Managers
from tests.simulation.seasons.announcer import Announcer
from tests.simulation.seasons.shop import SeasonShop
from tests.simulation.seasons.subscribers import Subscribers

SITTINGS = 16
SITTING_SECONDS = 50
HOURS = (7.99, 9.99, 12, 14, 16, 18, 20.98, 20.99, 22.5)
ZONES = ("Europe/Amsterdam", "America/New_York", "Asia/Tokyo")
REMINDERS = ("expiring", "close", "new", "away")


class Play:
    """Holds a shop with the people in it, and what can befall them."""

    def __init__(self, shop):
        self.shop = shop
        self.random = shop.random
        self.subscribers = Subscribers(shop)
        self.announcer = Announcer(shop)
        self.counts = Counter()
        self._backup = None

    async def begin(self, agreeing, reminders=()):
        shop = self.shop
        await asyncio.gather(*(self.subscribers.somebody_acts(user, self.subscribers.agree) for user in agreeing))
        self.subscribers.declined = {user.id for user in shop.customers if user not in agreeing}
        for name in reminders:
            await shop.maria.say(f"/setup {name} {self.random.choice(('on', 'everyone', 'everyone'))}", "Reminders")
        await shop.rest()

    async def verdict(self):
        shop = self.shop
        await shop.rest()
        await shop.skip(600)  # A voucher that landed late is searched for.
        await shop.rest()
        await shop.read_the_overview()
        verdict = campaigns.judge(shop.witness.evidence, shop.season)
        verdict.counts |= {"crashes in seasons": shop.crashes} | self.counts
        verdict.counts[runs.GIVEN_UP] = runs.given_up(shop)
        return verdict

    async def sitting(self):
        """Plays a minute or so in which people act and things fail."""
        shop = self.shop
        random = self.random
        chances = {
            self.announcer.by_chance: 0.6,
            self.announcer.decide: 0.8,
            self.leat_goes_down: 0.2,
            self.telegram_goes_down: 0.08,
            self.leat_fails_for_one: 0.15,
            self.telegram_refuses_one: 0.15,
            self.back_up_or_restore: 0.5 if self._backup else 0.05,
        }
        events = [event for event, chance in chances.items() if random.random() < chance]
        events += [self.announcer.by_chance] * (random.random() < 0.2) + [self.subscribers.somebody_acts] * 6
        shop.leat.late_by = random.uniform(0.5, 40)
        shop.leat.faults.rates = dict.fromkeys(LeatFault, 0.015)
        shop.world.faults.rates = dict.fromkeys(TelegramFault, 0.02)
        shop.should_die = lambda step: random.random() < 0.003
        async with asyncio.TaskGroup() as acting:
            acting.create_task(asyncio.sleep(SITTING_SECONDS))
            for event in events:
                acting.create_task(_after(random.uniform(0, SITTING_SECONDS * 0.6), event))
        shop.leat.faults.rates = shop.world.faults.rates = {}
        shop.should_die = lambda step: False
        await shop.rest()

    async def leat_goes_down(self, seconds=None):
        with self.shop.trouble("Leat"):
            self.shop.leat.down = True
            await asyncio.sleep(seconds or self.random.uniform(5, 60))
            self.shop.leat.down = False

    async def telegram_goes_down(self):
        with self.shop.trouble("Telegram"):
            self.shop.world.faults.rates = {TelegramFault.SERVER_ERROR: 1}
            await asyncio.sleep(self.random.uniform(3, 20))
            self.shop.world.faults.rates = dict.fromkeys(TelegramFault, 0.02)

    async def leat_fails_for_one(self, user=None):
        with self.shop.trouble("Leat", self.shop.contact(user or self.random.choice(self.shop.customers)).uuid):
            await asyncio.sleep(70)

    async def telegram_refuses_one(self, user=None):
        """Has Telegram refuse a customer who does nothing meanwhile, as they would get no answer."""
        user = user or self.random.choice(self.shop.customers)

        async def refuse(phone):
            with self.shop.trouble("Telegram", user.id):
                phone.chat.refusal = "PEER_ID_INVALID"
                await asyncio.sleep(70)
                phone.chat.refusal = None

        await self.subscribers.somebody_acts(user, refuse)

    async def back_up_or_restore(self):
        shop = self.shop
        if not self._backup:
            self._backup = await shop.back_up()
            if self.random.random() < 0.4:  # It is needed on another day, if at all.
                return
            await asyncio.sleep(self.random.uniform(5, 30))
        await shop.restore(*self._backup)
        self._backup = None
        self.counts["restores in seasons"] += 1

    async def leat_is_down_for_an_hour(self):
        shop = self.shop
        with contextlib.suppress(NotSeen):
            await self.announcer.announce(voucher=True)
        outage = asyncio.create_task(self.leat_goes_down(150))
        await asyncio.sleep(40)
        await shop.skip(HOUR)
        await outage
        await shop.rest()

    async def the_bot_is_down(self, seconds):
        """Keeps the bot down. In its last minute people say no, and the manager stops what is planned."""
        shop = self.shop
        async with asyncio.TaskGroup() as acting, shop.down():
            await shop.skip(seconds)
            for user in self.random.sample(shop.customers, 3):
                acting.create_task(self.subscribers.somebody_acts(user, self.subscribers.decline))
            for message in shop.progress_messages():
                if "It goes out" in message.text and self.random.random() < 0.25:
                    shop.maria.press(message, "Stop")
            await asyncio.sleep(10)
        await shop.rest()

    async def change_the_zone(self):
        self._backup = None  # The judge takes the zone from what was typed.
        self.shop.zone = ZoneInfo(self.random.choice(ZONES))
        await self.shop.maria.say(f"/setup timezone {self.shop.zone.key}", "Shop settings")
        await asyncio.sleep(10)
        await self.shop.rest()

    def next_sitting(self):
        """Returns the time of the next sitting. Most are at the start of what has been planned, if that comes first."""
        time = self.shop.next_time(self.random.choice(HOURS), self.random.choice((0, 0, 1, 2)))
        planned = [each - 10 for each in self.announcer.planned if self.shop.clock() < each - 10 < time]
        return min(planned) if planned and self.random.random() < 0.85 else time


async def _after(seconds, event):
    await asyncio.sleep(seconds)
    await event()


def season(seed, sittings=SITTINGS):
    return runs.judged(_season(seed, sittings))


async def _season(seed, sittings):
    shop = SeasonShop(seed, customers=30, processes=1 + seed % 2, LEAT_CALLS_PER_SECOND=(3, 10)[seed // 2 % 2])
    random = shop.random
    shop.programme.readings.contact_filter_ignored = random.random() < 0.3
    play = Play(shop)
    async with shop.open():
        await play.begin(shop.customers[:-4], random.sample(REMINDERS, 3))
        shop.spawn(Managers(shop).answer())
        began = shop.clock()
        for _ in range(sittings):
            gap = play.next_sitting() - shop.clock()
            if (chance := random.random()) < 0.12:
                await play.the_bot_is_down(gap + random.choice((60, 60, 5 * DAY)))
            else:
                await shop.go_to(shop.clock() + gap)
            if chance > 0.95:
                await play.leat_is_down_for_an_hour()
            await play.sitting()
            if 0.12 < chance < 0.16:
                await play.change_the_zone()
        await play.announcer.decide(["Stop"])
        play.counts["days in seasons"] = round((shop.clock() - began) / DAY)
        return await play.verdict()


def story(script, customers=12):
    """Runs and judges a script. `script` is given the play, and all but its last customer have agreed to news."""

    async def told():
        play = Play(SeasonShop(0, customers, LEAT_CALLS_PER_SECOND=3))
        async with play.shop.open():
            await play.begin(play.shop.customers[:-1])
            await script(play)
            return await play.verdict()

    return runs.judged(told())

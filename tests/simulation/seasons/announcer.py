"""Plays a manager who announces, stops some announcements in the middle, and decides on those that pause."""

import asyncio
import contextlib
import re
from datetime import datetime
from itertools import count

from bot.sandbox.cafe import MARIA
from bot.sandbox.leat.programme import Promotion
from bot.sandbox.phone import NotSeen

PATIENCE = 90


class Announcer:
    def __init__(self, shop):
        self.shop = shop
        self.random = shop.random
        self.planned = []
        """Announcements have been planned for these times."""
        self._numbers = count(1)
        self._one_draft_at_a_time = asyncio.Lock()

    async def by_chance(self):
        random = self.random
        later = (random.randrange(3), random.choice((8, 10, 15, 20))) if random.random() < 0.35 else None
        with contextlib.suppress(NotSeen):
            title = await self.announce(
                audience=random.choice((None, None, None, "Lapsed", "Close")),
                voucher=random.random() < 0.5,
                limit=random.choice((None, None, None, 4)),
                half=random.random() < 0.3,
                later=later,
                hesitation=random.choice((0, 0, 20)),
            )
            if random.random() < (0.3 if self.shop.is_day and not later else 0.1):
                await self.stop(title, after=random.randrange(1, 8))

    async def announce(self, *, audience=None, voucher=False, limit=None, half=False, later=None, hesitation=0):
        """Drafts one and taps Send. `later` says how many days ahead it is to go, and at which hour."""
        shop = self.shop
        number = next(self._numbers)
        title = f"Offer {number}"
        preview = f"Not sent yet: {title}\n"
        steps = [("Audience", "Who is it for"), (audience, preview)] if audience else []
        if voucher:
            shop.programme.promotions.insert(0, promotion := Promotion(f"Gift {number}!", voucher_limit=limit))
            shop.season.promotions[promotion.name] = promotion.uuid
            steps += [("Voucher", "Which voucher"), (promotion.name, preview)]
        if half:
            steps += [("Hold back half", preview)]
        if later:
            time = datetime.fromtimestamp(shop.next_time(later[1], later[0]), shop.zone)
            steps += [
                ("Time", "When"),
                (f"{time:%a, %b} {time.day}", "When"),
                (f"{time:%-I}:00\u202f{time:%p}", preview),
            ]
            self.planned.append(time.timestamp())
        async with self._one_draft_at_a_time:
            phone = shop.at_work(MARIA)
            phone.send(f"/announce {title}")
            screen = await phone.sees(preview, PATIENCE)
            for label, expected in steps:
                phone.press(screen, label)
                screen = await phone.sees(f"{expected}|cannot be reached", PATIENCE)
            await asyncio.sleep(hesitation)
            for _ in range(2):
                phone.press(screen, "Send to")
                screen = await phone.sees(
                    f"📣 {title}\n.*by Maria|Nothing was sent|Nobody would|expired|has passed", PATIENCE
                )
                if "Nothing was sent" not in screen.text:
                    break
        return title

    def progress_of(self, title):
        return next((each for each in self.shop.progress_messages() if each.text.startswith(f"📣 {title}\n")), None)

    def reached(self, title):
        chats = [self.shop.world.chat(user.id) for user in self.shop.customers]
        return sum(bool(re.match(rf"{title}\b", each.text)) for chat in chats for each in chat.seen)

    async def stop(self, title, after=0):
        """Taps Stop once so many have got it, or when that takes too long."""
        with contextlib.suppress(TimeoutError):
            async with asyncio.timeout(self.random.uniform(5, 40)):
                while self.reached(title) < after:
                    await self.shop.world.next_change()
        if (message := self.progress_of(title)) and message.buttons:
            self.shop.at_work(MARIA).press(message, "Stop")

    async def decide(self, choices=("Resume", "Resume", "Resume", "Stop", None)):
        for message in self.shop.progress_messages():
            if "Paused" in message.text and (choice := self.random.choice(choices)):
                self.shop.at_work(MARIA).press(message, choice)

"""Plays the managers and customers who answer what waits for them.

Managers mostly answer with care, but also too early or wrongly.
"""

import asyncio
import re
from collections import defaultdict

from bot.sandbox.cafe import KIM, MARIA
from tests.simulation.people import STAFF
from tests.simulation.shop import NOOR, OTTO

CAREFUL_SECONDS = 50
CAREFUL = "careful"
EARLY = "early"
WRONG = "wrong"
EVERY_MOOD = (CAREFUL, CAREFUL, EARLY, EARLY, WRONG)
MEANT = ("Book 1 visit instead", "Book 1 visit instead", "Book €", "Book €", "No")


class Managers:
    def __init__(
        self, shop, moods=EVERY_MOOD, patience=CAREFUL_SECONDS, consents=("Yes", "Yes", "Yes", "No"), approves=0.75
    ):
        self.shop = shop
        self.random = shop.random
        self.moods = moods
        self.patience = patience
        self.consents = consents
        self.approves = approves
        self._first_seen = {}
        self._tapped_at = defaultdict(float)

    async def answer(self):
        while True:
            await asyncio.sleep(4)
            for manager, employee in ((MARIA, KIM), (NOOR, OTTO)):
                for message in list(self.shop.at_work(manager).chat.messages.values()):
                    asks = len(message.labels) > 1 and not re.search("Undo|Redeem|PDF", message.labels[0])
                    if asks and (ref := re.search(r"\n(\w{6}) · by", message.text)):
                        self._consider(manager, employee, message, ref[1])
            for customer in self.shop.customers:
                self._consent(self.shop.phone(customer))

    def _consent(self, phone):
        for message in [each for each in phone.chat.messages.values() if "at the counter wants to" in each.text]:
            now = self.shop.clock()
            question = message.buttons[0][0]["callback_data"]
            label = self._first_seen.setdefault(question, self.random.choice(self.consents))
            if now - self._tapped_at[question] >= 30:
                self._tapped_at[question] = now
                phone.press(message, label)

    def _consider(self, manager, employee, message, ref):
        now = self.shop.clock()
        question = message.buttons[0][0]["callback_data"]
        since, mood, roll = self._first_seen.setdefault(
            question, (now, self.random.choice(self.moods), self.random.random())
        )
        if now - self._tapped_at[question] < 30:
            return
        if "looks like a price" in message.text:
            self._tapped_at[question] = now
            self._say_what_was_meant(manager, message, roll)
            return
        if "Yes" in message.labels[0]:
            label = "Yes" if roll < 0.75 else "No"
        elif "Approve" in message.labels[0]:
            is_there_already = "from a backup" in message.text and self.shop.witness.has_landed(ref)
            label = "Approve" if roll < self.approves and not is_there_already else "Decline"
        elif mood == CAREFUL and now - since < self.patience:
            return
        else:
            label = self._verdict(ref, mood, roll)
        self._tapped_at[question] = now
        if self.random.random() < 0.15 and "Yes" not in message.labels[0]:  # an employee tries their luck first
            self.shop.at_work(employee).press(message, "Approve" if "Approve" in message.labels[0] else "Send again")
        for _ in range(self.random.choice((1, 1, 2))):
            self.shop.at_work(manager).press(message, label)

    def _say_what_was_meant(self, manager, message, roll):
        """Has the author or the manager answer, and say the same if a restore makes the bot ask again."""
        label = self._first_seen.setdefault(message.text.partition("\n")[0], self.random.choice(MEANT))
        author = next(user for user in STAFF if f" · by {user.name}" in message.text)
        for _ in range(self.random.choice((1, 1, 2))):
            self.shop.at_work(author if roll < 0.7 else manager).press(message, label)

    def _verdict(self, ref, mood, roll):
        """Picks a button by what Leat's dashboard shows at this moment, or by the opposite if the mood is `WRONG`."""
        if self.shop.witness.has_landed(ref) != (mood == WRONG):
            return "went through"
        return "Send again" if roll < 0.6 else "Drop"

    async def read_pending(self):
        """Returns the pages of /pending in the main group."""
        phone = self.shop.at_work(MARIA)
        phone.send("/pending")
        pages = [await phone.sees("pen operations|are open", 120)]
        while any("Next" in label for label in pages[-1].labels):
            phone.press(pages[-1], "Next")
            pages.append(await phone.sees("pen operations|are open", 120))
        return pages

    async def clear_pending(self):
        """Settles what /pending shows as in doubt.

        After a restore, a receipt may no longer show that its operation is in doubt.
        """
        for page in await self.read_pending():
            for ref in re.findall(r"went through · (\w+)", " ".join(page.labels)):
                verdict = "went through" if self.shop.witness.has_landed(ref) else "Drop it"
                self.shop.at_work(MARIA).press(page, f"{verdict} · {ref}")

"""Gathers who got which message when, and states the shop's calendar and the caps as the manual has them."""

import re
from dataclasses import dataclass
from datetime import datetime, timedelta
from zoneinfo import ZoneInfo

from tests.simulation.judge.campaigns import announcements
from tests.simulation.judge.campaigns.customers import Customer

DAY = 86400
REMINDERS = {
    "expiring": "is waiting in your",
    "close": "Almost there",
    "new": "giving us a try",
    "away": "been a while",
}


@dataclass(frozen=True)
class Letter:
    """Records a campaign's message as a customer got it."""

    at: float
    user_id: int
    about: str
    """This is an announcement's title or a reminder's kind."""
    text: str

    @property
    def is_a_reminder(self):
        return self.about in REMINDERS

    def __str__(self):
        return f"{self.about} to {self.user_id} at {datetime.fromtimestamp(self.at, ZoneInfo('UTC')):%b %d %X}"


class Model:
    def __init__(self, evidence, season):
        self.evidence = evidence
        self.season = season
        self.customers = {user_id: Customer(user_id, evidence, season) for user_id in season.names}
        self.announcements = announcements.read(evidence, season)
        self.zones = [(act.at, act.text.split()[-1]) for act in evidence.acts if act.text.startswith("/setup timezone")]
        self.letters = [
            Letter(at, message.chat_id, about, message.text)
            for at, message in evidence.shown
            if message.chat_id in self.customers and (about := _subject_of(message.text))
        ]
        for letter in self.letters:
            if letter.about in self.announcements:
                self.announcements[letter.about].letters.append(letter)

    def zone(self, at):
        return ZoneInfo(next((name for since, name in reversed(self.zones) if since <= at), "UTC"))

    def local(self, time, as_of=None):
        """Returns what the shop's clock showed, in the time zone that it had at `as_of`."""
        return datetime.fromtimestamp(time, self.zone(as_of or time))

    def day_to_send(self, time):
        """Returns the day on which something goes that is due at this time."""
        return (self.local(time) + timedelta(hours=3, seconds=30)).date()

    def time_named_in(self, version, as_of=None):
        """Returns the time that "It goes out" names. The hour stays when the time zone changes."""
        named = re.search(r"It goes out (.*)\.", version.text)[1].replace("\u202f", " ")
        time = datetime.strptime(f"{self.local(version.at).year} {named}", "%Y %b %d, %I:%M %p")  # noqa: DTZ007
        return time.replace(tzinfo=self.zone(as_of or version.at))

    def is_forgotten(self, time, as_of):
        return any(made < time + 1 and time < lost <= as_of for made, lost in self.evidence.restores)

    def visits(self, contact, until):
        entries = (*self.evidence.earlier, *self.evidence.ledger)
        return sorted(
            each.at for each in entries if each.contact.uuid == contact and each.unit_value and each.at <= until
        )

    def came_with_credits(self, contact):
        explained = sum(each.credits for each in self.evidence.earlier if each.contact.uuid == contact)
        return self.evidence.opening_balances.get(contact, 0) > explained

    def is_close(self, contact, at):
        booked = sum(each.credits for each in self.evidence.ledger if each.contact.uuid == contact and each.at <= at)
        balance = self.evidence.opening_balances.get(contact, 0) + booked
        return any(0.8 * price <= balance < price for price in self.season.prices)

    def had_trouble(self, where, whom, since, until):
        troubles = self.season.troubles
        return any(
            each.where == where and each.whom in whom and each.since <= until and since <= each.until
            for each in troubles
        )


def _subject_of(text):
    if title := re.match(announcements.TITLE, text):
        return title[0]
    return next((kind for kind, words in REMINDERS.items() if words in text), None)


def breaks_the_caps(day, others):
    """Says whether a message on that day would be a second on one day, or a third within seven."""
    weeks = [[each for each in others if 0 <= (each - day).days + back < 7] for back in range(7)]
    return day in others or any(len(week) >= 2 for week in weeks)

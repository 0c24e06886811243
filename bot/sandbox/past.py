"""Makes up some months of trade at the café's till, so that the demo's report looks like a real one."""

from dataclasses import dataclass
from datetime import UTC, datetime
from random import Random

from bot.durations import DAY, HOUR
from bot.sandbox import stamp_cafe
from bot.sandbox.cafe import SECOND_SHOP, SHOP
from bot.sandbox.leat.programme import Contact, Programme

DAYS = 125
BY_WEEKDAY = (0.8, 0.85, 0.9, 0.95, 1.15, 1.6, 1.3)
HOURS = (8, 8, 8, 9, 9, 10, 10, 11, 12, 12, 13, 13, 14, 15, 15, 16, 17)
AMOUNTS = ("3.20", "3.20", "4.40", "4.40", "6.30", "7.50", "8.90", "12.50", "16.80", "24.00")
STAMPS = ("1", "1", "1", "1", "1", "1", "1", "2", "2", "3")
SOURCES = ("poster:window", "poster:window", "poster:window", "poster:tables", "counter", "counter", "token", "chat")
FIRST_NAMES = ("Noor", "Émile", "Sofia", "Daan", "Yusuf", "Lena", "Mateo", "Zoë", "Anna", "Piotr", "Mei")
LAST_NAMES = (
    "Bakker",
    "Müller",
    "García",
    "Okafor",
    "Dubois",
    "Novak",
    "Jansen",
    "Rossi",
    "Kaya",
    "Lind",
    "Smit",
    "Chen",
    "Moreau",
)
FAVOURITES = ("espresso", "espresso", "croissant", "croissant", "cake")


@dataclass(frozen=True, slots=True)
class Member:
    contact: Contact
    joined_at: float
    source: str
    visits_a_day: float
    favourite: str
    """The member saves for this reward."""


def trade(programme: Programme) -> list[Member]:
    random = Random(1)
    now = programme.clock()
    members: list[Member] = []
    for midnight in range(int(now // DAY - DAYS) * DAY, int(now), DAY):
        busy = BY_WEEKDAY[datetime.fromtimestamp(midnight, UTC).weekday()]
        visitors: list[Member | None] = [each for each in members if random.random() < each.visits_a_day * busy]
        visitors += [None] * (random.choice((0, 1, 1, 2)) if members else 40)
        for visitor in visitors:
            if (at := midnight + (random.choice(HOURS) + random.random()) * HOUR) < now - 600:
                if not visitor:
                    members.append(visitor := _newcomer(programme, random, at))
                visit(programme, random, visitor, at)
    return members


def _newcomer(programme: Programme, random: Random, at: float) -> Member:
    contact = programme.add_contact(f"guest{len(programme.contacts)}@example.com")
    number = len(programme.contacts)
    contact.values["firstname"] = FIRST_NAMES[number % len(FIRST_NAMES)]
    contact.values["lastname"] = LAST_NAMES[number % len(LAST_NAMES)]
    visits_a_day = random.choice((0.02, 0.03, 0.05, 0.1, 0.15, 0.5))
    return Member(contact, at, random.choice(SOURCES), visits_a_day, random.choice(FAVOURITES))


def visit(programme: Programme, random: Random, member: Member, at: float) -> None:
    contact = member.contact
    shop = random.choice((SHOP, SHOP, SECOND_SHOP))
    amounts = STAMPS if programme.till_unit == stamp_cafe.UNIT else AMOUNTS
    programme.ring_up(contact.email, shop, random.choice(amounts), at=at)
    reward = programme.rewards.get(member.favourite) or next(iter(programme.rewards.values()))
    if contact.balance >= reward.price and random.random() < 0.5:
        programme.redeem(contact, shop, reward.uuid, at=at + 30, channel="POS", collected=1)

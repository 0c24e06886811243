"""Helps tests with customers who have agreed to news, and with a manager who writes to them."""

from bot.sandbox import guests
from bot.sandbox.cafe import SHOP
from bot.sandbox.leat.programme import Voucher

HOUR = 3600
DAY = 86400
PASTRY = ("Voucher", "Free pastry")
PHOTO = [{"file_id": "buns", "file_unique_id": "b", "width": 800, "height": 600}]


async def gather(cafe, db, count):
    known = len(cafe.programme.contacts)
    contacts = [cafe.programme.add_contact(f"guest{known + number}@example.com") for number in range(count)]
    phones = await guests.subscribe(cafe.world, db, contacts, cafe.clock() - 100 * DAY)
    for phone, contact in zip(phones, contacts, strict=True):
        phone.contact = contact
    return phones


def bought(cafe, phone, *days_ago, amount="3.20"):
    return [
        cafe.programme.ring_up(phone.contact.email, SHOP, amount, at=cafe.clock() - days * DAY) for days in days_ago
    ]


def got(phones, words):
    """Counts the messages with these words that each phone has had."""
    return [sum(words in message.text for message in phone.chat.seen) for phone in phones]


def voucher(cafe, phone, days, name="Free tea"):
    """Gives the customer a voucher that expires in so many days."""
    code = f"CODE{len(cafe.programme.vouchers)}"
    cafe.programme.vouchers[code] = Voucher(code, name, phone.contact, expires_at=cafe.clock() + days * DAY)
    return cafe.programme.vouchers[code]


def vouchers_of(cafe, phones):
    return [sum(each.contact is phone.contact for each in cafe.programme.vouchers.values()) for phone in phones]


def delete_contact(cafe, phone):
    cafe.programme.deletions[phone.contact.uuid] = 0


async def at(manager, screen, day, hour):
    """Chooses the draft's time. `day` counts from the first day that is offered."""
    days = await manager.tap(screen, "Time", "When")
    return await manager.tap(await manager.tap(days, days.labels[1 + day], "When"), hour, "It goes out")


async def draft(manager, words, *choices):
    """Drafts an announcement and taps the choices.

    Each choice is a button, or several that lead on from one another.
    """
    screen = await manager.say(f"/announce {words}", "Not sent yet")
    for choice in choices:
        for label in [choice] if isinstance(choice, str) else choice:
            screen = await manager.tap(screen, label)
    return screen


async def announce(manager, words, *choices, expect="Finished", seconds=120):
    manager.press(await draft(manager, words, *choices), "Send to")
    return await manager.sees(expect, seconds)

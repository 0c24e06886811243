"""Adds members who are linked and have agreed to news, without taking each through the chat."""

from collections.abc import Sequence

from bot.sandbox.leat.programme import Contact
from bot.sandbox.phone import Phone
from bot.sandbox.telegram.world import User, World
from bot.store import people
from bot.store.database import Database
from bot.store.records.people import Person

FIRST_ID = 8_000_000_000


async def subscribe(world: World, db: Database, contacts: Sequence[Contact], since: float) -> list[Phone]:
    phones = []
    async with db.write() as tx:
        for user_id, contact in enumerate(contacts, max([FIRST_ID, *world.chats]) + 1):
            user = User(user_id, "Guest")
            world.chat(user.id)
            link = {"contact_uuid": contact.uuid, "email": contact.email, "linked_at": since}
            await people.change(tx, Person(user.id, None, "en"), **link, wants_news=True, news_answered_at=since)
            phones.append(Phone(world, user))
    return phones

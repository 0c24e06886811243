"""Helps the tests of finding members by name or phone number."""

from bot.sandbox.cafe import SAM
from tests.rig import until

AMSTERDAM = "Europe/Amsterdam"


def add(rig, first="", last="", phone=None, email=None):
    contact = rig.programme.add_contact(email or f"member{len(rig.programme.contacts)}@example.org")
    contact.values |= {"firstname": first, "lastname": last, "phonenumber": phone}
    return contact


async def are_read(rig):
    return any(row["name"] == "names" and row["value"]["is_complete"] for row in await rig.rows("facts"))


async def findable(rig, **own):
    """Names Anna, starts the bot with the switch on, waits for the names, and returns Sam's own chat."""
    rig.account.values |= {"firstname": "Anna", "lastname": "de Vries", "phonenumber": "06-12345678"}
    await rig.start(**({"FIND_BY_NAME": True, "TIMEZONE": AMSTERDAM, "FLOOD_LIMIT": 1000} | own))
    await until(lambda: are_read(rig))
    await until(rig.roster_is_filled)
    return rig.phone(SAM)

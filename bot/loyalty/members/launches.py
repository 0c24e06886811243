"""Lets a user confirm in the chat that an old launch of the Mini App is theirs.

Telegram Desktop may reopen the app with the signature that it was first opened with, so reopening does not help.
"""

from bot.durations import HOUR
from bot.loyalty.core import Core, fingerprint
from bot.store import tickets
from bot.store.records.tickets import LaunchData, Ticket

LASTS_SECONDS = 12 * HOUR
"""A launch, and a confirmation of it, is good for a shift."""


def _id_of(user_id: int, launch_name: str) -> str:
    return fingerprint(f"{user_id}:{launch_name}")


async def confirm(core: Core, user_id: int, launch_name: str) -> None:
    ticket = Ticket(_id_of(user_id, launch_name), user_id, core.clock() + LASTS_SECONDS, LaunchData())
    async with core.db.write() as tx:
        if await tickets.find(tx, LaunchData, ticket.id):
            await tickets.extend(tx, ticket.id, ticket.expires_at)
        else:
            await tickets.add(tx, ticket)


async def is_confirmed(core: Core, user_id: int, launch_name: str, at: float) -> bool:
    async with core.db.read() as db:
        ticket = await tickets.find(db, LaunchData, _id_of(user_id, launch_name))
    return ticket is not None and at <= ticket.expires_at

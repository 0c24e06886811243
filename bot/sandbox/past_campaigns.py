"""Makes up two past announcements, each with a half held back. One did nothing, and one worked."""

import asyncio
from collections.abc import Sequence
from dataclasses import dataclass
from random import Random

from bot.durations import DAY, HOUR
from bot.loyalty.core import Core
from bot.loyalty.roster import filling
from bot.sandbox import guests, past
from bot.sandbox.cafe import MARIA, STAFF_CHAT
from bot.sandbox.leat.programme import Programme
from bot.sandbox.telegram.world import World
from bot.store import campaigns, deliveries
from bot.store.records.campaigns import ANNOUNCEMENT, Campaign, DeliveryState, Stage, Terms

AGREED_DAYS_AGO = 45
PLANTED = (("We now open at 7 on weekdays", 40, 0.0), ("Cinnamon buns are back, two for one this week", 20, 0.75))
"""Each entry gives the words, how many days ago they were sent, and the share of their readers whom they bring in."""


@dataclass(frozen=True, slots=True)
class Sent:
    words: str
    at: float
    held_back: frozenset[str]
    """These are the uuids of the contacts who were held back."""


def agreed_among(members: Sequence[past.Member], now: float) -> list[past.Member]:
    return [each for each in members if each.joined_at < (now // DAY - AGREED_DAYS_AGO) * DAY]


def plant(programme: Programme, members: Sequence[past.Member]) -> list[Sent]:
    """Rings up the extra visits. The bot is not told which they are, and has to work its result out."""
    random = Random(7)
    agreed = agreed_among(members, programme.clock())
    sent = []
    at_the_till = Random(2)  # how much a visit draws depends on the hour, which must not change who comes
    for words, days_ago, pull in PLANTED:
        at = (programme.clock() // DAY - days_ago) * DAY + 10 * HOUR
        random.shuffle(agreed)
        for member in agreed[::2]:
            if random.random() < pull:
                past.visit(programme, at_the_till, member, at + random.randrange(1, 7) * DAY + random.random() * HOUR)
        sent.append(Sent(words, at, frozenset(each.contact.uuid for each in agreed[1::2])))
    return sent


async def record(world: World, core: Core, members: Sequence[past.Member], sent: Sequence[Sent]) -> None:
    """Stores the announcements as if the bot had been running when they were sent."""
    now = core.clock()
    await guests.subscribe(
        world, core.db, [each.contact for each in agreed_among(members, now)], now - AGREED_DAYS_AGO * DAY
    )
    # An outcome is fixed as soon as its turn is stored.
    while not (await filling.up_to_date(core)).is_complete:  # noqa: ASYNC110
        await asyncio.sleep(0.1)
    for each in sent:
        await _record(core, each)


async def _record(core: Core, sent: Sent) -> None:
    terms = Terms(markup=sent.words, holds_back=True, actor_name=MARIA.name, chat_id=STAFF_CHAT, started_at=sent.at)
    campaign = Campaign(
        ref=core.code(10), key=sent.words, kind=ANNOUNCEMENT, state=Stage.DONE, created_at=sent.at, terms=terms
    )
    async with core.db.write() as tx:
        await campaigns.add(tx, campaign)
        agreed = await deliveries.recipients(tx)
        turns = [deliveries.NewTurn(who, held_back=who.contact_uuid in sent.held_back) for who in agreed]
        await deliveries.plan(tx, campaign.id, turns, sent.at)
        for turn in await deliveries.next_due(tx, campaign.id, sent.at, len(agreed)):
            state, sent_at = (DeliveryState.HELD_BACK, None) if turn.held_back else (DeliveryState.SENT, sent.at)
            await deliveries.change(tx, turn, state=state, counts_from=sent.at, sent_at=sent_at)

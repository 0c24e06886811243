"""What customers can ask for themselves: a reward, or the credits of a token."""

from bot.leat.models import Reward
from bot.loyalty import journal, tokens
from bot.loyalty.core import Core
from bot.loyalty.customers import account_of
from bot.loyalty.problems import Problem
from bot.store import offers, operations
from bot.store.offers import Offer
from bot.store.people import Person
from bot.store.records import Detail, Kind, Operation, State

OFFER_SECONDS = 10 * 60


async def offer_reward(core: Core, person: Person, reward: Reward) -> Offer:
    """The id goes on the confirm button and becomes the journal's key, so it works once."""
    account = account_of(person)
    terms = {"reward": reward.uuid, "title": reward.title, "price": reward.price}
    until = core.clock() + OFFER_SECONDS
    offer = Offer(core.code(16), "reward", person.user_id, account.contact_uuid, account.email, until, terms)
    async with core.db.write() as tx:
        await offers.add(tx, offer)
    return offer


async def redeem(core: Core, person: Person, offer_id: str, at: float, screen: int | None) -> Operation:
    account, key = account_of(person), f"offer:{offer_id}"
    async with core.db.read() as db:
        op = await operations.find(db, "key", key)
        offer = await offers.find(db, "reward", offer_id)
    if not op and offer and offer.expires_at > at:
        op = Operation(
            key=key,
            kind=Kind.REDEEM,
            created_at=at,
            shop_uuid=core.settings.leat_shop_uuid,
            private_chat_id=offer.user_id,
            actor_id=offer.user_id,
            contact_uuid=offer.contact_uuid,
            email=offer.email,
            target=offer.data["reward"],
            title=offer.data["title"],
            credits=-offer.data["price"],
        )
    if not op or op.actor_id != person.user_id or op.contact_uuid != account.contact_uuid:
        raise Problem("offer-expired")
    return await journal.submit(core, op, screen=screen)


async def claim(core: Core, person: Person, token_ref: str, key: str, at: float, screen: int | None) -> Operation:
    account = account_of(person)
    async with core.db.read() as db:
        token = await operations.find(db, "ref", token_ref)
    if not token or token.kind != Kind.TOKEN or token.state != State.DONE or not tokens.is_for(token, person):
        raise Problem("token-not-yours")
    if token.actor_id == person.user_id:
        raise Problem("token-own")
    op = Operation(
        key=key,
        once=f"claim:{token.ref}",
        kind=Kind.CLAIM,
        created_at=at,
        shop_uuid=token.shop_uuid,
        private_chat_id=person.user_id,
        actor_id=person.user_id,
        contact_uuid=account.contact_uuid,
        email=account.email,
        amount=token.amount,
        unit=token.unit,
        credits=token.credits,
        target=token.ref,
        detail=Detail(link=token.detail.link),
    )
    return await journal.submit(core, op, screen=screen)

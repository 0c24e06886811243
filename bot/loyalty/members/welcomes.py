"""Claims the gifts that waited for someone to link, and keeps what their welcome has to tell them."""

from bot.durations import DAY
from bot.leat.models import ReferralSettings
from bot.loyalty import patience
from bot.loyalty.core import Core
from bot.loyalty.journal.entries import REF_LENGTH
from bot.loyalty.kinds import token
from bot.loyalty.members import joining
from bot.loyalty.problems import Problem
from bot.required import required
from bot.store import activity, joins, operations, tickets
from bot.store.database import Session
from bot.store.records.operations import Operation
from bot.store.records.people import Person
from bot.store.records.tickets import ArrivalData, Ticket
from bot.store.records.welcomes import UnpaidGift, WelcomeData

KEPT_SECONDS = 90 * DAY
"""An invitation's prize may come only after several purchases."""


async def settle_arrival(core: Core, tx: Session, person: Person, key: str) -> WelcomeData:
    """Acts on what brought the person, in the transaction that links them and before their joining is confirmed."""
    now = core.clock()
    await tickets.withdraw(tx, person.user_id, WelcomeData)
    welcome = WelcomeData(invited=None, unpaid=[], claims=[])
    if not (arrival := await tickets.latest(tx, ArrivalData, person.user_id, now)):
        return welcome
    await tickets.withdraw_one(tx, arrival.id)
    if arrival.data.referral_code:
        welcome.invited = person.contact_uuid in await joins.unconfirmed(tx, joining.FRIEND)
    for number, code in enumerate(arrival.data.gifts):
        claim_key = f"gift:{key}:{number}"
        try:
            await token.claim_gift(core, tx, person, code, claim_key, now)
        except Problem as problem:
            gift = required(await operations.find(tx, "ref", code[:REF_LENGTH]))
            unpaid = UnpaidGift(amount=str(gift.amount), unit=gift.unit, problem=problem.key, values=problem.values)
            welcome.unpaid.append(unpaid)
        else:
            welcome.claims.append(required(await operations.find(tx, "key", claim_key)).ref)
    if welcome.invited or welcome.claims:
        await tickets.add(tx, Ticket(core.code(16), person.user_id, now + KEPT_SECONDS, welcome, person.contact_uuid))
    return welcome


async def _kept(core: Core, db: Session, person: Person) -> Ticket[WelcomeData] | None:
    ticket = await tickets.latest(db, WelcomeData, person.user_id, core.clock())
    return ticket if ticket and ticket.contact_uuid == person.contact_uuid else None


async def carried_by(core: Core, person: Person, op: Operation) -> WelcomeData | None:
    """Returns the person's welcome if it goes on the receipt of this operation."""
    if op.kind != token.Claim.kind:
        return None
    async with core.db.read() as db:
        ticket = await _kept(core, db, person)
    return ticket.data if ticket and ticket.data.claims[:1] == [op.ref] else None


async def invitation_terms(core: Core) -> ReferralSettings:
    """Reads what an invitation brings. The terms are empty unless Leat answers quickly, as a welcome does without."""
    terms = await patience.if_in_time(core.catalogue.referral_terms.fresh(), patience.SHORT_SECONDS)
    return terms or ReferralSettings()


async def looks_like_the_prize(core: Core, person: Person, row_uuid: str, credits: int) -> bool:
    """Says whether this is the first transaction of an invited member that is no purchase and as large as the prize.

    Leat's history does not say what a transaction was for.
    """
    async with core.db.read() as db:
        ticket = await _kept(core, db, person)
        if not ticket or not ticket.data.invited or ticket.data.prize_row not in (None, row_uuid):
            return False
        if await activity.is_a_purchase(db, row_uuid):
            return False
    incentive = (await invitation_terms(core)).referred_contact_incentive
    if not (incentive and incentive.data and incentive.data.points == credits):
        return False
    ticket.data.prize_row = row_uuid
    async with core.db.write() as tx:
        await tickets.save_data(tx, ticket)
    return True

"""Adds a member at Leat, and remembers what brought them: a poster, a token, a friend, the counter or the chat."""

from bot.durations import DAY
from bot.leat import Code, Refused, Unknown
from bot.loyalty.contacts import addresses, links
from bot.loyalty.core import Core, fingerprint
from bot.loyalty.problems import Mistyped, Problem
from bot.loyalty.roster import names
from bot.loyalty.shop.access import Staff
from bot.store import facts, joins, roster, tickets
from bot.store.joins import AddedBy
from bot.store.records.people import Person
from bot.store.records.tickets import AddressData, ArrivalData, Ticket

CHAT = "chat"
COUNTER = "counter"
TOKEN = "token"
FRIEND = "friend"
POSTER = "poster"
"""A named poster's source is `poster:NAME`."""
LONGEST_POSTER_NAME = 30
ARRIVAL_DAYS = 30
OFFERED_SECONDS = DAY


def require_open(core: Core, *, by_staff: bool) -> None:
    if not core.settings.allow_join:
        raise Problem("enrol-closed" if by_staff else "join-closed")


def is_open_to(core: Core, person: Person) -> bool:
    """Says whether a contact may be made at their address. A member without one needs it only to get the code."""
    return core.settings.allow_join or links.has_no_address(person)


async def add_member(
    core: Core, email: str, source: str, referral_code: str | None = None, by: AddedBy = joins.NOBODY
) -> bool:
    """Adds a member at Leat, or returns False if there was one already.

    A repeat is harmless, because Leat refuses it.
    """
    asked_at = core.clock()
    balance = None
    try:
        contact_uuid = await core.leat.create_contact(email, referral_code)
        balance = 0
    except Unknown:
        if not (found := await addresses.holder(core, email)):
            raise
        async with core.db.read() as db:
            if await roster.includes(db, found):  # Leat's lost answer was that they are a member already.
                return False
        contact_uuid = found
    except Refused as refusal:
        if refusal.code == Code.CONTACT_EXISTS:
            return False
        if referral_code:  # Leat does not say what it does with one that it does not know
            return await add_member(core, email, CHAT)
        raise
    async with core.db.write() as tx:
        await joins.add(tx, contact_uuid, source, core.clock(), confirmed=source == COUNTER, by=by)
        await roster.note_member(tx, contact_uuid, asked_at, balance)
    names.read_soon(core, contact_uuid)
    return True


async def enrol(core: Core, staff: Staff, email: str, shop_uuid: str | None = None) -> bool:
    require_open(core, by_staff=True)
    return await add_member(core, email, COUNTER, by=AddedBy(shop_uuid or staff.desk.shop_uuid, staff.id, staff.name))


async def keep_address(core: Core, user_id: int, email: str, *, leaving: str | None = None) -> str:
    """Stores the address and returns an id for a button, whose data is too short for an address.

    `leaving` is the contact that the user is linked to as they are asked about the address.
    """
    ticket = Ticket(core.code(16), user_id, core.clock() + OFFERED_SECONDS, AddressData(), leaving, email)
    async with core.db.write() as tx:
        await tickets.add(tx, ticket)
    return ticket.id


async def address_ticket(core: Core, user_id: int, ticket_id: str) -> Ticket[AddressData]:
    async with core.db.read() as db:
        ticket = await tickets.find_own(db, AddressData, ticket_id, user_id, core.clock())
    if not ticket:
        raise Problem("button-stale")
    return ticket


async def register_poster(core: Core, staff: Staff, name: str) -> str:
    """Stores a poster's name, and returns the id that its link carries.

    The name itself stays here, so that nobody can write into the report.
    """
    staff.require_manager()
    if len(name) > LONGEST_POSTER_NAME:
        raise Mistyped("poster-name-too-long", most=LONGEST_POSTER_NAME)
    poster_id = fingerprint(name.casefold())[:8]
    async with core.db.write() as tx:
        if await facts.get(tx, f"poster:{poster_id}") is None:
            await facts.put(tx, f"poster:{poster_id}", {"name": name})
    return poster_id


async def poster_name(core: Core, poster_id: str) -> str | None:
    async with core.db.read() as db:
        poster = await facts.get(db, f"poster:{poster_id}")
    return str(poster["name"]) if poster else None


async def arrive(
    core: Core, user_id: int, source: str, gift: str | None = None, referral_code: str | None = None
) -> None:
    """Remembers what brought the user, until they are linked or `ARRIVAL_DAYS` have passed.

    Each gift that they scan meanwhile waits for them, as does a friend's code.
    """
    async with core.db.write() as tx:
        now = core.clock()
        earlier = await tickets.latest(tx, ArrivalData, user_id, now)
        gifts = dict.fromkeys([*(earlier.data.gifts if earlier else ()), *([gift] if gift else ())])
        await tickets.withdraw(tx, user_id, ArrivalData)
        referral_code = referral_code or (earlier.data.referral_code if earlier else None)
        data = ArrivalData(source=source, gifts=list(gifts), referral_code=referral_code)
        await tickets.add(tx, Ticket(core.code(16), user_id, now + ARRIVAL_DAYS * DAY, data))


async def arrival_of(core: Core, user_id: int) -> Ticket[ArrivalData] | None:
    async with core.db.read() as db:
        return await tickets.latest(db, ArrivalData, user_id, core.clock())


def can_be_invited(core: Core, person: Person) -> bool:
    """Says whether a friend's code may count, which it does not for someone who has been linked before."""
    return core.settings.allow_join and not (person.contact_uuid or person.former_contact_uuid)


async def came_by(core: Core, person: Person) -> ArrivalData:
    return arrival.data if (arrival := await arrival_of(core, person.user_id)) else ArrivalData(source=CHAT, gifts=[])


def source_without_invitation(came: ArrivalData) -> str:
    return CHAT if came.source == FRIEND else came.source


async def join(core: Core, person: Person, email: str) -> None:
    """Adds the person as a member at Leat. Their source is a friend exactly if Leat is given the friend's code."""
    came = await came_by(core, person)
    if came.referral_code and can_be_invited(core, person):
        await add_member(core, email, FRIEND, came.referral_code)
    else:
        await add_member(core, email, source_without_invitation(came))

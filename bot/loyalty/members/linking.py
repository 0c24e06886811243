"""Ties a Telegram account to a Leat contact by a mailed code.

Members and strangers take the same path, so the replies tell nobody who is a member.
"""

from bot.durations import HOUR
from bot.leat import Code, Refused, Unavailable, Unknown
from bot.loyalty.contacts import links
from bot.loyalty.contacts.customers import Account
from bot.loyalty.core import Core
from bot.loyalty.kinds import token
from bot.loyalty.members import joining, moving, relinking, welcomes
from bot.loyalty.members.moving import Proven
from bot.loyalty.problems import Problem
from bot.loyalty.pseudonyms import pseudonym, user_pseudonym
from bot.loyalty.roster import names
from bot.required import required
from bot.store import anonymous_accounts, joins, operations, people, roster
from bot.store.database import Session
from bot.store.records.people import AwaitingCode, Person
from bot.store.records.welcomes import WelcomeData

CODE_SECONDS = 600
WINDOW_SECONDS = HOUR
TRIES = 5
SENDS_PER_USER = 5
SENDS_PER_USER_AND_ADDRESS = 4
ACCOUNTS_PER_ADDRESS = 4
"""An address allows this many users' shares, so that one stranger cannot lock its owner out."""

_ACCOUNT_FAULTS = (Code.NO_PORTAL, Code.ACCOUNT_INACTIVE, Code.PROGRAMME_INACTIVE)


def awaited_address(person: Person) -> str | None:
    """Returns the address whose code this person was last asked for, even if that code has expired."""
    return person.dialogue.email if isinstance(person.dialogue, AwaitingCode) else None


def awaits_a_code(person: Person, at: float) -> bool:
    return bool(awaited_address(person)) and at <= (person.dialogue_until or 0)


def has_agreed_to_leave(person: Person, at: float) -> bool:
    """Says whether the person has agreed to leave their account. That lasts as long as the code does."""
    dialogue = person.dialogue
    return isinstance(dialogue, AwaitingCode) and bool(dialogue.leaves_account) and awaits_a_code(person, at)


def wants_to_move(person: Person, at: float) -> bool:
    dialogue = person.dialogue
    return isinstance(dialogue, AwaitingCode) and bool(dialogue.may_move) and awaits_a_code(person, at)


async def send_code(
    core: Core,
    person: Person,
    email: str,
    key: str,
    *,
    join: bool = False,
    leave: bool = False,
    may_move: bool = False,
    message_id: int | None = None,
) -> bool:
    """Has a code mailed, and says whether Leat answered.

    It raises `WouldLeave` for someone with another account, unless they agree to `leave` it. With `may_move`, they
    decide once the address is proven whether everything goes with them.
    """
    if join and not joining.is_open_to(core, person):
        raise Problem("join-closed")
    await moving.require_none_open(core, person)
    if may_move or links.has_no_address(person):
        await moving.require_room(core, person, email)
    if not leave:
        await relinking.require_nothing_left_behind(core, person, email)
    user, address = _subjects(core, person, email)
    key = pseudonym(core, key)
    most = {
        user: SENDS_PER_USER,
        pseudonym(core, user + address): SENDS_PER_USER_AND_ADDRESS,
        address: SENDS_PER_USER_AND_ADDRESS * ACCOUNTS_PER_ADDRESS,
    }
    async with core.db.write() as tx:
        if await _used(core, tx, "try", user, key) >= TRIES:
            raise Problem("code-locked")
        for subject, allowed in most.items():
            if await _used(core, tx, "send", subject, key) >= allowed:
                raise Problem("code-too-many-sends")
            await people.add_event(tx, subject, "send", key, core.clock())
    is_answered = True
    try:
        if join:
            await _join(core, person, email)
        await core.leat.send_code(email)
    except Unavailable:
        await _give_back(core, key)
        raise
    except Refused as refusal:
        if refusal.code not in (Code.NO_CONTACT, Code.INVALID_INPUT):
            raise
    except Unknown:
        is_answered = False  # The mail may well be on its way, and the next screen can send another.
    earlier = person.dialogue
    since = earlier.since if isinstance(earlier, AwaitingCode) and earlier.email == email else message_id
    dialogue = AwaitingCode(email, since, leave or None, may_move or None)
    async with core.db.write() as tx:
        await people.change(tx, person, dialogue=dialogue, dialogue_until=core.clock() + CODE_SECONDS)
    return is_answered


async def confirm(core: Core, person: Person, email: str, code: str, key: str) -> WelcomeData | Proven:
    """Checks the mailed code and links the account, unless the person wants to keep what is on their own."""
    if core.clock() > (person.dialogue_until or 0):
        raise Problem("code-expired")
    # Asked first, because the code works once.
    keeps_an_account = await moving.has_an_account_to_keep(core, person)
    subjects = _subjects(core, person, email)
    counted_as = pseudonym(core, key)
    # The try is counted before Leat is asked, so that neither a race nor a crash earns an extra one.
    async with core.db.write() as tx:
        by_user, on_address = [await _used(core, tx, "try", subject, counted_as) for subject in subjects]
        if (left := min(TRIES - by_user, TRIES * ACCOUNTS_PER_ADDRESS - on_address) - 1) < 0:
            raise Problem("code-locked")
        for subject in subjects:
            await people.add_event(tx, subject, "try", counted_as, core.clock())
    try:
        contact_uuid = await core.leat.verify_code(email, code)
    except Unavailable:
        await _give_back(core, counted_as)
        raise
    except Refused as refusal:
        if refusal.code in _ACCOUNT_FAULTS:
            raise
        raise (Problem("code-wrong", left=left) if left else Problem("code-locked")) from None
    proven = Account(contact_uuid, email)
    async with core.db.write() as tx:
        await people.remove_events(tx, counted_as)
        if keeps_an_account and contact_uuid != person.contact_uuid:
            return await moving.after_the_proof(core, tx, person, proven, key)
        return await link(core, tx, person, proven, counted_as)


async def switch(core: Core, person: Person, ticket_id: str, key: str) -> WelcomeData:
    """Links the account that they have just proven, and leaves everything on the old one."""
    async with core.db.write() as tx:
        proven = await moving.take_proof(core, tx, person, ticket_id)
        return await link(core, tx, person, Account(required(proven.contact_uuid), proven.email), pseudonym(core, key))


async def unlink(core: Core, person: Person) -> None:
    if not person.stored:  # An old button must not bring back somebody who has erased their data.
        return
    async with core.db.write() as tx:
        await links.end(tx, person, core.clock())


async def link(core: Core, tx: Session, person: Person, account: Account, key: str) -> WelcomeData:
    """Links an account that is known to be theirs. Returns what became of any gift or invitation that waited."""
    now = core.clock()
    contact_uuid = account.contact_uuid
    await links.end_for_others(tx, contact_uuid, person.user_id, now, key)
    await links.end(tx, person, now)
    await people.change(tx, person, contact_uuid=contact_uuid, email=account.email, linked_at=now)
    await anonymous_accounts.note(tx, {contact_uuid: not account.email})
    for gift in await token.unclaimed(tx, contact_uuid, account.email):
        if not gift.contact_uuid:  # it stays theirs when the address passes on
            gift.contact_uuid = contact_uuid
            await operations.save(tx, gift)
        await token.deliver(tx, now, gift, person)
    welcome = await welcomes.settle_arrival(core, tx, person, key)
    await joins.confirm(tx, contact_uuid)
    await roster.note_member(tx, contact_uuid, now)
    names.read_soon(core, contact_uuid)
    return welcome


async def _join(core: Core, person: Person, email: str) -> None:
    try:
        await joining.join(core, person, email)
    except Unknown:
        pass  # It may yet be carried out, and the next screen can ask again.
    except Refused:
        raise Problem("address-refused" if person.contact_uuid else "join-refused") from None


def _subjects(core: Core, person: Person, email: str) -> tuple[str, str]:
    return user_pseudonym(core, person.user_id), pseudonym(core, f"address:{email}")


async def _used(core: Core, tx: Session, kind: str, subject: str, key: str) -> int:
    return await people.count_events(tx, subject, kind, core.clock() - WINDOW_SECONDS, but_for=key)


async def _give_back(core: Core, key: str) -> None:
    async with core.db.write() as tx:
        await people.remove_events(tx, key)

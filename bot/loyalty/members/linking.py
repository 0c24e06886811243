"""Ties a Telegram account to a Leat contact by a mailed code.

Members and strangers take the same path, so the replies tell nobody who is a member.
"""

from bot.durations import HOUR
from bot.leat import Code, Refused, Unavailable, Unknown
from bot.loyalty.core import Core
from bot.loyalty.kinds import token
from bot.loyalty.members import joining, relinking, welcomes
from bot.loyalty.problems import Problem
from bot.loyalty.pseudonyms import pseudonym, user_pseudonym
from bot.store import joins, operations, outbox, people, roster, tickets
from bot.store.database import Session
from bot.store.records.people import AwaitingCode, Person
from bot.store.records.tickets import CardData, OfferData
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


async def send_code(
    core: Core,
    person: Person,
    email: str,
    key: str,
    *,
    join: bool = False,
    leave: bool = False,
    message_id: int | None = None,
) -> bool:
    """Has a code mailed, and says whether Leat answered.

    It raises `WouldLeave` for someone with another account, unless they agree to `leave` it.
    """
    if join:
        joining.require_open(core, by_staff=False)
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
    dialogue = AwaitingCode(email, since, leave or None)
    async with core.db.write() as tx:
        await people.change(tx, person, dialogue=dialogue, dialogue_until=core.clock() + CODE_SECONDS)
    return is_answered


async def confirm(core: Core, person: Person, email: str, code: str, key: str) -> WelcomeData:
    """Checks the mailed code and links the account. Returns what became of any gift or invitation that waited."""
    if core.clock() > (person.dialogue_until or 0):
        raise Problem("code-expired")
    subjects = _subjects(core, person, email)
    key = pseudonym(core, key)
    # The try is counted before Leat is asked, so that neither a race nor a crash earns an extra one.
    async with core.db.write() as tx:
        by_user, on_address = [await _used(core, tx, "try", subject, key) for subject in subjects]
        if (left := min(TRIES - by_user, TRIES * ACCOUNTS_PER_ADDRESS - on_address) - 1) < 0:
            raise Problem("code-locked")
        for subject in subjects:
            await people.add_event(tx, subject, "try", key, core.clock())
    try:
        contact_uuid = await core.leat.verify_code(email, code)
    except Unavailable:
        await _give_back(core, key)
        raise
    except Refused as refusal:
        if refusal.code in _ACCOUNT_FAULTS:
            raise
        raise (Problem("code-wrong", left=left) if left else Problem("code-locked")) from None
    async with core.db.write() as tx:
        await people.remove_events(tx, key)
        await _link(core, tx, person, contact_uuid, email, key)
        welcome = await welcomes.settle_arrival(core, tx, person, key)
        await joins.confirm(tx, contact_uuid)
        await roster.note_member(tx, contact_uuid, core.clock())
    return welcome


async def unlink(core: Core, person: Person) -> None:
    if not person.stored:  # An old button must not bring back somebody who has erased their data.
        return
    async with core.db.write() as tx:
        await _unlink(tx, person, core.clock())


async def _link(core: Core, tx: Session, person: Person, contact_uuid: str, email: str, key: str) -> None:
    now = core.clock()
    previous = await people.find(tx, "contact_uuid", contact_uuid)
    if previous and previous.user_id != person.user_id:
        await _unlink(tx, previous, now)
        await outbox.post(tx, now, previous.user_id, "message", {"key": "link-replaced"}, key=f"replaced:{now}:{key}")
    await _unlink(tx, person, now)
    await people.change(tx, person, contact_uuid=contact_uuid, email=email, linked_at=now)
    for gift in await token.unclaimed(tx, contact_uuid, email):
        if not gift.contact_uuid:  # it stays theirs when the address passes on
            gift.contact_uuid = contact_uuid
            await operations.save(tx, gift)
        await token.deliver(tx, now, gift, person)


async def _unlink(tx: Session, person: Person, now: float) -> None:
    # The former contact is remembered, or an employee could unlink, credit it and link again.
    former = {"former_contact_uuid": person.contact_uuid, "former_email": person.email} if person.contact_uuid else {}
    cleared = dict.fromkeys(("contact_uuid", "email", "linked_at", "dialogue", "dialogue_until"))
    await people.change(tx, person, **former, **cleared)
    await tickets.withdraw(tx, person.user_id, OfferData)
    await tickets.cut_short(tx, person.user_id, CardData, now)


async def _join(core: Core, person: Person, email: str) -> None:
    try:
        await joining.join(core, person, email)
    except Unknown:
        pass  # It may yet be carried out, and the next screen can ask again.
    except Refused:
        raise Problem("join-refused") from None


def _subjects(core: Core, person: Person, email: str) -> tuple[str, str]:
    return user_pseudonym(core, person.user_id), pseudonym(core, f"address:{email}")


async def _used(core: Core, tx: Session, kind: str, subject: str, key: str) -> int:
    return await people.count_events(tx, subject, kind, core.clock() - WINDOW_SECONDS, but_for=key)


async def _give_back(core: Core, key: str) -> None:
    async with core.db.write() as tx:
        await people.remove_events(tx, key)

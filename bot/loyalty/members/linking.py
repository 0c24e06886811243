"""Ties a Telegram account to a Leat contact by a mailed code.

Members and strangers take the same path, so the replies tell nobody who is a member.
"""

from bot.durations import HOUR
from bot.leat import Code, Refused, Unavailable, Unknown
from bot.loyalty.core import Core, fingerprint
from bot.loyalty.kinds import token
from bot.loyalty.members import joining
from bot.loyalty.problems import Problem
from bot.store import joins, operations, outbox, people, tickets
from bot.store.database import Session
from bot.store.records.people import AwaitingCode, Person
from bot.store.records.tickets import ArrivalData, CardData, OfferData

CODE_SECONDS = 600
WINDOW_SECONDS = HOUR
TRIES = 5
SENDS_PER_USER = 5
SENDS_PER_USER_AND_ADDRESS = 4
ACCOUNTS_PER_ADDRESS = 4
"""An address allows this many users' shares, so that one stranger cannot lock its owner out."""

_ACCOUNT_FAULTS = (Code.NO_PORTAL, Code.ACCOUNT_INACTIVE, Code.PROGRAMME_INACTIVE)


def awaited_address(person: Person) -> str | None:
    """Returns the address whose code this person has been asked for."""
    return person.dialogue.email if isinstance(person.dialogue, AwaitingCode) else None


def awaits_a_code(person: Person, at: float) -> bool:
    return bool(awaited_address(person)) and at <= (person.dialogue_until or 0)


async def send_code(
    core: Core, person: Person, email: str, key: str, *, join: bool = False, message_id: int | None = None
) -> None:
    if join:
        joining.require_open(core, by_staff=False)
    user, address = _subjects(person, email)
    key = fingerprint(key)
    most = {
        user: SENDS_PER_USER,
        fingerprint(user + address): SENDS_PER_USER_AND_ADDRESS,
        address: SENDS_PER_USER_AND_ADDRESS * ACCOUNTS_PER_ADDRESS,
    }
    async with core.db.write() as tx:
        if await _used(core, tx, "try", user, key) >= TRIES:
            raise Problem("code-locked")
        for subject, allowed in most.items():
            if await _used(core, tx, "send", subject, key) >= allowed:
                raise Problem("code-too-many-sends")
            await people.add_event(tx, subject, "send", key, core.clock())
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
        pass  # The mail may well be on its way, and the next screen can send another.
    dialogue = person.dialogue if awaited_address(person) == email else AwaitingCode(email, message_id)
    async with core.db.write() as tx:
        await people.change(tx, person, dialogue=dialogue, dialogue_until=core.clock() + CODE_SECONDS)


async def confirm(core: Core, person: Person, email: str, code: str, key: str) -> list[Problem]:
    """Checks the mailed code and links the account.

    Returns why any gift that was waiting for this link could not be claimed.
    """
    if core.clock() > (person.dialogue_until or 0):
        raise Problem("code-expired")
    subjects = _subjects(person, email)
    key = fingerprint(key)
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
        await joins.confirm(tx, contact_uuid)
        return await _claim_gifts(core, tx, person, key)


async def unlink(core: Core, person: Person) -> None:
    async with core.db.write() as tx:
        await _unlink(tx, person)


async def _link(core: Core, tx: Session, person: Person, contact_uuid: str, email: str, key: str) -> None:
    now = core.clock()
    previous = await people.find(tx, "contact_uuid", contact_uuid)
    if previous and previous.user_id != person.user_id:
        await _unlink(tx, previous)
        await outbox.post(tx, now, previous.user_id, "message", {"key": "link-replaced"}, key=f"replaced:{now}:{key}")
    await _unlink(tx, person)
    await people.change(tx, person, contact_uuid=contact_uuid, email=email, linked_at=now)
    for gift in await token.unclaimed(tx, contact_uuid, email):
        if not gift.contact_uuid:  # it stays theirs when the address passes on
            gift.contact_uuid = contact_uuid
            await operations.save(tx, gift)
        await token.deliver(tx, now, gift, person)


async def _unlink(tx: Session, person: Person) -> None:
    # The former contact is remembered, or an employee could unlink, credit it and link again.
    former = {"former_contact_uuid": person.contact_uuid, "former_email": person.email} if person.contact_uuid else {}
    cleared = dict.fromkeys(("contact_uuid", "email", "linked_at", "dialogue", "dialogue_until"))
    await people.change(tx, person, **former, **cleared)
    await tickets.withdraw(tx, person.user_id, CardData, OfferData)


async def _claim_gifts(core: Core, tx: Session, person: Person, key: str) -> list[Problem]:
    now = core.clock()
    problems = []
    if arrival := await tickets.latest(tx, ArrivalData, person.user_id, now):
        await tickets.withdraw_one(tx, arrival.id)
        for number, gift in enumerate(arrival.data.gifts):
            try:
                await token.claim_gift(core, tx, person, gift, f"gift:{key}:{number}", now)
            except Problem as problem:
                problems.append(problem)
    return problems


async def _join(core: Core, person: Person, email: str) -> None:
    try:
        await joining.join(core, person, email)
    except Unknown:
        pass  # It may yet be carried out, and the next screen can ask again.
    except Refused:
        raise Problem("join-refused") from None


def _subjects(person: Person, email: str) -> tuple[str, str]:
    return fingerprint(f"user:{person.user_id}"), fingerprint(f"address:{email}")


async def _used(core: Core, tx: Session, kind: str, subject: str, key: str) -> int:
    return await people.count_events(tx, subject, kind, core.clock() - WINDOW_SECONDS, but_for=key)


async def _give_back(core: Core, key: str) -> None:
    async with core.db.write() as tx:
        await people.remove_events(tx, key)

"""Takes back what the check has written. It goes by what Leat shows now, so it can be repeated at any time."""

import asyncio
from collections.abc import Sequence
from contextlib import suppress

from bot.leat import Code, Refused, Unknown
from bot.leat.models import Contact
from bot.loyalty.contacts import addresses
from bot.loyalty.core import Core
from bot.loyalty.first_day import account, bookings
from bot.loyalty.first_day.bookings import Bookings
from bot.loyalty.journal.matching import LATE_WITHIN
from bot.loyalty.problems import unless_refused
from bot.required import required
from bot.store import facts, roster
from bot.store.records.first_day import Member

ROUNDS = 8
PAUSE_SECONDS = 2
"""Between two rounds, a write that had no answer may land."""


async def everything(books: Bookings) -> None:
    core = books.hold.core
    member = books.member
    contacts = await _contacts_now(core, member)
    await credits(books)
    await _vouchers(core, member, contacts)
    await _identifiers(core, member)
    await _birthday(core, member, contacts)
    is_awaiting = any(not each.is_found for each in member.awaited)
    if core.clock() - member.wrote_at > LATE_WITHIN:
        member.awaited = []
        is_awaiting = False
        _give_up_the_extras(member)
    if not (is_awaiting or member.booked or member.has_extras):
        member.awaited = []
        member.address = None
    await books.hold.save()


def _give_up_the_extras(member: Member) -> None:
    """Forgets what Leat has refused to remove for an hour. None of it is worth anything to a test member."""
    member.voucher_codes = []
    member.vouchers = []
    member.identifiers = []
    member.has_our_birthday = False


async def credits(books: Bookings) -> None:
    member = books.member
    for _ in range(ROUNDS):
        is_recent = books.hold.core.clock() - member.wrote_at < ROUNDS * PAUSE_SECONDS
        try:
            if await _book_back(books):
                continue
        except Refused:  # A merge may have just removed the contact.
            pass
        except Unknown:
            is_recent = True
        if not is_recent or not (member.booked or member.is_in_doubt):
            return
        await asyncio.sleep(PAUSE_SECONDS)


async def _book_back(books: Bookings) -> bool:
    """Books back what the check has put on one of the contacts. Returns whether there was anything."""
    core = books.hold.core
    member = books.member
    contacts = await _contacts_now(core, member)
    balances = {each.uuid: await core.leat.balance(each.uuid) for each in contacts}
    is_shared = any([await bookings.is_used_by_others(core, member, each) for each in contacts])
    total = sum(balances.values())
    may_differ_by = sum(abs(each.credits) for each in member.awaited)
    is_all_ours = not is_shared and abs(total - member.booked) <= may_differ_by
    if is_all_ours or not (is_shared or total):
        _go_by_the_balance(member, total)
    elif await _may_be_taken_back_already(core, member, contacts[0]):
        member.booked = 0  # A few credits too many do less harm than taking somebody's own.
    await books.hold.save()
    if is_all_ours:
        owed = next(((uuid, balance) for uuid, balance in balances.items() if balance), None)
    else:
        owed = (contacts[0].uuid, member.booked) if member.booked and not member.is_in_doubt else None
    if not owed:
        await _correct_the_roster(core, member, balances)
        return False
    await books.book(owed[0], -owed[1])
    return True


def _go_by_the_balance(member: Member, total: int) -> None:
    member.booked = total
    for each in member.awaited:
        each.is_in_the_balance = True


async def _may_be_taken_back_already(core: Core, member: Member, contact: Contact) -> bool:
    """Says whether a person may have done it in Leat's dashboard, or the database that a restore has replaced."""
    async with core.db.read() as db:
        if await facts.restored_at(db) >= member.wrote_at:
            return True
    return await bookings.is_corrected_by_hand(core, member, contact)


async def _correct_the_roster(core: Core, member: Member, balances: dict[str, int]) -> None:
    """The roster may have read a balance in the middle of the check, or a contact that was merged away since."""
    async with core.db.write() as tx:
        seen = [roster.Sighting(uuid, core.clock(), balance, has_traded=False) for uuid, balance in balances.items()]
        await roster.note(tx, seen)
        for uuid in member.contacts:
            if uuid not in balances:
                await roster.note_gone(tx, uuid)


async def _contacts_now(core: Core, member: Member) -> list[Contact]:
    """Reads the test member's contacts, the one at its address first. A merge may have removed some, or made one."""
    found = []
    # Otherwise a new contact at the address is somebody else's.
    if not member.contacts or any(each.is_a_merge for each in member.awaited):
        found.append(await addresses.unless_gone(core.leat.find_contact(required(member.address))))
    found += [await addresses.unless_gone(core.leat.contact(uuid)) for uuid in member.contacts]
    contacts = {each.uuid: each for each in found if each}
    member.contacts = [*dict.fromkeys([*member.contacts, *contacts])]
    return [*contacts.values()]


async def _vouchers(core: Core, member: Member, contacts: Sequence[Contact]) -> None:
    """Withdraws the vouchers. One whose reply was lost is found by its code, or among those of its holder."""
    if not member.voucher_codes:
        return
    found = [await unless_refused(core.leat.find_voucher(code), None) for code in member.voucher_codes]
    for contact in contacts:
        found += await unless_refused(core.leat.vouchers(contact.uuid), [])
    ours = [each.uuid for each in found if each and each.code in member.voucher_codes]
    with suppress(Refused):
        for uuid in dict.fromkeys([*member.vouchers, *ours]):
            await core.leat.withdraw_voucher(uuid)
        member.voucher_codes = []
        member.vouchers = []


async def _identifiers(core: Core, member: Member) -> None:
    for value in list(member.identifiers):
        try:
            await core.leat.delete_identifier(value)
        except Refused as refusal:
            if refusal.code != Code.NO_IDENTIFIER:
                continue
        member.identifiers.remove(value)


async def _birthday(core: Core, member: Member, contacts: Sequence[Contact]) -> None:
    if member.has_our_birthday:
        with suppress(Refused):
            for contact in contacts[:1]:
                await core.leat.update_contact(contact.uuid, birthdate="")
                if await account.saved_birthday(core, contact.uuid):
                    return
            member.has_our_birthday = False

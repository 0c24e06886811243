"""Joins without an address, adds the test member's, and sees what is left of the two accounts."""

import asyncio
from math import ceil

from bot.leat import Code, Refused
from bot.leat.models import Transaction
from bot.loyalty.contacts import addresses, join_identifiers
from bot.loyalty.first_day import account, history, taking_back
from bot.loyalty.first_day.trial import LONGEST_WAIT, Trial
from bot.loyalty.problems import unless_refused
from bot.loyalty.pseudonyms import address_pseudonym
from bot.required import required
from bot.store.records.first_day import Awaited

ON_THE_NAMED = 1
ON_THE_ANONYMOUS = 2


async def try_it(trial: Trial) -> None:
    await taking_back.credits(trial.books)
    if trial.member.booked or not await trial.holds_only_our_credits():  # A merge cannot be undone.
        return trial.skip("first-day-has-history")
    identifier = join_identifiers.of(trial.core, -trial.core.random.getrandbits(60))
    named = trial.contact_uuid
    if not (anonymous := await _join(trial, identifier)):
        return trial.find("joining", "refused")
    trial.find("joining", "works")
    rows = [
        required(await trial.books.book(named, ON_THE_NAMED)),
        required(await trial.books.book(anonymous, ON_THE_ANONYMOUS)),
    ]
    held = await trial.leat.balance(named) + await trial.leat.balance(anonymous)
    if not await _claim(trial, anonymous, held):
        return trial.find("claim", "refused")
    began_at = trial.core.clock()
    survivor, _ = await trial.wait_for(lambda: _survivor(trial, named, anonymous, identifier))
    if not survivor:
        return trial.find("claim", "slow", count=LONGEST_WAIT)
    trial.contact_uuid = survivor
    trial.member.contacts = [*dict.fromkeys([*trial.member.contacts, survivor])]
    await _balance(trial, held, began_at)
    trial.find("survivor", {named: "named", anonymous: "anonymous"}.get(survivor, "neither"))
    await _former(trial, named if survivor == anonymous else anonymous)
    return await _past(trial, rows)


async def _join(trial: Trial, identifier: str) -> str | None:
    if not await account.make_identifier(trial, identifier):
        return None
    try:
        contact_uuid = await trial.leat.create_anonymous_contact(identifier)
    except Refused as refusal:
        if refusal.code == Code.USAGE_LIMIT:  # The account is full, which says nothing about joining.
            raise
        return None
    trial.member.contacts.append(contact_uuid)
    if listed := (await trial.leat.contact(contact_uuid)).listed_address:
        trial.member.address_keys.append(address_pseudonym(trial.core, listed))
    return contact_uuid


async def _claim(trial: Trial, anonymous: str, held: int) -> bool:
    for credits in (ON_THE_NAMED, held - ON_THE_NAMED):  # Leat may move either balance by a row of its own.
        trial.member.awaited.append(Awaited(credits=credits, is_a_merge=True, is_in_the_balance=True))
    await trial.books.note_a_write()
    try:
        await trial.leat.claim_contact(anonymous, required(trial.member.address))
    except Refused:
        return False
    return True


async def _survivor(trial: Trial, named: str, anonymous: str, identifier: str) -> str | None:
    """Returns the contact at the address, once any sign shows that the two have become one."""
    holder = await addresses.holder(trial.core, required(trial.member.address))
    if holder != named:
        return holder
    former = await addresses.unless_gone(trial.leat.contact(anonymous))
    card = await unless_refused(trial.leat.find_identifier(identifier), None)
    is_still_there = former and former.uuid == anonymous and card and card.contact and card.contact.uuid == anonymous
    return None if is_still_there else holder


async def _balance(trial: Trial, held: int, began_at: float) -> None:
    async def whole() -> bool | None:
        return await trial.leat.balance(trial.contact_uuid) >= held or None

    is_whole, _ = await trial.wait_for(whole)
    seconds = max(1, ceil(trial.core.clock() - began_at))
    trial.find("claim", "kept" if is_whole else "lost", count=seconds)


async def _former(trial: Trial, contact_uuid: str) -> None:
    if not (former := await addresses.unless_gone(trial.leat.contact(contact_uuid))):
        return trial.find("former", "unknown")
    return trial.find("former", "followed" if former.uuid == trial.contact_uuid else "emptied")


async def _past(trial: Trial, rows: list[Transaction]) -> None:
    if trial.lag is None:
        return
    await asyncio.sleep(trial.lag)
    listed = [await history.listed(trial, row.uuid) for row in rows]
    is_kept = all(row and row.belongs_to(trial.contact_uuid, trial.member.address) for row in listed)
    trial.find("past", "kept" if is_kept else "lost")

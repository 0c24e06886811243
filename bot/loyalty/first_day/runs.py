"""Starts the check from the chat or the command line, takes its steps, and finishes what an interruption has left."""

import asyncio
from collections.abc import Awaitable, Callable
from contextlib import suppress
from dataclasses import dataclass

from bot.leat import LeatError, Refused, Unknown
from bot.leat.budget import Priority, priority
from bot.leat.models import Contact
from bot.loyalty import patience
from bot.loyalty.contacts import addresses
from bot.loyalty.core import Core
from bot.loyalty.first_day import (
    account,
    bookings,
    corrections,
    history,
    holding,
    joining,
    taking_back,
    tokens,
    vouchers,
)
from bot.loyalty.first_day.bookings import Bookings
from bot.loyalty.first_day.holding import Busy, Hold
from bot.loyalty.first_day.trial import Trial
from bot.loyalty.problems import Problem, explain
from bot.loyalty.pseudonyms import address_pseudonym
from bot.loyalty.shop.access import Staff
from bot.required import required
from bot.store import first_day, outbox, processes
from bot.store.records.first_day import Member, Record, Run

MADE_UP_ADDRESSES = tuple(f"first-day-test{number or ''}@example.com" for number in range(20))
"""Their domain is reserved, so no mail from Leat's automations reaches anybody."""
STARTS_WITHIN = 600
"""A run that was asked for longer ago, such as one in a backup, does not start by itself."""
STOPPED = "first-day-stopped"

_TRIALS: dict[str, Callable[[Trial], Awaitable[None]]] = {
    "history": history.try_it,
    "corrections": corrections.try_it,
    "tokens": tokens.try_it,
    "vouchers": vouchers.try_it,
    "account": account.try_it,
    "joining": joining.try_it,
}
STEPS = ("member", *_TRIALS, "back")
"""Each has a message `step-NAME`."""


class InUse(Problem):
    """Says that the contact is more than a test member."""


@dataclass(frozen=True, slots=True)
class Plan:
    address: str
    shop: str
    is_new: bool
    tries_joining: bool


def steps(core: Core) -> list[str]:
    return [step for step in STEPS if step != "joining" or core.settings.join_without_email]


async def record(core: Core) -> Record:
    async with core.db.read() as db:
        return await first_day.read(db)


async def plan(core: Core, address: str) -> Plan:
    """Says what a run would do, or why there can be none. It writes nothing."""
    _, shop = await _shop(core)
    member = (await record(core)).member_at(address_pseudonym(core, address))
    contact = await _unused_contact(core, address, member)
    return Plan(address, shop, is_new=not contact, tries_joining=core.settings.join_without_email)


async def plan_for(core: Core, staff: Staff, address: str | None) -> Plan:
    """Plans a run at this address, or else at the first made-up one that can be used."""
    staff.require_manager(of_main_group=True)
    planning = plan(core, address) if address else _plan_with_a_made_up_address(core)
    return await patience.in_time(planning, 2 * patience.LONGEST_SECONDS)


async def _plan_with_a_made_up_address(core: Core) -> Plan:
    for address in MADE_UP_ADDRESSES[:-1]:
        with suppress(InUse):
            return await plan(core, address)
    return await plan(core, MADE_UP_ADDRESSES[-1])


async def _shop(core: Core) -> tuple[str, str]:
    shops = await core.catalogue.shops.fresh()
    uuid = core.settings.leat_shop_uuid or (next(iter(shops)) if len(shops) == 1 else None)
    if not uuid or uuid not in shops:
        raise Problem("leat-1008" if uuid else "first-day-no-shop")
    return uuid, shops[uuid]


async def _unused_contact(core: Core, address: str, member: Member | None) -> Contact | None:
    """Returns the contact at the address, if there is one, and refuses one that is more than a test member."""
    if not (contact := await addresses.unless_gone(core.leat.find_contact(address))):
        return None
    if await bookings.is_linked(core, contact.uuid):
        raise InUse("first-day-linked")
    member = member.model_copy(deep=True) if member else Member(address_keys=[])
    if await bookings.is_used_by_others(core, member, contact):
        raise InUse("first-day-has-history")
    if await core.leat.balance(contact.uuid) and not member.is_open:
        raise InUse("first-day-has-history")
    if contact.uuid not in member.contacts and await bookings.looks_like_a_customer(core, contact):
        raise InUse("first-day-a-customer")
    return contact


async def ask(core: Core, staff: Staff, run_id: str, address: str, chat_id: int, thread_id: int | None) -> None:
    """Has the bot's timer run the check, and show it in this chat."""
    staff.require_manager(of_main_group=True)
    now = core.clock()
    async with core.db.write() as tx:
        stored = await first_day.read(tx)
        if stored.run and stored.run.id == run_id:
            raise Problem("already-decided")
        if holding.is_held(core, stored) or (stored.run and stored.run.stage != "ended"):
            raise Busy
        stored.run = _new_run(core, run_id, address)
        stored.run.chat_id = chat_id
        stored.run.thread_id = thread_id
        stored.holder = None
        await first_day.write(tx, stored)
        await outbox.post_receipt(tx, now, chat_id, thread_id, f"{holding.VIEW}:{run_id}", holding.VIEW)
        await processes.hasten_timer(tx, first_day.TIMER, now)


def _new_run(core: Core, run_id: str, address: str) -> Run:
    return Run(id=run_id, asked_at=core.clock(), address=address, address_key=address_pseudonym(core, address))


async def carry_on(core: Core) -> None:
    """Runs what was asked for in the chat, and takes back what is left. It is a timer."""
    stored = await record(core)
    if not _is_unfinished(stored):
        return
    with suppress(Busy), priority(Priority.BULK):
        async with holding.held(core) as hold:
            run = required(hold.record.run)
            if _waits_for_the_bot(core, run):
                await _take_steps(hold, run)
            await _finish(hold)


def _waits_for_the_bot(core: Core, run: Run | None) -> bool:
    return bool(run and run.stage == "asked" and core.clock() - run.asked_at < STARTS_WITHIN)


def _is_unfinished(stored: Record) -> bool:
    return bool(stored.run and stored.run.stage != "ended") or any(each.is_open for each in stored.members)


async def run_here(core: Core, address: str, on_change: Callable[[Record], None]) -> Record:
    """Runs the check in this process."""
    with priority(Priority.BULK):
        async with holding.held(core, on_change) as hold:
            if hold.record.run and hold.record.run.stage != "ended":
                raise Busy
            hold.record.run = _new_run(core, core.code(16), address)
            await _take_steps(hold, hold.record.run)
            await _finish(hold)
    return hold.record


async def finish_here(core: Core, on_waiting: Callable[[], None] = lambda: None) -> Record | None:
    """Takes back what an interrupted run has left, if any has.

    If another process seems to be at work, it waits to see whether that one is alive.
    """
    stored = await record(core)
    if not _is_unfinished(stored):
        return None
    if _waits_for_the_bot(core, stored.run):
        raise Busy
    if holding.is_held(core, stored) and stored.holder != core.process_id:
        on_waiting()
        await asyncio.sleep(holding.HELD_SECONDS)
    async with holding.held(core) as hold:
        await _finish(hold)
    return hold.record


async def _take_steps(hold: Hold, run: Run) -> None:
    run.stage = "running"
    await hold.save(and_show=True)
    try:
        trial = await _prepare(hold, run)
        for step in steps(hold.core)[1:-1]:
            run.step = step
            await hold.save(and_show=True)
            await _try(trial, step)
    except Busy:
        raise
    except (Problem, LeatError) as error:
        problem = explain(error)
        run.problem = problem.key
        run.problem_values = problem.values
    run.step = STEPS[-1]
    await hold.save(and_show=True)


async def _try(trial: Trial, step: str) -> None:
    try:
        await _TRIALS[step](trial)
    except Refused as refusal:
        if not trial.run.findings:  # Leat books nothing at all here.
            raise
        problem = explain(refusal)
        trial.skip(problem.key, **problem.values)


async def _prepare(hold: Hold, run: Run) -> Trial:
    core = hold.core
    address = required(run.address)
    shop_uuid, _ = await _shop(core)
    member = hold.record.member_at(run.address_key)
    contact = await _unused_contact(core, address, member)
    if not member:
        member = Member(address_keys=[run.address_key])
        hold.record.members.append(member)
    if member.is_open:
        await taking_back.everything(Bookings(hold, member))
    books = Bookings(hold, member, is_an_experiment=True)
    member.is_made_here = not contact or (member.is_made_here and contact.uuid in member.contacts)
    member.tested_at = core.clock.wall()
    member.address = address
    member.shop_uuid = shop_uuid
    member.contacts = [contact.uuid] if contact else []
    await books.note_a_write()
    contact_uuid = contact.uuid if contact else await _create(core, address)
    member.contacts = [contact_uuid]
    return Trial(books, run, contact_uuid)


async def _create(core: Core, address: str) -> str:
    try:
        return await core.leat.create_contact(address)
    except Unknown:
        return (await core.leat.find_contact(address)).uuid


async def _finish(hold: Hold) -> None:
    """Takes back what it can, and ends the run. Whatever Leat does not allow now stays on record for later."""
    run = required(hold.record.run)
    before = _what_is_left(hold.record)
    for member in hold.record.members:
        if member.is_open:
            with suppress(LeatError):
                await taking_back.everything(Bookings(hold, member))
    has_changed = run.stage != "ended" or before != _what_is_left(hold.record)
    if run.step != STEPS[-1]:
        run.problem = STOPPED
    run.stage = "ended"
    run.address = None
    await hold.save(and_show=has_changed)


def _what_is_left(stored: Record) -> list[tuple[int, bool, bool]]:
    return [(each.booked, each.has_extras, each.is_in_doubt) for each in stored.members]

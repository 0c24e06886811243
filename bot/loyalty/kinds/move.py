"""Makes one account of the customer's own and the one at an address that they have just proven.

Leat does it in its own time and for good, and does not say beforehand which of the two contacts will be left.
"""

from abc import abstractmethod

from bot.durations import DAY, MINUTE
from bot.leat.models import Contact
from bot.loyalty.contacts import addresses, links
from bot.loyalty.contacts.customers import Account, account_of
from bot.loyalty.core import Core
from bot.loyalty.journal import entries, merged
from bot.loyalty.journal.rules import Asker, Booking, Column, CustomerPolicy, Hold, Outcome, Rules, Search
from bot.loyalty.kinds import holdings, move_check
from bot.loyalty.kinds.base import customers_operation
from bot.loyalty.problems import Problem
from bot.loyalty.shop import access
from bot.required import required
from bot.store import anonymous_accounts, moves, operations, past_links, people, roster
from bot.store.database import Session
from bot.store.records.operation_parts import Move
from bot.store.records.operations import FAILED, OPEN, Kind, Operation, State
from bot.store.records.people import Person

APPROVAL_SECONDS = 3 * DAY
"""A merge waits this long for a manager, which covers a weekend."""


async def request(core: Core, tx: Session, person: Person, proven: Account, key: str, at: float) -> Operation:
    """Enters the move in the caller's transaction. `at` is when the address was proven."""
    own = account_of(person)
    kind = Kind.MERGE if own.email else Kind.ADDRESS
    move = Move(
        source_uuid=own.contact_uuid,
        destination_uuid=proven.contact_uuid,
        old_address=own.email,
        new_address=proven.email,
    )
    shop_uuid = core.settings.leat_shop_uuid or ""  # A move concerns no shop, so it can come before one is chosen.
    op = customers_operation(kind, person, key=key, created_at=core.clock(), shop_uuid=shop_uuid, move=move)
    return await entries.enter(core, tx, op, entries.Timing(core.clock(), at))


async def require_none_open(core: Core, db: Session, *contacts: str | None) -> None:
    for op in await merged.unfinished_moves(core, db, *contacts):
        if op.state in OPEN:
            raise Problem("move-under-way", ref=op.ref)


async def require_room(core: Core, db: Session, address: str | None, *contacts: str | None) -> None:
    """Refuses a move to this address while an earlier one could be mistaken for it, or may yet bring something."""
    await require_none_open(core, db, *contacts)
    for op in await merged.unfinished_moves(core, db, *contacts):
        if op.state == State.DONE or op.move.new_address != address:
            raise Problem("move-still-watched", ref=op.ref)


async def _is_still_theirs(core: Core, tx: Session, op: Operation) -> None:
    person = await people.find(tx, "user_id", op.actor_id)
    if not person or person.contact_uuid != op.move.source_uuid:
        raise Problem("move-not-theirs")


async def _hold_for_a_manager(core: Core, tx: Session, op: Operation) -> Hold:
    if not await access.main_chat(core, tx):
        raise Problem("live-not-yet")
    return Hold("merge", seconds=APPROVAL_SECONDS)


async def _at_the_new_address(core: Core, op: Operation) -> Contact | None:
    """Finds the contact by the proven address, or by its uuid if that address has been changed since."""
    address = op.move.new_address
    found = await addresses.unless_gone(core.leat.find_contact(address)) if address else None
    return found or await addresses.unless_gone(core.leat.contact(required(op.move.destination_uuid)))


async def _went_elsewhere(core: Core, op: Operation, survivor: str) -> bool:
    """Says whether the old uuid leads to a third contact, as after a merge that the bot does not know of."""
    source = await addresses.unless_gone(core.leat.contact(required(op.move.source_uuid)))
    return source is not None and source.uuid not in (op.move.source_uuid, survivor)


async def _has_a_successor(core: Core, op: Operation) -> bool:
    """Says whether the customer has asked for another move since, which then answers for their account."""
    async with core.db.read() as db:
        later = await operations.entered_after(db, op)
    return any(core.kinds[each.kind].books == Booking.MOVE and each.state not in FAILED for each in later)


class Moving(Rules):
    asked_by = Asker.CUSTOMER
    customer = CustomerPolicy.FIXED
    books = Booking.MOVE
    counts_as = Column.NONE
    patience = DAY
    takes_tag = False
    resend_is_safe = False
    exempt_from = ()

    @property
    def usual_seconds(self) -> float:
        return 10 * MINUTE

    async def enter(self, core: Core, tx: Session, op: Operation) -> None:
        await require_room(core, tx, op.move.new_address, op.move.source_uuid, op.move.destination_uuid)

    async def look(self, core: Core, op: Operation) -> None:
        move = op.move
        if await addresses.is_merged_away(core, required(move.source_uuid)):
            raise Problem("account-gone")
        if not move.new_address or await addresses.holder(core, move.new_address) != move.destination_uuid:
            raise Problem("move-address-changed")
        await holdings.note_before(core, move)
        move.had_an_identifier = await addresses.has_an_identifier(core, required(move.source_uuid))

    async def write(self, core: Core, op: Operation) -> Outcome:
        await self.ask_leat(core, op.move)
        return Outcome(is_to_come=True)

    @abstractmethod
    async def ask_leat(self, core: Core, move: Move) -> None: ...

    async def search(self, core: Core, op: Operation) -> Search:
        if op.state == State.DONE or (op.is_watched and await _has_a_successor(core, op)):
            return Search()
        # In this order, the contact at the address is the one that the merge has left there.
        is_merged_away = await merged.has_gone(core, required(op.move.source_uuid), [op])
        survivor = await _at_the_new_address(core, op)
        has_ended = survivor and (is_merged_away or survivor.uuid == op.move.source_uuid)
        if survivor and has_ended and not await _went_elsewhere(core, op, survivor.uuid):
            return Search(Outcome(proof="fit", survivor=survivor.uuid))
        # The history of the contact that goes may go with it.
        await holdings.note_trade(core, op.move, op.move.source_uuid, op.move.destination_uuid)
        return Search()

    async def finish(self, core: Core, tx: Session, op: Operation) -> None:
        move = op.move
        survivor = required(op.contact_uuid)
        both = (required(move.source_uuid), required(move.destination_uuid))
        await _move_the_link(core, tx, op, both)
        if op.email and move.new_address:
            await moves.readdress_tickets(tx, op.email, move.new_address)
        # Their callers hold these two in memory, and save them.
        held = [op.ref, op.settling.late_of or op.ref]
        for gone in set(both) - {survivor}:
            await moves.move_records(tx, gone, survivor, held)
        await anonymous_accounts.note(tx, {survivor: False})
        await roster.note(tx, [roster.Sighting(survivor, core.clock())])
        op.email = move.new_address
        op.settling.to_check = True
        op.due_at = core.clock()
        await entries.record(core, tx, op, quietly=True)

    async def ended(self, core: Core, tx: Session, op: Operation) -> None:
        if op.state in FAILED and op.approval.held_for and op.error != "ended-withdrawn":
            await move_check.tell(core, tx, op, op.private_chat_id)

    async def check(self, core: Core, op: Operation) -> None:
        await move_check.run(core, op)


async def _move_the_link(core: Core, tx: Session, op: Operation, both: tuple[str, str]) -> None:
    """Links the survivor to whoever has proven its address most recently, and to nobody else."""
    asker = await people.find(tx, "user_id", op.actor_id)
    holder = asker if asker and asker.contact_uuid in both else await people.find(tx, "contact_uuid", both[1])
    for contact_uuid in {*both, required(op.contact_uuid)}:
        await links.end_for_others(tx, contact_uuid, holder.user_id if holder else None, core.clock(), contact_uuid)
    if holder:
        await past_links.keep_of(tx, holder.user_id)
        await people.change(tx, holder, contact_uuid=op.contact_uuid, email=op.move.new_address or holder.email)


class AddAddress(Moving):
    """Has Leat claim an anonymous contact. The code went to a contact at the address, so that is a merge too."""

    kind = Kind.ADDRESS
    guards = (_is_still_theirs,)

    async def ask_leat(self, core: Core, move: Move) -> None:
        await core.leat.claim_contact(required(move.source_uuid), required(move.new_address))


class Merge(Moving):
    kind = Kind.MERGE
    guards = (_is_still_theirs, _hold_for_a_manager)

    async def ask_leat(self, core: Core, move: Move) -> None:
        await core.leat.merge_contacts(required(move.source_uuid), required(move.destination_uuid))

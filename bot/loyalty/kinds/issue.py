"""Issues the voucher that an announcement carries.

Leat refuses a second one under the same code, so it is made once.
"""

from itertools import count

from bot.durations import DAY
from bot.leat import Code, Refused
from bot.leat.models import Voucher
from bot.loyalty.core import ALPHABET, Core
from bot.loyalty.journal import entries, settling
from bot.loyalty.journal.rules import Asker, Booking, Column, CustomerPolicy, Outcome, Rules, Search
from bot.loyalty.problems import Problem, unless_refused_with
from bot.loyalty.pseudonyms import keyed_hash
from bot.loyalty.shop import access
from bot.required import required
from bot.store import campaigns, deliveries, operations, people
from bot.store.database import Session
from bot.store.operations import Issued
from bot.store.records.campaigns import Campaign, Stage
from bot.store.records.operations import Kind, Operation, State
from bot.store.records.people import Person

CODE_LENGTH = 10
WITHDRAWN = "ended-with-its-announcement"


async def issue_voucher(core: Core, tx: Session, campaign: Campaign, person: Person) -> Operation:
    """Enters an operation that issues a voucher, or finds the one for this campaign and contact.

    One that was withdrawn, or refused before a manager resumed the campaign, is followed by another for the same code.
    """
    terms = campaign.terms
    now = core.clock()
    key = first_key = f"{_key_prefix(campaign)}{person.contact_uuid}"
    attempts = count(2)
    while (earlier := await operations.find(tx, "key", key)) and _is_void(earlier, campaign):
        key = f"{first_key}:{next(attempts)}"
    op = Operation(key=key, kind=Kind.ISSUE, shop_uuid=required(core.settings.leat_shop_uuid), created_at=now)
    op.chat_id = await access.main_chat(core, tx)
    op.actor_name = terms.actor_name
    op.by_manager = True
    op.contact_uuid = person.contact_uuid
    op.email = person.email
    op.target = terms.promotion_uuid
    op.title = terms.promotion_name
    op.item.code = _code(core, first_key)
    op.routing.private_only = True  # The campaign's message speaks for it.
    return await entries.enter(core, tx, op, entries.Timing(now, now))


def _key_prefix(campaign: Campaign) -> str:
    return f"issue:{campaign.ref}:"


def was_withdrawn(op: Operation) -> bool:
    """Says whether the operation ended without Leat's refusal or a manager's, so that it may be asked for again."""
    return op.error in (WITHDRAWN, "ended-waiting", settling.LANDED_LATE)


def _is_void(op: Operation, campaign: Campaign) -> bool:
    return was_withdrawn(op) or (op.state == State.REFUSED and op.created_at < campaign.terms.watched_since)


async def counted(db: Session, campaign: Campaign) -> Issued:
    promotion = required(campaign.terms.promotion_uuid)
    return await operations.issued_under(
        db, promotion, _key_prefix(campaign), campaign.created_at, settling.LANDED_LATE
    )


async def _campaign_of(db: Session, op: Operation) -> Campaign:
    asked = required(await operations.find(db, "ref", op.settling.late_of)) if op.settling.late_of else op
    return required(await campaigns.find(db, "ref", asked.key.split(":")[1]))


async def _is_still_wanted(core: Core, tx: Session, op: Operation) -> None:
    """Refuses a voucher whose message is not going to follow. It runs before every write, a repeated one too."""
    campaign = await _campaign_of(tx, op)
    if op.settling.restored_from and op.was_decided and campaign.terms.reason != "stopped-by":
        return  # Only the restore has stopped it, and a manager wants this voucher made.
    person = await people.find(tx, "contact_uuid", op.contact_uuid)
    is_awaited = person and person.wants_news and await deliveries.waits_for(tx, campaign.id, person.user_id)
    if campaign.state != Stage.SENDING or not is_awaited:
        raise Problem(WITHDRAWN)


def _code(core: Core, key: str) -> str:
    return "".join(ALPHABET[byte % len(ALPHABET)] for byte in keyed_hash(core, key)[:CODE_LENGTH])


def _outcome(voucher: Voucher) -> Outcome:
    return Outcome(starts_at=voucher.starts_at, expires_at=voucher.expires_at)


async def _find(core: Core, op: Operation) -> Outcome | None:
    voucher = await unless_refused_with(Code.NO_VOUCHER, core.leat.find_voucher(required(op.item.code)))
    return _outcome(voucher) if voucher else None


async def _has_a_successor(core: Core, op: Operation) -> bool:
    """Says whether a later operation has asked for the same code, and so answers for it."""
    async with core.db.read() as db:
        return any(each.item.code == op.item.code for each in await operations.entered_after(db, op))


class Issue(Rules):
    kind = Kind.ISSUE
    asked_by = Asker.CAMPAIGN
    customer = CustomerPolicy.FIXED
    books = Booking.VOUCHER
    counts_as = Column.NONE
    patience = DAY
    takes_tag = False
    resend_is_safe = True
    guards = (_is_still_wanted,)
    exempt_from = ()

    async def look(self, core: Core, op: Operation) -> None:
        pass

    async def write(self, core: Core, op: Operation) -> Outcome:
        terms = required(op.target), required(op.item.code), required(op.contact_uuid)
        try:
            return _outcome(await core.leat.create_voucher(*terms))
        except Refused:
            # Leat refuses a repeat if an earlier attempt has landed since the search.
            was_asked_before = op.may_have_landed or op.key.count(":") > 2
            if was_asked_before and (found := await _find(core, op)):
                return found
            raise

    async def search(self, core: Core, op: Operation) -> Search:
        if op.state == State.DONE or (op.is_watched and await _has_a_successor(core, op)):
            return Search()
        return Search(await _find(core, op))

    async def ended(self, core: Core, tx: Session, op: Operation) -> None:
        campaign = await _campaign_of(tx, op)
        if campaign.state != Stage.SENDING:  # Nothing else would correct its count of vouchers.
            await campaigns.show(tx, campaign, core.clock())

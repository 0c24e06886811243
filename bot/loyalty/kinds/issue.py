"""Issues the voucher that an announcement carries.

Leat refuses a second one under the same code, so it is made once.
"""

import hmac

from bot.durations import DAY
from bot.leat import Code, Refused
from bot.leat.models import Voucher
from bot.loyalty.core import ALPHABET, Core
from bot.loyalty.journal import entries
from bot.loyalty.journal.rules import Asker, Booking, Column, CustomerPolicy, Outcome, Rules, Search
from bot.loyalty.shop import access
from bot.required import required
from bot.store.database import Session
from bot.store.records.campaigns import Campaign
from bot.store.records.operations import Kind, Operation, State
from bot.store.records.people import Person

CODE_LENGTH = 10


async def issue_voucher(core: Core, tx: Session, campaign: Campaign, person: Person) -> Operation:
    """Enters an operation that issues a voucher, or finds the one for this campaign and contact."""
    terms = campaign.terms
    now = core.clock()
    key = f"issue:{campaign.ref}:{person.contact_uuid}"
    op = Operation(key=key, kind=Kind.ISSUE, shop_uuid=required(core.settings.leat_shop_uuid), created_at=now)
    op.chat_id = await access.main_chat(core, tx)
    op.actor_name = terms.actor_name
    op.by_manager = True
    op.contact_uuid = person.contact_uuid
    op.email = person.email
    op.target = terms.promotion_uuid
    op.title = terms.promotion_name
    op.item.code = _code(core, key)
    op.routing.private_only = True  # The campaign's message speaks for it.
    return await entries.enter(core, tx, op, entries.Timing(now, now))


def _code(core: Core, key: str) -> str:
    """Derives the voucher's code from the key and a secret.

    It is the same after a restore, and nobody can work it out without the secret.
    """
    digest = hmac.digest(core.settings.webhook_secret.encode(), key.encode(), "sha256")
    return "".join(ALPHABET[byte % len(ALPHABET)] for byte in digest[:CODE_LENGTH])


def _outcome(voucher: Voucher) -> Outcome:
    return Outcome(expires_at=voucher.expiration_date.timestamp() if voucher.expiration_date else None)


async def _find(core: Core, op: Operation) -> Outcome | None:
    try:
        voucher = await core.leat.find_voucher(required(op.item.code))
    except Refused as refusal:
        if refusal.code != Code.NO_VOUCHER:
            raise
        return None
    return _outcome(voucher)


class Issue(Rules):
    kind = Kind.ISSUE
    asked_by = Asker.CAMPAIGN
    customer = CustomerPolicy.FIXED
    books = Booking.VOUCHER
    counts_as = Column.NONE
    patience = DAY
    takes_tag = False
    resend_is_safe = True
    guards = ()
    exempt_from = ()

    async def look(self, core: Core, op: Operation) -> None:
        pass

    async def write(self, core: Core, op: Operation) -> Outcome:
        terms = required(op.target), required(op.item.code), required(op.contact_uuid)
        try:
            return _outcome(await core.leat.create_voucher(*terms))
        except Refused:
            # Leat refuses a repeat if the earlier attempt has landed since the search.
            if op.may_have_landed and (found := await _find(core, op)):
                return found
            raise

    async def search(self, core: Core, op: Operation) -> Search:
        return Search() if op.state == State.DONE else Search(await _find(core, op))

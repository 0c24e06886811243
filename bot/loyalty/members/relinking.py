"""Keeps a linked customer from leaving their account unawares."""

from bot.leat import Code, LeatError, Refused
from bot.loyalty import patience
from bot.loyalty.contacts.customers import account_of
from bot.loyalty.core import Core
from bot.loyalty.members import accounts
from bot.store.records.people import Person


class WouldLeave(Exception):
    """Reports the account that a new link would leave behind. `balance` is None if Leat did not tell it."""

    def __init__(self, email: str, balance: int | None) -> None:
        super().__init__("the customer has to agree first")
        self.email = email
        self.balance = balance


async def require_nothing_left_behind(core: Core, person: Person, email: str) -> None:
    """Refuses if the person has an account, and the address is not that account's. One without any takes it on."""
    if not person.contact_uuid:
        return
    known = await patience.result_of(patience.in_time(accounts.profile(core, account_of(person))))
    if isinstance(known, Refused) and known.code == Code.NO_CONTACT:
        return  # The account has been merged away or deleted.
    own = person.email
    balance = None
    if not isinstance(known, LeatError):
        own = known.email or own
        balance = known.balance
    if own and email != own:
        raise WouldLeave(own, balance)

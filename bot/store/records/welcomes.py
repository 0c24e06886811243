"""Describes what became of the gifts and the invitation that someone came by, once they are linked."""

from decimal import Decimal
from typing import Any

from bot.store.records.stored_json import StoredJson
from bot.store.records.tickets import TicketData


class UnpaidGift(StoredJson):
    amount: str
    unit: str | None
    problem: str
    values: dict[str, Any]

    @property
    def purchase(self) -> Decimal:
        return Decimal(self.amount)


class WelcomeData(TicketData):
    purpose = "welcome"

    invited: bool | None
    """This says whether Leat was given the friend's code for this member. It is None if they came without one."""
    unpaid: list[UnpaidGift]
    claims: list[str]
    """These are the references of the gifts' claims. The first one's receipt carries the welcome."""
    prize_row: str | None = None
    """This is the transaction that they were told looks like the invitation's prize."""

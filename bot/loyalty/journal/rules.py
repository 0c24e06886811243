"""Defines what the journal, the reports and the screens may ask of a kind of operation."""

from abc import ABC, abstractmethod
from collections.abc import Awaitable, Callable, Sequence
from dataclasses import dataclass
from enum import Enum, StrEnum, auto

from bot.leat.models import Transaction
from bot.loyalty.core import Core
from bot.store.database import Session
from bot.store.records.operation_parts import Original, Proof
from bot.store.records.operations import Kind, Operation, State

WHILE_THEY_WAIT = 3 * 60
SPEND_APPROVAL = "customer"
"""Only the customer can answer this question with yes."""


class Asker(Enum):
    STAFF = auto()
    CUSTOMER = auto()
    CAMPAIGN = auto()


class CustomerPolicy(Enum):
    NAMED = auto()  # whoever staff named; if that contact has been merged away, the address leads on
    NAMED_OR_NOBODY = auto()  # the same, and it need not be a member yet
    FIXED = auto()  # the contact of the asker, transaction or voucher, and never another


class Booking(Enum):
    PURCHASE = auto()  # credits for an amount, which can be refunded in part
    ADJUSTMENT = auto()  # a number of credits
    REWARD = auto()
    REVERSAL = auto()
    TOKEN = auto()  # no row in the history until it is claimed
    HANDOVER = auto()  # no row in the history
    VOUCHER = auto()  # nor has this
    ACCOUNT = auto()  # a change to the account, such as a card, and no row
    MOVE = auto()  # two accounts become one


class Column(StrEnum):
    ISSUED = auto()
    SPENT = auto()
    REVERSED = auto()
    CARRIED = auto()  # over from a paper card
    NONE = auto()


@dataclass(frozen=True, slots=True)
class Ask:
    question: str
    of: int | None = None
    """This customer is asked, if the question is not for the author."""


@dataclass(frozen=True, slots=True)
class Hold:
    reason: str
    for_main: bool = False
    """Only a manager of the main group can approve."""
    seconds: float | None = None
    """It waits this long, where nobody stands at the counter."""


Guard = Callable[[Core, Session, Operation], Awaitable[Ask | Hold | None]]
"""A guard refuses by raising a Problem, asks the author, holds for a manager, or has no objection. It sets no state."""


@dataclass(frozen=True, slots=True)
class Outcome:
    """Holds what Leat did. A handover has no row, a token has only its link, and a voucher its dates."""

    row: Transaction | None = None
    link: str | None = None
    proof: Proof = "reply"
    expires_at: float | None = None
    starts_at: float | None = None
    is_to_come: bool = False
    """Leat has only accepted the write, so the search has to find out when it is carried out."""
    survivor: str | None = None
    """This contact is left of two."""


@dataclass(frozen=True, slots=True)
class Search:
    """Holds an outcome if the write is known to have happened.

    Otherwise it holds the rows that could be ours, oldest first.
    """

    outcome: Outcome | None = None
    similar: Sequence[Transaction] = ()


class Rules(ABC):
    """Describes one kind of operation.

    No trait has a default, and the table of kinds refuses a class that lacks one.
    """

    kind: Kind
    asked_by: Asker
    customer: CustomerPolicy
    books: Booking
    counts_as: Column  # in the report
    patience: int  # seconds in the queue before it is given up
    takes_tag: bool  # true only if `write` uses `write_credits`: no other call carries our tag
    resend_is_safe: bool  # a second write cannot have a second effect, so a lost one is sent again unasked
    guards: tuple[Guard, ...]
    exempt_from: tuple[Guard, ...]  # the limits on staff that are left out on purpose

    @abstractmethod
    async def look(self, core: Core, op: Operation) -> None:
        """Reads what must be known before writing, and notes it on `op`."""

    @abstractmethod
    async def write(self, core: Core, op: Operation) -> Outcome:
        """Makes the one call that has an effect."""

    @abstractmethod
    async def search(self, core: Core, op: Operation) -> Search:
        """Finds out whether a write without an answer happened. A search only reads."""

    async def plan(self, core: Core, tx: Session, op: Operation) -> None:
        """Works out the terms that depend on the journal.

        It runs when the operation is entered, and again just before it is sent.
        """

    async def enter(self, core: Core, tx: Session, op: Operation) -> None:
        """Runs once, in the transaction that enters the operation. It may still refuse it."""

    def needs_no_write(self, op: Operation) -> bool:
        return False

    async def finish(self, core: Core, tx: Session, op: Operation) -> None:
        """Does whatever else belongs in the transaction that records the operation's success.

        It runs again if the row turns up later.
        """

    async def ended(self, core: Core, tx: Session, op: Operation) -> None:
        """Does whatever else belongs in the transaction that ends the operation, in any state."""

    async def check(self, core: Core, op: Operation) -> None:
        """Checks the result of an operation that `finish` has marked `to_check`, and stores when to go on."""
        raise NotImplementedError(f"{self.kind} has nothing to check")

    @property
    def usual_seconds(self) -> float:
        """Returns how long Leat may take to carry the write out. No manager is asked before then."""
        return 0

    def fits(self, op: Operation, row: Transaction) -> bool:
        """Says whether this row of the contact's history books what was asked."""
        return False

    def copies(self, op: Operation) -> Original | None:
        """Returns the transaction whose details Leat repeats on the row, if any."""
        return None

    def has_own_channel(self, channel: str) -> bool:
        """Says whether Leat may show the row under this channel instead of the API's."""
        return False

    @property
    def moves_credits(self) -> bool:
        match self.books:
            case Booking.PURCHASE | Booking.ADJUSTMENT | Booking.REWARD | Booking.REVERSAL:
                return True
            case Booking.TOKEN | Booking.HANDOVER | Booking.VOUCHER | Booking.ACCOUNT | Booking.MOVE:
                return False

    @property
    def has_notice(self) -> bool:
        """Says whether the customer gets a notice.

        Customers get a receipt for what they asked themselves, and a token brings its own message.
        """
        return self.asked_by == Asker.STAFF and self.books != Booking.TOKEN

    @property
    def is_a_sale(self) -> bool:
        return self.asked_by == Asker.STAFF and self.books == Booking.PURCHASE

    @property
    def hands_over(self) -> bool:
        """Says whether a reward changes hands as it is booked, which it does when staff book it."""
        return self.asked_by == Asker.STAFF and self.books == Booking.REWARD

    def can_undo(self, op: Operation) -> bool:
        is_final = self.books == Booking.REVERSAL and not op.settling.late_of
        return op.state == State.DONE and bool(op.reception_uuid) and not is_final

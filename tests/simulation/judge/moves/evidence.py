"""Defines what the judge is given about joins, claims and merges."""

from dataclasses import dataclass, field

from tests.simulation.judge.evidence import Evidence


def card_of(user_id):
    """Names whatever account a Telegram user is linked to, as their @username does."""
    return f"card:{user_id}"


@dataclass(frozen=True)
class Proof:
    """Records that Leat took a mailed code."""

    at: float
    address: str
    code: str


@dataclass(frozen=True)
class Joined:
    """Records that Leat made an anonymous contact."""

    at: float
    user_id: int | None
    contact: str


@dataclass(eq=False)
class Call:
    """Records a claim or a merge as it reached Leat, and what came of it."""

    ref: str | None
    at: float
    kind: str
    source: str
    address: str | None
    is_accepted: bool = False
    done_at: float | None = None
    survivor: str | None = None
    gone: dict = field(default_factory=dict)
    """This maps each contact that Leat removed to its last balance."""
    arrivals: list = field(default_factory=list)
    """Each pair says when how many of their credits reached the survivor."""

    def __str__(self):
        return f"the {self.kind} of {self.source} into {self.address} ({self.ref})"


@dataclass
class MovingEvidence(Evidence):
    first_links: dict = field(default_factory=dict)
    """This maps each user who was linked from the start to their contact. Later links are among the tenures."""
    proofs: list = field(default_factory=list)
    joins: list = field(default_factory=list)
    calls: list = field(default_factory=list)
    balances: dict = field(default_factory=dict)
    """This lists each balance of each contact, after the time at which it began."""
    astray: list = field(default_factory=list)
    """These rows were booked on a contact that had been merged away."""
    left_behind: tuple = ()
    secrets: set = field(default_factory=set)
    """These are the join identifiers, and the domains of the addresses that Leat made up."""
    pop_ups: list = field(default_factory=list)
    last_screens: dict = field(default_factory=dict)
    """This holds each customer's answer to /balance at the end."""

    card_numbers: list = field(default_factory=list)
    cards_given: dict = field(default_factory=dict)
    """This says of each plastic card that the bot gave out when it did so, and to which contact."""
    cards_blocked: dict = field(default_factory=dict)
    """This says when Leat blocked each plastic card."""

    def addresses_of(self, contact):
        return [each for each in self.tenures if each.contact == contact and "@" in each.name[1:]]

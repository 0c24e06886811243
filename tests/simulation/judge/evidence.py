"""Defines all that the judge is given."""

from dataclasses import dataclass, field
from math import inf

RESTORE_SECONDS = 20
"""This many seconds pass from the loss of the database to the restore."""


@dataclass(frozen=True)
class Answer:
    """Records what the bot told the Mini App's page in the end."""

    at: float
    text: str
    is_refusal: bool = False
    customer: str | None = None
    """A refusal names this customer."""


@dataclass(kw_only=True)
class Sent:
    """Records something that the page repeats until it has an answer."""

    arrivals: list = field(default_factory=list)
    """An attempt got through the network at each of these times."""
    met_an_old_launch: bool = False
    answer: Answer | None = None


@dataclass
class Scan(Sent):
    at: float
    shown: str
    """This is a card's code or an address."""
    launched_at: float


@dataclass
class Kept(Sent):
    """Records a sale or a reward in the page's queue."""

    scan: Scan
    was_offline: bool


@dataclass(frozen=True)
class Act:
    """Records something that a person typed or tapped."""

    at: float
    key: str
    user_id: int
    name: str
    chat_id: int
    text: str
    """This is what was typed, or the text of the message that was tapped."""
    label: str | None = None
    button: str | None = None
    """This tells buttons apart that look the same."""
    message_id: int | None = None
    kept: Kept | None = None
    """Only a tap in the Mini App has this."""


@dataclass
class Write:
    """Records a request to change something, as it reached Leat."""

    ref: str | None
    at: float
    path: str
    fields: dict
    landed_at: float | None = None
    entry: object = None
    """This is the row that the write made in the ledger. Tokens and handovers make none."""


@dataclass(frozen=True)
class Pointer:
    """Records what the bot says that a reference stands for.

    It only says where to look: the judge checks what it finds there, so a false pointer cannot hide a fault.
    """

    key: str
    uuid: str | None
    messages: dict
    """This maps each chat to the id of the receipt in it."""
    forgotten: bool = False
    """A restore has erased the reference."""


@dataclass
class Tenure:
    """Records a time during which an address or an @username led to a contact."""

    name: str
    contact: str
    since: float = -inf
    until: float = inf


@dataclass
class Report:
    """Records the pages of one report. A page that the owner did not open is None."""

    name: str
    start: float
    end: float
    at: float
    """The owner asked for it at this time."""
    first_screen: str
    shop: str | None = None
    staff: str | None = None
    members: str | None = None
    rewards: str | None = None


@dataclass
class Evidence:
    limits: dict
    """These are the owner's settings."""
    main_chat: int
    main_shop: str
    shops: dict
    """This maps each shop's uuid to its name."""
    managers: dict
    """This maps each chat to its managers' user ids."""
    workplaces: dict
    """This gives the chat of each employee who scans cards."""
    links: dict = field(default_factory=dict)
    """This maps each Telegram user to a contact."""
    opening_balances: dict = field(default_factory=dict)
    tenures: list = field(default_factory=list)
    vouchers: dict = field(default_factory=dict)
    """This maps each voucher's code to a contact."""
    restores: list = field(default_factory=list)
    """Each pair says when the backup was made, and when the database was lost."""
    delivered_in_vain: set = field(default_factory=set)
    """These are the keys of acts from before a backup that reached the bot between the backup and the loss."""
    acts: list = field(default_factory=list)
    scans: list = field(default_factory=list)
    """These are the scans in the Mini App."""
    writes: list = field(default_factory=list)
    earlier: list = field(default_factory=list)
    """These are the ledger's rows from before the bot's first start."""
    ledger: list = field(default_factory=list)
    clock_ahead: float = 0
    machine_ahead: float = 0
    """The clock of the bot's machine was fast by at most this many seconds."""
    lag_seconds: float = 0
    channel_hidden: bool = False
    tags_hidden: bool = False
    shown: list = field(default_factory=list)
    """This lists every version of every message from the bot, each after the time at which it was shown."""
    pointers: dict = field(default_factory=dict)
    refusals: set = field(default_factory=set)
    """These are the keys of acts in a group that got a reply or a pop-up."""
    reports: list = field(default_factory=list)
    members: list = field(default_factory=list)
    """These are Leat's contacts, as they stood when the reports were read."""
    rewards: list = field(default_factory=list)
    rates: dict = field(default_factory=dict)
    """This maps each unit to the credits that one of it earns."""
    export: list = field(default_factory=list)

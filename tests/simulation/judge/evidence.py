"""All that the judge is given."""

from dataclasses import dataclass, field
from math import inf

RESTORE_SECONDS = 20
"""From the loss of the database to the restore."""


@dataclass(frozen=True)
class Act:
    """Something that a person typed or tapped."""

    at: float
    key: str
    user_id: int
    name: str
    chat_id: int
    text: str
    """What was typed, or the text of the message that was tapped."""
    label: str | None = None
    button: str | None = None
    """Tells buttons apart that look the same."""
    message_id: int | None = None


@dataclass
class Write:
    """A request to change something, as it reached Leat."""

    ref: str | None
    at: float
    path: str
    fields: dict
    landed_at: float | None = None
    entry: object = None
    """The row that it made in the ledger. Tokens and handovers make none."""


@dataclass(frozen=True)
class Pointer:
    """The bot's word on what a reference stands for.

    It only says where to look: the judge checks what it finds there, so a false pointer cannot hide a fault.
    """

    key: str
    uuid: str | None
    messages: dict
    """By chat, the id of the receipt."""
    forgotten: bool = False
    """A restore has erased the reference."""


@dataclass
class Tenure:
    """A time during which an address or an @username led to a contact."""

    name: str
    contact: str
    since: float = -inf
    until: float = inf


@dataclass
class Evidence:
    limits: dict
    """The owner's settings."""
    main_chat: int
    main_shop: str
    shops: dict
    """Names by uuid."""
    managers: dict
    """User ids by chat."""
    workplaces: dict
    """The chat of each employee who scans cards."""
    links: dict = field(default_factory=dict)
    """Contacts by Telegram user."""
    opening_balances: dict = field(default_factory=dict)
    tenures: list = field(default_factory=list)
    vouchers: dict = field(default_factory=dict)
    """Contacts by code."""
    restores: list = field(default_factory=list)
    """When the backup was made, and when the database was lost."""
    delivered_in_vain: set = field(default_factory=set)
    """The keys of acts from before a backup that reached the bot between it and the loss."""
    acts: list = field(default_factory=list)
    writes: list = field(default_factory=list)
    earlier: list = field(default_factory=list)
    """The ledger's rows from before the bot's first start."""
    ledger: list = field(default_factory=list)
    clock_ahead: float = 0
    lag_seconds: float = 0
    shown: list = field(default_factory=list)
    """When it was shown, and what: every version of every message from the bot."""
    pointers: dict = field(default_factory=dict)
    refusals: set = field(default_factory=set)
    """The keys of acts in a group that got a reply or a pop-up."""
    reports: dict = field(default_factory=dict)
    """The report's text, by the moment at which its period starts."""
    export: list = field(default_factory=list)

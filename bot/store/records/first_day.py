"""Describes the first-day check: its latest run, its test members, and what it has found."""

from typing import Any, Literal

from pydantic import Field

from bot.store.records.stored_json import StoredJson


class Finding(StoredJson):
    point: str
    outcome: str
    values: dict[str, Any] = Field(default_factory=dict)

    @property
    def name(self) -> str:
        return f"{self.point}-{self.outcome}"


class Awaited(StoredJson):
    """Describes a row that may turn up in the history, although no reply has named it."""

    credits: int
    amount: str | None = None
    is_a_merge: bool = False
    is_in_the_balance: bool = False
    """Its credits were counted in some other way, so finding the row adds nothing."""
    is_found: bool = False


class Member(StoredJson):
    """Records a test member, and all that has yet to be taken back from it."""

    address_keys: list[str]
    contacts: list[str] = Field(default_factory=list)
    """A member that is made without an address, and whatever a merge leaves, count as the same test member."""
    rows: list[str] = Field(default_factory=list)
    address: str | None = None
    """It is kept only while something may have to be taken back."""
    shop_uuid: str = ""
    is_made_here: bool = False
    tested_at: float = 0
    """This is the time of the latest experiment, by Leat's clock once a reply has shown it."""
    wrote_at: float = 0
    booked: int = 0
    awaited: list[Awaited] = Field(default_factory=list)
    voucher_codes: list[str] = Field(default_factory=list)
    vouchers: list[str] = Field(default_factory=list)
    identifiers: list[str] = Field(default_factory=list)
    has_our_birthday: bool = False

    @property
    def is_open(self) -> bool:
        return self.address is not None

    @property
    def has_extras(self) -> bool:
        """Says whether anything but credits has yet to be taken back."""
        return bool(self.voucher_codes or self.identifiers or self.has_our_birthday)

    @property
    def is_in_doubt(self) -> bool:
        return any(not each.is_found and not each.is_a_merge for each in self.awaited)


class Run(StoredJson):
    id: str
    asked_at: float
    stage: Literal["asked", "running", "ended"] = "asked"
    address: str | None = None
    """It is kept only until the run has ended."""
    address_key: str = ""
    chat_id: int | None = None
    thread_id: int | None = None
    step: str = "member"
    findings: list[Finding] = Field(default_factory=list)
    problem: str | None = None
    """This names the message that says why the run ended early."""
    problem_values: dict[str, Any] = Field(default_factory=dict)


class Record(StoredJson):
    run: Run | None = None
    members: list[Member] = Field(default_factory=list)
    known: dict[str, Finding] = Field(default_factory=dict)
    """This holds the latest finding on each point, so that a run which is cut short hides none."""
    holder: str | None = None
    """This names whoever is writing to Leat for the check. One does so at a time."""
    held_at: float = 0

    def member_at(self, address_key: str) -> Member | None:
        return next((each for each in self.members if address_key in each.address_keys), None)

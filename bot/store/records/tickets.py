"""Describes short-lived ids that stand for what a button, a card or a link refers to."""

from dataclasses import dataclass
from typing import ClassVar, Generic, Literal, TypeVar

from bot.store.records.stored_json import StoredJson

Purpose = Literal[
    "reward",
    "card",
    "counter",
    "spend",
    "address",
    "arrival",
    "question",
    "launch",
    "welcome",
    "consent",
    "answer",
    "proven",
    "plastic",
    "match",
]


class TicketData(StoredJson):
    """Holds what a ticket keeps for its purpose."""

    purpose: ClassVar[Purpose]


class CardData(TicketData):
    purpose = "card"

    name: str | None = None
    """Whoever scans the card sees this name."""


class SessionData(TicketData):
    purpose: ClassVar[Purpose] = "counter"

    name: str | None = None
    shop: str | None = None
    card_shown: bool = False
    only_named: bool = False
    seconds: int | None = None
    """The session stays open this long. An earlier release left it out where it was the usual time."""
    reversal: str | None = None
    """This is the reference of the Undo after which the session waits for the right amount."""
    shown_item: str | None = None
    """The customer showed the code of this reward or voucher."""
    unit: str | None = None
    """A bare number counted this when the session was opened. Without one it was money."""
    plastic: str | None = None
    """The plastic card with this id opened the session."""
    plastic_proves: bool = False
    cancelled: list[int] | None = None
    """These messages asked about a plastic card, and were answered with Cancel."""


class MatchData(TicketData):
    """Stands for one member in the result of a search."""

    purpose = "match"

    listed: list[str]
    """These are the tickets of the whole list, of which one can be picked."""
    session: str | None = None


class OfferData(TicketData):
    purpose: ClassVar[Purpose] = "reward"

    reward: str
    title: str
    price: int


class SpendData(SessionData, OfferData):
    purpose = "spend"


class LaunchData(TicketData):
    """Holds nothing, because the ticket's id says which launch of the Mini App its user has confirmed."""

    purpose = "launch"


class AddressData(TicketData):
    """Holds nothing, because the address has a column of its own."""

    purpose = "address"


class ProvenData(TicketData):
    """Says that a linked customer has typed the code for another account, whose contact and address the ticket has."""

    purpose = "proven"

    leaving: str
    """They were linked to this contact then."""


class EnrolData(AddressData):
    """Holds what staff typed beside an address that they are asked about."""

    number: str = ""
    name: str = ""
    other: str = ""
    """This ticket holds the other spelling of the address."""


class PlasticData(TicketData):
    """Holds a blank card that staff are asked whether to give to the customer in a session."""

    purpose = "plastic"

    number: str
    session: str


class ArrivalData(TicketData):
    purpose = "arrival"

    source: str
    gifts: list[str]
    referral_code: str | None = None


class Attachment(StoredJson):
    kind: str
    """This is Telegram's word for it, such as `photo` or `video_note`."""
    file_id: str


class QuestionPart(StoredJson):
    """Holds one message of a question."""

    message_id: int
    text: str
    attachment: Attachment | None = None


class QuestionData(TicketData):
    purpose = "question"

    text: str
    parts: list[QuestionPart] | None = None
    """An album comes as several messages. An earlier release kept only `text`."""
    album: str | None = None


class AnswerData(TicketData):
    """Says that the shop has answered the customer, whose next words may be for the shop too."""

    purpose = "answer"


class ConsentData(TicketData):
    """Says that the question about news was shown, and that the customer has done nothing since."""

    purpose = "consent"

    asked_at: float


Data = TypeVar("Data", bound=TicketData, covariant=True)


@dataclass(frozen=True, slots=True)
class Ticket(Generic[Data]):
    id: str
    user_id: int
    expires_at: float
    data: Data
    contact_uuid: str | None = None
    email: str | None = None

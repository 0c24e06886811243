"""Answers calls about contact identifiers, which a shop knows as cards."""

from bot.leat import Code
from bot.sandbox.leat import codes
from bot.sandbox.leat.given import Given
from bot.sandbox.leat.programme import Card, Contact, Programme, Refusal
from bot.sandbox.leat.routes import Backend, Routes
from bot.sandbox.leat.shapes import Json

route = Routes()
VALUE = "contact_identifier_value"


def presented(programme: Programme, given: Given, contact: Contact) -> str | None:
    """Returns the card that came with a reception, if any. It must be the contact's own."""
    if VALUE not in given:
        return None
    value = _active(programme, given)
    if programme.cards.get(value) is not contact:
        raise Refusal(Code.NO_IDENTIFIER)
    return value


def _exists(programme: Programme, value: str) -> bool:
    return value in programme.cards or value in programme.card_details


def _active(programme: Programme, given: Given) -> str:
    value = given.text(VALUE)
    if not _exists(programme, value):
        raise Refusal(Code.NO_IDENTIFIER)
    if not programme.card(value).active:
        raise Refusal(Code.IDENTIFIER_INACTIVE)
    return value


@route("GET", "/contacts/*/contact-identifiers")
def of_contact(api: Backend, given: Given, uuid: str) -> list[Json]:
    values = api.p.cards_of(api.p.contact(uuid))
    return [api.shapes.full_card(value) | {"default": value == values[0]} for value in values]


@route("GET", "/contact-identifiers/find")
def find(api: Backend, given: Given) -> Json:
    return api.shapes.full_card(_active(api.p, given))


@route("POST", "/contact-identifiers")
def create(api: Backend, given: Given) -> Json:
    value = given.text(VALUE)
    card = Card(given.optional("contact_identifier_name"))
    if _exists(api.p, value):
        raise Refusal(codes.IDENTIFIER_EXISTS)
    if holder := given.optional("contact_uuid"):
        api.p.cards[value] = api.p.contact(holder)
    api.p.card_details[value] = card
    return api.shapes.full_card(value)


@route("PUT", "/contact-identifiers/link")
def link(api: Backend, given: Given) -> Json:
    holder = given.text("contact_uuid")
    value = _active(api.p, given)
    contact = api.p.contact(holder)
    if value in api.p.cards:
        raise Refusal(codes.IDENTIFIER_LINKED)
    api.p.cards[value] = contact
    return api.shapes.full_card(value)


@route("PUT", "/contact-identifiers/unlink")
def unlink(api: Backend, given: Given) -> Json:
    value = _active(api.p, given)
    api.p.unlink(value)
    return api.shapes.full_card(value)

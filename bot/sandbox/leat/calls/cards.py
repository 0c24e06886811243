"""Answers calls about contact identifiers, which a shop knows as cards."""

import re

from bot.leat import Code
from bot.sandbox.leat.given import Given, check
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


def _known(programme: Programme, given: Given) -> str:
    value = programme.spelling_of(given.text(VALUE))
    if not _exists(programme, value):
        raise Refusal(Code.NO_IDENTIFIER)
    return value


def blank(programme: Programme, given: Given) -> str:
    """Returns the card that the request names, which must be nobody's."""
    value = _active(programme, given)
    if value in programme.cards:
        raise Refusal(Code.IDENTIFIER_LINKED)
    return value


def _active(programme: Programme, given: Given) -> str:
    value = _known(programme, given)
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
    value = api.p.spelling_of(given.text(VALUE))
    check(re.fullmatch(api.p.readings.identifier_form, value))
    card = Card(given.optional("contact_identifier_name"))
    if _exists(api.p, value):
        raise Refusal(Code.IDENTIFIER_EXISTS)
    if holder := given.optional("contact_uuid"):
        api.p.cards[value] = api.p.contact(holder)
    api.p.card_details[value] = card
    return api.shapes.full_card(value)


@route("PUT", "/contact-identifiers")
def update(api: Backend, given: Given) -> Json:
    value = _known(api.p, given)
    card = api.p.card(value)
    name = given.optional("contact_identifier_name") or card.name
    is_active = given.flag("contact_identifier_active") if "contact_identifier_active" in given else card.active
    api.p.card_details[value] = Card(name, is_active)
    return api.shapes.full_card(value)


@route("DELETE", "/contact-identifiers")
def delete(api: Backend, given: Given) -> None:
    value = _known(api.p, given)
    api.p.cards.pop(value, None)
    api.p.card_details.pop(value, None)


@route("PUT", "/contact-identifiers/link")
def link(api: Backend, given: Given) -> Json:
    holder = given.text("contact_uuid")
    value = blank(api.p, given)
    api.p.cards[value] = api.p.contact(holder)
    return api.shapes.full_card(value)


@route("PUT", "/contact-identifiers/unlink")
def unlink(api: Backend, given: Given) -> Json:
    value = _active(api.p, given)
    api.p.unlink(value)
    return api.shapes.full_card(value)

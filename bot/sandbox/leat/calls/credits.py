"""Answers calls about credit receptions and the history that lists them."""

from typing import Any

from bot.leat import Code
from bot.sandbox.leat.calls import cards
from bot.sandbox.leat.given import Given, check, is_scalar
from bot.sandbox.leat.paging import Page
from bot.sandbox.leat.programme import Programme, Refusal, need
from bot.sandbox.leat.routes import Backend, Routes, Whole
from bot.sandbox.leat.shapes import Json

route = Routes()
_POS_KEYS = ("pos_transaction_uuid", "pos_transaction_id")  # the second is how Leat's PHP client sends it
_OWN_KEYS = ("shop_uuid", "contact_uuid", "credits", "unit_value", "unit_name", cards.VALUE, *_POS_KEYS)


def unit_in(programme: Programme, given: Given) -> str:
    name = need(given.optional("unit_name") or programme.default_unit, Code.NO_DEFAULT_UNIT)
    need(programme.units.get(name), Code.NO_UNIT)
    return name


@route("GET", "/credit-receptions/calculate")
def calculate(api: Backend, given: Given) -> Json:
    value = given.number("unit_value")
    api.p.check_shop(given.text("shop_uuid"))
    contact = api.p.contact(given.text("contact_uuid")) if "contact_uuid" in given else None
    return {"credits": api.p.price(unit_in(api.p, given), value, contact)}


@route("POST", "/credit-receptions")
def create(api: Backend, given: Given) -> Json:
    shop = given.text("shop_uuid")
    contact_uuid = given.text("contact_uuid")
    credits = given.whole("credits") if "credits" in given else None
    value = given.number("unit_value") if "unit_value" in given else None
    check(credits is not None or value is not None)
    if any(name in given for name in _POS_KEYS):  # only a register can make one
        raise Refusal(Code.NO_POS_TRANSACTION)
    attributes = _attributes(api.p, given)
    contact = api.p.contact(contact_uuid)
    card = cards.presented(api.p, given, contact)
    unit = unit_in(api.p, given) if value is not None or "unit_name" in given else None
    if credits is None:
        assert unit and value is not None
        credits = api.p.price(unit, value, contact)
    entry = api.p.book(contact, shop, credits, unit_name=unit, unit_value=value, card=card, attributes=attributes)
    return api.shapes.entry(entry)


def _attributes(programme: Programme, given: Given) -> dict[str, Any]:
    attributes = {name: value for name, value in given.fields.items() if name not in _OWN_KEYS}
    check(all(name in programme.attributes and is_scalar(value) for name, value in attributes.items()))
    return attributes


@route("POST", "/credit-receptions/*/reverse")
def reverse(api: Backend, given: Given, uuid: str) -> Json:
    return api.shapes.entry(api.p.reverse(uuid, of_reward=False))


@route("GET", "/loyalty-transactions")
def transactions(api: Backend, given: Given) -> Whole:
    limit = given.whole("limit", 10, least=1, most=100)
    page = Page(api.history.listed(given.fields), given, limit, lambda row: api.shapes.entry(row, listed=True))
    api.rows_listed += len(page.data)
    if api.p.readings.total_hidden:
        return Whole({"data": page.data, "meta": []})
    return page.reply(old_shapes=api.p.readings.old_shapes)

"""Answers calls about the account and what its owner has set up: shops, units, tiers and transaction attributes."""

from datetime import datetime
from decimal import Decimal

from bot.leat import Code
from bot.sandbox.leat.given import Given, check, is_scalar
from bot.sandbox.leat.ids import number_of, uuid_of
from bot.sandbox.leat.programme import Attribute, Refusal, need
from bot.sandbox.leat.routes import Backend, Routes
from bot.sandbox.leat.shapes import Json

route = Routes()
_ACCOUNT_ID = _PROGRAMME_ID = 1
_BRAND_KIT = (
    "small_logo_url",
    "large_logo_url",
    "primary_color",
    "secondary_color",
    "tertiary_color",
    "quarternary_color",  # Leat's spelling
    "font_family",
)


@route("GET", "/?")
def account(api: Backend, given: Given) -> Json:
    return {"id": _ACCOUNT_ID, "uuid": uuid_of("account", str(_ACCOUNT_ID)), "name": api.p.name}


@route("GET", "/loyalty-program")
def loyalty_programme(api: Backend, given: Given) -> Json:
    unit = api.p.default_unit
    return {
        "id": _PROGRAMME_ID,
        "name": api.p.name,
        "max_amount": api.p.most_credits,
        "custom_credit_name": api.p.credit_name or None,
        "unit": api.shapes.unit(unit) if unit else None,
    }


@route("GET", "/brand-kit")
def brand_kit(api: Backend, given: Given) -> Json:
    return {name: api.p.brand.get(name) for name in _BRAND_KIT}


@route("GET", "/tiers")
def tiers(api: Backend, given: Given) -> list[Json]:
    return [api.shapes.tier(name) for name in api.p.tiers]


@route("GET", "/shops")
def shops(api: Backend, given: Given) -> list[Json]:
    return [api.shapes.shop(uuid) | {"reference": None} for uuid in api.p.shops]


@route("GET", "/shops/*")
def shop(api: Backend, given: Given, uuid: str) -> Json:
    need(api.p.shops.get(uuid), Code.NO_SHOP)
    return api.shapes.shop(uuid) | {"reference": None}


@route("GET", "/units")
def units(api: Backend, given: Given) -> list[Json]:
    return [api.shapes.unit(name) for name in api.p.units]


@route("POST", "/units")
def create_unit(api: Backend, given: Given) -> Json:
    name = given.text("name")
    label = given.text("label")
    prefix = given.text("prefix", name[0])
    is_default = given.flag("is_default")
    if name in api.p.units:
        raise Refusal(Code.UNIT_EXISTS)
    api.p.chosen_unit = name if is_default else api.p.default_unit
    api.p.units[name] = (label, Decimal(1))
    api.p.unit_prefixes[name] = prefix
    now = datetime.fromisoformat(api.shapes.time(api.p.clock()))
    stamp = now.strftime("%Y-%m-%dT%H:%M:%S.%fZ")  # this reply alone spells times so
    return api.shapes.unit(name) | {
        "loyalty_program_id": _PROGRAMME_ID,
        "format": "int",
        "created_at": stamp,
        "updated_at": stamp,
    }


@route("GET", "/loyalty-transaction-attributes")
def attributes(api: Backend, given: Given) -> list[Json]:
    return [_attribute(api, name) for name in api.p.attributes]


@route("POST", "/loyalty-transaction-attributes")
def create_attribute(api: Backend, given: Given) -> Json:
    if not api.p.readings.takes_attributes:
        raise Refusal(0, 403)
    name = given.text("name")
    options = given.fields.get("options", [])
    check(not is_scalar(options))
    details = Attribute(given.text("label", name), given.text("data_type"), given.optional("description"), options)
    if name in api.p.attributes:
        raise Refusal(Code.ATTRIBUTE_EXISTS)
    api.p.attributes.append(name)
    api.p.attribute_details[name] = details
    return _attribute(api, name)


def _attribute(api: Backend, name: str) -> Json:
    details = api.p.attribute_details.get(name) or Attribute(name)
    return {
        "id": number_of(name),
        "name": name,
        "label": details.label,
        "description": details.description,
        "type": details.type,
        "field_type": details.type,
        "options": details.options,
        "is_piggy_defined": False,
        "is_soft_read_only": False,
        "is_hard_read_only": False,
    }

"""Answers the calls that make a loyalty token's link and claim it."""

from urllib.parse import urlencode

from bot.leat import Code
from bot.sandbox.leat.calls.credits import unit_in
from bot.sandbox.leat.given import Given, check
from bot.sandbox.leat.ids import number_of
from bot.sandbox.leat.links import VERSIONS, signed_names
from bot.sandbox.leat.programme import Programme, Refusal
from bot.sandbox.leat.routes import Backend, Routes
from bot.sandbox.leat.shapes import Json

route = Routes()


@route("POST", "/loyalty-tokens")
def create(api: Backend, given: Given) -> str:
    version = given.choice("version", VERSIONS)
    terms: Json = {"version": version, "unique_id": given.spelling("unique_id"), "timestamp": int(api.p.clock())}
    terms |= _worth(api.p, given, version)
    terms |= _shop(api.p, given, version)
    token = {name: terms[name] for name in signed_names(terms)}
    return f"{api.shapes.origin}/l?{urlencode(token | {'hash': api.p.digest(token)})}"


def _worth(programme: Programme, given: Given, version: str) -> Json:
    has_units = "unit_name" in given and "unit_value" in given
    if version == "v1" and "credits" not in given:
        raise Refusal(Code.TOKEN_NEEDS_CREDITS)
    if version == "v2" and not has_units:
        raise Refusal(Code.TOKEN_NEEDS_UNITS)
    if version != "v2" and "credits" in given:
        return {"credits": given.whole("credits", least=1)}
    check(has_units)
    return {"unit_value": given.number("unit_value"), "unit_name": unit_in(programme, given)}


def _shop(programme: Programme, given: Given, version: str) -> Json:
    is_numbered = version != "v3" and "shop_id" in given
    uuid = programme.shop_numbered(given.whole("shop_id")) if is_numbered else given.text("shop_uuid")
    return {"shop_uuid": programme.check_shop(uuid), "shop_id": number_of(uuid)}


@route("POST", "/loyalty-tokens/claim")
def claim(api: Backend, given: Given) -> Json:
    if not api.p.readings.claims_by_api:
        raise Refusal(0, 404)
    given.choice("version", VERSIONS)
    token = {name: given.spelling(name) for name in (*signed_names(given.fields), "hash")}
    return api.shapes.entry(api.p.claim(token, api.p.contact(given.text("contact_uuid"))))

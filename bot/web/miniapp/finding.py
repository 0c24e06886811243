"""Handles the till's search by name or phone number."""

from bot.loyalty.counter import finding
from bot.present import matches
from bot.present.parsing import wanted
from bot.present.texts import strip_markup
from bot.web.miniapp import till_shapes
from bot.web.miniapp.calls import Call, Json, route


@route("POST", "find")
async def find(call: Call) -> Json:
    """Lists the matches. With `mayBeACode` the page goes on as if the text had been scanned."""
    t = call.t
    request = await call.admit()
    if not (sought := wanted.read(call.core.settings, call.fields.who)):
        return {"matches": [], "note": "", "mayBeACode": True}
    found = await finding.find(call.core, request, sought)
    listed = [
        {
            "item": each.id,
            "name": matches.name(t, each.member),
            "address": matches.address(t, each.member),
            "visit": matches.last_visit(t, each.member),
        }
        for each in found.matches
    ]
    return {"matches": listed, "note": strip_markup(matches.notes(t, found)), "mayBeACode": found.may_be_a_code}


@route("POST", "pick")
async def pick(call: Call) -> Json:
    request = await call.admit()
    return till_shapes.customer(call, request.actor, await finding.pick(call.core, request, call.fields.item))

"""Handles the till's calls about plastic cards. No answer holds a whole number."""

from bot.loyalty.counter import blank_cards, blocking, opening
from bot.present import plastic as wording
from bot.present.parsing import shown
from bot.web.miniapp import shapes, till_shapes
from bot.web.miniapp.calls import Call, Json, route


@route("POST", "plastic")
async def cards(call: Call) -> Json:
    """Lists the customer's cards, each with the question that comes before it is blocked."""
    t = call.t
    session = await blank_cards.require_session(call.core, await call.admit(), call.fields.card)
    questions = [
        {
            "item": each,
            "label": wording.block_label(t, number),
            "text": shapes.rich(wording.block_question(t, session, number)),
        }
        for each, number in (await blocking.cards_of(call.core, session)).items()
    ]
    return {
        "cards": questions,
        "hint": t.plain("app-blank-card"),
        "field": t.plain("app-card-number"),
        "next": t.plain("app-give-card"),
    }


@route("POST", "block")
async def block(call: Call) -> Json:
    request = await call.admit()
    entered = await blocking.block(call.core, request, call.fields.card, call.fields.item)
    return await till_shapes.result(call, request.actor, entered.ref)


@route("POST", "blank")
async def offer(call: Call) -> Json:
    t = call.t
    session = await blank_cards.require_session(call.core, await call.admit(), call.fields.card)
    offered = await blank_cards.offer(call.core, session, shown.new_number(call.fields.who.split()))
    text = shapes.rich(wording.give_question(t, offered))
    return {"offer": offered.id, "text": text, "label": wording.give_label(t, offered)}


@route("POST", "newcard")
async def give(call: Call) -> Json:
    """Takes the offer's id as its key."""
    request = await call.admit()
    entered = await blank_cards.confirm(call.core, request, call.fields.key)
    return await till_shapes.result(call, request.actor, entered.ref)


@route("POST", "iscard")
async def is_a_card(call: Call) -> Json:
    """Says whether a few digits that a hand scanner may have typed are a card's number."""
    await call.admit()
    return {"isCard": bool(await opening.is_a_card(call.core, shown.card_number(call.fields.who)))}

"""Checks that a plastic card goes to the right account with consent, and is blocked when it is said to be."""

import re
from math import inf

from tests.simulation.judge.evidence import Write
from tests.simulation.judge.model import Request


def mishandled(model):
    evidence = model.evidence
    for number, (at, contact) in evidence.cards_given.items():
        yield from (f"card {number} {fault}" for fault in _wrongly_given(model, number, at, contact))
    for number, at in evidence.cards_blocked.items():
        if not any(act.label == f"Block card …{number[-4:]}" and act.at < at for act in evidence.acts):
            yield f"nobody asked to block card {number}"
    by_ending = {number[-4:]: number for number in evidence.card_numbers}
    for at, message in evidence.shown:
        if shown := [each for each in evidence.card_numbers if each in f"{message.text} {message.buttons}"]:
            yield f"{message.chat_id} saw the whole of {shown}: {message.text!r}"
        if "says that it went through" in message.text:
            continue
        given = re.match(r"✅ New card …(\d+)", message.text)
        if given and evidence.cards_given.get(by_ending[given[1]], (inf,))[0] > at:
            yield f"Leat had not given the card: {message.text!r}"
        blocked = re.match(r"✅ (?:Blocking of|Your) card …(\d+)", message.text)
        if blocked and evidence.cards_blocked.get(by_ending[blocked[1]], inf) > at:
            yield f"Leat had not blocked the card: {message.text!r}"


def _wrongly_given(model, number, at, contact):
    acts = [act for act in model.evidence.acts if act.at < at]
    if not (asked := next((act for act in acts if re.fullmatch(rf"/newcard \S+ {number}", act.text)), None)):
        yield "was given though nobody asked for that"
        return
    request = Request(asked, "card", asked.chat_id, who=asked.text.split()[1], writes=[Write(None, at, "", {})])
    if contact not in model.contacts(request):
        yield "went to somebody else"
    answers = [act for act in acts if act.label and f"card …{number[-4:]}" in act.text]
    agreed = any("Yes" in act.label and model.speaks_for(act.user_id, contact) for act in answers)
    deciders = [asked, *(act for act in answers if "Approve" in act.label)]
    manager_agreed = any(model.is_manager(act.user_id, asked.chat_id) for act in deciders)
    if not agreed and not (manager_agreed and model.could_not_be_asked(request, contact)):
        yield "was given without consent"


def counts(model):
    evidence = model.evidence
    booked = [request for request in model.requests if request.landed]
    by_card = [
        request for request in model.requests if request.who in evidence.card_numbers and request.kind == "spend"
    ]
    return {
        "bookings for a customer picked by name": sum((request.who or "").startswith("name:") for request in booked),
        "plastic cards given": len(evidence.cards_given),
        "plastic cards blocked": len(evidence.cards_blocked),
        "rewards given on a plastic card": sum(bool(request.landed) for request in by_card),
        "rewards asked for on a blocked card": sum(
            evidence.cards_blocked.get(request.who, inf) < request.act.at for request in by_card
        ),
    }

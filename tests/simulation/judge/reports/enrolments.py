"""Works out whom staff added at the counter."""

from dataclasses import dataclass

from tests.simulation.judge.evidence import Act


@dataclass(frozen=True)
class Enrolment:
    act: Act
    contact: object
    shop: str
    is_certain: bool
    """The bot cannot know that it added a member if Leat's answer never reached it, or a restore erased it."""


def enrolments(model):
    evidence = model.evidence
    found = {}
    for act, shop in model.enrolling:
        address = act.text.split()[1]
        contact = next((each for each in evidence.members if each.email == address), None)
        if contact and contact.created_at >= act.at and address not in found:
            confirmed = f"@{address.partition('@')[2]} is a member now"
            told_at = next((at for at, message in evidence.shown if confirmed in message.text), None)
            is_certain = told_at and not any(made <= told_at and act.at <= lost for made, lost in evidence.restores)
            found[address] = Enrolment(act, contact, shop, bool(is_certain))
    return list(found.values())


def counts(added, span):
    """Returns each number of members that may count as added in the span."""
    possible = [each for each in added if each.contact.created_at in span]
    return range(sum(each.is_certain for each in possible), len(possible) + 1)

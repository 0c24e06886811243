"""Checks who got which account: one anonymous contact each, no link without proof, and nothing shown of the secrets."""

from itertools import pairwise
from math import inf

from tests.simulation.judge import reading


def second_contacts(model):
    evidence = model.evidence
    for joined in evidence.joins:
        taps = [act for act in evidence.acts if act.user_id == joined.user_id and "Join" in (act.label or "")]
        if not any(act.at <= joined.at for act in taps):
            yield f"nobody asked for the anonymous contact {joined.contact}"
    for user_id in evidence.links:
        erasures = [act.at for act in evidence.acts if act.user_id == user_id and "rase" in (act.label or "")]
        for first, second in pairwise(each for each in evidence.joins if each.user_id == user_id):
            has_an_address = any(call.source == first.contact and call.done_at <= second.at for call in model.done)
            if not has_an_address and not any(first.at < at < second.at for at in erasures):
                yield f"{user_id} got a second anonymous contact, {second.contact}"


def unproven_links(model):
    evidence = model.evidence
    for user_id in evidence.links:
        first = evidence.first_links.get(user_id)
        proven = [(each.name, -inf) for each in evidence.addresses_of(first)]
        proven += [(proof.address, proof.at) for proof in model.proofs_by(user_id)]
        joined = {each.contact for each in evidence.joins if each.user_id == user_id}
        for link in model.links_of(user_id):
            addresses = {each.name for each in evidence.addresses_of(link.contact) if each.since <= link.until}
            in_time = {
                address for address, at in proven if at <= (link.until if link.contact in joined else link.since)
            }
            if addresses - in_time or not (addresses or link.contact in joined):
                yield f"{user_id} was linked to {link.contact} at {sorted(addresses)} without proof"


def left_behind(model):
    """Finds customers who in the end do not see the balance of the account that theirs has become."""
    evidence = model.evidence
    for user_id, screen in evidence.last_screens.items():
        links = model.links_of(user_id)
        if not links or links[-1].until < inf:
            continue
        contact = links[-1].contact
        if merges := [call for call in model.done if contact in call.gone]:
            if not model.was_forgotten(merges[0]):
                yield f"{user_id} is still linked to what {merges[0]} removed"
        elif reading.balance_in(screen) != evidence.balances[contact][-1][1]:
            yield f"{user_id} has {evidence.balances[contact][-1][1]} credits, and sees {screen!r}"


def shown_secrets(model):
    evidence = model.evidence
    for message in (*(message for _, message in evidence.shown), *evidence.pop_ups):
        document = message.document[1].decode(errors="replace") if message.document else ""
        whole = f"{message.text} {message.html} {message.buttons} {document}"
        yield from (
            f"{message.chat_id} saw {each} in {message.text!r}" for each in sorted(evidence.secrets) if each in whole
        )

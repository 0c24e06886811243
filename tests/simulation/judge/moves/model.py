"""Works out who is who where links change and contacts are merged."""

from collections import defaultdict
from math import inf

from tests.simulation.judge import reading
from tests.simulation.judge.model import Model, Served
from tests.simulation.judge.moves.evidence import card_of

MOVES = ("Adding an address", "Move to a new address")
CARDS = ("New card", "Blocking of card")
LOOK_SECONDS = 1
"""Leat can always merge a contact or block a card between the bot's last look and its write."""


class MovingModel(Model):
    def __init__(self, evidence):
        self.done = sorted((call for call in evidence.calls if call.done_at), key=lambda call: call.done_at)
        super().__init__(evidence)
        moves = [ref for ref, versions in self.receipts.items() if versions and versions[0].what in MOVES]
        self.move_receipts = defaultdict(list, {ref: self.receipts.pop(ref) for ref in moves})
        cards = [ref for ref, versions in self.receipts.items() if versions and versions[0].what.startswith(CARDS)]
        self.card_receipts = [receipt for ref in cards for receipt in self.receipts.pop(ref)]

    def _typed(self, act):
        if act.text in self.evidence.card_numbers:
            self._served[act.user_id, act.chat_id] = Served(act, act.text)
            return None
        return None if act.user_id in self.evidence.links else super()._typed(act)

    def _tapped(self, act):
        if "Who is it" in act.text:
            self._served[act.user_id, act.chat_id] = Served(act, "name:" + act.label.split()[-1])
            return None
        return super()._tapped(act)

    def showed_a_valid_card(self, request):
        evidence = self.evidence
        if request.who not in evidence.card_numbers or not evidence.limits["CARD_IS_PROOF"]:
            return False
        sent_at = request.landed[0].at
        reported = [each.at for each in self.card_receipts if each.what == f"Blocking of card …{request.who[-4:]}"]
        remembered = [at for at in reported if not any(made <= at <= lost for made, lost in evidence.restores)]
        return sent_at < min([evidence.cards_blocked.get(request.who, inf), *remembered]) + LOOK_SECONDS

    def tenures(self, name):
        return [each for each in self.evidence.tenures if each.name == name]

    def links_of(self, user_id):
        return self.tenures(card_of(user_id))

    def line_of(self, contact, until=inf):
        """Returns the contact, and each that had taken it in by then, in order."""
        line = [contact]
        for call in self.done:
            if line[-1] in call.gone and call.done_at <= until:
                line.append(call.survivor)
        return line

    def _name_in(self, request):
        return request.who or (request.contact if request.contact in self.evidence.links.values() else None)

    def contacts(self, request):
        """Returns the contacts that the request may be booked for: the one that it named, or what took that in.

        An address that a merge has left to nobody may still lead to its last holder's new account.
        """
        named = {request.contact}
        if name := self._name_in(request):
            asked_at = request.began_at or request.act.at
            sent_at = request.writes[0].at if request.writes else inf
            before = [each for each in self.tenures(name) if each.since <= sent_at]
            named = {each.contact for each in before if asked_at <= each.until}
            if "@" in name[1:] and not any(each.since <= asked_at <= each.until for each in before):
                named |= {each.contact for each in [each for each in before if each.until < asked_at][-1:]}
        return {each for contact in named for each in self.line_of(contact)}

    def may_lead_to_nobody(self, request):
        """Says whether the name led to nobody at some time before the bot answered. A merge itself is no excuse."""
        name = self._name_in(request)
        asked_at = request.began_at or request.act.at
        receipts = [receipt.at for ref in request.refs for receipt in self.receipts[ref]]
        held = next((each for each in self.tenures(name) if each.since <= asked_at < each.until), None)
        if not held or any(self.met_a_restore_in(call) for call in self._merges_of(held.contact)):
            return True
        if "@" in name[1:]:  # Only Leat knows whose an address is, and the bot may have to wait to ask it.
            is_linked = any(each.since <= asked_at < each.until for each in self._links_to(held.contact))
            return held.until < (min(receipts, default=inf) if is_linked else max(receipts, default=inf))
        later = [each for each in self.tenures(name) if each.since == held.until]
        follows_the_merge = later and later[0].contact in self.line_of(held.contact)
        return held.until < max(receipts, default=inf) and not follows_the_merge

    def _merges_of(self, contact):
        return [call for call in self.done if contact in call.gone]

    def _links_to(self, contact):
        return [each for each in self.evidence.tenures if each.contact == contact and each.name.startswith("card:")]

    def could_not_be_asked(self, request, contact):
        links = self._links_to(contact)
        return not any(each.since <= request.act.at and request.writes[0].at <= each.until for each in links)

    def names_of(self, contacts):
        """Includes the addresses of the accounts that these have taken in."""
        return {each.name for each in self.evidence.tenures if contacts & set(self.line_of(each.contact))}

    def speaks_for(self, user_id, contact):
        return any(contact in self.line_of(each.contact) for each in self.links_of(user_id))

    def balances(self, contact, since, until):
        """Returns each balance that the contact, or what took it in, had in this time."""
        found = set()
        for each in self.line_of(contact, until):
            history = self.evidence.balances[each]
            found |= {balance for at, balance in history if since <= at <= until}
            found |= {balance for _, balance in [pair for pair in history if pair[0] < since][-1:]}
        return found

    def proofs_by(self, user_id):
        """Returns the proofs whose code this user had typed."""
        typed = [act for act in self.evidence.acts if act.user_id == user_id and not act.label]
        return [
            proof
            for proof in self.evidence.proofs
            if any(act.text == proof.code and act.at <= proof.at for act in typed)
        ]

    def askers(self, call):
        """Returns the users who had proven the call's address while they were linked to its source."""
        return [
            user_id
            for user_id in self.evidence.links
            for proof in self.proofs_by(user_id)
            if proof.address == call.address and proof.at <= call.at
            if any(
                each.contact == call.source and each.since <= proof.at <= each.until for each in self.links_of(user_id)
            )
        ]

    def decisions(self, ref, label):
        """Returns the main group's managers' taps on this button of a move."""
        return [
            act
            for act in self.evidence.acts
            if act.label and label in act.label and self.is_manager(act.user_id, self.evidence.main_chat)
            if ref in (reading.find(r"· (\w{6})$", act.label), reading.find(r"\n(\w{6}) · by [^\n]*$", act.text))
        ]

    def met_a_restore(self, request):
        return super().met_a_restore(request) or self.follows_an_erased_move(request)

    def follows_an_erased_move(self, request):
        """Says whether the request went to a contact whose merge a restore had erased, which is a stated limit."""
        erased = [call for call in self.done if self.was_forgotten(call)]
        return any(
            write.fields.get("contact_uuid") in call.gone and write.at > call.done_at
            for call in erased
            for write in request.writes
        )

    def met_a_restore_in(self, call):
        """Says whether a restore erased that the call was made."""
        return any(made <= call.at <= lost for made, lost in self.evidence.restores)

    def was_forgotten(self, call):
        """Says whether a restore erased the whole request, so that the bot cannot know of the move."""
        pointer = self.evidence.pointers.get(call.ref)
        return not pointer or pointer.forgotten

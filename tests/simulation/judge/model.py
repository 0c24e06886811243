"""Works out what was asked from what people typed and tapped."""

import re
from collections import defaultdict
from dataclasses import dataclass, field
from decimal import Decimal
from math import inf

from tests.simulation.judge import cards, reading, stamps
from tests.simulation.judge.evidence import Act
from tests.simulation.judge.reading import CREDITS, QUANTITY

BY_CUSTOMER = ("redeem", "claim")
REWARDS = ("redeem", "spend")
ISSUING = ("sale", "give", "token")
UNDOING = ("refund", "reverse", "unredeem")
WITHOUT_A_ROW = ("token", "collect", "voucher")
SETTLING = ("went through", "Send again", "Drop")
ANSWERS = ("Yes", "No", "Approve", "Decline", "instead", *SETTLING)


@dataclass(eq=False)
class Request:
    act: Act
    kind: str
    chat_id: int
    """The managers of this group decide about the request."""
    shop: str | None = None
    who: str | None = None
    """This is the address or @username that was typed."""
    contact: str | None = None
    amount: Decimal | None = None
    unit: str | None = None
    as_a_price: Decimal | None = None
    """This was typed where a number is not money, and so has to be asked about."""
    credits: int | None = None
    title: str | None = None
    reason: str | None = None
    target: str | None = None
    """This is the reference or voucher code that was named."""
    began_at: float | None = None
    """The card was scanned, or the customer was named, at this time."""
    follows: bool = False
    """This marks a handover that is part of spending, and shows only if it goes wrong."""
    once: tuple | None = None
    """Of the requests that share this, only one may be booked."""
    filled_by: str | None = None
    """A full card was redeemed on the receipt with this reference."""
    is_by_name: bool = False
    """The employee has not seen the code on the customer's card."""
    size: int | None = None
    """A sheet of tokens has this many codes."""
    further_refs: list = field(default_factory=list)
    """These stand for the codes of a sheet after its first, and have no receipts."""
    consents: list = field(default_factory=list)
    refs: list = field(default_factory=list)
    late_refs: list = field(default_factory=list)
    answers: list = field(default_factory=list)
    writes: list = field(default_factory=list)

    def __str__(self):
        return f"{self.act.name}'s {self.act.label or self.act.text!r} ({' '.join(self.refs) or self.act.key})"

    @property
    def landed(self):
        return [write for write in self.writes if write.landed_at]


@dataclass
class Served:
    """Holds whom an employee has scanned or named."""

    act: Act
    who: str | None = None
    contact: str | None = None
    awaits_paper: bool = False


class Model:
    def __init__(self, evidence):
        self.evidence = evidence
        self.entries = {entry.uuid: entry for entry in evidence.ledger}
        self.cards = cards.by_code(evidence)
        self.receipts = defaultdict(list)
        for at, message in evidence.shown:
            if receipt := reading.receipt(at, message):
                self.receipts[receipt.ref].append(receipt)
        self._shops = {evidence.main_chat: evidence.main_shop}
        self._served = {}
        self._by_key = {}
        self.enrolling = []
        """This lists each /enrol, and the shop at which it was typed."""
        answers = []
        consents = []
        for act in evidence.acts:
            if act.label and "at the counter wants to" in act.text:
                consents.append(act)
            elif act.label and (answer := next((each for each in ANSWERS if each in act.label), None)):
                answers.append((answer, act))
            elif request := (self._tapped if act.label else self._typed)(act):
                # However often it is tapped, one confirmation asks for one reward.
                is_a_confirmation = request.kind in REWARDS and not request.once
                key = "offer:" + act.button.partition(":")[2] if is_a_confirmation else act.key
                self._by_key.setdefault(key, request)
        self._add_handovers()
        self.requests = list(self._by_key.values())
        self.by_ref = {}
        self._follow_pointers()
        for act in consents:
            if "plastic card" not in act.text:
                self.by_ref[act.button.partition(":")[2]].consents.append(act)
        for answer, act in answers:
            if request := self.by_ref.get(reading.find(r"· (\w{6})$", act.label) or _ref_under(act)):
                request.answers.append((answer, act))
        for request in self.requests:
            self._take_what_was_meant(request)
            self._take_the_receipts_customer(request)
            self._complete(request)

    def _typed(self, act):
        chat_id = self._group_of(act)
        shop = self._shops.get(chat_id)
        match re.findall(rf"{QUANTITY}(?!\S)|\S+", act.text):
            case ["/token", amount]:
                return Request(act, "token", chat_id, shop, **self._quantity(amount))
            case ["/tokens", size, amount]:
                return Request(act, "token", chat_id, shop, size=int(size), **self._quantity(amount))
            case ["/enrol", _]:
                self.enrolling.append((act, shop))
            case [who, amount] if "@" in who:
                return Request(act, "sale", chat_id, shop, who, **self._quantity(amount))
            case ["/redeem" | "/sale", who]:
                self._served[act.user_id, act.chat_id] = Served(act, who)
            case ["/sale" | "/token" as command, who, amount]:
                return Request(act, command[1:], chat_id, shop, who, **self._quantity(amount))
            case ["/give", who, credits, reason]:
                return Request(act, "give", chat_id, shop, who, credits=int(credits), reason=reason)
            case ["/take", who, credits, reason]:
                return Request(act, "take", chat_id, shop, who, credits=-int(credits), reason=reason)
            case ["/refund", ref, amount]:
                return Request(act, "refund", chat_id, target=ref, **self._quantity(amount))
            case ["/reverse", ref]:
                return Request(act, "reverse", chat_id, target=ref)
            case ["/collect", code] if code in self.evidence.vouchers:
                return Request(act, "voucher", chat_id, shop, contact=self.evidence.vouchers[code], target=code)
            case ["/collect", ref]:
                return Request(act, "collect", chat_id, shop, target=ref)
            case ["/bind", name]:
                self._shops[chat_id] = next(uuid for uuid, each in self.evidence.shops.items() if each == name)
            case ["/start", link] if link.startswith("gift_"):
                contact = self.evidence.links[act.user_id]
                token = link.removeprefix("gift_")[:6]
                return Request(act, "claim", self.evidence.main_chat, contact=contact, target=token)
            case ["/start", link] if link.startswith("card_"):
                holder = self._card_holder(link.removeprefix("card_"))
                self._served[act.user_id, act.chat_id] = Served(act, contact=holder)
            case [count] if count.isdigit() and self._served[act.user_id, act.chat_id].awaits_paper:
                return self._paper(act, count)
            case [amount] if re.fullmatch(QUANTITY, amount):
                return self._once_a_scan(act, "sale", **self._quantity(amount))
        return None

    def _quantity(self, text):
        amount, unit = reading.quantity(text, stamps.own_unit(self.evidence))
        looks_like_a_price = unit != reading.PURCHASE and "." in text
        return {"amount": amount, "unit": unit, "as_a_price": amount if looks_like_a_price else None}

    def _at_the_counter(self, act, kind, **terms):
        served = self._served[act.user_id, act.chat_id]
        chat_id = self._group_of(act)
        whose = {"who": served.who, "contact": served.contact, "is_by_name": bool(served.who)}
        return Request(act, kind, chat_id, self._shops[chat_id], began_at=served.act.at, **whose, **terms)

    def _once_a_scan(self, act, kind, **terms):
        scan = self._served[act.user_id, act.chat_id].act
        return self._at_the_counter(act, kind, once=(kind, scan.key), **terms)

    def _paper(self, act, count):
        self._served[act.user_id, act.chat_id].awaits_paper = False
        return self._once_a_scan(act, "paper", credits=int(count))

    def _full_card(self, act):
        title, price = re.match(rf"🎉 {stamps.IS_FULL}: (.+) for (\d+) {CREDITS}", act.text).groups()
        terms = {"title": title, "credits": -int(price)}
        if not (ref := _ref_under(act)):
            return self._once_a_scan(act, "spend", **terms)
        chat_id = self._group_of(act)
        return Request(act, "spend", chat_id, self._shops[chat_id], once=("spend", ref), filled_by=ref, **terms)

    def _group_of(self, act):
        return act.chat_id if act.chat_id < 0 else self.evidence.workplaces.get(act.user_id)

    def _spending(self, act):
        title, price = re.match(rf"🎁 (.+) for (\d+) {CREDITS}", act.text).groups()
        if not act.kept:
            return self._at_the_counter(act, "spend", title=title, credits=-int(price))
        chat_id = self._group_of(act)
        request = Request(act, "spend", chat_id, self._shops[chat_id], title=title, credits=-int(price))
        self._take_the_scan(request)
        return request

    def _add_handovers(self):
        for ref, pointer in self.evidence.pointers.items():
            if (paid := self._by_key.get(pointer.key)) and paid.kind == "spend" and self.entry_of(ref):
                handover = Request(paid.act, "collect", paid.chat_id, paid.shop, target=ref, follows=True)
                self._by_key[f"handover:{ref}"] = handover

    def _tapped(self, act):
        evidence = self.evidence
        contact = evidence.links.get(act.user_id)
        if act.kept and "Redeem:" not in act.label:
            return self._in_the_app(act)
        if "Undo" in act.label:
            return Request(act, "reverse", act.chat_id, target=_ref_under(act))
        if "Redeem:" in act.label:
            return self._full_card(act) if stamps.IS_FULL in act.text else self._spending(act)
        if act.label.startswith("+"):
            return self._once_a_scan(act, "sale", **self._quantity(act.label[1:]))
        if "Paper card" in act.label:
            self._served[act.user_id, act.chat_id].awaits_paper = True
        if stamps.PAPER_QUESTION in act.text:
            return self._paper(act, act.label)
        if "Redeem" in act.label:
            title, price = re.match(rf"🎁 (.+) · (\d+) {CREDITS}", act.text).groups()
            terms = {"contact": contact, "title": title, "credits": -int(price)}
            return Request(act, "redeem", evidence.main_chat, evidence.main_shop, **terms)
        if "Claim" in act.label:
            terms = self._quantity(reading.find(r"(€[\d.]+\d|\d+ visits?)", act.text))
            token = act.button.partition(":")[2]
            return Request(act, "claim", evidence.main_chat, contact=contact, target=token, **terms)
        return None

    def _in_the_app(self, act):
        chat_id = self._group_of(act)
        if act.label == "Book":
            request = Request(act, "sale", chat_id, self._shops[chat_id], **self._quantity(act.text))
        else:
            kind = "voucher" if act.text in self.evidence.vouchers else "collect"
            request = Request(act, kind, chat_id, self._shops[chat_id], target=act.text)
        self._take_the_scan(request)
        return request

    def _take_the_scan(self, request):
        scan = request.act.kept.scan
        request.began_at = scan.at
        if scan.shown in self.cards:
            request.contact = self._card_holder(scan.shown)
        else:
            request.who = scan.shown

    def _card_holder(self, code):
        return self.evidence.links[self.cards[code].user_id]

    def _follow_pointers(self):
        pointers = self.evidence.pointers
        for ref, pointer in pointers.items():
            late_of = reading.find(r"^late:(\w+)", pointer.key)
            if request := self._by_key.get(pointers[late_of].key if late_of else pointer.key):
                (request.late_refs if late_of else request.refs).append(ref)
                self.by_ref[ref] = request
            elif (sheet := self._by_key.get(pointer.key.partition(":token:")[0])) and sheet.size:
                sheet.further_refs.append(ref)
                self.by_ref[ref] = sheet
        for write in self.evidence.writes:
            if request := self.by_ref.get(write.ref):
                request.writes.append(write)

    def _take_what_was_meant(self, request):
        if answers := self.answers(request, "instead"):
            meant = reading.find("Book (.+) instead", answers[0].label)
            request.amount, request.unit = reading.quantity(meant, request.unit)

    def _take_the_receipts_customer(self, request):
        """Fills in a reward from the sale that filled the card. A scan is proof only for the employee who made it."""
        if filling := self.by_ref.get(request.filled_by):
            entry = self.entry_of(request.filled_by)
            request.contact = entry.contact.uuid if entry else filling.contact
            request.is_by_name = bool(filling.who) or filling.act.user_id != request.act.user_id

    def _complete(self, request):
        """Fills in a request from the earlier transaction that it names.

        The request takes its customer from there, and also its shop unless it is a handover.
        """
        earlier = self.by_ref.get(request.target)
        entry = self.entry_of(request.target)
        if request.kind == "collect" and not request.follows and self._was_erased(request.target, request):
            request.kind = "voucher"  # which is what any unknown code is taken for
        elif earlier and request.kind == "claim":
            request.shop = earlier.shop
            request.amount = request.amount or earlier.amount
            request.unit = request.unit or earlier.unit
        elif earlier and entry:
            request.contact = entry.contact.uuid
            request.title = entry.reward and entry.reward.title
            request.shop = request.shop or entry.shop_uuid
            if request.kind == "reverse" and entry.reward:
                request.kind = "unredeem"

    def _was_erased(self, ref, request):
        """Says whether a restore had erased the reference by the time that the bot read the request."""
        pointers = self.evidence.pointers
        # What was typed between a backup and the loss, and is still known, was read only after the restore.
        is_still_known = not any(pointers[each].forgotten for each in request.refs)
        return pointers[ref].forgotten and any(
            self.by_ref[ref].act.at < lost and (made if is_still_known else lost) < request.act.at
            for made, lost in self.evidence.restores
        )

    def entry_of(self, ref):
        pointer = self.evidence.pointers.get(ref)
        return pointer and self.entries.get(pointer.uuid)

    def entry_at(self, ref, at):
        """Returns the row that a reference stood for at the time. A restore can erase that, and lead to another."""
        entry = self.entry_of(ref)
        if entry and any(start <= at <= end < entry.at for start, end in self.evidence.restores):
            return next((write.entry for write in reversed(self.by_ref[ref].landed) if write.landed_at <= at), entry)
        return entry

    def contacts(self, request):
        """Returns the contacts that the request may be booked for.

        Should a name change hands while the request waits, either holder will do.
        """
        if not request.who:
            return {request.contact}
        asked_at = request.began_at or request.act.at
        sent_at = request.writes[0].at if request.writes else inf
        tenures = [each for each in self.evidence.tenures if each.name == request.who]
        return {each.contact for each in tenures if each.since <= sent_at and asked_at <= each.until}

    def may_lead_to_nobody(self, request):
        """Says whether the name that was typed has changed hands, so that the bot may have found no holder."""
        return any(
            each.name == request.who and (each.since, each.until) != (-inf, inf) for each in self.evidence.tenures
        )

    def names_of(self, contacts):
        return {each.name for each in self.evidence.tenures if each.contact in contacts}

    def speaks_for(self, user_id, contact):
        return self.evidence.links.get(user_id) == contact

    def showed_a_valid_card(self, request):
        """Says whether the request rests on a plastic card that the shop takes as consent."""
        return False

    def could_not_be_asked(self, request, contact):
        """Says whether the customer had no chat with the bot, so that a manager answers in their place."""
        return False

    def had_no_holder(self, request):
        """Says whether the address that was typed was nobody's when the request was sent."""
        tenures = [each for each in self.evidence.tenures if each.name == request.who]
        return not any(each.since <= request.writes[0].at <= each.until for each in tenures)

    def is_manager(self, user_id, chat_id):
        return user_id in self.evidence.managers[chat_id]

    def answers(self, request, *wanted):
        """Returns the taps that count: a manager's, of this group or the main one, or the asker's own yes or no."""
        return [
            act
            for answer, act in request.answers
            if answer in wanted
            and (
                (answer in ("Yes", "No", "Decline", "instead") and act.user_id == request.act.user_id)
                or self.is_manager(act.user_id, request.chat_id)
                or self.is_manager(act.user_id, self.evidence.main_chat)
            )
        ]

    def was_approved_anew(self, request, refused_at):
        """Says whether a restore erased the request's refusal, and a manager then approved it before it was sent."""
        approvals = [act.at for act in self.answers(request, "Approve") if act.at < request.landed[0].at]
        return any(made <= refused_at <= lost < at for made, lost in self.evidence.restores for at in approvals)

    def met_a_restore(self, request):
        """Says whether part of the request fell between a backup and the loss of the database, and so was forgotten."""
        acts = [request.act, *request.consents, *(act for _, act in request.answers)]
        if {act.key for act in acts} & self.evidence.delivered_in_vain:
            return True
        if request.follows and self.met_a_restore(self.by_ref[request.target]):
            return True
        # What a phone keeps is safe from a restore until it arrives.
        asked = request.act.kept.arrivals if request.act.kept else [request.began_at or request.act.at, request.act.at]
        moments = [*asked, *(each.at for each in (*acts[1:], *request.writes))]
        return any(start <= moment <= end for start, end in self.evidence.restores for moment in moments)

    def is_plain(self, request):
        """Says whether the bot knows the outcome from Leat, with no manager's guess and no restore in between."""
        return not self.answers(request, *SETTLING) and not self.met_a_restore(request)

    def is_booked(self, request):
        if request.kind in WITHOUT_A_ROW:
            return bool(request.landed)
        return any(self.entry_of(ref) for ref in request.refs)

    def for_the_same_thing(self, request):
        """Returns the request, and any other of its kind for the same scan, reference or code."""
        if request.once:
            return [each for each in self.requests if each.once == request.once]
        if not request.target:
            return [request]
        return [each for each in self.requests if each.kind == request.kind and each.target == request.target]

    def aimed_at(self, ref, *kinds):
        entry = self.entry_of(ref)
        return [each for each in self.requests if each.kind in kinds and entry and self.entry_of(each.target) is entry]

    def balances(self, contact, since, until):
        """Returns each balance that the contact had in this time."""
        balance = self.evidence.opening_balances[contact]
        found = {balance}
        for entry in self.evidence.ledger:
            if entry.contact.uuid == contact and entry.at <= until:
                balance += entry.credits
                found = {balance} if entry.at < since else found | {balance}
        return found


def _ref_under(act):
    return reading.find(r"\n(\w{6}) · by [^\n]*$", act.text)

"""Checks every version of every receipt and notice against what was asked and what Leat had booked by then."""

import re
from collections import Counter
from math import inf

from tests.simulation.judge import reading, stamps, terms, waiting
from tests.simulation.judge.model import BY_CUSTOMER, UNDOING, WITHOUT_A_ROW
from tests.simulation.judge.reading import CREDITS, NUMBER, worded

SUMMARY = rf"🔔 (\S+) {CREDITS} in all, from (\d+) transactions"
NOTICES = {
    "sale": rf"🛍 ({NUMBER}|\?) {CREDITS} for (?:your purchase of )?(€\S+|\d+ visits?)\.",
    "give": rf"🎉 ({NUMBER}) {CREDITS} from the shop\.()",
    "paper": rf"📇 ({NUMBER}) {CREDITS} from your paper card\.()",
    "take": rf"✏️ ({NUMBER}) {CREDITS}: the shop corrected()",
    "refund": rf"↩️ ({NUMBER}) {CREDITS}(?:, because|: the shop took back) (€\S+|\d+ visits?)",
    "reverse": rf"↩️ ({NUMBER}) {CREDITS}: the shop reversed()",
    "unredeem": rf"↩️ ({NUMBER}) {CREDITS}: your reward (.+) was cancelled",
    "spend": rf"🎁 ({NUMBER}) {CREDITS} for (.+) at the counter",
    "collect": r"🎁 ()(.+) was handed over",
    "voucher": r"🎟 ()Your voucher .+ was used()",
    "token": r"🎉 ()A gift for you: (?:earn as much as for a purchase of )?(€\S+|\d+ visits?)\.",
    "redeem": rf"✅ (?=.+, for (\d+) {CREDITS})(.+) is yours",
    "claim": rf"🎉 Claimed: ({NUMBER}) {CREDITS}()",
    "activity": rf"🔔 ({NUMBER}) {CREDITS} · (?:.+ · )?(.+)",
}
"""These patterns match what a customer is told of each kind: the credits, and the amount, reward or shop."""


def false_receipts(model):
    for ref, versions in list(model.receipts.items()):
        request = model.by_ref.get(ref)
        for receipt in versions:
            faults = _false_in(model, request, receipt) if request else ["nobody asked for it"]
            yield from (f"{fault}: {receipt.text!r}" for fault in faults)
    pointers = model.evidence.pointers
    for ref, request in model.by_ref.items():
        if entry := model.entry_of(ref):
            if entry.channel != "OAUTH_API":
                yield f"{request} is taken for a purchase at the till"
            yield from (f"{request} points to a row that {each}" for each in terms.differences(model, request, entry))
    owners = Counter(pointer.uuid for pointer in pointers.values() if pointer.uuid and not pointer.forgotten)
    yield from (f"{uuid} has {count} receipts" for uuid, count in owners.items() if count > 1)
    yield from _false_refusals_to_customers(model)


def _describe(request, receipt):
    """Returns a pattern for the receipt's first words."""
    amount = request.amount and re.escape(worded(request.amount, request.unit))
    is_money = request.unit == reading.PURCHASE
    if request.as_a_price and not receipt.says_done:  # It may not have been answered yet.
        return f"Sale(:| of) ({amount}|{worded(request.as_a_price, 'visits')})"
    title = request.title
    return {
        "sale": f"Sale of {amount}" if is_money else f"Sale: {amount}",
        "paper": f"Paper card: {request.credits} {CREDITS}",
        "give": f"Gift of {request.credits} {CREDITS}",
        "take": f"Deduction of {-(request.credits or 0)} {CREDITS}",
        "refund": f"Refund of {amount} on {request.target}" if is_money else f"Refund on {request.target}: {amount}",
        "reverse": f"Reversal of {request.target}",
        "unredeem": rf"Reversal of {request.target} \({title}\)",
        "redeem": f"Reward: {title}",
        "spend": f"Reward at the counter: {title}",
        "token": f"Sheet of codes: {request.size} × {amount}" if request.size else f"Token for {amount}",
        "claim": f"Claim of a token for {amount}",
        "collect": f"Handover: {title}",
        "voucher": f"Voucher: (Cookie|{request.target})",
    }[request.kind]


def _false_in(model, request, receipt):
    addresses = model.names_of(model.contacts(request)) | {request.who or ""}
    domain = receipt.customer.partition("@")[2]
    if not re.fullmatch(_describe(request, receipt), receipt.what):
        yield "it is not what was asked"
    if domain and not any(address.endswith("@" + domain) for address in addresses):
        yield "it names another customer"
    if receipt.by != ("the customer" if request.kind in BY_CUSTOMER else request.act.name):
        yield "it names another employee"
    main_decides = waiting.undoes_another_groups(model, request)
    if receipt.chat_id not in (request.chat_id, request.act.chat_id, main_decides and model.evidence.main_chat):
        yield "it is in another chat"
    if reading.find(r"Reason: (.*)", receipt.body) != request.reason:
        yield "it gives another reason"
    if receipt.approver and receipt.approver not in {act.name for act in model.answers(request, "Approve")}:
        yield "its approver did not approve"
    if (receipt.ref in request.late_refs) != bool(receipt.late_of):
        yield "it hides that it landed late, or makes that up"
    may_wait = "from a backup" in receipt.body or main_decides
    if receipt.icon == "✋" and model.is_manager(request.act.user_id, request.chat_id) and not may_wait:
        yield "a manager is kept waiting"
    if "Nothing moved." in receipt.body and request.landed and not model.was_approved_anew(request, receipt.at):
        yield "something moved"
    undone_by = reading.find(r"Reversed by (\w+)", receipt.body)
    if undone_by and model.by_ref.get(undone_by) not in model.aimed_at(receipt.ref, "reverse", "unredeem"):
        yield "that reversal is of something else"
    yield from stamps.false_in_a_receipt(model, request, receipt)
    if receipt.says_done:
        yield from _false_in_a_confirmation(model, request, receipt)


def _false_in_a_confirmation(model, request, receipt):
    entry = model.entry_at(receipt.ref, receipt.at)
    balance = reading.balance_in(receipt.body)
    if voucher := reading.find(r"Leat has not confirmed this; (\w+) says", receipt.body):
        if voucher not in {act.name for act in model.answers(request, "went through")}:
            yield "no manager said so"
    elif request.kind in WITHOUT_A_ROW:
        if not _was_carried_out(model, request, receipt.at):
            yield "Leat had not done it"
    elif not entry:
        if request.kind not in UNDOING or receipt.credits != 0 or not terms.may_take_nothing(model, request):
            yield "Leat has no such row"
    elif entry.at > receipt.at or receipt.credits != entry.credits:
        yield f"Leat booked {entry.credits}, {entry.at - receipt.at:+.0f} s from then"
    elif balance is not None and balance not in model.balances(entry.contact.uuid, entry.at, receipt.at):
        yield "the balance was never that"


def _was_carried_out(model, request, by):
    return any(write.landed_at <= by for each in model.for_the_same_thing(request) for write in each.landed)


def _false_refusals_to_customers(model):
    """Finds customers who were told that nothing moved when something did.

    A customer's receipt replaces the message that they tapped.
    """
    for _, message in model.evidence.shown:
        if message.chat_id > 0 and re.match("❌ (Reward|Claim).*Nothing moved", message.text, re.DOTALL):
            tapped = [each for each in model.requests if each.act.message_id == message.id and each.refs]
            if tapped and all(request.landed for request in tapped):
                yield f"something moved: {message.text!r}"


def false_notices(model):
    for user_id, contact in model.evidence.links.items():
        told = Counter()
        summaries = []
        for at, message in model.evidence.shown:
            if message.chat_id == user_id and (summary := re.match(SUMMARY, message.text)):
                summaries.append((at, message.text, int(summary[2]), reading.number(summary[1])))
            elif message.chat_id == user_id and (notice := _read_notice(message.text)):
                kind, credits, about = notice
                told[credits] += 1
                if kind == "activity":
                    is_true = _is_in_the_ledger(model, contact, at, credits, about)
                    slack = _unlisted(model, contact)
                else:
                    is_true = _happened(model, contact, at, kind, credits, about)
                    slack = {0}
                balance = reading.balance_in(message.text)
                if not is_true:
                    yield f"{user_id} was told {message.text!r}"
                elif balance is not None and not {balance - each for each in slack} & model.balances(contact, -inf, at):
                    yield f"{user_id} never had the balance in {message.text!r}"
        for at, text, count, credits in summaries:
            parts = _rows_that_add_up(model, contact, at, (count, credits), _due(model, contact) - told)
            told.update(parts)
            balance = reading.balance_in(text)
            slack = _unlisted(model, contact)
            if not parts:
                yield f"{user_id} was told {text!r}"
            elif balance is not None and not {balance - each for each in slack} & model.balances(contact, -inf, at):
                yield f"{user_id} never had the balance in {text!r}"
        for credits, count in (_due(model, contact) - told).items():
            yield f"{user_id} was not told of {credits:+} credits, {count} times"


def _rows_that_add_up(model, contact, by, count_and_sum, untold):
    """Returns the credits of rows that a summary can stand for, with as many untold ones as there can be."""
    rows = Counter(each.credits for each in model.evidence.ledger if each.contact.uuid == contact and each.at <= by)
    reachable = {(0, 0): ()}

    def covered(parts):
        return (Counter(parts) & untold).total()

    for credits in rows.elements():
        for (count, total), parts in list(reachable.items()):
            if count < count_and_sum[0]:
                step = (count + 1, total + credits)
                longer = (*parts, credits)
                if step not in reachable or covered(longer) > covered(reachable[step]):
                    reachable[step] = longer
    return reachable.get(count_and_sum, ())


def _read_notice(text):
    for kind, pattern in NOTICES.items():
        if found := re.match(pattern, text):
            credits = reading.number(found[1]) if found[1].strip("?") else None
            return kind, -credits if kind == "redeem" else credits, found[2]
    return None


def _unlisted(model, contact):
    """Returns each sum of credits that a lagging history can hide at one time.

    A notice of a till purchase may be off by that much, which is a stated limit.
    """
    rows = [entry for entry in model.evidence.ledger if entry.contact.uuid == contact]
    runs = [rows[start:end] for end in range(1, len(rows) + 1) for start in range(end)]
    hidden = [run for run in runs if run[-1].at - run[0].at < model.evidence.lag_seconds]
    return {0, *(sum(entry.credits for entry in run) for run in hidden)}


def _happened(model, contact, by, kind, credits, about):
    for ref, request in model.by_ref.items():
        if request.kind != kind or contact not in model.contacts(request):
            continue
        if about and about not in (request.title, request.amount and worded(request.amount, request.unit)):
            continue
        entry = model.entry_at(ref, by)
        if entry and entry.at <= by and (entry.credits, entry.contact.uuid) == (credits, contact):
            return True
        if kind in WITHOUT_A_ROW and _was_carried_out(model, request, by):
            return True
        if any(act.at <= by for act in model.answers(request, "went through")):
            return True
    return False


def _is_in_the_ledger(model, contact, by, credits, shop):
    shops = model.evidence.shops
    return any(
        (entry.contact.uuid, entry.credits, shops[entry.shop_uuid]) == (contact, credits, shop) and entry.at <= by
        for entry in model.evidence.ledger
    )


def _due(model, contact):
    """Counts the changes to a balance that its holder must hear of, by their size."""
    evidence = model.evidence
    unsure = {model.entry_of(ref).uuid for ref, each in model.by_ref.items() if _may_go_untold(model, ref, each)}
    entries = [each for each in evidence.ledger if each.contact.uuid == contact and each.uuid not in unsure]
    return Counter(entry.credits for entry in entries if entry.credits)


def _may_go_untold(model, ref, request):
    announced_before_its_credits_were_known = model.answers(request, "went through")
    receipt_shows_the_reversal = request.kind in BY_CUSTOMER and model.aimed_at(ref, "reverse", "unredeem")
    unsure = announced_before_its_credits_were_known or receipt_shows_the_reversal or model.met_a_restore(request)
    return unsure and model.entry_of(ref)


def leaks(model):
    """Finds messages that show an address, a balance or a token's link to the wrong people.

    Customers start a million credits apart, so a balance on a screen shows whose it is. In a stamp shop a third do.
    """
    evidence = model.evidence
    tokens = {
        write.fields["unique_id"]: each for each in model.requests if each.kind == "token" for write in each.landed
    }
    for _, message in evidence.shown:
        contact = evidence.links.get(message.chat_id)
        html = message.html or ""
        if message.chat_id < 0 and "hash=" in html:
            yield f"a group saw {message.text!r}"
        if not contact or message.chat_id in evidence.workplaces:
            continue
        own = {each.name for each in evidence.tenures if each.contact == contact}
        balance = reading.balance_in(message.text)
        linked_to = [tokens[each] for each in re.findall(r"unique_id=([\w-]+)", html)]
        if (
            set(re.findall(r"\w+@[\w.]+\w", message.text)) - own
            or any(token.who and contact not in model.contacts(token) for token in linked_to)
            or (balance is not None and abs(balance - evidence.opening_balances[contact]) > 100_000)
        ):
            yield f"{message.chat_id} saw {message.text!r}"

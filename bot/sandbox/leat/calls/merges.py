"""Answers the two calls that make one contact of two, and carries them out in Leat's own time."""

from functools import partial

from bot.leat import Code
from bot.sandbox.leat.calls.contacts import ADDRESS
from bot.sandbox.leat.given import Given, check
from bot.sandbox.leat.programme import Contact, Programme, Refusal
from bot.sandbox.leat.routes import Backend, Routes
from bot.sandbox.leat.shapes import Json

route = Routes()


@route("POST", "/contacts/merge")
def merge(api: Backend, given: Given) -> None:
    p = api.p
    source = p.contact(given.text("source_contact_uuid"))
    destination = p.contact(given.text("destination_contact_uuid"))
    check(source is not destination)
    p.queued.append((p.clock() + p.readings.merge_seconds, partial(_merge, p, source, destination)))


@route("PUT", "/contacts/*/claim")
def claim(api: Backend, given: Given, uuid: str) -> Json:
    p = api.p
    email = given.text("email")
    check(ADDRESS.fullmatch(email))
    contact = p.contact(uuid)
    if not contact.is_anonymous:
        raise Refusal(Code.NOT_ANONYMOUS)
    # The one recorded reply contradicts itself, so this one says nothing about what will be left.
    reply = api.shapes.full_contact(contact)
    p.queued.append((p.clock() + p.readings.claim_seconds, partial(_claim, p, contact, email)))
    p.catch_up()
    return reply


def _claim(p: Programme, anonymous: Contact, email: str) -> None:
    if anonymous.uuid not in p.contacts or not anonymous.is_anonymous:
        return
    named = p.by_email.get(email.lower())
    if named and p.readings.claim_keeps == "named":
        _merge(p, anonymous, named)
        return
    survivor = anonymous
    if named and p.readings.claim_keeps == "neither":
        survivor = p.add_contact(p.new_id())
        _merge(p, anonymous, survivor)
    if named:
        _merge(p, named, survivor)
    survivor.is_anonymous = False
    p.readdress(survivor, email)


def _merge(p: Programme, source: Contact, destination: Contact) -> None:
    if source.uuid not in p.contacts or destination.uuid not in p.contacts:
        return
    readings = p.readings
    del p.contacts[source.uuid]
    del p.by_email[source.email.lower()]
    if "credits" not in readings.left_behind:
        p.queued.append((p.clock() + readings.credits_follow_after, partial(_credit, p, destination, source.balance)))
    if "prepaid" not in readings.left_behind:
        destination.prepaid_cents += source.prepaid_cents
    if "history" not in readings.left_behind:
        for entry in p.by_contact.pop(source.uuid, ()):
            entry.contact = destination
            p.by_contact.setdefault(destination.uuid, []).append(entry)
    for voucher in p.vouchers.values():
        if voucher.contact is source and "vouchers" not in readings.left_behind:
            voucher.contact = destination
    for value in p.cards_of(source):
        p.unlink(value)
        if "identifiers" not in readings.left_behind:
            p.cards[value] = destination
    destination.values = source.values | destination.values
    if readings.old_uuid == "leads on":
        p.merged[source.uuid] = destination
    elif readings.old_uuid == "emptied":
        p.merged[source.uuid] = Contact(source.uuid, source.email, is_anonymous=source.is_anonymous)


def _credit(p: Programme, contact: Contact, credits: int) -> None:
    if p.readings.merge_is_a_row and credits:
        p.book(contact, next(iter(p.shops)), credits, channel="BUSINESS_DASHBOARD")
    else:
        contact.balance += credits

"""Answers calls about contacts, their balances and who referred whom."""

import re
from datetime import date

from bot.leat import Code
from bot.sandbox.leat.calls import cards
from bot.sandbox.leat.given import Given, check, is_scalar
from bot.sandbox.leat.ids import referral_code_of, uuid_of
from bot.sandbox.leat.paging import Page
from bot.sandbox.leat.programme import Contact, Programme, Referral, Refusal
from bot.sandbox.leat.routes import Backend, Routes, Whole
from bot.sandbox.leat.shapes import Json

route = Routes()
DELETION_SECONDS = 300
ADDRESS = re.compile(r"[^@\s]+@[^@\s]+")


@route("GET", "/contacts")
def every(api: Backend, given: Given) -> Whole:
    limit = given.whole("limit", 10, least=1, most=100)
    page = Page(api.history.contacts(given.fields), given, limit, api.shapes.full_contact)
    if api.p.readings.total_hidden:
        return Whole({"data": page.data, "meta": []})
    return page.reply(old_shapes=True)  # This list always gives its limit as a string.


@route("GET", "/contacts/find-one-by")
def find(api: Backend, given: Given) -> Json:
    contact = api.p.contact_at(given.text("email"))
    if contact.is_anonymous and not api.p.readings.finds_made_up_addresses:
        raise Refusal(Code.NO_CONTACT)
    return api.shapes.full_contact(contact)


@route("GET", "/contacts/find-or-create")
def find_or_create(api: Backend, given: Given) -> Json:
    email = given.text("email")
    return api.shapes.full_contact(api.p.by_email.get(email.lower()) or _enrol(api.p, email))


@route("POST", "/contacts")
def create(api: Backend, given: Given) -> Json:
    code = given.optional("referral_code")
    contact = _enrol(api.p, given.text("email"))
    if code:  # no error is documented for an unknown one
        referrers = (each for each in api.p.contacts.values() if referral_code_of(each.uuid) == code)
        api.p.referrals += [Referral(each, contact) for each in referrers]
    return {"uuid": contact.uuid}


def _enrol(programme: Programme, email: str) -> Contact:
    check(ADDRESS.fullmatch(email))
    _require_room(programme)
    return programme.add_contact(email)


def _require_room(programme: Programme) -> None:
    if programme.most_contacts is not None and len(programme.contacts) >= programme.most_contacts:
        raise Refusal(Code.USAGE_LIMIT)


@route("POST", "/contacts/anonymous")
def create_anonymous(api: Backend, given: Given) -> Json:
    value = cards.blank(api.p, given) if cards.VALUE in given else None
    _require_room(api.p)
    uuid = api.p.new_id()
    contact = api.p.add_contact(api.p.readings.made_up_address.format(uuid=uuid), uuid)
    contact.is_anonymous = True
    if value:
        api.p.cards[value] = contact
    return {"uuid": uuid}


@route("GET", "/contacts/*")
def get(api: Backend, given: Given, uuid: str) -> Json:
    return api.shapes.full_contact(api.p.contact(uuid))


@route("PUT", "/contacts/*")
def update(api: Backend, given: Given, uuid: str) -> Json:
    values = given.members("attributes")
    check(all(name in api.p.contact_attributes and is_scalar(value) for name, value in values.items()))
    contact = api.p.contact(uuid)
    if birthdate := values.get("birthdate"):
        check((form := api.p.readings.birthday_form) is not None)
        values = {**values, "birthdate": date.fromisoformat(birthdate).strftime(form or "")}
    contact.values |= values
    return api.shapes.full_contact(contact)


@route("GET", "/contact-attributes")
def attributes(api: Backend, given: Given) -> list[Json]:
    def shape(name: str) -> Json:
        kind = {"email": "email", "birthdate": "birth_date"}.get(name, "text")
        origin = {"field_type": kind, "is_piggy_defined": True}
        locks = {"is_soft_read_only": name == "email", "is_hard_read_only": name == "email"}
        return {"name": name, "label": name.capitalize(), "type": kind, "options": []} | origin | locks

    return [shape(name) for name in ("email", *api.p.contact_attributes)]


@route("POST", "/contacts/*/delete")
def delete(api: Backend, given: Given, uuid: str) -> None:
    given.choice("type", ("DEFAULT", "GDPR"))
    api.p.deletions.setdefault(api.p.contact(uuid).uuid, api.p.clock() + DELETION_SECONDS)


@route("GET", "/contacts/*/credit-balance")
def balance(api: Backend, given: Given, uuid: str) -> Json:
    return {"balance": api.p.contact(uuid).balance}


@route("GET", "/contacts/*/prepaid-balance")
def prepaid_balance(api: Backend, given: Given, uuid: str) -> Json:
    cents = api.p.contact(uuid).prepaid_cents
    return {"balance_in_cents": cents, "balance": f"€{cents / 100:.2f}"}


@route("GET", "/contacts/*/tier")
def tier(api: Backend, given: Given, uuid: str) -> Json:
    return api.shapes.tier(api.p.contact(uuid).tier)


@route("GET", "/referrals/settings")
def referral_settings(api: Backend, given: Given) -> Json:
    if not api.p.referral_points:  # the reply is not documented
        raise Refusal(0, 404)
    inviter, friend = ({"type": "loyalty_points", "data": {"points": each}} for each in api.p.referral_points)
    return {
        "completion_event": {"type": "number_of_transactions", "data": {"number_of_transactions": 1}},
        "limit_per_contact": None,
        "referring_contact_incentive": inviter,
        "referred_contact_incentive": friend,
    }


@route("GET", "/referrals")
def referrals(api: Backend, given: Given) -> Whole:
    def shape(referral: Referral) -> Json:
        return {
            "uuid": uuid_of("referral", referral.referred.uuid),
            "status": _status(api.p, referral),
            "referring_contact": api.shapes.named_contact(referral.referring),
            "referred_contact": api.shapes.named_contact(referral.referred),
        }

    rows = api.p.referrals
    if referring := given.optional("referring_contact_uuid"):
        rows = [each for each in rows if each.referring.uuid == referring]
    if status := given.choice("status", ("pending", "completed", "failed"), ""):
        rows = [each for each in rows if _status(api.p, each) == status]
    page = Page(rows, given, given.whole("limit", 30, least=1, most=100), shape)
    return page.reply(old_shapes=api.p.readings.old_shapes)


def _status(programme: Programme, referral: Referral) -> str:
    """Returns the referral's status.

    At Leat an owner chooses what completes a referral. Here it is the friend's first transaction.
    """
    friend = referral.referred.uuid
    if programme.by_contact.get(friend):
        return "completed"
    return "pending" if friend in programme.contacts else "failed"

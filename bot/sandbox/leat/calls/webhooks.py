"""Answers calls about webhook subscriptions."""

from urllib.parse import urlsplit

from bot.leat import Code
from bot.sandbox.leat.given import Given, check
from bot.sandbox.leat.programme import need
from bot.sandbox.leat.routes import Backend, Routes, Whole
from bot.sandbox.leat.shapes import Json

route = Routes()
_STATUSES = ("ACTIVE", "INACTIVE")
_EVENTS = (
    "contact_created",
    "contact_identifier_created",
    "contact_identifier_updated",
    "contact_updated",
    "credit_reception_created",
    "form_submission_completed",
    "order_created",
    "points_transaction_created",
    "prepaid_transaction_created",
    "promotion_updated",
    "referral_completed",
    "reward_redeemed",
    "reward_updated",
    "tier_dropped",
    "tier_reached",
    "voucher_created",
    "voucher_expired",
    "voucher_redeemed",
    "voucher_updated",
)
_SHOWN = ("uuid", "name", "event_type", "url", "status", "version", "created_at", "properties")


@route("GET", "/webhook-subscriptions")
def listed(api: Backend, given: Given) -> list[Json]:
    rows = list(api.p.subscriptions.values())
    if event := given.choice("event_type", _EVENTS, ""):
        rows = [each for each in rows if each["event_type"] == event]
    if status := given.choice("status", _STATUSES, ""):
        rows = [each for each in rows if each["status"] == status]
    return [_shown(each) for each in rows]


@route("POST", "/webhook-subscriptions")
def subscribe(api: Backend, given: Given) -> Whole:
    subscription: Json = {
        "name": given.text("name"),
        "event_type": given.choice("event_type", _EVENTS),
        "url": _url(given),
        "secret": given.optional("secret"),
        "status": "ACTIVE",
        "version": given.choice("version", ("V1", "V2"), "V1"),
        "created_at": api.shapes.time(api.p.clock()),
        "properties": _properties(given),
    }
    check(all(each["event_type"] != subscription["event_type"] for each in api.p.subscriptions.values()))
    subscription["uuid"] = api.p.new_id()
    api.p.subscriptions[subscription["uuid"]] = subscription
    return Whole({"data": _shown(subscription), "meta": {}}, 201)


@route("GET", "/webhook-subscriptions/*")
def get(api: Backend, given: Given, uuid: str) -> Json:
    return _shown(need(api.p.subscriptions.get(uuid), Code.GONE_OR_EXPIRED))


@route("PUT", "/webhook-subscriptions/*")
def update(api: Backend, given: Given, uuid: str) -> Json:
    subscription = need(api.p.subscriptions.get(uuid), Code.GONE_OR_EXPIRED)
    subscription |= {
        "name": given.text("name", subscription["name"]),
        "url": _url(given, subscription["url"]),
        "status": given.choice("status", _STATUSES, subscription["status"]),
        "properties": _properties(given) if "attributes" in given else subscription.get("properties"),
    }
    return _shown(subscription)


@route("DELETE", "/webhook-subscriptions/*")
def unsubscribe(api: Backend, given: Given, uuid: str) -> list[Json]:
    need(api.p.subscriptions.pop(uuid, None), Code.GONE_OR_EXPIRED)
    return []


def _url(given: Given, default: str | None = None) -> str:
    url = given.text("url", default)
    parts = urlsplit(url)
    check(parts.scheme in ("http", "https") and parts.hostname)
    return url


def _properties(given: Given) -> Json | None:
    watched = given.texts("attributes")
    return {"attributes": watched} if watched else None


def _shown(subscription: Json) -> Json:
    return {name: subscription.get(name) for name in _SHOWN}

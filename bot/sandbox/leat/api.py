"""Leat's calls, over a programme."""

import re
from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal
from math import inf
from typing import Any
from urllib.parse import unquote, urlencode

from bot.leat import Code
from bot.sandbox.leat.history import History
from bot.sandbox.leat.programme import Programme, Refusal, need
from bot.sandbox.leat.shapes import Json, Shapes

Fields = Mapping[str, Any]
_ROUTES: list[tuple[str, re.Pattern[str], Callable[..., Any]]] = []


def _route(method: str, path: str) -> Callable[[Callable[..., Any]], Callable[..., Any]]:
    def add(call: Callable[..., Any]) -> Callable[..., Any]:
        _ROUTES.append((method, re.compile(path.replace("*", "([^/]+)")), call))
        return call

    return add


class Paged(dict[str, Any]):
    """A whole reply, where other calls return only its `data`."""

    def __init__(self, rows: Sequence[Any], page: int, limit: int, shape: Callable[[Any], Json]) -> None:
        meta = {"page": page, "limit": str(limit), "last_page": max(1, -(-len(rows) // limit)), "total": len(rows)}
        super().__init__(data=[shape(row) for row in rows[(page - 1) * limit : page * limit]], meta=meta)


class Api:
    def __init__(self, programme: Programme) -> None:
        self.p = programme
        self.shapes = Shapes(programme)
        self.history = History(programme)
        self.rows_listed = 0

    def answer(self, method: str, path: str, fields: Fields) -> tuple[int, Json]:
        try:
            for route_method, pattern, call in _ROUTES:
                if method == route_method and (match := pattern.fullmatch(path)):
                    if not self.p.active:
                        raise Refusal(Code.PROGRAMME_INACTIVE)
                    data = call(self, fields, *map(unquote, match.groups()))
                    return 200, data if isinstance(data, Paged) else {
                        "data": data,
                        "meta": [] if method == "GET" else {},
                    }
            raise Refusal(0, 404)
        except (KeyError, ValueError, ArithmeticError):
            return refusal(Code.INVALID_INPUT)
        except Refusal as refused:
            return refusal(refused.code, refused.status)

    # The account

    @_route("GET", "/loyalty-program")
    def loyalty_programme(self, fields: Fields) -> Json:
        return {"name": self.p.name, "custom_credit_name": self.p.credit_name or None}

    @_route("GET", "/shops")
    def shops(self, fields: Fields) -> list[Json]:
        return [{"uuid": uuid, "name": name} for uuid, name in self.p.shops.items()]

    @_route("GET", "/units")
    def units(self, fields: Fields) -> list[Json]:
        return [self.shapes.unit(name) for name in self.p.units]

    @_route("POST", "/units")
    def create_unit(self, fields: Fields) -> Json:
        if fields["name"] in self.p.units:
            raise Refusal(Code.UNIT_EXISTS)
        self.p.units[fields["name"]] = (fields["label"], Decimal(1))
        return self.shapes.unit(fields["name"])

    @_route("GET", "/loyalty-transaction-attributes")
    def attributes(self, fields: Fields) -> list[Json]:
        return [{"name": name, "options": []} for name in self.p.attributes]

    @_route("POST", "/loyalty-transaction-attributes")
    def create_attribute(self, fields: Fields) -> Json:
        if not self.p.readings.takes_attributes:
            raise Refusal(0, 403)
        if fields["name"] in self.p.attributes:
            raise Refusal(Code.ATTRIBUTE_EXISTS)
        self.p.attributes.append(fields["name"])
        return {"name": fields["name"], "type": fields["data_type"]}

    @_route("GET", "/webhook-subscriptions")
    def subscriptions(self, fields: Fields) -> list[Json]:
        return [each | {"secret": None} for each in self.p.subscriptions.values()]

    @_route("POST", "/webhook-subscriptions")
    def subscribe(self, fields: Fields) -> Json:
        if any(each["event_type"] == fields["event_type"] for each in self.p.subscriptions.values()):
            raise Refusal(Code.INVALID_INPUT)
        uuid = self.p.new_id()
        self.p.subscriptions[uuid] = {**fields, "uuid": uuid, "status": "ACTIVE"}
        return {"uuid": uuid}

    @_route("DELETE", "/webhook-subscriptions/*")
    def unsubscribe(self, fields: Fields, uuid: str) -> None:
        need(self.p.subscriptions.pop(uuid, None), Code.GONE_OR_EXPIRED)

    # Contacts

    @_route("GET", "/contacts/find-one-by")
    def find_contact(self, fields: Fields) -> Json:
        return self.shapes.full_contact(self.p.contact_at(fields["email"]))

    @_route("GET", "/contacts/*")
    def contact(self, fields: Fields, uuid: str) -> Json:
        return self.shapes.full_contact(self.p.contact(uuid))

    @_route("GET", "/contacts/*/credit-balance")
    def balance(self, fields: Fields, uuid: str) -> Json:
        return {"balance": self.p.contact(uuid).balance}

    @_route("POST", "/contacts")
    def create_contact(self, fields: Fields) -> Json:
        return {"uuid": self.p.add_contact(fields["email"]).uuid}

    @_route("GET", "/contact-identifiers/find")
    def find_card(self, fields: Fields) -> Json:
        contact = need(self.p.cards.get(value := fields["contact_identifier_value"]), Code.NO_IDENTIFIER)
        return {"value": value, "active": True, "contact": {"uuid": contact.uuid, "email": contact.email}}

    @_route("POST", "/contact-verification/send")
    def send_code(self, fields: Fields) -> Json:
        self.p.mail_code(fields["email"])
        return {"type": "success", "message": "Sent."}

    @_route("POST", "/contact-verification/verify")
    def verify(self, fields: Fields) -> Json:
        return {"uuid": self.p.verify(fields["email"], fields["code"]).uuid}

    # Credits

    @_route("GET", "/credit-receptions/calculate")
    def calculate(self, fields: Fields) -> Json:
        self.p.check_shop(fields["shop_uuid"])
        contact = self.p.contact(fields["contact_uuid"]) if "contact_uuid" in fields else None
        return {"credits": self.p.price(fields["unit_name"], Decimal(fields["unit_value"]), contact)}

    @_route("POST", "/credit-receptions")
    def create_credits(self, fields: Fields) -> Json:
        own = ("shop_uuid", "contact_uuid", "credits", "unit_value", "unit_name", "contact_identifier_value")
        attributes = {name: value for name, value in fields.items() if name not in own}
        if "pos_transaction_uuid" in fields:
            raise Refusal(Code.NO_POS_TRANSACTION)
        if set(attributes) - set(self.p.attributes):
            raise Refusal(Code.INVALID_INPUT)
        contact, shop = self.p.contact(fields["contact_uuid"]), fields["shop_uuid"]
        details = {"attributes": attributes, "card": fields.get("contact_identifier_value")}
        if "contact_identifier_value" in fields:
            need(self.p.cards.get(fields["contact_identifier_value"]), Code.NO_IDENTIFIER)
        if "credits" in fields:
            return self.shapes.entry(self.p.book(contact, shop, int(fields["credits"]), **details))
        return self.shapes.entry(
            self.p.sell(contact, shop, Decimal(str(fields["unit_value"])), fields["unit_name"], **details)
        )

    @_route("POST", "/(credit|reward)-receptions/*/reverse")
    def reverse(self, fields: Fields, kind: str, uuid: str) -> Json:
        return self.shapes.entry(self.p.reverse(uuid, of_reward=kind == "reward"))

    @_route("POST", "/loyalty-tokens")
    def create_token(self, fields: Fields) -> str:
        token = {name: fields[name] for name in ("version", "shop_uuid", "unique_id")}
        token |= {
            "timestamp": int(self.p.clock()),
            "unit_name": fields["unit_name"],
            "unit_value": fields["unit_value"],
        }
        return f"{self.shapes.origin}/l?{urlencode(token | {'hash': self.p.digest(token)})}"

    @_route("POST", "/loyalty-tokens/claim")
    def claim_token(self, fields: Fields) -> Json:
        if not self.p.readings.claims_by_api:
            raise Refusal(0, 404)
        return self.shapes.entry(self.p.claim(fields, self.p.contact(fields["contact_uuid"])))

    @_route("GET", "/loyalty-transactions")
    def transactions(self, fields: Fields) -> Json:
        if not 0 < (limit := int(fields.get("limit", 10))) <= 100:
            raise Refusal(Code.INVALID_INPUT)
        rows = self.history.listed(fields)
        page = Paged(rows, int(fields.get("page", 1)), limit, lambda row: self.shapes.entry(row, listed=True))
        self.rows_listed += len(page["data"])
        if self.p.readings.total_hidden:
            page["meta"] = []
        return page

    # Rewards and vouchers

    @_route("GET", "/rewards")
    def rewards(self, fields: Fields) -> Any:
        self.p.check_shop(fields["shop_uuid"])
        rewards, size = list(self.p.rewards.values()), self.p.readings.rewards_per_page
        if "contact_uuid" in fields:
            contact = self.p.contact(fields["contact_uuid"])
            most = contact.balance if self.p.readings.hides_unaffordable else inf
            rewards = [each for each in rewards if each.price <= most and not self.p.is_at_limit(contact, each)]
        return (
            Paged(rewards, int(fields.get("page", 1)), size, self.shapes.reward)
            if size
            else list(map(self.shapes.reward, rewards))
        )

    @_route("GET", "/rewards/*")
    def reward(self, fields: Fields, uuid: str) -> Json:
        return self.shapes.full_reward(need(self.p.rewards.get(uuid), Code.NO_REWARD))

    @_route("POST", "/reward-receptions")
    def redeem(self, fields: Fields) -> Json:
        contact = self.p.contact(fields["contact_uuid"])
        return self.shapes.entry(self.p.redeem(contact, fields["shop_uuid"], fields["reward_uuid"]))

    @_route("GET", "/collectable-rewards")
    def collectables(self, fields: Fields) -> list[Json]:
        entries = self.p.by_contact.get(self.p.contact(fields["contact_uuid"]).uuid, [])
        listed = [each for each in entries if each.reward and each.reward.pre_redeemable and not each.reward.digital]
        return [self.shapes.entry(each) for each in listed if not each.collected]

    @_route("PUT", "/collectable-rewards/collect/*")
    def collect(self, fields: Fields, uuid: str) -> Json:
        entry = need(self.p.entries.get(uuid), Code.GONE_OR_EXPIRED)
        if not entry.reward or not entry.reward.pre_redeemable:
            raise Refusal(Code.GONE_OR_EXPIRED)
        entry.collected += 1
        return {"uuid": uuid, "status": "COLLECTED"}

    @_route("GET", "/vouchers")
    def vouchers(self, fields: Fields) -> list[Json]:
        contact = self.p.contact(fields["contact_uuid"])
        return [self.shapes.voucher(each) for each in self.p.vouchers.values() if each.contact is contact]

    @_route("GET", "/vouchers/find")
    def find_voucher(self, fields: Fields) -> Json:
        return self.shapes.voucher(need(self.p.vouchers.get(fields["code"].upper()), Code.NO_VOUCHER))

    @_route("POST", "/vouchers/redeem")
    def redeem_voucher(self, fields: Fields) -> Json:
        voucher = need(self.p.vouchers.get(fields["code"]), Code.NO_VOUCHER)
        self.p.check_shop(fields["shop_uuid"])
        if voucher.used >= voucher.allowed:
            raise Refusal(Code.VOUCHER_REDEEMED)
        if voucher.expires_at and voucher.expires_at < self.p.clock():
            raise Refusal(Code.VOUCHER_EXPIRED)
        user = self.p.contact(fields["contact_uuid"]) if "contact_uuid" in fields else voucher.contact
        if not user or voucher.contact not in (None, user):
            raise Refusal(Code.INVALID_INPUT)
        voucher.used += 1
        return self.shapes.voucher(voucher)


def refusal(code: int, status: int = 400) -> tuple[int, Json]:
    return status, {"message": "Refused.", "code": code, "status_code": status}

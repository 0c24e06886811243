"""Defines the calls that we make to Leat."""

from collections import deque
from collections.abc import AsyncGenerator
from contextlib import aclosing
from datetime import UTC, datetime
from decimal import Decimal
from itertools import count
from random import Random
from typing import Any, Literal, TypeVar
from urllib.parse import quote

from bot.leat import tokens
from bot.leat.budget import Budget
from bot.leat.errors import Refused, TooLarge
from bot.leat.models import (
    TAG,
    Balance,
    BrandKit,
    Collectable,
    Contact,
    ContactField,
    Created,
    Identifier,
    Model,
    Named,
    Page,
    Programme,
    Promotion,
    Quote,
    Referral,
    ReferralSettings,
    Reward,
    Subscription,
    Transaction,
    Unit,
    Voucher,
)
from bot.leat.requester import Observer, Parser, Requester
from bot.leat.transport import Transport
from bot.tasks import Clock

M = TypeVar("M", bound=Model)
PAGE_SIZE = 100
LONGEST_LIST = 200  # pages
MOST_LISTED = 20_000
LONGEST_HISTORY = 2000  # pages in one reading
MOST_STALE_PAGES = 5
"""New rows push pages that were read further back, but not this far at every call."""


def _one(model: type[M]) -> Parser[M]:
    return lambda body: model.model_validate(body["data"])


def _acknowledged(body: dict[str, Any]) -> object:
    return body["data"]


def _contact(body: dict[str, Any]) -> Contact:
    Created.model_validate(body["data"])
    return Contact.model_validate(body["data"])


def _reception(body: dict[str, Any]) -> Transaction:
    Created.model_validate(body["data"])
    return Transaction.model_validate(body["data"])


def _link(body: dict[str, Any]) -> str:
    link = body["data"]
    if not isinstance(link, str) or not link.startswith(("https://", "http://")):
        raise ValueError("not a link")
    return link


def _may_go_on(first: Page[M], page: Page[M], next_number: int) -> bool:
    """Says whether a list may have another page. Leat's pages hold 15, 30 or 100, so a round size looks full."""
    if page.last_page is not None:
        return bool(page.data) and next_number <= page.last_page
    size = len(first.data)
    return len(page.data) == size and size >= 10 and size % 5 == 0


def _segment(uuid: str) -> str:
    return quote(uuid, safe="")


def _iso(time: float | None) -> str | None:
    return None if time is None else datetime.fromtimestamp(int(time), UTC).isoformat()


class Leat:
    def __init__(
        self,
        transport: Transport,
        clock: Clock,
        random: Random,
        observer: Observer = lambda *_: None,
        *,
        calls_per_second: float = 5,
    ) -> None:
        self.budget = Budget(calls_per_second)
        self._requester = Requester(transport, clock, random, observer, self.budget)
        self.close = transport.close

    def share_with(self, processes: int) -> None:
        self.budget.processes = self._requester.outage.processes = max(1, processes)

    async def _get(self, path: str, parse: Parser[M], **fields: Any) -> M:
        return await self._requester.read(path, parse, fields)

    async def _post(self, path: str, parse: Parser[M], **fields: Any) -> M:
        return await self._requester.once("POST", path, parse, fields)

    async def _all(self, path: str, model: type[M], **fields: Any) -> list[M]:
        """Reads a whole list.

        Which ones are paged is not documented. So any `last_page` is followed, and without one it reads on while the
        pages look full and bring something new.
        """
        rows: list[M] = []
        parse: Parser[Page[M]] = Page[model].model_validate  # type: ignore[valid-type]
        page = first = await self._get(path, parse, **fields)
        for number in count(2):
            rows += page.rows
            if len(rows) > MOST_LISTED:
                raise TooLarge(f"a list of more than {MOST_LISTED:,} items")
            if not _may_go_on(first, page, number):
                break
            if (page.last_page or number) > LONGEST_LIST:
                raise TooLarge(f"a list of more than {LONGEST_LIST} pages")
            try:
                page = await self._get(path, parse, **fields, page=number)
            except Refused:
                if first.last_page is not None:
                    raise
                break  # The list has no pages after all.
            if page.last_page is None and all(row in rows for row in page.rows):
                break
        return rows

    # The account

    async def programme(self) -> Programme:
        return await self._get("/loyalty-program", lambda body: Programme.model_validate(body["data"] or {}))

    async def brand_kit(self) -> BrandKit:
        return await self._get("/brand-kit", lambda body: BrandKit.model_validate(body["data"] or {}))

    async def shops(self) -> list[Named]:
        return await self._all("/shops", Named)

    async def units(self) -> list[Unit]:
        return await self._all("/units", Unit)

    async def create_unit(
        self, name: str, label: str, *, prefix: str | None = None, is_default: bool | None = None
    ) -> Unit:
        return await self._post("/units", _one(Unit), name=name, label=label, prefix=prefix, is_default=is_default)

    async def tag_is_defined(self) -> bool:
        return any(each.name == TAG for each in await self._all("/loyalty-transaction-attributes", Named))

    async def define_tag(self) -> None:
        fields = {"name": TAG, "label": "Telegram bot operation", "data_type": "text"}
        await self._requester.once("POST", "/loyalty-transaction-attributes", _acknowledged, fields)

    # Contacts

    async def contact(self, uuid: str) -> Contact:
        return await self._get(f"/contacts/{_segment(uuid)}", _contact)

    async def contacts(self, page: int = 1) -> Page[Contact]:
        """Reads one page of all contacts, the oldest first, so that a new one shifts no page."""
        return await self._get("/contacts", Page[Contact].model_validate, page=page, limit=PAGE_SIZE, sort="created_at")

    async def find_contact(self, email: str) -> Contact:
        return await self._get("/contacts/find-one-by", _contact, email=email)

    async def create_contact(self, email: str, referral_code: str | None = None) -> str:
        return (await self._post("/contacts", _one(Created), email=email, referral_code=referral_code)).uuid

    async def create_anonymous_contact(self, identifier: str) -> str:
        """Makes a contact without an address, for an identifier that exists and is nobody's."""
        return (await self._post("/contacts/anonymous", _one(Created), contact_identifier_value=identifier)).uuid

    async def claim_contact(self, uuid: str, email: str) -> None:
        """Gives an anonymous contact an address. The reply does not reliably say which contact survives."""
        await self._requester.once("PUT", f"/contacts/{_segment(uuid)}/claim", _acknowledged, {"email": email})

    async def merge_contacts(self, source_uuid: str, destination_uuid: str) -> None:
        """Has Leat queue a merge, which takes minutes, removes the source and cannot be undone."""
        fields = {"source_contact_uuid": source_uuid, "destination_contact_uuid": destination_uuid}
        await self._requester.once("POST", "/contacts/merge", dict, fields)

    async def update_contact(self, uuid: str, **attributes: str) -> None:
        await self._requester.once("PUT", f"/contacts/{_segment(uuid)}", _acknowledged, {"attributes": attributes})

    async def contact_fields(self) -> list[ContactField]:
        return await self._all("/contact-attributes", ContactField)

    async def referral_settings(self) -> ReferralSettings:
        return await self._get("/referrals/settings", lambda body: ReferralSettings.model_validate(body["data"] or {}))

    async def referrals(self, contact_uuid: str) -> list[Referral]:
        found = await self._all("/referrals", Referral, referring_contact_uuid=contact_uuid, limit=PAGE_SIZE)
        return [
            each for each in found if not each.referring_contact or each.referring_contact.uuid in ("", contact_uuid)
        ]

    async def balance(self, contact_uuid: str) -> int:
        return (await self._get(f"/contacts/{_segment(contact_uuid)}/credit-balance", _one(Balance))).balance

    async def send_code(self, email: str) -> None:
        await self._requester.once("POST", "/contact-verification/send", _acknowledged, {"email": email})

    async def verify_code(self, email: str, code: str) -> str:
        """Checks the code and returns the uuid of the contact whose code it is."""
        return (await self._post("/contact-verification/verify", _one(Created), email=email, code=code)).uuid

    # Identifiers, which a shop knows as cards

    async def find_identifier(self, value: str) -> Identifier:
        return await self._get("/contact-identifiers/find", _one(Identifier), contact_identifier_value=value)

    async def identifiers(self, contact_uuid: str) -> list[Identifier]:
        return await self._all(f"/contacts/{_segment(contact_uuid)}/contact-identifiers", Identifier)

    async def create_identifier(self, value: str, contact_uuid: str | None = None, name: str | None = None) -> None:
        fields = {"contact_identifier_value": value, "contact_uuid": contact_uuid, "contact_identifier_name": name}
        await self._requester.once("POST", "/contact-identifiers", _acknowledged, fields)

    async def link_identifier(self, value: str, contact_uuid: str) -> None:
        fields = {"contact_identifier_value": value, "contact_uuid": contact_uuid}
        await self._requester.once("PUT", "/contact-identifiers/link", _acknowledged, fields)

    async def block_identifier(self, value: str) -> None:
        fields = {"contact_identifier_value": value, "contact_identifier_active": False}
        await self._requester.once("PUT", "/contact-identifiers", _acknowledged, fields)

    async def delete_identifier(self, value: str) -> None:
        await self._requester.once("DELETE", "/contact-identifiers", dict, {"contact_identifier_value": value})

    # Credits

    async def calculate(
        self, shop_uuid: str, unit_value: Decimal, unit_name: str, contact_uuid: str | None = None
    ) -> int:
        quoted = await self._get(
            "/credit-receptions/calculate",
            _one(Quote),
            shop_uuid=shop_uuid,
            unit_value=tokens.plain(unit_value),
            unit_name=unit_name,
            contact_uuid=contact_uuid,
        )
        return quoted.credits

    async def create_credit_reception(
        self,
        shop_uuid: str,
        contact_uuid: str,
        *,
        credits: int | None = None,
        unit_value: Decimal | None = None,
        unit_name: str | None = None,
        contact_identifier_value: str | None = None,
        pos_transaction_uuid: str | None = None,
        tag: str | None = None,
    ) -> Transaction:
        return await self._post(
            "/credit-receptions",
            _reception,
            shop_uuid=shop_uuid,
            contact_uuid=contact_uuid,
            credits=credits,
            unit_value=None if unit_value is None else float(unit_value),  # exact up to 15 digits
            unit_name=unit_name,
            contact_identifier_value=contact_identifier_value,
            pos_transaction_uuid=pos_transaction_uuid,
            **{TAG: tag},
        )

    async def reverse_credit_reception(self, uuid: str) -> Transaction:
        return await self._post(f"/credit-receptions/{_segment(uuid)}/reverse", _reception)

    async def create_token(self, shop_uuid: str, unique_id: str, unit_name: str, unit_value: Decimal) -> str:
        fields = {"shop_uuid": shop_uuid, "unique_id": unique_id, "unit_name": unit_name}
        body = {"version": "v3", **fields, "unit_value": float(unit_value)}
        return await self._requester.once("POST", "/loyalty-tokens", _link, body)

    async def claim_token(self, link: str, contact_uuid: str) -> Transaction:
        fields = tokens.fields_of(link) | {"contact_uuid": contact_uuid}
        return await self._requester.once("POST", "/loyalty-tokens/claim", _reception, fields)

    # Rewards and vouchers

    async def rewards(self, shop_uuid: str, contact_uuid: str | None = None) -> list[Reward]:
        """Lists the shop's rewards or, given a contact, those that it can claim. No list says what is in stock."""
        return await self._all("/rewards", Reward, shop_uuid=shop_uuid, contact_uuid=contact_uuid)

    async def reward(self, uuid: str) -> Reward:
        return await self._get(f"/rewards/{_segment(uuid)}", _one(Reward))

    async def create_reward_reception(
        self, shop_uuid: str, contact_uuid: str, reward_uuid: str, *, contact_identifier_value: str | None = None
    ) -> Transaction:
        return await self._post(
            "/reward-receptions",
            _reception,
            shop_uuid=shop_uuid,
            contact_uuid=contact_uuid,
            reward_uuid=reward_uuid,
            contact_identifier_value=contact_identifier_value,
        )

    async def reverse_reward_reception(self, uuid: str) -> Transaction:
        return await self._post(f"/reward-receptions/{_segment(uuid)}/reverse", _reception)

    async def collectables(self, contact_uuid: str) -> list[Collectable]:
        found = await self._all("/collectable-rewards", Collectable, contact_uuid=contact_uuid)
        return [each for each in found if not each.has_been_collected]

    async def collect(self, reception_uuid: str) -> None:
        path = f"/collectable-rewards/collect/{_segment(reception_uuid)}"
        await self._requester.once("PUT", path, _acknowledged, {})

    async def vouchers(self, contact_uuid: str) -> list[Voucher]:
        found = await self._all("/vouchers", Voucher, contact_uuid=contact_uuid, limit=PAGE_SIZE)
        return [each for each in found if not each.contact or each.contact.uuid in ("", contact_uuid)]

    async def promotions(self) -> list[Promotion]:
        return await self._all("/promotions", Promotion)

    async def create_voucher(self, promotion_uuid: str, code: str, contact_uuid: str | None) -> Voucher:
        return await self._post(
            "/vouchers", _one(Voucher), promotion_uuid=promotion_uuid, code=code, contact_uuid=contact_uuid
        )

    async def withdraw_voucher(self, uuid: str) -> None:
        await self._requester.once("PUT", f"/vouchers/{_segment(uuid)}", _acknowledged, {"status": "DEACTIVATED"})

    async def find_voucher(self, code: str) -> Voucher:
        return await self._get("/vouchers/find", _one(Voucher), code=code)

    async def redeem_voucher(self, code: str, shop_uuid: str, contact_uuid: str | None) -> None:
        fields = {"code": code, "shop_uuid": shop_uuid, "contact_uuid": contact_uuid}
        await self._requester.once("POST", "/vouchers/redeem", _acknowledged, fields)

    # History

    async def transactions(
        self,
        *,
        contact_uuid: str | None = None,
        shop_uuid: str | None = None,
        type: Literal["credit_receptions", "reward_receptions"] | None = None,
        page: int = 1,
        limit: int = PAGE_SIZE,
        sort: Literal["created_at", "-created_at"] = "-created_at",
        after: float | None = None,
        since: float | None = None,
        before: float | None = None,
        until: float | None = None,
    ) -> Page[Transaction]:
        """Reads one page of the history. `since` and `until` include their second; `after` and `before` do not."""
        bounds = {"gt": after, "gte": since, "lt": before, "lte": until}
        return await self._get(
            "/loyalty-transactions",
            Page[Transaction].model_validate,
            contact_uuid=contact_uuid,
            shop_uuid=shop_uuid,
            type=type,
            page=page,
            limit=limit,
            sort=sort,
            **{f"created_at[{bound}]": _iso(time) for bound, time in bounds.items()},
        )

    async def history(
        self, *, contact_uuid: str | None = None, shop_uuid: str | None = None, since: float | None = None
    ) -> AsyncGenerator[Transaction]:
        """Yields the rows from the newest back to `since`."""
        async with aclosing(self.pages(contact_uuid=contact_uuid, shop_uuid=shop_uuid)) as pages:
            async for rows in pages:
                for row in rows:
                    if since is None or not row.is_before(since):
                        yield row
                if since is not None and rows and rows[-1].is_before(since):
                    return

    async def pages(
        self, *, contact_uuid: str | None = None, shop_uuid: str | None = None
    ) -> AsyncGenerator[list[Transaction]]:
        """Yields the history page by page from its newest row, each row once although new ones shift the pages."""
        seen: deque[set[str]] = deque(maxlen=50)
        stale = 0
        for number in range(1, LONGEST_HISTORY + 1):
            page = await self.transactions(contact_uuid=contact_uuid, shop_uuid=shop_uuid, page=number)
            fresh = [row for row in page.rows if not row.uuid or not any(row.uuid in each for each in seen)]
            seen.append({row.uuid for row in fresh})
            yield fresh
            stale = 0 if any(row.uuid for row in fresh) else stale + 1
            if page.is_last(number, PAGE_SIZE) or (stale and page.last_page is None):
                return
            if stale > MOST_STALE_PAGES:
                raise TooLarge("a history that repeats itself")
        raise TooLarge(f"a history of more than {LONGEST_HISTORY:,} pages")

    # Webhooks

    async def subscriptions(self) -> list[Subscription]:
        return await self._all("/webhook-subscriptions", Subscription)

    async def subscribe(self, name: str, event_type: str, url: str, secret: str) -> None:
        fields = {"name": name, "event_type": event_type, "url": url, "secret": secret}
        await self._requester.once("POST", "/webhook-subscriptions", _acknowledged, fields)

    async def unsubscribe(self, uuid: str) -> None:
        await self._requester.once("DELETE", f"/webhook-subscriptions/{_segment(uuid)}", dict, {})

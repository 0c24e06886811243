"""Answers the calls that list promotions, and that issue, list, find and redeem vouchers."""

from dataclasses import asdict

from bot.leat import Code
from bot.leat.transport import BASE_PATH
from bot.sandbox.leat.given import Given, check
from bot.sandbox.leat.paging import Page
from bot.sandbox.leat.programme import Promotion, Refusal, Voucher, need
from bot.sandbox.leat.routes import Backend, Routes, Whole
from bot.sandbox.leat.shapes import Json

route = Routes()
_STATUSES = ("ACTIVE", "REDEEMED", "EXPIRED", "DEACTIVATED", "INACTIVE", "LOCKED")


@route("GET", "/vouchers")
def listed(api: Backend, given: Given) -> Whole:
    limit = given.whole("limit", 30, least=1, most=500)
    rows = list(api.p.vouchers.values())
    if promotion := given.optional("promotion_uuid"):
        rows = [each for each in rows if each.promotion_uuid == promotion]
        if not rows:
            raise Refusal(Code.NO_PROMOTION)
    if contact_uuid := given.optional("contact_uuid"):
        contact = api.p.contact(contact_uuid)
        rows = [each for each in rows if each.contact is contact]
    if status := given.choice("status", _STATUSES, ""):
        rows = [each for each in rows if each.status == status]
    page = Page(rows, given, limit, api.shapes.voucher)
    return page.reply_with_links(f"{api.shapes.origin}{BASE_PATH}/vouchers")


def _promotion(promotion: Promotion) -> Json:
    shown = {name: value for name, value in asdict(promotion).items() if name != "starts_at"}
    usage = {"type": "single_use", "redemptions_per_voucher": 1}
    return shown | usage | {"uuid": promotion.uuid, "description": "", "attributes": {}}


@route("GET", "/promotions")
def promotions(api: Backend, given: Given) -> list[Json]:
    rows = api.p.promotions
    return Page(rows, given, api.p.readings.promotions_per_page or len(rows) or 1, _promotion).data


@route("POST", "/vouchers")
def create(api: Backend, given: Given) -> Json:
    """Issues a voucher.

    Leat does not document which of two refusals comes first. Here the limit hides that the code is taken.
    """
    wanted = given.text("promotion_uuid")
    promotion = need(next((each for each in api.p.promotions if each.uuid == wanted), None), Code.NO_PROMOTION)
    contact = api.p.contact(given.text("contact_uuid")) if "contact_uuid" in given else None
    for limit, holder in ((promotion.voucher_limit, None), (promotion.limit_per_contact if contact else None, contact)):
        issued = (each for each in api.p.vouchers.values() if each.name == promotion.name)
        if limit is not None and sum(holder is None or each.contact is holder for each in issued) >= limit:
            raise Refusal(Code.VOUCHER_LIMIT)
    code = given.text("code", api.p.new_id()[:8].upper())
    if code in api.p.vouchers and not api.p.readings.repeats_voucher_codes:
        raise Refusal(Code.VOUCHER_EXISTS)
    lasts = promotion.expiration_duration
    expires_at = lasts and max(api.p.clock(), promotion.starts_at or 0) + lasts
    voucher = Voucher(code, promotion.name, contact, expires_at=expires_at, starts_at=promotion.starts_at)
    voucher.repeat = sum(each.code == code for each in api.p.vouchers.values()) if code in api.p.vouchers else 0
    api.p.vouchers[code + "+" * voucher.repeat] = voucher
    return api.shapes.voucher(voucher)


@route("PUT", "/vouchers/*")
def update(api: Backend, given: Given, uuid: str) -> Json:
    status = given.choice("status", ("ACTIVE", "DEACTIVATED"))
    voucher = need(next((each for each in api.p.vouchers.values() if each.uuid == uuid), None), Code.NO_VOUCHER)
    voucher.marked = status
    return api.shapes.voucher(voucher)


@route("GET", "/vouchers/find")
def find(api: Backend, given: Given) -> Json:
    return api.shapes.voucher(need(api.p.vouchers.get(given.text("code").upper()), Code.NO_VOUCHER))


@route("POST", "/vouchers/redeem")
def redeem(api: Backend, given: Given) -> Json:
    code = given.text("code")
    shop = given.text("shop_uuid")
    voucher = need(api.p.vouchers.get(code), Code.NO_VOUCHER)
    api.p.check_shop(shop)
    _check_usable(voucher, api.p.clock())
    if voucher.release_key and "release_key" not in given:
        raise Refusal(Code.VOUCHER_NOT_ALLOWED)
    check(voucher.release_key is None or voucher.release_key == given.text("release_key"))
    user = api.p.contact(given.text("contact_uuid")) if "contact_uuid" in given else voucher.contact
    check(user and voucher.contact in (None, user))
    voucher.used += 1
    voucher.redeemed_at = api.p.clock()
    voucher.release_key = None
    return api.shapes.voucher(voucher)


def _check_usable(voucher: Voucher, now: float) -> None:
    is_late = voucher.expires_at is not None and voucher.expires_at < now
    is_early = voucher.starts_at is not None and now < voucher.starts_at
    for refused, code in (
        (voucher.status == "REDEEMED", Code.VOUCHER_REDEEMED),
        (voucher.status == "EXPIRED" or is_late, Code.VOUCHER_EXPIRED),
        (voucher.status == "DEACTIVATED", Code.VOUCHER_DEACTIVATED),
        (voucher.status == "INACTIVE" or is_early, Code.VOUCHER_INACTIVE),
    ):
        if refused:
            raise Refusal(code)

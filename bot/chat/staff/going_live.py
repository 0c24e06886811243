"""Leads from the pairing link to the first sale: the main group, its shop, and what to do first."""

from bot.chat.screens import Screen, button
from bot.chat.staff.branches import choose_shop
from bot.chat.visits import StaffVisit, Visit, branches
from bot.leat import LeatError
from bot.loyalty.core import fingerprint
from bot.loyalty.problems import Problem
from bot.loyalty.shop import pairing, unit_question
from bot.loyalty.shop.access import Role
from bot.present.markup import lines
from bot.present.parsing.text import clean


def is_an_attempt(visit: Visit) -> bool:
    return pairing.is_an_attempt(visit.core.settings, visit.kit.bot.username, clean(visit.text))


async def pair(visit: Visit, name: str) -> Screen | None:
    """Pairs a group that has no desk, or says why not and what to do."""
    if await pairing.pair(visit.core, visit.chat_id, clean(visit.text)):
        try:
            return await next_step(visit)
        except LeatError:
            return Screen(visit.t("pairing-without-leat", bot=visit.kit.bot.username))
    if not visit.kit.may_hint(visit.chat_id):
        return None
    t = visit.t
    if visit.core.settings.staff_chat_id is not None:
        return Screen(lines(t("pairing-taken", bot=visit.kit.bot.username), how_to_move_here(visit).text))
    if name == "id":
        return Screen(t("id-to-set", id=str(visit.chat_id)))
    has_a_code = is_an_attempt(visit) or (name == "start" and visit.arguments)
    return Screen(lines(t("pairing-wrong") if has_a_code else None, t("pairing-how", bot=visit.kit.bot.username)))


def how_to_move_here(visit: Visit) -> Screen:
    return Screen(visit.t("pairing-move", id=str(visit.chat_id)))


def in_private(visit: Visit) -> Screen:
    """Answers the code or the link in a private chat, which cannot be the staff group."""
    is_paired = visit.core.settings.staff_chat_id is not None
    return Screen(visit.t("pairing-taken" if is_paired else "pairing-in-private", bot=visit.kit.bot.username))


async def next_step(visit: Visit) -> Screen:
    await pairing.take_the_only_shop(visit.core)
    return await (_live(visit) if visit.core.settings.leat_shop_uuid else _which_shop(visit, 0))


async def _which_shop(visit: Visit, page: int) -> Screen:
    if not (shops := await visit.core.catalogue.shops.fresh()):
        raise Problem("live-no-shops")
    return Screen(visit.t("live-which-shop"), choose_shop(visit.t, shops, page, "shop"))


async def _live(visit: Visit) -> Screen:
    t = visit.t
    kit = visit.kit
    settings = visit.core.settings
    shop_uuid = settings.leat_shop_uuid or ""
    shop = (await visit.core.catalogue.shops.get_or({})).get(shop_uuid) or shop_uuid
    await unit_question.ask_if_due(visit.core)
    is_an_administrator = await kit.role(visit.chat_id, kit.bot.id) != Role.STAFF
    text = lines(
        t("live", shop=shop, timezone=settings.timezone, currency=settings.currency, bot=kit.bot.username),
        "",
        None if is_an_administrator else t("live-needs-rights"),
    )
    return Screen(text, [[button(t.plain("button-setup"), "setup", "new"), button(t.plain("button-poster"), "poster")]])


@branches.tap("shop")
async def take_shop(visit: StaffVisit) -> Screen:
    shops = await visit.core.catalogue.shops.fresh()
    chosen = next((uuid for uuid in shops if fingerprint(uuid) == visit.arguments), None)
    if chosen and not await pairing.choose_shop(visit.core, visit.actor, chosen):
        raise Problem("already-decided")
    return await next_step(visit)


@branches.tap("shop-page")
async def more_shops(visit: StaffVisit) -> Screen:
    return await _which_shop(visit, visit.page)

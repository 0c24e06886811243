"""Answers the calls that list rewards, claim one and hand it over."""

from math import inf

from bot.leat import Code
from bot.sandbox.leat.calls import cards
from bot.sandbox.leat.given import Given
from bot.sandbox.leat.paging import Page
from bot.sandbox.leat.programme import Entry, Programme, Refusal, need
from bot.sandbox.leat.routes import Backend, Routes, Whole
from bot.sandbox.leat.shapes import Json

route = Routes()


@route("GET", "/rewards")
def catalogue(api: Backend, given: Given) -> Whole | list[Json]:
    readings = api.p.readings
    if shop := given.optional("shop_uuid"):
        api.p.check_shop(shop)
    rewards = list(api.p.rewards.values())
    if contact_uuid := given.optional("contact_uuid"):
        contact = api.p.contact(contact_uuid)
        most = contact.balance if readings.hides_unaffordable else inf
        rewards = [each for each in rewards if each.price <= most and not api.p.is_at_limit(contact, each)]
    if not readings.rewards_per_page:
        return [api.shapes.listed_reward(each) for each in rewards]
    page = Page(rewards, given, readings.rewards_per_page, api.shapes.listed_reward)
    return page.reply(old_shapes=readings.old_shapes)


@route("GET", "/rewards/*")
def get(api: Backend, given: Given, uuid: str) -> Json:
    reward = need(api.p.rewards.get(uuid), Code.NO_REWARD)
    return api.shapes.full_reward(reward) | {"active": reward.active}


@route("POST", "/reward-receptions")
def redeem(api: Backend, given: Given) -> Json:
    shop = given.text("shop_uuid")
    reward_uuid = given.text("reward_uuid")
    contact = api.p.contact(given.text("contact_uuid"))
    card = cards.presented(api.p, given, contact)
    return api.shapes.entry(api.p.redeem(contact, shop, reward_uuid, card=card))


@route("POST", "/reward-receptions/*/reverse")
def reverse(api: Backend, given: Given, uuid: str) -> Json:
    return api.shapes.entry(api.p.reverse(uuid, of_reward=True))


@route("GET", "/collectable-rewards")
def collectables(api: Backend, given: Given) -> list[Json]:
    contact = api.p.contact(given.text("contact_uuid"))
    entries = api.p.by_contact.get(contact.uuid, [])
    return [api.shapes.collectable(each) for each in entries if each.is_collectable and not each.collected]


@route("PUT", "/collectable-rewards/collect/*")
def collect(api: Backend, given: Given, uuid: str) -> Json:
    entry = _collectable(api.p, uuid)
    if entry.expires_at < api.p.clock():
        raise Refusal(Code.GONE_OR_EXPIRED)
    entry.collected += 1  # no refusal of a second handover is documented
    return {"uuid": uuid, "status": "COLLECTED"}


@route("POST", "/collectable-rewards/*/reverse")
def take_back(api: Backend, given: Given, uuid: str) -> Json:
    entry = _collectable(api.p, uuid)
    if not entry.collected:
        raise Refusal(Code.GONE_OR_EXPIRED)
    entry.collected = 0
    return {"uuid": uuid, "status": "REVERSED"}


def _collectable(programme: Programme, uuid: str) -> Entry:
    entry = programme.entries.get(uuid)
    if not entry or not entry.is_collectable:
        raise Refusal(Code.GONE_OR_EXPIRED)
    return entry

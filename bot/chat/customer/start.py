"""Handles /start and /cancel."""

from dataclasses import replace

from bot.chat.customer import account, app_entry
from bot.chat.customer.common import browsing, join_button, keyboard, menu
from bot.chat.customer.one_tap import uninvited
from bot.chat.screens import Screen
from bot.chat.staff import till
from bot.chat.views import welcome
from bot.chat.visits import CustomerVisit, customers
from bot.loyalty.contacts.customers import end_dialogue
from bot.loyalty.counter import current, selling
from bot.loyalty.members import gifts, joining, news, one_tap
from bot.loyalty.shop import counting, rewards, stamps
from bot.present import links, stamp_card
from bot.present.markup import lines


@customers.command("start")
@customers.tap("start")
async def start(visit: CustomerVisit) -> Screen | None:
    if visit.arguments.startswith(links.GIFT):
        return await _gift(visit, visit.arguments.removeprefix(links.GIFT))
    if screen := await app_entry.renewed(visit) or await till.opened(visit):
        return screen
    if not visit.person.contact_uuid:
        if visit.arguments.startswith(links.INVITE):
            return await _invited(visit, links.referral_code_in(visit.arguments))
        return await _welcome(visit, is_joining=await _came_by_a_poster(visit))
    screen = await account.balance_or_menu(visit)
    if visit.tapped:
        return screen
    if visit.arguments.startswith(links.INVITE):
        screen = replace(screen, text=lines(visit.t("invited-not-new"), "", screen.text))
    await news.ask_once(visit.core, visit.person)  # This reaches members who seldom buy, too.
    return replace(screen, lead=keyboard(visit))


async def _invited(visit: CustomerVisit, referral_code: str | None) -> Screen:
    core = visit.core
    t = visit.t
    await joining.arrive(core, visit.user.id, joining.FRIEND, referral_code=referral_code)
    if not (referral_code and joining.can_be_invited(core, visit.person)):
        return await _welcome(visit, is_joining=True)
    invitation = lines(t("invited-waits", count=joining.ARRIVAL_DAYS), await welcome.invitation_terms(core, t))
    return await _welcome(visit, invitation, is_joining=True)


async def _came_by_a_poster(visit: CustomerVisit) -> bool:
    if not visit.arguments.startswith(links.POSTER):
        return False
    name = await joining.poster_name(visit.core, visit.arguments.removeprefix(links.POSTER))
    await joining.arrive(visit.core, visit.user.id, f"{joining.POSTER}:{name}" if name else joining.POSTER)
    return True


async def _gift(visit: CustomerVisit, code: str) -> Screen | None:
    core = visit.core
    t = visit.t
    if visit.person.contact_uuid:
        await gifts.claim_by_link(core, visit.person, code, visit.key, visit.at)
        return None
    gift = await gifts.unclaimed(core, code, visit.user.id)
    await joining.arrive(core, visit.user.id, joining.TOKEN, code)
    amount = t.amount(gift.amount, gift.unit)
    if gift.item.sheet:
        return await _welcome(visit, t("sheet-code-waits", amount=amount, count=joining.ARRIVAL_DAYS), is_joining=True)
    waits = t("gift-waits", amount=amount, link=gift.item.link)
    return await _welcome(visit, lines(waits, t("gift-kept", count=joining.ARRIVAL_DAYS)), is_joining=True)


async def _welcome(visit: CustomerVisit, lead: str | None = None, *, is_joining: bool) -> Screen:
    t = visit.t
    core = visit.core
    shop = await visit.kit.programme_name()
    reward = await rewards.worth_joining_for(core)
    price = stamp_card.deal(t, reward, stamps.units_for(core, reward)) if reward else ""
    greeting = lines(
        t("welcome", name=visit.user.first_name),
        t("welcome-shop", shop=shop) if shop else None,
        t("welcome-reward", title=t.title(reward.title), price=price) if reward else None,
        lead and f"\n{lead}",
    )
    await current.end(core, visit.person)
    needs_no_address = one_tap.is_offered(core, visit.person)
    is_invited = needs_no_address and await one_tap.would_lose_an_invitation(core, visit.person)
    if needs_no_address and not is_invited:
        return Screen(
            lines(greeting, "", t("welcome-onetap"), t("welcome-privacy")), [join_button(visit), browsing(visit)]
        )
    asking = lines(greeting, t("invited-needs-address") if is_invited else None, "", t("ask-address"))
    signs_up = t("welcome-signs-up") if is_joining and core.settings.allow_join else None
    buttons = [uninvited(visit) if is_invited else [], browsing(visit)]
    return Screen(lines(asking, signs_up, t("welcome-privacy")), buttons)


@customers.command("cancel", group="rare")
@customers.tap("cancel")
async def cancel(visit: CustomerVisit) -> Screen:
    if visit.tapped:  # "Cancelled" under a stamp that was booked would read as an Undo.
        await selling.refuse_a_second_sale(visit.core, visit.arguments)
    dialogue = visit.person.dialogue
    # The button on a counter screen ends that scan only, not a later one.
    scan_id = current.id_of(visit.person) or ""
    if scan_id and not visit.tapped:
        await current.end(visit.core, visit.person)
    elif dialogue and (not visit.tapped or visit.arguments == scan_id):
        await end_dialogue(visit.core, visit.person)
    # One tap may have redeemed a card or carried one over on that same screen.
    ends_a_count = counting.counts_units(visit.core.settings) and bool(visit.arguments if visit.tapped else scan_id)
    return Screen(visit.t("count-cancelled" if ends_a_count else "cancelled"), menu(visit))

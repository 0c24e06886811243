"""The front door: /start, /help and /cancel."""

from bot.chat.customer import account, linking
from bot.chat.customer.common import menu
from bot.chat.screens import Screen, lines
from bot.chat.staff import counter
from bot.chat.visits import CustomerVisit, customers
from bot.leat import Unavailable
from bot.loyalty.customers import end_dialogue
from bot.loyalty.members import cards
from bot.store.people import AtCounter


@customers.command("start")
@customers.tap("start")
async def start(visit: CustomerVisit) -> Screen:
    if visit.arguments.startswith(counter.LINK_PREFIX) and (screen := await counter.scanned(visit)):
        return screen
    if visit.person.contact_uuid:
        try:
            return await account.balance(visit)
        except Unavailable:  # the card and the settings work without Leat
            return Screen(visit.t("leat-unreachable"), menu(visit))
    return await linking.ask_address(visit, visit.t("welcome", name=visit.user.first_name))


@customers.command("help")
async def help_(visit: CustomerVisit) -> Screen:
    t = visit.t
    commands = [f"/{name} – {t(f'command-{name}')}" for name in customers.menu(visit.kit.texts.keys, "command-")]
    return Screen(lines(t("help-customer"), "", *commands), menu(visit))


@customers.command("cancel")
@customers.tap("cancel")
async def cancel(visit: CustomerVisit) -> Screen:
    dialogue = visit.person.dialogue
    # The button on a counter screen ends that scan only, not a later one.
    scan_id = dialogue.counter if isinstance(dialogue, AtCounter) else ""
    if scan_id and not visit.tapped:
        await cards.end_scan(visit.core, visit.person)
    elif dialogue and (not visit.tapped or visit.arguments == scan_id):
        await end_dialogue(visit.core, visit.person)
    return Screen(visit.t("cancelled"), menu(visit))

"""Handles a customer's /help."""

from bot.chat.customer.common import menu
from bot.chat.screens import Screen
from bot.chat.visits import CustomerVisit, customers
from bot.present.markup import lines


@customers.command("help")
async def help_(visit: CustomerVisit) -> Screen:
    t = visit.t
    keys = visit.kit.texts.keys
    commands = [f"/{name} – {t(f'command-{name}')}" for name in customers.group(keys, "command-", "main")]
    others = " ".join(f"/{name}" for name in customers.group(keys, "command-", "rare"))
    return Screen(lines(t("help-customer"), "", *commands, "", f"{t('group-rare')}: {others}"), menu(visit))

"""Handles a customer's /help."""

from bot.chat import offered
from bot.chat.customer.common import menu
from bot.chat.screens import Screen
from bot.chat.visits import CustomerVisit, customers
from bot.present.markup import lines


@customers.command("help")
async def help_(visit: CustomerVisit) -> Screen:
    """Explains the menu's commands, and names the others that this shop has."""
    t = visit.t
    left_out = await offered.lacking_for_customers(visit.core)
    in_the_menu = offered.for_customers(visit.core)
    every = customers.group(visit.kit.texts.keys, "command-", "main", "rare")
    commands = [f"/{name} – {t(f'command-{name}')}" for name in in_the_menu]
    others = " ".join(f"/{name}" for name in every if name not in (*in_the_menu, *left_out))
    writing = t("help-write") if visit.core.settings.staff_chat_id else None
    text = lines(t("help-customer"), "", *commands, "", f"{t('group-rare')}: {others}", "", writing)
    return Screen(text, menu(visit))

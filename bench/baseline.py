"""Answers /balance as a plain python-telegram-bot program would.

It uses the default HTTP client and concurrent updates, makes the same Leat call as the bot, and stores nothing.
"""

import os

import httpx
from telegram import Update
from telegram.ext import Application, CommandHandler, ContextTypes

env = os.environ
leat = httpx.AsyncClient(
    base_url=f"{env['LEAT_API_URL']}/api/v3/oauth/clients", headers={"Authorization": f"Bearer {env['LEAT_API_KEY']}"}
)


async def balance(update: Update, context: ContextTypes.DEFAULT_TYPE) -> None:
    assert update.message
    contact = (await leat.get(f"/contacts/contact-{update.message.chat_id}")).json()["data"]
    await update.message.reply_text(f"You have {contact['credit_balance']['balance']} beans")


builder = Application.builder().token(env["TELEGRAM_BOT_TOKEN"]).base_url(f"{env['TELEGRAM_API_URL']}/bot")
application = builder.concurrent_updates(True).build()
application.add_handler(CommandHandler("balance", balance))
if "PUBLIC_URL" in env:
    application.run_webhook("127.0.0.1", int(env["PORT"]), "telegram", webhook_url=f"{env['PUBLIC_URL']}/telegram")
else:
    application.run_polling()

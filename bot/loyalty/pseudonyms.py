"""Makes the names under which a person's attempts are counted, and an address is recognised."""

import hmac

from bot.loyalty.core import Core


def keyed_hash(core: Core, text: str) -> bytes:
    """Returns a hash that is the same after a restore, and that nobody can work out without the bot's secret."""
    return hmac.digest(core.settings.webhook_secret.encode(), text.encode(errors="replace"), "sha256")


def pseudonym(core: Core, text: str) -> str:
    """Returns a short hash that only this bot can make.

    A plain hash would not do, because anyone with the database could try every Telegram id, or a list of addresses.
    """
    return keyed_hash(core, f"pseudonym:{text}")[:8].hex()


def user_pseudonym(core: Core, user_id: int) -> str:
    return pseudonym(core, f"user:{user_id}")


def address_pseudonym(core: Core, email: str) -> str:
    return pseudonym(core, f"member:{email.lower()}")

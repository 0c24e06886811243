"""Makes the names under which a person's attempts are counted, and an address is recognised."""

import hmac

from bot.loyalty.core import Core


def pseudonym(core: Core, text: str) -> str:
    """Returns a short hash that only this bot can make.

    A plain hash would not do, because anyone with the database could try every Telegram id, or a list of addresses.
    """
    secret = core.settings.webhook_secret.encode()
    return hmac.digest(secret, f"pseudonym:{text}".encode(errors="replace"), "sha256")[:8].hex()


def user_pseudonym(core: Core, user_id: int) -> str:
    return pseudonym(core, f"user:{user_id}")


def address_pseudonym(core: Core, email: str) -> str:
    return pseudonym(core, f"member:{email.lower()}")

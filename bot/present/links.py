"""Makes links into the chat and holds the paths of the app and of Telegram's webhook.

Telegram passes what follows `start=` to /start, which anyone can also type.
"""

import base64

from bot.present.door import Door

APP_PATH = "/app"
WEBHOOK_PATH = "/telegram"
CARD = "card_"
COLLECT = "collect_"
VOUCHER = "voucher_"
APP = "app_"
GIFT = "gift_"
POSTER = "poster_"
INVITE = "invite_"
LONGEST_START = 64


def into_the_chat(kit: Door, prefix: str, code: str) -> str:
    return f"https://t.me/{kit.bot_name()}?start={prefix}{code}"


def _packed(kit: Door, prefix: str, code: str) -> str | None:
    """Makes a link for one of Leat's codes, or returns None if the code is too long for one.

    The code is packed in base64, because Leat does not say what its codes are made of.
    """
    packed = base64.urlsafe_b64encode(code.encode()).decode().rstrip("=")
    return into_the_chat(kit, prefix, packed) if len(prefix + packed) <= LONGEST_START else None


def _unpacked(start: str, prefix: str) -> str | None:
    try:
        code = base64.urlsafe_b64decode(start.removeprefix(prefix)[:LONGEST_START] + "===").decode()
    except ValueError:
        return None
    return code if code.isprintable() else None


def invitation(kit: Door, referral_code: str) -> str | None:
    return _packed(kit, INVITE, referral_code)


def referral_code_in(start: str) -> str | None:
    return _unpacked(start, INVITE)


def voucher(kit: Door, code: str) -> str:
    """Returns what a voucher's QR code holds: a link or, for a code that is too long for one, the code itself."""
    return _packed(kit, VOUCHER, code) or code


def voucher_code_in(start: str) -> str | None:
    return _unpacked(start, VOUCHER)

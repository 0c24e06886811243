"""Holds what every service needs."""

import hashlib
import hmac
from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from datetime import datetime
from random import Random
from typing import TYPE_CHECKING

from bot.clock import SteadyClock
from bot.leat import Leat
from bot.loyalty.journal.history_cache import HistoryCache
from bot.loyalty.shop.catalogue import Catalogue
from bot.loyalty.shop.live_settings import LiveSettings
from bot.settings import Settings
from bot.store.database import Database
from bot.tasks import Tasks

if TYPE_CHECKING:
    from bot.loyalty.kinds import Kinds
    from bot.loyalty.shop.access import Role

ALPHABET = "23456789ABCDEFGHJKMNPQRSTVWXYZ"
"""These characters are easy to read aloud and to retype, as 0, O, 1, I, L and U are left out."""


@dataclass(frozen=True, slots=True)
class Core:
    live_settings: LiveSettings
    db: Database
    leat: Leat
    catalogue: Catalogue
    history_cache: HistoryCache
    clock: SteadyClock
    random: Random
    tasks: Tasks
    process_id: str
    kinds: "Kinds"
    role_of: Callable[[int, int], Awaitable["Role"]]
    """This asks what a user is in a group right now. It takes the group and then the user."""
    username_of: Callable[[int], Awaitable[str | None]]
    """This asks what a user's username is right now.

    The answer is empty if they have none, and None if Telegram will not say.
    """

    @property
    def settings(self) -> Settings:
        return self.live_settings.settings

    def local_time(self) -> datetime:
        return datetime.fromtimestamp(self.clock(), self.settings.zone)

    def code(self, length: int) -> str:
        """Makes a random code.

        It starts with a letter and a digit, so that it is never taken for an amount or a word.
        """
        letter = self.random.choice(ALPHABET[8:])
        digit = self.random.choice(ALPHABET[:8])
        return letter + digit + "".join(self.random.choices(ALPHABET, k=length - 2))


def fingerprint(text: str) -> str:
    """Returns a short hash of text that is too long for a button or too private to keep."""
    return hashlib.sha256(text.encode()).hexdigest()[:16]


def is_the_secret(given: str, secret: str) -> bool:
    """Says whether `given` is the secret.

    It accepts any text, and takes as long for a near miss as for a wild guess.
    """
    return hmac.compare_digest(given.encode(errors="replace"), secret.encode())

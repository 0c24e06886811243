"""Subscribes to Leat's webhooks and receives them. They only wake the feed, so what they say is never used."""

import asyncio
import hashlib
import hmac
import logging

from bot.leat import LeatError, Refused
from bot.leat.models import Subscription
from bot.loyalty.activity import feed
from bot.loyalty.core import Core, is_the_secret
from bot.store import facts, processes

log = logging.getLogger(__name__)

PATH = "/leat"
NAME = "Telegram loyalty bot"
EVENTS = ("credit_reception_created", "reward_redeemed")


async def subscribe(core: Core) -> None:
    """Subscribes to Leat's events where needed.

    Without a subscription notices are merely slower, so a failure at Leat is only logged.
    """
    url = f"{core.settings.public_url}{PATH}"
    async with core.db.write() as tx:
        stored = await facts.get(tx, "leat_webhook") or {"secret": core.code(40)}
        await facts.put(tx, "leat_webhook", stored)
    for event in EVENTS:
        try:
            existing = [each for each in await core.leat.subscriptions() if each.event_type == event]
            if stored.get("url") != url or not any(each.url == url and _is_active(each) for each in existing):
                await _replace(core, existing, event, url, stored["secret"])
        except LeatError as error:
            # Not every account may know the second event, and the owner could do nothing about that.
            level = logging.DEBUG if event != EVENTS[0] and isinstance(error, Refused) else logging.WARNING
            log.log(level, "no Leat webhook for %s, so its notices wait for FEED_SECONDS: %s", event, error)
            if event == EVENTS[0]:
                return
    async with core.db.write() as tx:
        await facts.put(tx, "leat_webhook", stored | {"url": url})


def _is_active(subscription: Subscription) -> bool:
    return subscription.status.upper() == "ACTIVE"


async def _replace(core: Core, existing: list[Subscription], event: str, url: str, secret: str) -> None:
    """Replaces the bot's subscription to the event, because a subscription's secret cannot be changed."""
    for each in existing:
        if each.name == NAME:
            await core.leat.unsubscribe(each.uuid)
    await core.leat.subscribe(NAME, event, url, secret)


class Receiver:
    def __init__(self, core: Core) -> None:
        self._core = core
        self._secret: str | None = None
        self._is_waking = False

    async def hear(self, body: bytes, signature: str) -> bool:
        """Says whether Leat signed the body, and if so has the feed run soon."""
        if not self._is_signed(body, signature):
            async with self._core.db.read() as db:
                self._secret = (await facts.get(db, "leat_webhook") or {}).get("secret")
            if not self._is_signed(body, signature):
                return False
        if not self._is_waking:  # one write serves a whole burst
            self._is_waking = True
            self._core.tasks.spawn("feed wake", self._wake())
        return True

    def _is_signed(self, body: bytes, signature: str) -> bool:
        by_hand = self._core.settings.leat_account_secret  # signs a subscription that the owner made
        secrets = [self._secret, by_hand.get_secret_value() if by_hand else None]
        expected = [hmac.new(secret.encode(), body, hashlib.sha256).hexdigest() for secret in secrets if secret]
        return any(is_the_secret(signature.lower(), each) for each in expected)

    async def _wake(self) -> None:
        """Brings the feed's timer forward.

        Timers fire once a second at most, so however many webhooks come, Leat is read no more often.
        """
        await asyncio.sleep(0.2)  # the write may be our own, whose receipt should go first
        self._is_waking = False
        async with self._core.db.write("timers") as tx:
            await processes.hasten_timer(tx, feed.TIMER, self._core.clock())

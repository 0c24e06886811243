"""Tells the staff group of faults of the whole Leat account, once a day instead of per request."""

import logging

from bot import metrics
from bot.durations import DAY
from bot.leat import Code, KeyRejected, LeatError, Refused
from bot.loyalty.core import Core, fingerprint
from bot.loyalty.shop import access
from bot.store import facts, outbox

log = logging.getLogger(__name__)

QUIET_SECONDS = DAY
_ALERTS: dict[int, str] = {
    Code.ACCOUNT_INACTIVE: "alert-inactive",
    Code.PROGRAMME_INACTIVE: "alert-inactive",
    Code.SHOP_WITHOUT_PROGRAMME: "alert-inactive",
    Code.NO_PROGRAMME: "alert-inactive",
    Code.NO_PORTAL: "alert-no-portal",
    Code.NO_SHOP: "leat-1008",
}


class Alerts:
    def __init__(self, core: Core) -> None:
        self._core = core
        self._checked_at: dict[str, float] = {}

    def observe(self, seconds: float, error: LeatError | None) -> None:
        metrics.LEAT_SECONDS.labels(type(error).__name__.lower() if error else "ok").observe(seconds)
        alert = "alert-key" if isinstance(error, KeyRejected) else None
        if isinstance(error, Refused):
            alert = _ALERTS.get(error.code)
        now = self._core.clock()
        if alert and now - self._checked_at.get(alert, 0) > 60:
            self._checked_at[alert] = now
            log.error("%s", error)
            self._core.tasks.spawn("alert", self._tell_staff(alert, now))

    async def _tell_staff(self, alert: str, now: float) -> None:
        # A new key that fails as well is news.
        name = f"{alert}:{fingerprint(self._core.settings.leat_api_key.get_secret_value())[:6]}"
        async with self._core.db.write() as tx:
            chat_id = await access.main_chat(self._core, tx)
            if chat_id and now - (await facts.get(tx, name) or 0) > QUIET_SECONDS:
                await facts.put(tx, name, now)
                await outbox.post(tx, now, chat_id, "message", {"key": alert}, key=f"{name}:{now}")

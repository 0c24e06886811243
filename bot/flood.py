"""Limits how fast one user may write to the bot, in the chat and in the Mini App."""


class FloodGate:
    """Lets each user send a burst, and one update a second after that."""

    def __init__(self, burst: int) -> None:
        self._burst = burst
        self._clear_at: dict[int, float] = {}
        self._swept_at = 0.0

    def admits(self, user_id: int, now: float, cost: float = 1) -> bool:
        if now - self._swept_at > 5:
            self._clear_at = {user: time for user, time in self._clear_at.items() if time > now}
            self._swept_at = now
        clear_at = max(now, self._clear_at.get(user_id, now)) + cost
        if clear_at - now > self._burst:
            return False
        self._clear_at[user_id] = clear_at
        return True

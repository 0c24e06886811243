"""Plays managers who also decide about claims and merges."""

import re

from bot.sandbox.cafe import MARIA
from tests.simulation.managers import Managers


class MovingManagers(Managers):
    def _consider(self, manager, employee, message, ref):
        self._can_vouch = "went through" in " ".join(message.labels)
        super()._consider(manager, employee, message, ref)

    def _verdict(self, ref, mood, roll):
        """Sends a move again or drops it, because nobody can vouch for one."""
        if self._can_vouch:
            return super()._verdict(ref, mood, roll)
        return "Send again" if roll < 0.6 else "Drop"

    async def clear_pending(self):
        for page in await self.read_pending():
            labels = " ".join(page.labels)
            for ref in re.findall(r"Drop it · (\w+)", labels):
                can_vouch = f"went through · {ref}" in labels and self.shop.witness.has_landed(ref)
                self.shop.at_work(MARIA).press(page, f"{'went through' if can_vouch else 'Drop it'} · {ref}")

"""Pairs a reversal that was made outside the bot with what it undid, which Leat does not say."""

from collections.abc import Sequence

from bot.durations import DAY
from bot.store.records.roster import Source
from bot.store.reports.visits import Entry

PURCHASE_SECONDS = 35 * DAY
"""An equal purchase that is older than this is taken for a coincidence."""
REWARD_SECONDS = {Source.DASHBOARD: 3 * DAY, Source.UNKNOWN: 3 * DAY, Source.TILL: DAY}
"""Credits that give a reward's price back within this time reverse it. Later they are a gift, or a purchase."""


def undone_among(entries: Sequence[Entry]) -> dict[str, float]:
    """Returns, for both rows of each pair in one member's history, the time of the reversal."""
    standing = sorted((each for each in entries if not each.is_reversed_by_us), key=lambda each: (-each.at, each.uuid))
    rewards = [each for each in standing if each.is_reward]
    undone: dict[str, float] = {}
    for mirror in reversed(standing):
        if mirror.is_ours or mirror.is_reward or not mirror.credits or mirror.uuid in undone:
            continue
        earlier = (each for each in (standing if mirror.credits < 0 else rewards) if each.at <= mirror.at)
        if original := next((each for each in earlier if each.uuid not in undone and _undoes(mirror, each)), None):
            undone[mirror.uuid] = undone[original.uuid] = mirror.at
    return undone


def _undoes(mirror: Entry, original: Entry) -> bool:
    seconds = mirror.at - original.at
    is_opposite = original.credits == -mirror.credits and mirror.shop_uuid == original.shop_uuid
    if not is_opposite or seconds > PURCHASE_SECONDS or mirror.source == Source.GIFT:
        return False
    if mirror.source is None:
        return mirror.amount is not None and mirror.amount == original.amount
    if original.is_reward:
        return seconds <= REWARD_SECONDS[mirror.source]
    return original.source == Source.TILL and not original.is_ours

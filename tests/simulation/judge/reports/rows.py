"""Reads a row of Leat's history by what it shows, which is all that anybody has for what the bot did not book."""

from tests.simulation.judge.reports.periods import DAY

PURCHASE = "a purchase with an amount, or its reversal"
TILL = "plain credits from a till"
GIFT = "a gift"
BROUGHT = "credits that were imported or given in the dashboard"
UNSAID = "credits of which Leat does not say where they came from"
REWARD = "a reward"
DAYS_TO_REVERSE = 35
DAYS_TO_GIVE_A_REWARD_BACK = {BROUGHT: 3, UNSAID: 3, TILL: 1}


def time_at_leat(evidence, entry):
    return int(entry.at + evidence.clock_ahead)


def origin(evidence, entry):
    channel = None if evidence.channel_hidden else entry.channel
    if entry.reward:
        return REWARD
    if channel == "IMPORT":
        return BROUGHT
    if channel == "AUTOMATION":
        return GIFT
    if entry.unit_value:
        return PURCHASE
    if any(entry.attributes.values()) and not evidence.tags_hidden:  # The bot booked it, and a restore erased that.
        return GIFT
    if channel == "BUSINESS_DASHBOARD":
        return BROUGHT
    return TILL if channel or entry.card else UNSAID


def reversals_outside(evidence, ours, reversed_in_the_bot):
    """Returns each reversal that the journal does not have, by the uuid of the row that it is taken to undo."""
    entries = [each for each in (*evidence.earlier, *evidence.ledger) if each.uuid not in reversed_in_the_bot]
    latest_first = sorted(entries, key=lambda each: (-time_at_leat(evidence, each), each.uuid))
    found = {}
    paired = set()
    for mirror in reversed(latest_first):
        if mirror.uuid in ours or mirror.uuid in paired or mirror.reward or not mirror.credits:
            continue
        for entry in latest_first:
            is_opposite = entry.contact is mirror.contact and entry.credits == -mirror.credits
            if is_opposite and entry.uuid not in paired and _may_undo(evidence, mirror, entry, ours):
                found[entry.uuid] = mirror
                paired |= {entry.uuid, mirror.uuid}
                break
    return found


def _may_undo(evidence, mirror, entry, ours):
    seconds = time_at_leat(evidence, mirror) - time_at_leat(evidence, entry)
    source = origin(evidence, mirror)
    if not 0 <= seconds <= DAYS_TO_REVERSE * DAY or mirror.shop_uuid != entry.shop_uuid:
        return False
    if source == PURCHASE:
        return mirror.credits < 0 and mirror.unit_value == entry.unit_value
    if source == GIFT:
        return False
    if entry.reward:
        return seconds <= DAYS_TO_GIVE_A_REWARD_BACK[source] * DAY
    return mirror.credits < 0 and origin(evidence, entry) == TILL and entry.uuid not in ours

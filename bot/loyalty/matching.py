"""Tells whether a row in Leat's history is the one that an operation wrote."""

from contextlib import aclosing
from dataclasses import dataclass

from bot.leat import Refused
from bot.leat.models import Transaction
from bot.loyalty.core import Core
from bot.store import operations
from bot.store.records import OPEN, REVERSALS, Kind, Operation

API_CHANNEL = "OAUTH_API"
LANDS_WITHIN = 120.0
"""An untagged row that is dated later than this after the send is left for a person to judge."""
LATE_WITHIN = 3600.0
UNKNOWN_SKEW = 600.0
SPECIMEN_DEPTH = 500


def _is_reverse_call(op: Operation) -> bool:
    return op.kind in REVERSALS and not op.detail.remainder


def sent_a_tag(op: Operation) -> bool:
    return op.detail.tagged and not _is_reverse_call(op)


def carries_tag(op: Operation, row: Transaction) -> bool:
    """The sign counts too, because a reversal made elsewhere may copy the tag."""
    adds = op.kind in (Kind.SALE, Kind.GIVE) or (op.credits or 0) > 0
    right_sign = row.credits is None or (row.credits >= 0 if adds else row.credits <= 0)
    return sent_a_tag(op) and row.tag == op.tag and bool(row.uuid) and right_sign


def has_shape(op: Operation, row: Transaction) -> bool:
    """Whether the row books what the operation asked for, on its contact."""
    if not row.uuid or not row.belongs_to(op.contact_uuid, op.email):
        return False
    if op.kind == Kind.REDEEM:
        if row.any_reward and row.any_reward.uuid:
            return row.is_reward and row.any_reward.uuid == op.target
        return row.is_reward and row.change == op.credits and row.reward_title in ("", op.title)
    if not row.is_credit:
        return False
    if op.kind in (Kind.SALE, Kind.CLAIM):
        return row.unit_value == op.amount and (row.credits or 0) >= 0 and (not row.unit or row.unit.name == op.unit)
    copied = op.detail.original.amount if op.detail.original and _is_reverse_call(op) else None
    return row.credits == op.credits and (not row.unit_value or abs(row.unit_value) == copied)


def could_be(op: Operation, row: Transaction) -> bool:
    """The right shape, new since the mark, and with nothing on it that we would not have written."""
    mark = op.detail.mark
    if not mark or row.uuid in mark.uuids or not has_shape(op, row):
        return False
    if mark.at is not None and row.at is not None and row.at < mark.at:
        return False
    # Leat's reverse call makes a row "with the same data" as the original.
    original = op.detail.original if _is_reverse_call(op) else None
    return (
        (not row.shop or row.shop.uuid in ("", op.shop_uuid))
        and row.tag in ("", op.tag, original.tag if original else "")
        and (not row.contact_identifier or bool(original and original.by_card))
        and (not row.pos_transaction or bool(original and original.actor_id is None))
    )


@dataclass(frozen=True, slots=True)
class Habits:
    """How this Leat account shows our writes, which its documentation leaves open."""

    shows_tags: bool
    channel: str = API_CHANNEL
    skew: tuple[float, float] = (-UNKNOWN_SKEW, UNKNOWN_SKEW)
    """The least and the most that Leat's clock is ahead of ours."""

    def rule_out(self, op: Operation, row: Transaction) -> bool:
        if self.shows_tags and sent_a_tag(op) and row.tag != op.tag:
            return True
        if op.detail.mark and row.at is not None and row.at < op.detail.mark.noted_at + self.skew[0] - 1:
            return True  # it was only lagging when we looked
        original = op.detail.original if _is_reverse_call(op) else None
        as_a_token = op.kind == Kind.CLAIM and "TOKEN" in row.channel.upper()
        return row.channel not in ("", self.channel, original.channel if original else "") and not as_a_token

    def in_time(self, op: Operation, row: Transaction) -> bool:
        within = LANDS_WITHIN if op.state in OPEN else LATE_WITHIN
        return row.at is None or row.at <= (op.sent_at or 0) + self.skew[1] + within


async def specimen(core: Core) -> tuple[Operation, Transaction] | None:
    """A recent write that is surely ours, beside the row that the history shows for it."""
    async with core.db.read() as db:
        recent = await operations.latest_credits(db)
    sure = [op for op in recent if op.detail.proof in ("reply", "tag") and op.detail.mark]
    for op in sorted(sure, key=lambda op: not op.detail.tagged)[:3]:
        since = op.detail.mark.at if op.detail.mark else None
        try:
            async with aclosing(core.leat.history(contact_uuid=op.contact_uuid, since=since)) as rows:
                depth = 0
                async for row in rows:
                    if row.uuid == op.reception_uuid:
                        return op, row
                    if (depth := depth + 1) >= SPECIMEN_DEPTH:
                        break
        except Refused:
            continue
    return None


async def learn_habits(core: Core, rows: list[Transaction]) -> Habits:
    """From a specimen if there is one, and otherwise from the rows at hand."""
    keys_show = any(row.shows_tag for row in rows)
    if not (found := await specimen(core)):
        return Habits(keys_show)
    op, row = found
    shows_tags = row.tag == op.tag if op.detail.tagged else keys_show
    if row.at is None or op.sent_at is None or op.finished_at is None:
        return Habits(shows_tags, row.channel or API_CHANNEL)
    return Habits(shows_tags, row.channel or API_CHANNEL, (row.at - op.finished_at, row.at + 1 - op.sent_at))

"""Follows Leat's history, to tell customers of what happened outside the bot."""

import asyncio
import hashlib
import hmac
import logging

from bot.leat import LeatError
from bot.leat.models import Transaction
from bot.loyalty import addresses
from bot.loyalty.core import Core
from bot.loyalty.journal.matching import carries_tag, could_be
from bot.store import facts, operations, outbox, people, processes, receptions
from bot.store.database import Session
from bot.store.receptions import FeedRow
from bot.store.records import IN_DOUBT, required

log = logging.getLogger(__name__)

TIMER = "feed"
OVERLAP_SECONDS = 600
"""Read again behind the cursor, because a row can show up after newer ones."""
WEBHOOK_PATH = "/leat"
WEBHOOK_NAME = "Telegram loyalty bot"
WEBHOOK_EVENT = "credit_reception_created"


async def follow(core: Core) -> None:
    async with core.db.read() as db:
        cursor = await facts.get(db, "feed")
    rows = await _read(core, cursor)
    if cursor and any(row.bare_address for row in rows):
        rows = await _with_contacts(core, rows)
    async with core.db.write() as tx:
        if await facts.get(tx, "feed") != cursor:  # another process has read these
            return
        new, put_off = await _new_rows(core, tx, rows)
        fed = [_feed_row(row, core.clock(), is_past=cursor is None) for row in new]
        added = await receptions.add_fed(tx, fed)
        if cursor is not None:
            ours = await operations.owning(tx, list(added))
            await _announce(tx, core.clock(), rows, added - set(ours))
        newest = max([cursor["at"] if cursor else 0, *(row.at or 0 for row in rows)])
        moved = {"at": min([newest, *(row.at for row in put_off if row.at)])}
        if moved != cursor:
            await facts.put(tx, "feed", moved)


async def _read(core: Core, cursor: dict[str, float] | None) -> list[Transaction]:
    """Newest first. The cursor is in Leat's time, so our own clock plays no part."""
    if cursor is None:
        newest = (await core.leat.transactions(limit=1)).rows
        if not newest:
            return []
        cursor = {"at": newest[0].at or core.clock()}
    return [row async for row in core.leat.history(since=cursor["at"] - OVERLAP_SECONDS) if row.uuid]


async def _with_contacts(core: Core, rows: list[Transaction]) -> list[Transaction]:
    """Whoever is remembered under an address may no longer be the one who has it."""
    async with core.db.read() as db:
        known = await receptions.fed_since(db, min(row.at or 0 for row in rows))
        new = [row for row in rows if row.uuid not in known]
        ours = await operations.owning(db, [row.uuid for row in new])
    return await addresses.with_contacts(core, rows, {row.bare_address for row in new if row.uuid not in ours})


async def _new_rows(core: Core, tx: Session, rows: list[Transaction]) -> tuple[list[Transaction], list[Transaction]]:
    """The rows to take in now, and those to put off because a write in doubt may turn out to own them."""
    now = core.clock()
    known = await receptions.fed_since(tx, min((row.at or 0 for row in rows), default=now))
    if not (new := [row for row in rows if row.uuid not in known]):
        return [], []
    in_doubt = [
        op for op in await operations.unfinished(tx) if op.state in IN_DOUBT and now - required(op.sent_at) < 3600
    ]
    may_be_ours = [row for row in new if any(carries_tag(core, op, row) or could_be(core, op, row) for op in in_doubt)]
    owned = await operations.owning(tx, [row.uuid for row in may_be_ours])
    put_off = {row.uuid: row for row in may_be_ours if row.uuid not in owned}
    return [row for row in new if row.uuid not in put_off], list(put_off.values())


def _feed_row(row: Transaction, now: float, *, is_past: bool) -> FeedRow:
    """A row from before the first start is only remembered, and counts for nothing in a report."""
    shop_uuid, credits = row.shop.uuid if row.shop else "", 0 if is_past else row.change or 0
    return FeedRow(uuid=row.uuid, at=row.at or now, shop_uuid=shop_uuid, credits=credits, is_reward=row.is_reward)


async def _announce(tx: Session, now: float, rows: list[Transaction], news: set[str]) -> None:
    # Every row shows today's balance; the one after each row follows from the rows since.
    since: dict[str, int] = {}
    notices = []
    for row in rows:
        if not row.contact:
            continue
        contact = row.contact.uuid or row.contact.email
        if row.uuid in news and (row.is_reward or row.change):
            notices.append((row, row.contact, None if row.balance is None else row.balance - since.get(contact, 0)))
        since[contact] = since.get(contact, 0) + (row.change or 0)
    for row, holder, balance in reversed(notices):
        person = await people.find(tx, "contact_uuid", holder.uuid)
        if person and not person.muted:
            data = {
                "contact_uuid": person.contact_uuid,
                "credits": row.change,
                "balance": balance,
                "shop": row.shop.name if row.shop else "",
                "reward": row.reward_title if row.is_reward else "",
            }
            key = f"notice:{row.uuid}"
            await outbox.post(tx, now, person.user_id, "activity", data, key=key, subject=key)


async def subscribe(core: Core) -> None:
    """Ask Leat to wake the feed. Without it notices are merely slower, so failure is only logged."""
    url = f"{core.settings.public_url}{WEBHOOK_PATH}"
    async with core.db.write() as tx:
        stored = await facts.get(tx, "leat_webhook") or {"secret": core.code(40)}
        await facts.put(tx, "leat_webhook", stored)
    try:
        for existing in await core.leat.subscriptions():
            if existing.event_type != WEBHOOK_EVENT:
                continue
            if existing.url == url == stored.get("url") and existing.status.upper() == "ACTIVE":
                return
            if existing.name == WEBHOOK_NAME:  # its secret cannot be changed, so it is replaced
                await core.leat.unsubscribe(existing.uuid)
        await core.leat.subscribe(WEBHOOK_NAME, WEBHOOK_EVENT, url, stored["secret"])
    except LeatError as error:
        log.warning("no Leat webhook, so notices wait for FEED_SECONDS: %s", error)
        return
    async with core.db.write() as tx:
        await facts.put(tx, "leat_webhook", stored | {"url": url})


async def wake(core: Core, body: bytes, signature: str) -> bool:
    """Have the feed run soon, if Leat signed this. What the body says is never used."""
    async with core.db.read() as db:
        secrets = [(await facts.get(db, "leat_webhook") or {}).get("secret")]
    if core.settings.leat_account_secret:  # signs a subscription that the owner made by hand
        secrets.append(core.settings.leat_account_secret.get_secret_value())
    expected = [hmac.new(secret.encode(), body, hashlib.sha256).hexdigest() for secret in secrets if secret]
    if not signature.isascii() or not any(hmac.compare_digest(each, signature.lower()) for each in expected):
        return False
    core.tasks.spawn("feed wake", _hasten(core))
    return True


async def _hasten(core: Core) -> None:
    """Timers fire once a second, so however many webhooks come, Leat is read no more often than that."""
    await asyncio.sleep(0.2)  # the write may be our own, whose receipt should go first
    async with core.db.write("timers") as tx:
        await processes.hasten_timer(tx, TIMER, core.clock())

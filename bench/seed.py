"""Fills a database with linked customers and a year of sales, inside the database itself."""

import time
from collections.abc import AsyncIterator
from contextlib import aclosing, asynccontextmanager

from sqlalchemy import text

from bot.loyalty.roster import refreshing
from bot.sandbox.cafe import SHOP
from bot.store import facts, schema
from bot.store.database import Database, Session

YEAR = 365 * 86400
_NUMBERS = "WITH RECURSIVE numbers(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < {count})"
_PEOPLE = """INSERT INTO people (user_id, telegram_language, contact_uuid, email, news_asked_at)
SELECT n, 'en', 'contact-' || n, 'c' || n || '@example.com', 1 FROM numbers"""
_DETAIL = '{"tagged": true, "proof": "reply", "mark": {"at": 1, "uuids": ["0123456789abcdef01234567"], "noted_at": 1}}'
_SALES = """INSERT INTO operations (
    ref, key, kind, state, version, shop_uuid, chat_id, actor_id, actor_name, by_manager, contact_uuid, email,
    amount, unit, credits, reception_uuid, balance, sends, created_at, sent_at, finished_at, detail)
SELECT 'R' || n, 'message:-4000000001:old-' || n, 'sale', 'done', 3, '{shop}', -4000000001, 9000000 + n % 10,
    'Employee ' || (n % 10), false, 'contact-' || {who}, 'c' || {who} || '@example.com',
    '12.5', 'purchase_amount', 20, 'reception-' || n, 100, 1, {at}, {at}, {at}, '{detail}'
FROM numbers"""
_HISTORY = """INSERT INTO feed_rows (uuid, at, shop_uuid, credits, is_reward, contact_uuid, amount)
SELECT 'reception-' || n, {at}, '{shop}', 20, false, 'contact-' || {who}, '12.5' FROM numbers"""
_TURNS = """INSERT INTO deliveries (campaign_id, user_id, contact_uuid, occasion, state, due_at, counts_from, sent_at)
SELECT 0, n, 'contact-' || n, '', 'sent', {at}, {at}, {at} FROM numbers"""


@asynccontextmanager
async def _filling(url: str) -> AsyncIterator[Session]:
    async with aclosing(Database(url)) as db:
        await schema.migrate(db)
        async with db.write() as tx:
            if db.is_sqlite:
                await tx.run(text("PRAGMA cache_size = -500000"))
            yield tx
            if not db.is_sqlite:  # as autovacuum would have by now
                await tx.run(text("ANALYZE"))


async def _insert(tx: Session, count: int, statement: str) -> None:
    await tx.connection.exec_driver_sql(f"{_NUMBERS.format(count=count)} {statement}")


def _spread(count: int) -> str:
    return f"{time.time() - YEAR - 120} + n * {YEAR / count}"


async def seed(url: str, links: int, sales: int = 0) -> None:
    """Adds the customers and their sales, as a bot that has long been running would have them."""
    async with _filling(url) as tx:
        await _insert(tx, links, _PEOPLE)
        if sales:
            await _insert(
                tx, sales, _SALES.format(shop=SHOP, who=f"(n % {links} + 1)", at=_spread(sales), detail=_DETAIL)
            )
            await facts.put(tx, refreshing.FACT, {"last_id": sales})


async def trade(url: str, members: int, purchases: int) -> None:
    """Adds a year's purchases, of which every second went through the bot, and an announcement of three days ago.

    A tenth of the members make half of the purchases. All have agreed to news.
    """
    who = f"((CAST(n AS BIGINT) * 7919) % CASE WHEN n % 4 < 2 THEN {members // 10 + 1} ELSE {members - 1} END + 1)"
    at = _spread(purchases)
    async with _filling(url) as tx:
        await _insert(tx, purchases, _SALES.format(shop=SHOP, who=who, at=at, detail=_DETAIL) + " WHERE n % 2 = 0")
        await _insert(tx, purchases, _HISTORY.format(shop=SHOP, who=who, at=at))
        await tx.run(text("UPDATE people SET wants_news = true, news_answered_at = 1, linked_at = 1"))
        await _insert(tx, members, _TURNS.format(at=f"{time.time() - 3 * 86400} + n * 0.07"))

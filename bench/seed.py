"""Fills a database with linked customers and a year of sales, inside the database itself."""

import time
from contextlib import aclosing

from sqlalchemy import text

from bot.sandbox.cafe import SHOP
from bot.store import schema
from bot.store.database import Database

YEAR = 365 * 86400
_NUMBERS = "WITH RECURSIVE numbers(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < {count})"
_PEOPLE = """INSERT INTO people (user_id, telegram_language, contact_uuid, email, news_asked_at)
SELECT n, 'en', 'contact-' || n, 'c' || n || '@example.com', 1 FROM numbers"""
_DETAIL = '{"tagged": true, "proof": "reply", "mark": {"at": 1, "uuids": ["0123456789abcdef01234567"], "noted_at": 1}}'
_SALES = """INSERT INTO operations (
    ref, key, kind, state, version, shop_uuid, chat_id, actor_id, actor_name, by_manager, contact_uuid, email,
    amount, unit, credits, reception_uuid, balance, sends, created_at, sent_at, finished_at, detail)
SELECT 'R' || n, 'message:-4000000001:old-' || n, 'sale', 'done', 3, '{shop}', -4000000001, 9000000 + n % 10,
    'Employee ' || (n % 10), false, 'contact-' || (n % {links} + 1), 'c' || (n % {links} + 1) || '@example.com',
    '12.5', 'purchase_amount', 20, 'reception-' || n, 100, 1, {at}, {at}, {at}, '{detail}'
FROM numbers"""


async def seed(url: str, links: int, sales: int = 0) -> None:
    async with aclosing(Database(url)) as db:
        await schema.migrate(db)
        async with db.write() as tx:
            if db.is_sqlite:
                await tx.run(text("PRAGMA cache_size = -500000"))
            await tx.run(text(f"{_NUMBERS.format(count=links)} {_PEOPLE}"))
            if sales:
                at = f"{time.time() - YEAR - 120} + n * {YEAR / sales}"
                insert = _SALES.format(shop=SHOP, links=links, at=at, detail=_DETAIL)
                await tx.connection.exec_driver_sql(f"{_NUMBERS.format(count=sales)} {insert}")
            if not db.is_sqlite:  # as autovacuum would have by now
                await tx.run(text("ANALYZE"))

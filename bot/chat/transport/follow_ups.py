"""Sends what a handler learns after it has answered."""

import asyncio

from bot.chat.screens import Screen
from bot.chat.visits import Visit
from bot.store import outbox

POLL_SECONDS = 0.25
POLLS = 40


async def send(visit: Visit, screen: Screen, step: str, in_place_of: int | None = None) -> None:
    """Queues the screen. If a message has its subject, that one is edited. `step` tells one update's screens apart."""
    async with visit.core.db.write() as tx:
        await outbox.post(
            tx,
            visit.core.clock(),
            visit.chat_id,
            "screen",
            screen.to_json() | {"edit": in_place_of},
            key=f"follow-up:{visit.key}:{step}",
            thread_id=visit.thread_id,
            subject=screen.subject,
        )


async def edit(visit: Visit, screen: Screen, step: str) -> None:
    """Edits the answer once it has gone out. Any sooner, the chat would get the screen twice."""
    for _ in range(POLLS):
        async with visit.core.db.read() as db:
            has_gone_out = await outbox.has_gone_out(db, visit.chat_id, screen.subject or "")
        if has_gone_out:
            await send(visit, screen, step)
            return
        await asyncio.sleep(POLL_SECONDS)

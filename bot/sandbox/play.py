"""Runs the real bot against stand-ins, on a database that lasts only as long as the run."""

import logging
import tempfile
import time
from collections.abc import AsyncIterator, Mapping
from contextlib import asynccontextmanager
from random import Random

from bot import logs, settings
from bot.app import App
from bot.sandbox import cafe
from bot.sandbox.cafe import Cafe
from bot.sandbox.leat.programme import Programme
from bot.sandbox.leat.server import API_KEY, LeatStandIn

log = logging.getLogger(__name__)

PLAY_CODE = "123456"


@asynccontextmanager
async def in_the_cafe() -> AsyncIterator[Cafe]:
    """Both stand-ins and the bot. Neither the environment nor `.env` is read."""
    with tempfile.TemporaryDirectory() as folder:
        async with Cafe().serving() as place:
            own = {"DATABASE_URL": f"sqlite:///{folder}/demo.db", "FEED_SECONDS": "1"}
            async with App(settings.load(place.settings | own), clock=place.clock).running():
                yield place


@asynccontextmanager
async def on_real_telegram(values: Mapping[str, str]) -> AsyncIterator[App]:
    """The owner's Telegram settings, with everything about Leat and the database replaced."""
    programme = Programme(time.time, Random())
    programme.fixed_code = PLAY_CODE  # the stand-in cannot mail, so every message shows the code
    cafe.stock(programme)
    with tempfile.TemporaryDirectory() as folder:
        async with LeatStandIn(programme, Random()).serving() as origin:
            own = {
                "LEAT_API_URL": origin,
                "LEAT_API_KEY": API_KEY,
                "LEAT_SHOP_UUID": cafe.SHOP,
                "LEAT_PORTAL_URL": origin,
                "LEAT_ACCOUNT_SECRET": programme.secret,
                "DATABASE_URL": f"sqlite:///{folder}/sandbox.db",
                "NO_PROXY": f"{values.get('NO_PROXY', '')},{origin.removeprefix('http://')}",
            }
            chosen = settings.load({**values, **own})
            logs.configure(chosen.log_level, chosen.secrets)
            log.warning("sandbox: play credits only; Leat is not contacted, and everything is forgotten at exit")
            async with App(chosen, sandbox_code=PLAY_CODE).running() as app:
                yield app

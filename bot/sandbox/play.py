"""Runs the real bot against stand-ins, on a database that lasts only as long as the run."""

import io
import logging
import tempfile
import time
from collections.abc import AsyncIterator, Mapping
from contextlib import AsyncExitStack, asynccontextmanager, redirect_stdout
from itertools import cycle
from random import Random

from bot import logs, settings
from bot.app import App
from bot.loyalty.members.joining import COUNTER
from bot.sandbox import cafe, loopback, past, past_campaigns, stamp_cafe
from bot.sandbox.cafe import Cafe
from bot.sandbox.leat import portal
from bot.sandbox.leat.programme import Programme
from bot.sandbox.leat.server import API_KEY, LeatStandIn
from bot.store import joins

log = logging.getLogger(__name__)

PLAY_CODE = "123456"
MERGE_SECONDS = 6
"""Leat takes minutes, and a visitor would not wait for that."""
UNPAIRED = {"STAFF_CHAT_ID": None, "LEAT_SHOP_UUID": None}


@asynccontextmanager
async def in_the_cafe(*, stamps: bool = False) -> AsyncIterator[tuple[Cafe, App]]:
    """Runs both stand-ins and the bot, and takes the bot live as an owner would.

    Neither the environment nor `.env` is read.
    """
    with tempfile.TemporaryDirectory() as folder:
        async with Cafe().serving() as place, AsyncExitStack() as running:
            place.programme.chosen_unit = "purchase_amount"
            if stamps:
                stamp_cafe.restock(place.programme)
            anna = place.programme.contact_at(cafe.ANNA_EMAIL)
            anna.values |= {"firstname": "Anna", "lastname": "de Vries", "phonenumber": "+31 6 1234 5678"}
            place.programme.readings.claim_seconds = 1
            place.programme.readings.merge_seconds = MERGE_SECONDS
            place.programme.brand = {"primary_color": "#1c6e73", "secondary_color": "#f6c667"}
            place.programme.brand["small_logo_url"] = place.settings["LEAT_API_URL"] + portal.LOGO_PATH
            members = past.trade(place.programme)
            sent = past_campaigns.plant(place.programme, members)
            own = {"DATABASE_URL": f"sqlite:///{folder}/demo.db", "FEED_SECONDS": "1", "LEAT_CALLS_PER_SECOND": "100"}
            port = loopback.free_port()
            own |= {"PORT": str(port), "PUBLIC_URL": f"http://{loopback.HOST}:{port}"}
            chosen = settings.load(place.settings | own | UNPAIRED)
            app = App(chosen, clock=place.clock, app_host=place.app_host, tells_of_downtime=False)
            with redirect_stdout(io.StringIO()) as printed:
                await running.enter_async_context(app.running())
            async with app.core.db.write() as tx:
                for each, employee in zip(members, cycle((cafe.SAM, cafe.KIM))):
                    by = (
                        joins.AddedBy(cafe.SHOP, employee.id, employee.name) if each.source == COUNTER else joins.NOBODY
                    )
                    await joins.add(tx, each.contact.uuid, each.source, each.joined_at, confirmed=True, by=by)
            maria = place.at_work(cafe.MARIA)
            await maria.tap(await maria.follow(printed.getvalue(), "Which shop"), "Canal Street", "is live")
            if stamps:
                await maria.tap(await place.at_work(cafe.MARIA).sees("earn for"), "Visits", "Shop settings")
            await past_campaigns.record(place.world, app.core, members, sent)
            yield place, app


@asynccontextmanager
async def on_real_telegram(values: Mapping[str, str]) -> AsyncIterator[App]:
    """Runs the bot with the owner's Telegram settings, and with everything about Leat and the database replaced."""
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
                "HEARTBEAT_URL": None,  # the monitor would take play for the live bot
                "NO_PROXY": f"{values.get('NO_PROXY', '')},{origin.removeprefix('http://')}",
            }
            chosen = settings.load({**values, **own})
            logs.configure(chosen.log_level, chosen.secrets)
            log.warning("sandbox: play credits only; Leat is not contacted, and everything is forgotten at exit")
            async with App(chosen, sandbox_code=PLAY_CODE).running() as app:
                yield app

"""Wires the parts together, starts them and stops them. No other module does."""

import asyncio
import contextlib
import logging
import sys
import time
from collections.abc import AsyncIterator, Awaitable, Callable, Iterator
from functools import partial
from random import Random, SystemRandom

from aiohttp import web
from telegram.error import BadRequest, InvalidToken, TelegramError
from telegram.request import BaseRequest

from bot import monitor
from bot.chat.front_end import FrontEnd
from bot.chat.transport import connection, menus
from bot.chat.transport.campaign_sender import CampaignSender
from bot.chat.transport.http import AiohttpRequest, make_bot
from bot.chat.transport.inbox import Inbox
from bot.chat.transport.outbox import Outbox
from bot.chat.transport.pacing import Pacer
from bot.chat.transport.sender import Sender
from bot.clock import SteadyClock
from bot.durations import DAY, HOUR
from bot.leat import Leat, LeatError, Refused
from bot.leat.transport import HttpTransport, Transport
from bot.loyalty import standby
from bot.loyalty.activity import feed, webhook
from bot.loyalty.campaigns import results
from bot.loyalty.contacts import gone
from bot.loyalty.core import Core
from bot.loyalty.first_day import runs
from bot.loyalty.journal import restoring
from bot.loyalty.journal.history_cache import HistoryCache
from bot.loyalty.journal.worker import JournalWorker
from bot.loyalty.kinds import KINDS
from bot.loyalty.reports import digest
from bot.loyalty.roster import filling
from bot.loyalty.shop import downtime, health, pairing, unit_question, usual_earning
from bot.loyalty.shop.access import Role
from bot.loyalty.shop.alerts import Alerts
from bot.loyalty.shop.catalogue import Catalogue
from bot.loyalty.shop.live_settings import LiveSettings
from bot.loyalty.timers import Timer, Timers
from bot.present.parsing import currencies
from bot.present.texts import Texts
from bot.settings import Settings, SettingsError
from bot.store import campaigns, desks, first_day, processes, releases, retention, roster, schema
from bot.store.database import Database
from bot.tasks import Clock, Tasks, Transient
from bot.web import connections
from bot.web.miniapp.api import Api
from bot.web.miniapp.page import Host, Page
from bot.web.server import Routes
from bot.web.standby import turn_the_app_away

log = logging.getLogger(__name__)

DRAIN_SECONDS = 20
DEFAULT_PORT = 8080
STEADY_SECONDS = 10
"""A process counts as healthy only once it has run this long, so that one which keeps crashing never does."""


class App:
    """Builds and runs the whole bot.

    The clock, the database and the connections can be passed in, which is how the simulation runs the real services on
    its own clock. Whoever puts that clock forward turns `tells_of_downtime` off, as a jump looks like a gap.
    """

    def __init__(
        self,
        settings: Settings,
        *,
        clock: Clock = time.time,
        random: Random | None = None,
        leat_transport: Transport | None = None,
        telegram_request: BaseRequest | None = None,
        database: Database | None = None,
        sandbox_code: str | None = None,
        app_host: Host | None = None,
        tells_of_downtime: bool = True,
    ) -> None:
        texts = Texts(settings.default_language, settings.locales_dir)
        random = random or SystemRandom()
        clock = SteadyClock(clock)
        tasks = Tasks()
        db = database or Database(settings.database_url.get_secret_value())
        transport = leat_transport or HttpTransport(
            settings.leat_api_url,
            settings.leat_api_key.get_secret_value(),
            settings.leat_timeout_seconds,
            settings.proxy_for(settings.leat_api_url),
        )
        leat = Leat(transport, clock, random, self._observe, calls_per_second=settings.leat_calls_per_second)
        live_settings = LiveSettings(settings)
        catalogue = Catalogue(leat, live_settings, tasks, clock)
        process_id = f"{releases.OWN_PREFIX}{random.getrandbits(64):x}"
        history_cache = HistoryCache(leat, tasks, clock)
        self.core = Core(
            live_settings,
            db,
            leat,
            catalogue,
            history_cache,
            clock,
            random,
            tasks,
            process_id,
            KINDS,
            self._role_of,
            self._username_of,
        )
        self._alerts = Alerts(self.core)

        self._request = telegram_request or AiohttpRequest(settings.proxy_for(settings.telegram_api_url))
        bot = make_bot(settings, self._request)
        pacer = Pacer(settings.telegram_pacing)
        self._pacer = pacer
        banner = texts.format(texts.default, "sandbox-banner", {"code": sandbox_code}) if sandbox_code else ""
        self.kit = FrontEnd(self.core, texts, lambda: bot.id, lambda: bot.username, bot, Sender(bot, pacer, banner))

        self.inbox = Inbox(self.kit)
        self.api = Api(self.kit)
        self._page = Page(self.api, app_host or Host())
        self._webhook = connection.Webhook(self.kit)
        self._poller = connection.Poller(self.kit, self.inbox)
        self.pumps = (self.inbox, JournalWorker(self.core), Outbox(self.kit, pacer))
        self._tells_of_downtime = tells_of_downtime
        self._is_steady = asyncio.Event()
        self.timers = Timers(self.core, self._schedule(), self._share_with)
        self._server: web.AppRunner | None = None

    async def _role_of(self, chat_id: int, user_id: int) -> Role:
        return await self.kit.role(chat_id, user_id)

    async def _username_of(self, user_id: int) -> str | None:
        return await self.kit.username_of(user_id)

    def _share_with(self, processes: int) -> None:
        self._pacer.share_with(processes)
        self.core.leat.share_with(processes)

    def _observe(self, seconds: float, error: LeatError | None) -> None:
        if not self.timers.joined:  # the doctor uses these parts without starting them, and must write nothing
            return
        self._alerts.observe(seconds, error)
        if isinstance(error, Refused) and error.missing_contact:
            self.core.tasks.spawn("gone", gone.note(self.core, error.missing_contact))

    def _schedule(self) -> dict[str, Timer]:
        core = self.core
        kit = self.kit
        timers = {
            feed.TIMER: Timer(core.settings.feed_seconds, partial(feed.follow, core)),
            roster.TIMER: Timer(60, partial(filling.carry_on, core)),
            unit_question.TIMER: Timer(60, partial(unit_question.ask_if_due, core)),
            usual_earning.TIMER: Timer(600, partial(usual_earning.note, core)),
            campaigns.TIMER: Timer(60, CampaignSender(kit, self._pacer).run),
            first_day.TIMER: Timer(60, partial(runs.carry_on, core)),
            "outcomes": Timer(HOUR, partial(results.fix_outcomes, core)),
            "gone": Timer(DAY, partial(gone.check_again, core)),
            "digest": Timer(60, partial(digest.send_if_due, core)),
            "prune": Timer(HOUR, self._prune),
            desks.MENUS_TIMER: Timer(DAY, partial(menus.set_menus, kit)),
        }
        if self._tells_of_downtime:
            timers[downtime.TIMER] = Timer(downtime.CHECK_SECONDS, self._check_for_downtime)
        if core.settings.heartbeat_url:
            url = core.settings.heartbeat_url.get_secret_value()
            watching = monitor.Monitor(url, core.settings.proxy_for(url), self._is_healthy, core.clock)
            timers[monitor.TIMER] = Timer(monitor.EVERY_SECONDS, watching.report)
        if core.settings.leat_shop_uuid is None:
            timers["shop"] = Timer(HOUR, partial(pairing.take_the_only_shop, core))
        if core.settings.public_url:
            return timers | {
                "leat-webhook": Timer(DAY, partial(webhook.subscribe, core)),
                "telegram-webhook": Timer(600, self._webhook.keep),
            }
        # Polling never returns, so the process that holds this timer is the only poller.
        return timers | {"polling": Timer(1, self._poller.run)}

    async def _prune(self) -> None:
        async with self.core.db.write() as tx:
            await retention.prune(tx, self.core.clock())

    @contextlib.asynccontextmanager
    async def running(self) -> AsyncIterator["App"]:
        try:
            await self._start()
            yield self
            await self._drain()
        finally:
            await self.close()

    async def _start(self) -> None:
        core = self.core
        settings = self.core.settings
        await self._check_the_port()
        await schema.migrate(core.db)
        async with core.db.read() as db:
            await core.live_settings.refresh(db)
        await _patiently(self.kit.bot.initialize)  # TLS fails on a clock that is years off, before any time is moved
        await self.timers.resume_time()
        if await standby.is_needed(core):
            await self._stand_by()
        await restoring.take_over(core)
        await downtime.note_a_start(core)
        await self.timers.join()
        core.catalogue.warm()
        core.tasks.spawn("currency", currencies.learn(settings.currency))
        for pump in self.pumps:
            core.tasks.spawn(pump.name, pump.run())
        core.tasks.spawn("timers", self.timers.run())
        await self._listen(self._health, self._page.add_to)
        if settings.public_url:
            try:
                await self._webhook.open()
            except BadRequest as error:
                raise SettingsError(f"Telegram rejects PUBLIC_URL ({error.message}).") from None
        asyncio.get_running_loop().call_later(STEADY_SECONDS, self._is_steady.set)
        log.info("@%s is up, %s", self.kit.bot.username, "on a webhook" if settings.public_url else "polling")
        if core.settings.staff_chat_id is None:  # printed, because the log hides every link's code
            name = self.kit.bot.username
            print("There is no staff group yet. Open this link and choose one:", pairing.link(settings, name), sep="\n")
            print("Or add the bot to the group, and send this there:", pairing.command(settings, name), sep="\n")
            sys.stdout.flush()

    def _health(self) -> dict[str, bool]:
        parts = {pump.name: pump.healthy for pump in self.pumps}
        return parts if self._poller.is_well else parts | {"polling": False}

    async def _is_healthy(self) -> bool:
        """Says whether `/healthz` has nothing but a deploy to report, and messages arrive and leave."""
        await self._is_steady.wait()
        found = await health.check(self.core)
        if not (found.database_is_well or found.is_migrated_on):
            return False
        if not (all(self._health().values()) and self.kit.sender.gets_through):
            return False
        return await (self._webhook if self.core.settings.public_url else self._poller).gets_updates()

    async def _check_for_downtime(self) -> None:
        await downtime.note_a_check(self.core, is_healthy=await self._is_healthy())

    async def _stand_by(self) -> None:
        """Only stores updates until the other release has stopped. It listens, as a host waits for that to stop it."""
        log.info("waiting for the other release on this database to stop")
        self.inbox.claiming = False
        storing = self.core.tasks.spawn(self.inbox.name, self.inbox.run())
        await self._listen(dict, turn_the_app_away)
        await standby.wait(self.core)
        if self._server:
            await self._server.cleanup()
            self._server = None
        storing.cancel()
        await asyncio.wait([storing])
        self.inbox.claiming = True

    @property
    def _port(self) -> int | None:
        settings = self.core.settings
        return settings.port or (DEFAULT_PORT if settings.public_url else None)

    async def _check_the_port(self) -> None:
        """Fails before the migration, as the port may be held by an old release that could then not start again."""
        if port := self._port:
            host = self.core.settings.listen_host
            with _opening(port):
                server = await asyncio.get_running_loop().create_server(
                    asyncio.Protocol, host, port, start_serving=False
                )
            server.close()

    async def _listen(self, health: Callable[[], dict[str, bool]], add_app: Callable[[web.Application], None]) -> None:
        settings = self.core.settings
        if not (port := self._port):
            return
        application = Routes(self.core, self.inbox.accept, health).application()
        add_app(application)
        self._server = connections.runner(application)
        await self._server.setup()
        with _opening(port):
            await web.TCPSite(self._server, settings.listen_host, port).start()

    async def _drain(self) -> None:
        """Stops taking updates and finishes what is under way. The webhook stays set for the next process."""
        log.info("stopping")
        self.timers.stop()
        self.inbox.claiming = False
        with contextlib.suppress(TimeoutError):
            async with asyncio.timeout(DRAIN_SECONDS):
                if self._server:
                    await self._server.cleanup()
                    self._server = None
                await self._until_idle(DRAIN_SECONDS / 3)
                for pump in self.pumps:  # a write that starts now might not end in time
                    pump.claiming = False
                await self._until_idle(DRAIN_SECONDS)

    async def _until_idle(self, seconds: float) -> None:
        for _ in range(int(seconds / 0.02)):
            if all(pump.idle for pump in self.pumps):
                return
            await asyncio.sleep(0.02)

    async def close(self) -> None:
        core = self.core
        if self._server:
            await self._server.cleanup()
        await core.tasks.cancel()
        if self.timers.joined:
            with contextlib.suppress(Transient, TimeoutError):
                async with asyncio.timeout(2), core.db.write("timers") as tx:
                    await processes.leave(tx, core.process_id, core.clock())
        await self._request.shutdown()
        await core.leat.close()
        await core.db.aclose()


@contextlib.contextmanager
def _opening(port: int) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise SettingsError(f"PORT {port} cannot be opened: {error.strerror}.") from None


async def _patiently(call: Callable[[], Awaitable[object]]) -> None:
    """Retries a call to Telegram at the start, and names the setting to check if the fault lasts."""
    for pause in (0.5, 1, 2, 4, None):
        try:
            await call()
        except InvalidToken:
            raise SettingsError("Telegram rejects TELEGRAM_BOT_TOKEN. Copy it again from @BotFather.") from None
        except TelegramError as error:
            if pause is None:
                raise SettingsError(f"Telegram cannot be reached at TELEGRAM_API_URL ({error.message}).") from None
            await asyncio.sleep(pause)
        else:
            return

"""Checks a set-up from the settings to Leat's history, and says how to mend each fault. Writes nothing."""

from collections.abc import Collection, Mapping
from datetime import datetime
from decimal import Decimal
from functools import partialmethod
from time import time

from telegram import ChatMember
from telegram.error import BadRequest, ChatMigrated, Forbidden, InvalidToken, TelegramError

from bot import logs, settings
from bot.app import App
from bot.leat import KeyRejected, LeatError, Refused
from bot.leat.models import TAG
from bot.loyalty.first_day import findings, holding, runs
from bot.loyalty.journal import matching
from bot.loyalty.problems import explain
from bot.loyalty.shop import access, pairing
from bot.loyalty.shop.catalogue import DEFAULT_UNIT
from bot.present import first_day
from bot.present.links import WEBHOOK_PATH
from bot.present.texts import strip_markup
from bot.settings import Settings, SettingsError
from bot.store import schema, setup_changes
from bot.store.database import DatabaseUnavailable
from bot.store.records.first_day import Record

_STAND_INS = {"TELEGRAM_BOT_TOKEN": "0:unset", "LEAT_API_KEY": "unset"}


class Doctor:
    def __init__(self, app: App) -> None:
        self._core = app.core
        self._kit = app.kit
        self._schema_is_current = False
        self.faults = 0

    @property
    def _settings(self) -> Settings:
        return self._core.settings

    def say(self, verdict: str, topic: str, finding: str, remedy: str = "") -> None:
        self.faults += verdict == "FAULT"
        text = f"{verdict:<6}{topic:<13}{finding}" + (f"\n{'':<19}→ {remedy}" if remedy else "")
        print(logs.redact(text, self._settings.secrets))

    ok = partialmethod(say, "ok")
    note = partialmethod(say, "note")
    fault = partialmethod(say, "FAULT")

    def names(self, values: Mapping[str, str], in_file: Collection[str]) -> None:
        slips = settings.misspelt(values, in_file)
        for typed, meant in slips.items():
            self.fault("Settings", f"{typed} is no setting, so it has no effect", f"Did you mean {meant}?")
        for name in sorted(set(in_file) - set(slips) - {name.upper() for name in Settings.model_fields}):
            self.note("Settings", f"{name} in .env is no setting of this bot")
        if not slips:
            self.ok("Settings", "every value that is set is valid")

    async def database(self, values: Mapping[str, str]) -> None:
        db = self._core.db
        first_start = "`loyalty-bot run` or `loyalty-bot migrate` will"
        try:
            settings.check_disk_lasts(self._settings, values)
            if db.file_is_missing:
                if not db.folder_exists:
                    return self.fault(
                        "Database", "the SQLite file's folder does not exist", "Create it, or correct DATABASE_URL."
                    )
                return self.note("Database", f"there is no SQLite file yet; {first_start} create it")
            async with db.read() as session:
                revision = await schema.revision_of(session)
        except DatabaseUnavailable as error:
            return self.fault("Database", str(error), "Check DATABASE_URL, and that the database is running.")
        except (SettingsError, schema.StoreError) as error:
            return self.fault("Database", *str(error).split(". ", 1))
        self._schema_is_current = revision == schema.HEAD
        if not self._schema_is_current:
            return self.note("Database", f"reachable, schema {revision or 'empty'}; {first_start} migrate it")
        self.ok("Database", f"{'SQLite' if db.is_sqlite else 'PostgreSQL'}, schema {revision}")
        return await self._changes()

    async def _changes(self) -> None:
        configuration = self._core.live_settings
        async with self._core.db.read() as db:
            await configuration.refresh(db)
            for name, value in configuration.stored.changed.items():
                finding = f"{name.upper()} is {value} instead of {getattr(configuration.environment, name)}"
                if change := await setup_changes.latest(db, name):
                    when = datetime.fromtimestamp(change.at, self._settings.zone)
                    finding += f", set by {change.actor_name} on {when:%Y-%m-%d %H:%M}"
                self.note("/setup", finding)

    async def telegram(self, *, has_key: bool) -> None:
        try:
            await self._kit.bot.initialize()
            self.ok("Bot token", f"this is @{self._kit.bot.username}")
            if self._settings.staff_chat_id is None:
                self._pairing(has_key)
            else:
                await self._staff_groups(self._settings.staff_chat_id)
            await self._webhook()
        except InvalidToken:
            self.fault("Bot token", "Telegram rejects it", "Copy TELEGRAM_BOT_TOKEN again from @BotFather.")
        except TelegramError as error:
            self.fault("Telegram", f"cannot be reached ({error.message})", "Check the network and TELEGRAM_API_URL.")

    def _pairing(self, has_key: bool) -> None:
        if not has_key:  # the link's code depends on it
            return self.note("Staff group", "there is none yet", "Set LEAT_API_KEY, and this prints the link for it.")
        self.note("Staff group", "there is none yet", "Start the bot, open this link and choose the group:")
        print(f"{'':<21}{pairing.link(self._settings, self._kit.bot.username)}")
        print(f"{'':<21}Or add the bot to the group, and send this there:")
        return print(f"{'':<21}{pairing.command(self._settings, self._kit.bot.username)}")

    async def _staff_groups(self, configured: int) -> None:
        desks = await access.every_desk(self._core) if self._schema_is_current else []
        for chat_id in dict.fromkeys(desk.chat_id for desk in desks) or [configured]:
            await self._rights_in(chat_id)
        if self._schema_is_current:
            await self._kept_messages()

    async def _kept_messages(self) -> None:
        async with self._core.db.read() as db:
            refusing = await access.refusing_groups(self._core, db)
        remedy = "Let the bot write there, and reopen the General topic if it is closed. Messages are kept for a week."
        for chat_id, reason in refusing.items():
            self.fault("Staff group", f"{chat_id} refuses the bot's messages ({reason})", remedy)

    async def _rights_in(self, chat_id: int) -> None:
        bot = self._kit.bot
        add = "Add the bot to the group as an administrator, and check STAFF_CHAT_ID with /id."
        try:
            status = (await bot.get_chat_member(chat_id, bot.id)).status
        except ChatMigrated as moved:
            return self.fault("Staff group", f"{chat_id} has a new id", f"Set STAFF_CHAT_ID={moved.new_chat_id}.")
        except (BadRequest, Forbidden) as error:
            return self.fault("Staff group", f"{chat_id} is out of reach ({error.message})", add)
        if status == ChatMember.ADMINISTRATOR:
            return self.ok("Staff group", f"the bot is an administrator of {chat_id}")
        remedy = "Make it an administrator of the group: only then does it see every command and know who is staff."
        return self.fault("Staff group", f"the bot is not an administrator of {chat_id} (it is: {status})", remedy)

    async def _webhook(self) -> None:
        info = await self._kit.bot.get_webhook_info()
        public = self._settings.public_url
        if not public and info.url:
            remedy = "Another copy may be live. Set PUBLIC_URL or use a second bot: polling removes that webhook."
            self.fault("Webhook", "one is set, but without PUBLIC_URL this copy would poll", remedy)
        elif not public:
            self.ok("Webhook", "none; the bot polls")
        elif info.url != public + WEBHOOK_PATH:
            finding = "it points elsewhere" if info.url else "it is not set"
            self.fault("Webhook", finding, "Start the bot, which sets it to PUBLIC_URL.")
        elif info.last_error_date and (info.pending_update_count or time() - info.last_error_date.timestamp() < 600):
            finding = f"Telegram cannot deliver ({info.last_error_message}); {info.pending_update_count} updates wait"
            self.fault("Webhook", finding, "Check that the bot runs and that PUBLIC_URL reaches it over HTTPS.")
        else:
            self.ok("Webhook", f"set; {info.pending_update_count} updates wait")

    async def leat(self) -> None:
        try:
            shops = await self._core.catalogue.shops.fresh()
            self.ok("Leat key", "accepted")
            if shop_uuid := self._shop(shops):
                await self._unit(shop_uuid)
            await self._tag()
        except KeyRejected:
            remedy = "Make a Personal Access Token in Leat's dashboard (not a register key) and set LEAT_API_KEY."
            self.fault("Leat key", "Leat rejects it; it may have expired", remedy)
        except Refused as refusal:
            self.fault("Leat", str(refusal), (await self._kit.translator()).problem(explain(refusal)))
        except LeatError as error:
            self.fault("Leat", str(error), "Check the network and LEAT_API_URL, or try again later.")
        if bool(self._settings.leat_portal_url) != bool(self._settings.leat_account_secret):
            self.note(
                "Token links", "Leat's API makes them; signing offline needs LEAT_PORTAL_URL and LEAT_ACCOUNT_SECRET"
            )

    async def first_day(self) -> None:
        record = await runs.record(self._core) if self._schema_is_current else Record()
        if not record.run:
            return self.note("First day", "it has not been run", "Run `loyalty-bot first-day ADDRESS`.")
        t = await self._kit.translator()
        unsafe = [first_day.sentence(t, each) for each in findings.still_unsafe(record, self._settings)]
        is_running = holding.is_held(self._core, record)
        for text in (*unsafe, *(() if is_running else first_day.leftovers(t, record))):
            self.fault("First day", strip_markup(text))
        if record.run.stage != "ended" or record.run.problem:
            return self.note("First day", "its latest run has not come to its end")
        if not unsafe:
            return self.ok("First day", f"nothing that is in use was found unsafe on {t.when(record.run.asked_at)}")

    def _shop(self, shops: Mapping[str, str]) -> str | None:
        uuid = self._settings.leat_shop_uuid or (next(iter(shops)) if len(shops) == 1 else None)
        if uuid and uuid in shops:
            self.ok("Shop", shops[uuid])
            return uuid
        choices = "".join(f"\n{'':<21}{each}  {name}" for each, name in shops.items())
        if not shops:
            self.fault("Shop", "this account has none", "Create a shop in Leat's dashboard.")
        elif uuid:
            self.fault("Shop", "this account has no such shop", f"Set LEAT_SHOP_UUID to one of:{choices}")
        else:
            remedy = f"The bot asks in the staff group. Or set LEAT_SHOP_UUID to one of:{choices}"
            self.note("Shop", "there are several", remedy)
        return None

    async def _unit(self, shop_uuid: str) -> None:
        units = await self._core.catalogue.units.fresh()
        name = self._settings.earn_unit
        listed = ", ".join(units)
        is_chosen = "earn_unit" in self._settings.model_fields_set
        if name not in units and units and not is_chosen:
            remedy = f"The bot asks in the staff group what a number counts. Or set EARN_UNIT to one of: {listed}"
            return self.note("Unit", "this account does not count money", remedy)
        if name not in units:
            remedy = "Choose another with /setup or EARN_UNIT, or add it with /newunit and give it a rule at Leat."
            return self.fault("Unit", f"there is no {name}, only: {listed}", remedy)
        if name == DEFAULT_UNIT:
            credits = await self._core.leat.calculate(shop_uuid, Decimal(10), name)
            return self.ok("Unit", f"{name}: a sale of 10 {self._settings.currency} earns {credits}")
        if credits := await self._core.leat.calculate(shop_uuid, Decimal(1), name):
            return self.ok("Unit", f"{name}: +1 earns {credits}")
        return self.note("Unit", f"{name}: +1 earns nothing", "Check its earning rule in Leat's dashboard.")

    async def _tag(self) -> None:
        found = await matching.confirmed_write(self._core) if self._schema_is_current else None
        if found and found[0].sending.tagged and found[1].tag != found[0].tag:
            self.note("Tag", f"the history does not return {TAG}, so a lost reply is matched by amount and time")
        elif (found and found[1].tag) or any(row.tag for row in (await self._core.leat.transactions()).rows):
            self.ok("Tag", f"the history returns {TAG}, which proves a match after a lost reply")
        else:
            self.note(
                "Tag",
                "it is not known yet whether Leat shows which transactions are the bot's",
                "Send one /give, then run this again.",
            )


async def examine(values: Mapping[str, str], in_file: Collection[str] = ()) -> int:
    # What is missing is stood in for, so that the rest can still be checked: the shop list needs only the key.
    app = App(settings.load(_STAND_INS | dict(values)))
    doctor = Doctor(app)
    try:
        doctor.names(values, in_file)
        await doctor.database(values)
        if "TELEGRAM_BOT_TOKEN" in values:
            await doctor.telegram(has_key="LEAT_API_KEY" in values)
        else:
            doctor.fault(
                "Bot token", "TELEGRAM_BOT_TOKEN is not set", "Send /newbot to @BotFather and put its token in .env."
            )
        if "LEAT_API_KEY" in values:
            await doctor.leat()
            await doctor.first_day()
        else:
            doctor.fault(
                "Leat key",
                "LEAT_API_KEY is not set",
                "Make a Personal Access Token in Leat's dashboard and put it in .env.",
            )
    finally:
        await app.close()
    print(f"\n{doctor.faults} to mend." if doctor.faults else "\nAll is well.")
    return 1 if doctor.faults else 0

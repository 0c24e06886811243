"""Runs the first-day check in a terminal."""

import asyncio
import signal
from contextlib import suppress

from bot import logs
from bot.app import App
from bot.leat import KeyRejected, LeatError
from bot.loyalty.first_day import runs
from bot.loyalty.first_day.findings import Verdict
from bot.loyalty.problems import Problem, explain
from bot.present import first_day
from bot.present.parsing import addresses
from bot.present.texts import strip_markup
from bot.present.translator import Translator
from bot.required import required
from bot.store import schema
from bot.store.records.first_day import Record

MARKS = {Verdict.UNSAFE: "UNSAFE", Verdict.NOTE: "note", Verdict.OK: "ok"}
INTERRUPTED = 130


class Terminal:
    def __init__(self, app: App, t: Translator) -> None:
        self._core = app.core
        self._t = t

    def say(self, markup: str) -> None:
        print(logs.redact(strip_markup(markup), self._core.settings.secrets), flush=True)

    async def check(self, typed: str, *, is_agreed: bool) -> int:
        t = self._t
        address = addresses.address(typed)
        if earlier := await runs.finish_here(self._core, lambda: self.say(t("first-day-waiting"))):
            self.say("\n".join(first_day.leftovers(t, earlier) or [t("first-day-earlier-taken-back")]) + "\n")
        # `say` would hide the address, which the installer must be able to check.
        print(strip_markup(first_day.question(t, await runs.plan(self._core, address))) + "\n", flush=True)
        if not is_agreed and not self._agrees():
            self.say(t("first-day-declined"))
            return 1
        running = asyncio.create_task(runs.run_here(self._core, address, self._show_progress))
        loop = asyncio.get_running_loop()
        for number in (signal.SIGINT, signal.SIGTERM):
            signal.signal(number, lambda *_: loop.is_closed() or loop.call_soon_threadsafe(running.cancel))
        await asyncio.wait([running])
        if not running.cancelled():
            return self._report(running.result())
        self.say(t("first-day-stopping"))
        if record := await runs.finish_here(self._core):
            self._report(record)
        return INTERRUPTED

    def _agrees(self) -> bool:
        # Otherwise asyncio would keep Ctrl-C to itself until the question is answered.
        signal.signal(signal.SIGINT, signal.default_int_handler)
        with suppress(EOFError, RuntimeError):  # The input has ended, or was closed.
            answer = input(self._t.plain("first-day-confirm") + " ")
            return answer.strip().casefold() in ("y", "yes", *self._t.plain("first-day-yes").split())
        print()
        return False

    def _show_progress(self, record: Record) -> None:
        run = required(record.run)
        if run.stage != "ended":
            self.say(first_day.progress(self._t, run, runs.steps(self._core)))

    def _report(self, record: Record) -> int:
        results = first_day.results(self._t, record)
        print()
        for verdict, text in results:
            self.say(f"{MARKS[verdict]:<8}{text}")
        self.say("\n" + first_day.summary(self._t, record))
        is_unsafe = any(verdict == Verdict.UNSAFE for verdict, _ in results)
        return int(bool(is_unsafe or required(record.run).problem or first_day.leftovers(self._t, record)))


async def check(app: App, address: str, *, is_agreed: bool) -> int:
    """Runs the check with the parts of a bot that is not started, so another may be running beside it."""
    try:
        await _open_database(app)
        terminal = Terminal(app, t := await app.kit.translator())
        try:
            return await terminal.check(address, is_agreed=is_agreed)
        except KeyRejected:
            terminal.say(t("alert-key"))
        except (Problem, LeatError) as error:
            terminal.say(t.problem(explain(error)))
        return 1
    finally:
        await app.close()


async def _open_database(app: App) -> None:
    """Makes a new database, but leaves the upgrade of an old one to the owner, as an older bot may be using it."""
    db = app.core.db
    if not db.file_is_missing:
        async with db.read() as session:
            revision = await schema.revision_of(session)
        if revision not in (None, schema.HEAD):
            raise schema.StoreError(f"The database is at schema {revision}. Run `loyalty-bot migrate` first.")
    await schema.migrate(db)
    async with db.read() as session:
        await app.core.live_settings.refresh(session)

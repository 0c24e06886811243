"""Defines the `loyalty-bot` command. Each subcommand imports what it needs, so that `run` loads no sandbox."""

import argparse
import asyncio
import io
import logging
import signal
import sys
import threading
import time
from collections.abc import Awaitable, Callable, Sequence
from contextlib import AbstractAsyncContextManager, AsyncExitStack, aclosing, suppress
from pathlib import Path

from bot import __version__, logs, memory, settings
from bot.settings import SettingsError
from bot.store import schema
from bot.store.database import Database, DatabaseUnavailable

_NOT_NEEDED = {"TELEGRAM_BOT_TOKEN": "0:unused", "LEAT_API_KEY": "unused"}


def parser() -> argparse.ArgumentParser:
    top = argparse.ArgumentParser(
        prog="loyalty-bot",
        description="A Telegram loyalty bot for shops on Leat. Settings come from the environment or .env.",
    )
    top.add_argument("--version", action="version", version=f"loyalty-bot {__version__} (schema {schema.HEAD})")
    commands = top.add_subparsers(required=True, metavar="COMMAND")

    def add(name: str, does: str, action: Callable[[argparse.Namespace], Awaitable[int]]) -> argparse.ArgumentParser:
        command = commands.add_parser(name, help=does, description=does)
        command.set_defaults(action=action)
        return command

    run = add("run", "migrate the database, then serve", _run)
    run.add_argument("--sandbox", action="store_true", help="real Telegram, play credits: Leat is not contacted")
    demo = add("demo", "try the bot on a local page, with no account", _demo)
    demo.add_argument("--tour", action="store_true", help="play a whole story in the terminal and exit")
    demo.add_argument("--stamps", action="store_true", help="play a café with a stamp card")
    demo.add_argument("--port", type=int, default=0, help="the page's port (default: any free one)")
    add("doctor", "check the set-up and say how to mend each fault; writes nothing", _doctor)
    first_day = add("first-day", "try the live Leat account on a test member, and take it all back", _first_day)
    first_day.add_argument("address", metavar="ADDRESS", help="the test member's email address; no customer's")
    first_day.add_argument("--yes", action="store_true", help="do not ask before writing")
    add("migrate", "bring the database to this release's schema", _migrate)
    backup = add("backup", "write a portable dump; safe while the bot runs", _backup)
    backup.add_argument("file", type=Path, nargs="?", help="default: loyalty-DATE-TIME.jsonl.gz")
    add("restore", "load a dump into an empty database", _restore).add_argument("file", type=Path)
    return top


def main(argv: Sequence[str] | None = None) -> int:
    arguments = parser().parse_args(argv)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # not every terminal has every character
    # After a failed connection SQLite's thread can outlive the loop, and would add a traceback to the one line.
    threading.excepthook = lambda failure: logging.getLogger(__name__).debug("a thread failed: %s", failure.exc_value)
    try:
        return int(asyncio.run(arguments.action(arguments)))
    except (SettingsError, schema.StoreError) as error:
        complaint = str(error)
    except DatabaseUnavailable as error:
        complaint = f"{logs.redact(str(error))}. Check DATABASE_URL."
    except KeyboardInterrupt:
        return 130
    print("loyalty-bot:", " ".join(complaint.split()), file=sys.stderr)
    return 1


async def _serve(service: AbstractAsyncContextManager[object]) -> int:
    """Runs the service until a signal comes.

    A signal during the start cuts it short, and a repeated one changes nothing.
    """
    stop = asyncio.Event()
    loop = asyncio.get_running_loop()
    for number in (signal.SIGTERM, signal.SIGINT):
        signal.signal(number, lambda *_: loop.is_closed() or loop.call_soon_threadsafe(stop.set))
    async with AsyncExitStack() as stack:
        starting = asyncio.create_task(stack.enter_async_context(service))
        stopping = asyncio.create_task(stop.wait())
        await asyncio.wait([starting, stopping], return_when=asyncio.FIRST_COMPLETED)
        starting.cancel()
        with suppress(asyncio.CancelledError):
            await starting
        memory.after_the_start()
        await stopping
    return 0


async def _run(arguments: argparse.Namespace) -> int:
    values = settings.gather()
    if arguments.sandbox:
        from bot.sandbox import play

        return await _serve(play.on_real_telegram(values))
    from bot.app import App

    chosen = settings.load(values)
    settings.check_disk_lasts(chosen, values)
    logs.configure(chosen.log_level, chosen.secrets)
    for typed, meant in settings.misspelt(values, settings.gather({})).items():
        logging.getLogger(__name__).warning("%s is no setting, so it has no effect. Did you mean %s?", typed, meant)
    return await _serve(App(chosen).running())


async def _demo(arguments: argparse.Namespace) -> int:
    from bot.sandbox import demo, tour

    logs.configure("ERROR")
    if arguments.tour:
        return await tour.play_story(stamps=arguments.stamps)
    return await _serve(demo.serving(arguments.port, stamps=arguments.stamps))


async def _doctor(arguments: argparse.Namespace) -> int:
    from bot import doctor

    logs.configure("CRITICAL")
    return await doctor.examine(settings.gather(), settings.gather({}))


async def _first_day(arguments: argparse.Namespace) -> int:
    from bot import first_day
    from bot.app import App

    values = settings.gather()
    chosen = settings.load(values)
    settings.check_disk_lasts(chosen, values)
    logs.configure("CRITICAL")
    return await first_day.check(App(chosen), arguments.address, is_agreed=arguments.yes)


def _database() -> aclosing[Database]:
    """Opens the database for the commands that touch nothing else, which need no credentials."""
    values = settings.gather()
    needed = {name: values[name] for name in ("DATABASE_URL", "ALLOW_SQLITE_ON_DYNO") if name in values}
    chosen = settings.load(_NOT_NEEDED | needed)
    settings.check_disk_lasts(chosen, values)
    return aclosing(Database(chosen.database_url.get_secret_value()))


async def _migrate(arguments: argparse.Namespace) -> int:
    async with _database() as db:
        changed = await schema.migrate(db)
    print(f"The database {'is now' if changed else 'was already'} at schema {schema.HEAD}.")
    return 0


async def _backup(arguments: argparse.Namespace) -> int:
    from bot.store import backup

    path = arguments.file or Path(time.strftime("loyalty-%Y%m%d-%H%M%S.jsonl.gz"))
    async with _database() as db:
        rows = await backup.dump(db, path)
    print(f"Wrote {rows} rows to {path}. It holds customers' addresses: keep it private.")
    return 0


async def _restore(arguments: argparse.Namespace) -> int:
    from bot.store import backup

    async with _database() as db:
        rows = await backup.restore(db, arguments.file, time.time())
    print(f"Loaded {rows} rows from {arguments.file}.")
    return 0

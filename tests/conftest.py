import asyncio
import gc
import logging
import os
import re
import shutil
import tempfile

import pytest
from hypothesis import settings
from playwright.async_api import expect

from bot.sandbox import stamp_cafe
from bot.sandbox.leat.server import API_KEY
from bot.sandbox.loopback import free_port
from bot.sandbox.telegram.api import TOKEN
from tests import catalogues, databases, skipping
from tests.chromium import find_chromium, launched
from tests.march import moment
from tests.postgres import Postgres, behind_pgbouncer, find_binaries, find_pgbouncer
from tests.rig import InProcessRig, Rig, until
from tests.steady import SteadyLoop

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=200)
settings.load_profile("seeded")
gc.set_threshold(50_000)  # by default the collector takes a good part of a run

MEMORY = "/dev/shm"
MISTAKES = re.compile("parse|too long|empty|INVALID")
POSTGRESQL = pytest.param("postgresql", marks=pytest.mark.postgresql)


def pytest_addoption(parser):
    parser.addoption("--over-http", action="store_true", help="run every scenario over HTTP, marked or not")


def pytest_configure():
    """Keeps the tests' files and databases in memory where there is room, which saves a tenth of a run."""
    has_room = os.access(MEMORY, os.W_OK) and shutil.disk_usage(MEMORY).free > 4 * 2**30
    if has_room and "TMPDIR" not in os.environ:
        tempfile.tempdir = MEMORY


def pytest_collection_finish():
    gc.freeze()  # What has been imported stays, so the collector need not go through it again.


def pytest_asyncio_loop_factories(item):
    """Runs system tests in real time, since other processes cannot follow a clock that skips."""
    if item.path.parent.name == "system":
        return {"real-time": asyncio.new_event_loop}
    return {"skipping": SteadyLoop}


@pytest.fixture(autouse=True, scope="session")
def without_waiting():
    with (
        catalogues.reading_once(),
        skipping.databases_in_real_time(),
        databases.compiling_once(),
        databases.without_waiting_for_the_disk(),
    ):
        yield


def lacking(what):
    if os.environ.get("CI") == "true":
        pytest.fail(f"{what} is not installed")
    pytest.skip(f"{what} is not installed")


@pytest.fixture(scope="session")
def postgres():
    if not find_binaries():
        lacking("PostgreSQL")
    with Postgres(durable=False) as server:
        yield server


@pytest.fixture(scope="session")
def postgres_template(postgres):
    """Returns the name of a migrated database."""
    databases.migrate(url := postgres.new_database())
    return url.rpartition("/")[2]


@pytest.fixture(scope="session")
def sqlite_template(tmp_path_factory):
    """Returns the path of a migrated database."""
    path = tmp_path_factory.mktemp("template") / "bot.db"
    databases.migrate(f"sqlite:///{path}")
    return path


def starts_empty(request):
    return request.path.parent.name == "system" or request.node.get_closest_marker("empty_database")


@pytest.fixture
def postgres_url(request, postgres):
    if starts_empty(request):
        return postgres.new_database()
    return postgres.new_database(request.getfixturevalue("postgres_template"))


@pytest.fixture
def pooled_url(postgres):
    """Returns the address of an empty database, so that the migrations go through the pooler too."""
    if not find_pgbouncer():
        lacking("PgBouncer")
    with behind_pgbouncer(postgres, postgres.new_database()) as url:
        yield url


@pytest.fixture
def chromium():
    return find_chromium() or lacking("Chromium")


@pytest.fixture
async def browser(chromium):
    expect.set_options(timeout=30_000)
    async with launched(chromium) as browser:
        yield browser


@pytest.fixture
def database_url(request, tmp_path):
    """Returns the address of a migrated SQLite database. `both_databases` and `empty_database` change that."""
    if getattr(request, "param", None) == "postgresql":
        return request.getfixturevalue("postgres_url")
    if getattr(request, "param", None) == "pgbouncer":
        return request.getfixturevalue("pooled_url")
    if not starts_empty(request):
        shutil.copyfile(request.getfixturevalue("sqlite_template"), tmp_path / "bot.db")
    return f"sqlite:///{tmp_path}/bot.db"


both_databases = pytest.mark.parametrize("database_url", ["sqlite", POSTGRESQL], indirect=True)


def runs_over_http(request):
    is_marked = any(map(request.node.get_closest_marker, ("over_http", "postgresql")))
    return is_marked or request.path.parent.name == "system" or request.config.getoption("--over-http")


@pytest.fixture
async def idle(request, database_url, caplog):
    """Yields the stand-ins, with the bot not yet started. Every test that uses them also checks markup and logs."""
    caplog.set_level(logging.DEBUG, "bot")
    rig_class = Rig if runs_over_http(request) else InProcessRig
    async with rig_class(database_url).serving() as rig:
        yield rig
        await rig.stop()
    records = caplog.get_records("setup") + caplog.get_records("call") + caplog.records
    errors = [caplog.handler.format(record) for record in records if record.levelno >= logging.ERROR]
    assert [each for each in errors if not any(known in each for known in rig.expected_errors)] == []
    assert [each for each in +rig.telegram.refusals if MISTAKES.search(each) and each not in rig.expected_errors] == []
    logged = "\n".join(record.getMessage() for record in records)
    for secret in (TOKEN, API_KEY, rig.programme.secret, "hash=", *(mail.code for mail in rig.programme.mailbox)):
        assert secret not in logged


@pytest.fixture
async def rig(idle):
    return await idle.start()


@pytest.fixture
async def noon(idle):
    """Starts the bot at an hour at which it may write to customers."""
    idle.ahead += idle.seconds_to(12)
    await idle.start(LEAT_CALLS_PER_SECOND=100)
    await until(idle.feed_has_started)
    return idle


@pytest.fixture
async def in_march(idle):
    """Sets the clock to noon on Saturday 15 March 2031, with no history yet."""
    idle.ahead = moment(3, 15) - idle.clock()
    programme = idle.programme
    programme.ledger = []
    programme.entries = {}
    programme.by_contact = {}
    idle.seeded = 0
    programme.add_contact("dora@example.com")
    return idle


@pytest.fixture
async def stamp_shop(idle):
    """Returns the stand-ins of a stamp café, with the bot not yet started. Anna has 7 of 9 stamps."""
    stamp_cafe.restock(idle.programme)
    idle.seeded = len(idle.programme.ledger)
    idle.settings["EARN_UNIT"] = stamp_cafe.UNIT
    return idle


@pytest.fixture
async def served(idle):
    """Starts the bot with a port, and so with the Mini App, and links Anna."""
    await (await idle.start(PORT=free_port())).link()
    return idle


@pytest.fixture
async def linked(rig):
    """Returns the running bot with Anna linked. She has 123 beans."""
    await rig.link()
    return rig

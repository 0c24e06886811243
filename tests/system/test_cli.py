import json
import re
import subprocess
import sys
from importlib import metadata

import pytest

from bot.sandbox.cafe import ANNA_EMAIL
from bot.store import backup, schema
from tests.processes import ROOT, finished, started


@pytest.mark.parametrize(
    ("change", "complaint"),
    [
        ({"LEAT_API_KEY": ""}, "LEAT_API_KEY is not set"),
        ({"TELEGRAM_BOT_TOKEN": "SECRET"}, "TELEGRAM_BOT_TOKEN must look like"),
        ({"TELEGRAM_BOT_TOKEN": "1:SECRET"}, "Telegram rejects TELEGRAM_BOT_TOKEN"),
        ({"DEFAULT_LANGUAGE": "xx"}, "DEFAULT_LANGUAGE must be one of"),
        ({"DATABASE_URL": "postgres://u:SECRET@127.0.0.1:9/d"}, "Check DATABASE_URL"),
        ({"DATABASE_URL": "sqlite:///no/such/folder.db"}, "Check DATABASE_URL"),
        ({"DYNO": "web.1"}, "wiped daily.*ALLOW_SQLITE_ON_DYNO"),
    ],
)
async def test_a_bad_start_gives_one_clear_line(idle, tmp_path, change, complaint):
    status, output = await finished(tmp_path, idle.settings | change, "run")
    assert status == 1 and re.fullmatch(f"loyalty-bot: .*{complaint}.*\n", output) and "SECRET" not in output


async def test_run_reads_env_logs_json_and_loads_no_sandbox(idle, tmp_path):
    (tmp_path / ".env").write_text("".join(f"{name}={value}\r\n" for name, value in idle.settings.items()), "utf-16")
    own = {name: idle.settings[name] for name in ("TELEGRAM_API_URL", "LEAT_API_URL")}
    own |= {"DYNO": "web.1", "ALLOW_SQLITE_ON_DYNO": "true", "LOG_LEVEL": "debug"}
    async with started(tmp_path, own, "run") as process:
        await idle.link()
        receipt = await idle.sam.say("/token 5 @anna", "✅")
        process.terminate()
        output = (await process.communicate())[0].decode()
    lines = [json.loads(line) for line in output.splitlines()]
    assert process.returncode == 0 and any(
        line["message"] == "token done" and line["ref"] in receipt.text for line in lines
    )
    for secret in (idle.settings["TELEGRAM_BOT_TOKEN"], idle.programme.mailbox[0].code, "hash=", ANNA_EMAIL):
        assert secret not in output


def test_serving_imports_neither_sandbox_nor_picture_code():
    lazy = ("bot.sandbox", "PIL", "segno", "alembic")
    code = f"import sys, bot.cli, bot.app; print([name for name in sys.modules if name.startswith({lazy})])"
    assert subprocess.run([sys.executable, "-c", code], cwd=ROOT, capture_output=True, text=True).stdout == "[]\n"


async def test_the_sandbox_uses_neither_leat_nor_the_real_database(idle, tmp_path):
    own = {name: value for name, value in idle.settings.items() if name not in ("LEAT_API_KEY", "LEAT_SHOP_UUID")}
    async with started(tmp_path, own, "run", "--sandbox") as process:
        await idle.ben.tap(await idle.ben.say("ben@example.com", "play credits.*123456"), "Join", "One step left")
        await idle.ben.say("123456", "play credits.*Linked")
        await idle.sam.say("/sale @ben 10", r"play credits.*✅.*\+16")
        process.terminate()
        await process.wait()
    assert not idle.leat.calls and list(tmp_path.iterdir()) == []


async def test_migrate_backup_and_restore_need_no_credentials(tmp_path):
    assert (await finished(tmp_path, {}, "backup"))[0] == 1 and list(tmp_path.iterdir()) == []
    assert await finished(tmp_path, {}, "migrate") == (0, "The database is now at schema 0009.\n")
    assert (await finished(tmp_path, {}, "restore", ROOT / "tests/dumps/0001.jsonl"))[0] == 0
    assert (await finished(tmp_path, {}, "backup", "copy.gz"))[0] == 0 and backup.check(tmp_path / "copy.gz")
    assert "exists already" in (await finished(tmp_path, {}, "backup", "copy.gz"))[1]
    assert "already holds data" in (await finished(tmp_path, {}, "restore", "copy.gz"))[1]


async def test_the_doctor_writes_nothing(idle, tmp_path):
    status, output = await finished(tmp_path, idle.settings, "doctor")
    assert status == 0 and "All is well" in output and "earns 16" in output
    assert list(tmp_path.iterdir()) == [] and {method for method, _ in idle.leat.calls} == {"GET"}
    assert not (idle.telegram.menus or idle.telegram.webhook or idle.group.seen)


async def test_the_version_is_the_packages(tmp_path):
    expected = f"loyalty-bot {metadata.version('leat-loyalty-bot')} (schema {schema.HEAD})\n"
    assert await finished(tmp_path, {}, "--version") == (0, expected)

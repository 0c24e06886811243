"""Runs the `loyalty-bot` command as a real process."""

import asyncio
import contextlib
import os
import sys
from asyncio.subprocess import PIPE, STDOUT
from pathlib import Path

ROOT = Path(__file__).parent.parent
# Even a test that gives no settings cannot reach the real services.
NOWHERE = {"TELEGRAM_API_URL": "http://127.0.0.1:9", "LEAT_API_URL": "http://127.0.0.1:9"}


@contextlib.asynccontextmanager
async def started(folder, settings, *arguments, output=PIPE, before=None):
    environment = {"PATH": os.environ["PATH"], "PYTHONPATH": str(ROOT), "PYTHONUTF8": "1"} | NOWHERE | settings
    process = await asyncio.create_subprocess_exec(
        sys.executable,
        "-m",
        "bot",
        *map(str, arguments),
        cwd=folder,
        env=environment,
        stdout=output,
        stderr=STDOUT,
        preexec_fn=before,
    )
    try:
        yield process
    finally:
        if process.returncode is None:
            process.kill()
        await process.wait()


async def finished(folder, settings, *arguments, before=None):
    async with started(folder, settings, *arguments, before=before) as process, asyncio.timeout(120):
        output, _ = await process.communicate()
    return process.returncode, output.decode()

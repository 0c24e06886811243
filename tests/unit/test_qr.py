"""Tests the QR codes of the Mini App's page."""

import re
import threading
from random import Random
from types import SimpleNamespace

import zxingcpp
from PIL import Image

from bot.loyalty.core import ALPHABET
from bot.web.miniapp import qr


def read(drawing):
    picture = Image.new("L", (drawing["size"],) * 2, 255)
    for start, down, strokes in re.findall(r"M(\d+) (\d+)\.5([^M]*)", drawing["path"]):
        across = int(start)
        for command, length in re.findall(r"([hm])(\d+)", strokes):
            if command == "h":
                picture.paste(0, (across, int(down), across + int(length), int(down) + 1))
            across += int(length)
    return zxingcpp.read_barcode(picture.resize((3 * drawing["size"],) * 2, Image.Resampling.NEAREST)).text


async def test_a_scanner_reads_what_is_drawn():
    random = Random(1)
    contents = ["1", "WELCOME1", "0" * 40, "Käse 茶"]
    for length in range(2, 30):
        code = "".join(random.choices(ALPHABET, k=64))
        contents += [f"https://t.me/{'a' * length}bot?start={start}" for start in (f"card_{code[:8]}", code)]
    assert [read(await qr.drawn(content)) for content in contents] == contents


async def test_a_code_is_drawn_once_while_it_is_shown_and_never_on_the_loop(monkeypatch):
    threads = []
    clock = SimpleNamespace(monotonic=lambda: now)
    monkeypatch.setattr(qr, "time", clock)
    monkeypatch.setattr(qr, "_kept", {})
    monkeypatch.setattr(qr, "_draw", lambda content: threads.append(threading.current_thread()) or {"of": content})
    for now in range(0, 100, 25):  # noqa: B007 - the clock reads it
        for number in range(600):
            assert await qr.drawn(str(number)) == {"of": str(number)}
    assert len(threads) == 600 and threading.current_thread() not in threads
    now += qr.KEPT_SECONDS + 1
    await qr.drawn("7")
    assert list(qr._kept) == ["7"]

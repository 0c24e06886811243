"""Tests that the poster and the chart have each text whole, or that the owner is told."""

import pytest
from PIL import ImageDraw

from bot.chat.views import lettering
from tests.scenarios.test_joining import link_on, printed
from tests.scenarios.test_without_one_read import broken

LONG_TITLE = "A large cappuccino together with a generous slice of our apple pie, warm"


async def poster(rig, name=""):
    """Returns the poster's caption and the words on it."""
    caption = (await rig.maria.say(f"/poster {name}", "Print it")).text
    return caption, " ".join(printed(rig).get_textpage().get_text_range().split())


async def test_a_poster_has_each_text_whole_or_says_what_it_lacks(rig):
    espresso = rig.programme.rewards["espresso"]
    espresso.title = LONG_TITLE
    rig.programme.name = "Cafe\u0301 Phở"
    caption, words = await poster(rig)
    assert "⚠️" not in caption and "Café Phở" in words and f"{LONG_TITLE} for 50 beans" in words
    espresso.title = LONG_TITLE * 5
    rig.programme.name = "茶の家"
    caption, words = await poster(rig, "door 🚪")
    assert "could not print “茶の家, 🚪”" in caption and "“A large cappuccino" in caption and "… for 50 beans" in words


async def test_a_poster_names_no_sold_out_reward_and_does_without_a_read(rig):
    await rig.ben.say("/start", "Espresso")
    rig.programme.rewards["espresso"].stock = 0
    with broken(rig, "/brand-kit", hangs=True):
        caption, words = await poster(rig)
    assert "colours or the reward may be missing" in caption and "Croissant for 80 beans" in words
    assert link_on(printed(rig))


@pytest.fixture
def drawn(monkeypatch):
    """Collects the texts that are drawn on pictures."""
    texts = []
    monkeypatch.setattr(ImageDraw.ImageDraw, "text", lambda pen, place, text, *rest, **named: texts.append(text))
    return texts


async def test_a_chart_has_no_character_that_its_font_lacks(idle, drawn, tmp_path):
    (folder := tmp_path / "wording" / "ja").mkdir(parents=True)
    (folder / "shop.ftl").write_text("chart-credits = ポイント\n", "utf-8")
    rig = await idle.start(CURRENCY="THB", DEFAULT_LANGUAGE="ja", LOCALES_DIR=folder.parent)
    await rig.maria.say("/report", "font lacks “ポイント")
    assert "Credits" in drawn and lettering.unprintable("".join(drawn)) == ""


async def test_a_chart_names_a_currency_whose_sign_its_font_lacks(idle, drawn):
    rig = await idle.start(CURRENCY="THB", DEFAULT_LANGUAGE="nl")
    assert "฿" in (await rig.maria.say("/report", "📊")).text
    assert any(each.endswith("0 THB") for each in drawn)

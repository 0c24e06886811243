import pytest
from hypothesis import given
from hypothesis import strategies as st

from bot import envfile, settings
from bot.settings import SettingsError

CLEAN = "# café\nTELEGRAM_BOT_TOKEN=123:abc\nLEAT_API_KEY=key#1$x\nLEAT_SHOP_UUID=shop\nSTAFF_CHAT_ID=-100\nPUBLIC_URL=https://bot.example.com\n"
MESSY = """
 export TELEGRAM_BOT_TOKEN = "123:abc"  # from BotFather
leat_api_key='key#1$x'
LEAT_SHOP_UUID=\u00a0“shop”\t
STAFF_CHAT_ID=−100
PUBLIC_URL=https://bot.example.com/
PORT=
TIMEZONE=""
CURRENCY= # later
"""


def load(tmp_path, content, **environ):
    (tmp_path / ".env").write_bytes(content)
    return settings.load(settings.gather(environ, tmp_path / ".env"))


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("text", "encoding"),
    [(CLEAN, each) for each in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")]
    + [(MESSY, "utf-8")],
)
def test_env_files_as_editors_save_them(tmp_path, text, encoding, newline):
    loaded = load(tmp_path, text.replace("\n", newline).encode(encoding))
    assert loaded == load(tmp_path, CLEAN.encode())
    assert (loaded.leat_api_key.get_secret_value(), loaded.staff_chat_id, loaded.port) == ("key#1$x", -100, None)


def test_the_environment_wins_unless_it_is_empty(tmp_path):
    loaded = load(tmp_path, CLEAN.encode(), LEAT_SHOP_UUID=" other ", STAFF_CHAT_ID="", TIMEZONE="europe/amsterdam")
    assert (loaded.leat_shop_uuid, loaded.staff_chat_id, loaded.timezone) == ("other", -100, "Europe/Amsterdam")


@pytest.mark.parametrize(
    "line",
    [
        "PORT=SECRET",
        "APPROVAL_ABOVE=1.000",
        "TIMEZONE=SECRET",
        "CURRENCY=SECRET",
        "DATABASE_URL=mysql://u:SECRET@h/d",
        "LEAT_API_URL=https://example.com/SECRET",
        "LEAT_PORTAL_URL=SECRET",
        "METRICS_TOKEN=SECRET two",
        "LOG_LEVEL=SECRET",
        "FEED_SECONDS=nan",
        "LEAT_SHOP_UUID=SECRET",
    ],
)
def test_a_wrong_setting_is_named_without_its_value(tmp_path, line):
    with pytest.raises(SettingsError, match=line.partition("=")[0]) as raised:
        load(tmp_path, (CLEAN + line).encode())
    assert "SECRET" not in str(raised.value) and "\n" not in str(raised.value)


def test_a_broken_line_is_named(tmp_path):
    with pytest.raises(SettingsError, match="line 8: write it as NAME=value"):
        load(tmp_path, (CLEAN + "\nPORT: 80").encode())


@given(st.binary() | st.text("A=\n\"' #\\é\0").map(str.encode))
def test_no_file_crashes_the_reader(tmp_path_factory, content):
    path = tmp_path_factory.getbasetemp() / "any.env"
    path.write_bytes(content)
    try:
        assert all(envfile.read(path).values())
    except SettingsError as error:
        assert "any.env" in str(error)


@given(
    st.from_regex(r"[A-Za-z0-9_:/.@+=$|-]{1,40}", fullmatch=True),
    st.sampled_from(["A={}", 'export A = "{}" ', "A='{}'\r\n"]),
)
def test_a_written_value_reads_back_the_same(tmp_path_factory, value, line):
    path = tmp_path_factory.getbasetemp() / "any.env"
    path.write_text(line.format(value), "utf-16")
    assert envfile.read(path) == {"A": value}

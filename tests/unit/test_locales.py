import ast
import re
import shutil
from pathlib import Path
from typing import get_args

import pytest

from bot.chat import dispatch, visits
from bot.chat.staff import export
from bot.chat.staff.settings import PAGES
from bot.leat import Code
from bot.loyalty.campaigns.reminders import REMINDERS
from bot.loyalty.counter.new_members import Naming
from bot.loyalty.first_day import findings, runs
from bot.loyalty.kinds import KINDS
from bot.loyalty.members import joining
from bot.loyalty.shop import editable_settings
from bot.present import stamp_card, translator
from bot.present.parsing import arguments, spans, text
from bot.present.receipts import move_receipt
from bot.present.texts import SHIPPED, Texts, read_file, read_messages, variables
from bot.sandbox.telegram import rules
from bot.settings import SettingsError
from bot.store.records.campaigns import Audience, Reason
from bot.store.records.operations import OPEN, Kind, State
from tests.unit.test_parsing import MEASURES

assert dispatch  # importing it registers every handler
LANGUAGES = Texts("en").languages
ENGLISH = read_messages(SHIPPED / "en")
SOURCE = [
    node
    for path in Path("bot").rglob("*.py")
    if "sandbox" not in path.parts
    for node in ast.walk(ast.parse(path.read_text()))
]
VARIANT = f"({translator.IN_UNITS}|{translator.IN_STAMPS})$"
NUMBERS = ("count", "left", "minutes", "similar", "page", "most")
BUILT_KEYS = {
    "setup": PAGES,
    "button": PAGES,
    "leat": [str(code) for code in Code],
    "what": Kind,
    "notice": KINDS.where(lambda rules: rules.has_notice),
    "state": OPEN,
    "command": visits.customers.commands,
    "staff": visits.staff.commands,
    "usage": visits.staff.commands,
    "column": export.COLUMNS,
    "span": [*spans.NAMES, "all"],
    "said": [*spans.NAMES, "all"],
    "filter": ["all", "earned", "spent"],
    "question": [
        "again",
        "mirror",
        "collected",
        "digital",
        "paid-back",
        "unusual",
        "part",
        "address",
        "amount",
        "which",
        "meanwhile",
        "refund-mirror",
        "customer",
        "price",
    ],
    "held": [
        "large",
        "daily",
        "foreign",
        "old",
        "restored",
        "elsewhere",
        "left",
        "unlinked",
        "paper-large",
        "paper-again",
    ],
    "move-missing": move_receipt.COUNTED,
    "found": findings.VERDICTS,
    "step": runs.STEPS,
    "stamp": stamp_card.Cell,
    "naming": Naming,
    "option": editable_settings.OPTIONS,
    "about": editable_settings.OPTIONS,
    "source": [joining.CHAT, joining.COUNTER, joining.TOKEN, joining.FRIEND, joining.POSTER],
    "audience": Audience,
    "remind": REMINDERS,
    "left": Reason,
    "group": get_args(visits.Group),
    "cell": [*Kind, *State],
    "words": set(visits.customers.commands) - {"link", "mydata"},
}


def rendered(texts, language, key, number):
    values = {name: number if name in NUMBERS else "https://x" for name in variables(ENGLISH[key])}
    return texts.format(language, key, values)


def test_six_languages_ship():
    assert set(LANGUAGES) >= {"de", "en", "es", "fr", "nl", "ru"}


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_message_renders_and_matches_the_english(language, caplog):
    texts = Texts(language)
    messages = read_messages(SHIPPED / language)
    assert set(messages) == set(ENGLISH)
    for english in (SHIPPED / "en").glob("*.ftl"):  # A message is looked for in the file that has it in English.
        assert set(read_file(SHIPPED / language / english.name)) == set(read_file(english))
    for key, message in messages.items():
        assert variables(message) == variables(ENGLISH[key]), key
        for number in (0, 1, 2, 5, 21, 1000):
            markup = rendered(texts, language, key, number)
            english = rendered(texts, "en", key, number)
            assert rules.parse_html(markup).strip(), key
            for kept in (r"</?\w+", r"(?<![\w<:/])/[a-z]+", r"[A-Z]+_[A-Z_]+"):  # markup, commands and settings
                assert sorted(re.findall(kept, markup)) == sorted(re.findall(kept, english)), key
            assert all(rules.parse_html(line) is not None for line in markup.split("\n")), key
    assert not caplog.records


def test_no_key_is_missing_or_unused():
    built = {f"{family}-{name}" for family, names in BUILT_KEYS.items() for name in names}
    literal = {node.value for node in SOURCE if isinstance(node, ast.Constant) and isinstance(node.value, str)}
    assert built - set(ENGLISH) == set()
    assert {re.sub(VARIANT, "", key) for key in ENGLISH} - built - literal == set()


def test_a_variant_for_counting_shops_needs_no_more_than_its_message():
    variants = [key for key in ENGLISH if re.search(VARIANT, key)]
    assert len(variants) > 20
    for key in variants:
        added = {"one"} if key.endswith(translator.IN_UNITS) else set()
        assert variables(ENGLISH[key]) <= variables(ENGLISH[re.sub(VARIANT, "", key)]) | added, key


def test_each_use_passes_what_its_message_needs():
    calls = [node for node in SOURCE if isinstance(node, ast.Call) and node.args]
    checked = 0
    for call in calls:
        if re.fullmatch(
            r"(\w+\.)?t(\.plain)?|Problem|Mistyped|NotLinked|NotAllowed|Unreachable|self\.plain", ast.unparse(call.func)
        ):
            first = call.args[0]
            passed = {keyword.arg for keyword in call.keywords}
            for key in [first.body, first.orelse] if isinstance(first, ast.IfExp) else [first]:
                if isinstance(key, ast.Constant):
                    assert None in passed or variables(ENGLISH[key.value]) <= passed, key.value
                    assert key.value in ENGLISH
                    checked += 1
    assert checked > 200


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_examples_are_commands_that_work(language):
    texts = Texts(language)
    typed = {name: text.command(texts.format(language, f"usage-{name}", {})) for name in visits.staff.commands}
    assert all(command.name == name for name, command in typed.items())
    assert (
        arguments.sale(typed["sale"].arguments, MEASURES)[1]
        == arguments.priced(typed["token"].arguments, MEASURES)[1]
        == 12.5
    )
    assert arguments.adjustment(typed["take"].arguments, MEASURES)[2]


def test_russian_has_three_plurals():
    words = [Texts("ru").format("ru", "credits", {"count": count, "shown": ""}) for count in (1, 2, 5, 21, 12)]
    assert len(set(words[:3])) == 3 and (words[3], words[4]) == (words[0], words[2])


async def test_an_owner_overrides_wording_and_adds_a_language(idle, tmp_path):
    idle.expected_errors += [
        "broken markup",
        "Bad Request: can't parse entities: an unclosed tag, or an unescaped <, > or &",
    ]
    for language, wording in (
        ("en", "welcome = Ahoy, { $name }!\r\ncancelled = Tea & <b>cake"),
        ("it", "welcome = Ciao!"),
    ):
        (tmp_path / language).mkdir()
        (tmp_path / language / "shop.ftl").write_text(wording, "utf-16")
    rig = await idle.start(LOCALES_DIR=tmp_path)
    await rig.anna.say("/start", "Ahoy, Anna!.*email address")
    await rig.anna.say("/cancel", "Tea & cake")
    await rig.anna.tap(await rig.anna.say("/language"), "Italiano")
    await rig.anna.say("/start", "Ciao!.*email address")


def test_a_language_that_is_added_beside_the_others_may_name_its_files_freely(tmp_path, monkeypatch):
    shutil.copytree(SHIPPED / "en", tmp_path / "en")
    (tmp_path / "it").mkdir()
    (tmp_path / "it" / "tutto.ftl").write_text("cancelled = Annullato")
    monkeypatch.setattr("bot.present.texts.SHIPPED", tmp_path)
    assert [Texts("it").format("it", key, {}) for key in ("cancelled", "span-week")] == ["Annullato", "week"]


def test_an_override_can_quote_another_message(tmp_path):
    (tmp_path / "de").mkdir()
    (tmp_path / "de" / "shop.ftl").write_text("cancelled = { span-week }!")
    assert Texts("de", tmp_path).format("de", "cancelled", {}) == "woche!"


@pytest.mark.parametrize(
    ("wording", "complaint"),
    [
        ("wellcome = Hi", "no message called wellcome"),
        ("welcome = { $naam }", r"has no \$naam"),
        ("\nwelcome Hi", "line 2"),
    ],
)
def test_a_mistake_in_an_override_is_named(tmp_path, wording, complaint):
    (tmp_path / "en").mkdir()
    (tmp_path / "en" / "shop.ftl").write_text(wording)
    with pytest.raises(SettingsError, match=complaint):
        Texts("en", tmp_path)

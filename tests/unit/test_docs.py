"""Checks the manual, `.env.example` and `app.json` against the code."""

import json
import re
import tomllib
from importlib.metadata import version
from pathlib import Path

import pytest
from packaging.requirements import Requirement

from bot import cli, envfile, settings
from bot.chat import dispatch, visits
from bot.settings import Settings
from bot.store import tables

assert dispatch  # importing it registers every handler
PAGES = [Path("README.md"), *sorted(Path("docs").glob("*.md"))]
NAMES = {name.upper() for name in Settings.model_fields}
FOR_THE_OWNER = [
    Path(each)
    for each in re.findall(
        r"\((docs/[\w-]+\.md)\)", Path("README.md").read_text().split("| For the owner and staff")[1].split("\n\n")[0]
    )
]
NOT_FOR_THE_OWNER = re.compile(
    r"```|loyalty-bot|`(make|heroku|sudo|pip|git|python) |\.env\b|\b[A-Z]+_[A-Z_]+\b|`(TIMEZONE|CURRENCY|PORT)`"
    r"|(?i:\b(journal\w*|roster|inbox|outbox|webhook|database|terminal|environment|operation|session|hash|API)(e?s)?\b)"
)
REQUIRED = {"TELEGRAM_BOT_TOKEN": "1:a", "LEAT_API_KEY": "key"}


def section(page, heading):
    return Path("docs", page).read_text().split(f"## {heading}")[1].split("\n## ")[0]


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.+)$", page.read_text().lower())
    return {re.sub(r"[^\w -]", "", each).replace(" ", "-") for each in headings}


def test_every_setting_is_listed_with_its_default():
    listed = dict(re.findall(r"^\| `(\w+)` \| ?`?([^`|]*?)`? ?\|", Path("docs/settings.md").read_text(), re.M))
    assert set(listed) == NAMES
    with_default = {name: value for name, value in listed.items() if value}
    assert settings.load(REQUIRED | with_default) == settings.load(REQUIRED)
    assert all(
        Settings.model_fields[name.lower()].default is None for name in NAMES - set(with_default) - set(REQUIRED)
    )


def test_every_command_is_listed():
    def listed(heading):
        return set(re.findall(r"^\| `/(\w+)", section("commands.md", heading), re.M))

    assert listed("Customers") == set(visits.customers.commands)
    assert listed("Staff") == set(visits.staff.commands) | set(visits.branches.commands)
    terminal = dict(re.findall(r"^\| `loyalty-bot (\w[\w-]*)(.*?)`", section("commands.md", "In a terminal"), re.M))
    subcommands = cli.parser()._subparsers._group_actions[0].choices
    assert set(terminal) == set(subcommands)
    for name, parser in subcommands.items():
        assert set(re.findall(r"--\w+", terminal[name])) == set(re.findall(r"--\w+", parser.format_usage()))


def test_every_table_is_listed():
    first_cells = "".join(re.findall(r"^\|([^|]+)\|", Path("docs/data.md").read_text(), re.M))
    assert set(re.findall(r"`(\w+)`", first_cells)) == set(tables.metadata.tables)


@pytest.mark.parametrize("page", PAGES, ids=str)
def test_links_and_settings_exist(page):
    text = page.read_text()
    for target, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", text):
        path = page.parent / target if target else page
        assert path.is_file()
        assert not anchor or anchor in anchors(path)
    assert set(re.findall(r"\b[A-Z]+_[A-Z_]+\b", text)) - {"OAUTH_API", "TELEGRAM_SCRIPT"} <= NAMES


def passages(page):
    """Yields each paragraph, item of a list and last cell of a row, but no heading, picture or quotation."""
    for block in page.read_text().split("\n\n"):
        if block.startswith("|"):
            yield from (row.split("|")[-2] for row in block.splitlines()[2:])
        elif not block.startswith(("#", "!", ">")):
            yield from re.split(r"\n(?=- |\d+\. )", block)


def test_the_readme_lists_every_page_and_the_owners_come_apart():
    listed = re.findall(r"\((docs/[\w-]+\.md)\)", Path("README.md").read_text().split("## Manual")[1])
    assert sorted(map(Path, listed)) == PAGES[1:]
    assert {"owner-guide.md", "staff-guide.md", "first-day.md"} <= {page.name for page in FOR_THE_OWNER}


@pytest.mark.parametrize("page", FOR_THE_OWNER, ids=str)
def test_an_owners_page_needs_no_terminal_setting_or_term_of_ours(page):
    assert [found[0] for found in NOT_FOR_THE_OWNER.finditer(page.read_text())] == []


@pytest.mark.parametrize("page", FOR_THE_OWNER, ids=str)
def test_an_owners_page_ends_its_sentences(page):
    assert [each for each in passages(page) if not each.rstrip("* \n").endswith((".", ":", "?"))] == []


def test_only_two_pages_say_that_it_was_not_tried_live():
    said = re.compile(r"\b(not|never|none|nothing)\b[^.|]{0,25}\btried\s+(live|against|[io]n\s+(a\s+)?real)", re.I)
    assert {page.name for page in PAGES if said.search(page.read_text())} == {"README.md", "first-day.md"}


def test_the_example_files_hold_real_settings():
    example = Path(".env.example")
    assert set(re.findall(r"^#?(\w+)=", example.read_text(), re.M)) <= NAMES
    assert settings.load(envfile.read(example) | REQUIRED) == settings.load(REQUIRED)
    assert set(REQUIRED) <= set(json.loads(Path("app.json").read_text())["env"]) <= NAMES


def test_every_dependency_is_pinned_to_the_version_under_test():
    pins = Path("requirements.txt").read_text().lower()
    assert "://" not in pins
    for dependency in tomllib.loads(Path("pyproject.toml").read_text())["project"]["dependencies"]:
        name = Requirement(dependency).name
        assert f"\n{name}=={version(name)}\n" in pins.replace("_", "-")

"""A release that offers or stores anything new has a version of its own."""

import json
import re

import pytest

from bot import __version__
from bot.store import schema
from tests.processes import ROOT
from tests.released import RELEASES, interface

ROW = re.compile(r"^\| (\d+\.\d+\.\d+)[^|]* \| (\d{4}) \|", re.MULTILINE)


def test_the_manual_gives_this_version_one_schema_which_is_todays():
    listed = ROW.findall((ROOT / "docs/upgrading.md").read_text(encoding="utf-8"))
    schemas = [revision for version, revision in listed if version == __version__]
    assert schemas == [schema.HEAD], "Raise the version, and add its row to docs/upgrading.md."


def test_a_version_that_has_been_recorded_gains_no_names():
    records = [json.loads((release / "interface.json").read_text()) for release in RELEASES]
    recorded = next((each["names"] for each in records if each.get("version") == __version__), None)
    if recorded is None:
        pytest.skip(f"version {__version__} has no record in tests/dumps yet")
    today = interface.names()
    gained = {what: new for what, names in today.items() if (new := set(names) - set(recorded.get(what, ())))}
    assert gained == {}, f"Version {__version__} was released without these. Raise it in bot/__init__.py."

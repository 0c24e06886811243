"""A release that offers or stores anything new has a version of its own."""

import json
import re

from bot import __version__
from bot.store import schema
from tests.processes import ROOT
from tests.released import DUMPS, interface

ROW = re.compile(r"^\| (\d+\.\d+\.\d+)[^|]* \| (\d{4}) \|", re.MULTILINE)
RECORD_OF = {"1.2.0": "0009"}
"""This names the folder in tests/dumps for each version that is out. A version that is still being built has none."""


def test_the_manual_gives_this_version_one_schema_which_is_todays():
    listed = ROW.findall((ROOT / "docs/upgrading.md").read_text(encoding="utf-8"))
    schemas = [revision for version, revision in listed if version == __version__]
    assert schemas == [schema.HEAD], "Raise the version, and add its row to docs/upgrading.md."


def test_a_version_that_is_out_gains_no_names():
    today = interface.names()
    record = RECORD_OF.get(__version__)
    recorded = json.loads((DUMPS / record / "interface.json").read_text())["names"] if record else today
    gained = {what: new for what, names in today.items() if (new := set(names) - set(recorded.get(what, ())))}
    assert gained == {}, f"Version {__version__} is out without these. Raise it in bot/__init__.py."

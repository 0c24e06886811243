"""Unpacks the code of an earlier release from the git history, so that it can run as a real process."""

import subprocess

import pytest

from tests.conftest import lacking
from tests.processes import ROOT


def _git(*arguments):
    return subprocess.run(["git", *arguments], cwd=ROOT, capture_output=True)


def unpacked(commit, folder):
    """Returns the setting that makes `tests.processes` run that commit's code."""
    archive = _git("archive", commit, "bot", "locales")
    if archive.returncode:
        if _git("rev-parse", "--is-shallow-repository").stdout.strip() != b"false":
            pytest.skip(f"this copy lacks the git history with {commit}")
        lacking(f"commit {commit}")
    folder.mkdir()
    subprocess.run(["tar", "-x"], cwd=folder, input=archive.stdout, check=True)
    return {"PYTHONPATH": str(folder)}

"""Unpacks the code of an earlier release from the git history, so that it can run as a real process."""

import subprocess

import pytest

from tests.processes import ROOT


def unpacked(commit, folder):
    """Returns the setting that makes `tests.processes` run that commit's code.

    It skips in CI too, because a shallow clone or a copy with a history of its own is no fault.
    """
    try:
        archive = subprocess.run(
            ["git", "archive", commit, "bot", "locales"], cwd=ROOT, capture_output=True, check=True
        )
    except (FileNotFoundError, subprocess.CalledProcessError):
        pytest.skip(f"this copy lacks the git history with {commit}")
    folder.mkdir()
    subprocess.run(["tar", "-x"], cwd=folder, input=archive.stdout, check=True)
    return {"PYTHONPATH": str(folder)}

"""Finds each release's own record of what it offered and stored. The records never change."""

from pathlib import Path

DUMPS = Path(__file__).parent.parent / "dumps"
RELEASES = sorted(path for path in DUMPS.iterdir() if path.is_dir())

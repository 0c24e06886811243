"""Finds each release's own record of what it offered and stored. The records never change."""

from pathlib import Path

DUMPS = Path(__file__).parent.parent / "dumps"
RELEASES = sorted(path for path in DUMPS.iterdir() if path.is_dir())
IN_USE = [path for path in RELEASES if path.name not in ("0002", "0003", "0004", "0005", "0006", "0007", "0008")]
"""Those were recorded between releases, so no shop has their buttons or backups. They still have to open."""

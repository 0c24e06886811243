"""What each release offered and stored, recorded by that release itself. The records never change."""

from pathlib import Path

DUMPS = Path(__file__).parent.parent / "dumps"
RELEASES = sorted(path for path in DUMPS.iterdir() if path.is_dir())

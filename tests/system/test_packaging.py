import gzip
import os
import subprocess
import sys
import zipfile

from tests.processes import NOWHERE, ROOT


def test_the_wheel_runs_the_tour_by_itself(tmp_path):
    subprocess.run([sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path], cwd=ROOT, check=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path)
        assert {"bot/locales/ru/staff.ftl", "bot/sandbox/page/index.html"} <= set(wheel.namelist())
        page = [each for each in wheel.namelist() if "/miniapp/static/" in each]
        assert len(page) == len(list((ROOT / "bot/web/miniapp/static").iterdir()))
        assert sum(len(gzip.compress(wheel.read(each))) for each in page) < 60_000
    code = "import bot.cli; print(bot.__file__); raise SystemExit(bot.cli.main(['demo', '--tour']))"
    environment = os.environ | NOWHERE | {"LEAT_API_KEY": "not used", "PYTHONIOENCODING": "ascii"}
    tour = subprocess.run(
        [sys.executable, "-c", code], cwd=tmp_path, env=environment, capture_output=True, text=True, timeout=120
    )
    assert tour.returncode == 0 and tour.stdout.startswith(str(tmp_path)) and "That is the tour" in tour.stdout
    assert "32 beans" in tour.stdout and "New rows in Leat's ledger: 1" in tour.stdout

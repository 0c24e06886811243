"""Runs `make bench`, which prints every figure in docs/performance.md beside its target."""

import argparse
import asyncio
import contextlib
import gc
import statistics
import tempfile
from collections.abc import Callable, Coroutine, Sequence
from typing import Any

from bench import campaign, cards, chain, miniapp, names, roster, scans, year
from bench.results import Results, p95, summary
from bench.stage import TRIP, Stage
from tests import skipping
from tests.postgres import Postgres, find_binaries

SETUPS = {
    "baseline, polling": (None, False, 1),
    "baseline, webhook": (None, True, 1),
    "SQLite, polling": ("SQLite", False, 1),
    "SQLite, webhook": ("SQLite", True, 1),
    "PostgreSQL, webhook": ("PostgreSQL", True, 1),
    "PostgreSQL, webhook, 2 processes": ("PostgreSQL", True, 2),
}


class Bench(Results):
    async def latencies(self, stage: Stage, *, sales: bool) -> tuple[Sequence[float], Sequence[float]]:
        await stage.burst(40)
        if sales:
            await stage.sales(10, 10)
        await asyncio.sleep(3 if sales else 0)  # the bot sets its menus in its first seconds
        gc.collect()
        gc.freeze()  # or this process's own pauses would count against the bot
        stage.leat.delay = TRIP / 1000
        scale = 4 if self.full else 1
        waits = await stage.balances(125 * scale, 25), await stage.sales(30 * scale, 6) if sales else []
        stage.leat.delay = 0
        return waits

    async def speed(self) -> None:
        baseline: dict[bool, tuple[float, float]] = {}
        for setup, (kind, webhook, processes) in SETUPS.items():
            if kind == "PostgreSQL" and not self.postgres:
                self.progress(f"{setup}: left out, because PostgreSQL is not installed")
                continue
            self.progress(setup)
            async with Stage(paced=False).running(await self.database(kind), webhook=webhook, count=processes) as stage:
                balances, sales = await self.latencies(stage, sales=bool(kind))
                size = 600 if kind else 250
                rate = statistics.median([size / (await stage.burst(size))[0] for _ in range(3)])
                memory = stage.memory("VmHWM")
            plain_p95, plain_rate = baseline.setdefault(webhook, (p95(balances), rate))
            ours = True if kind else None
            self.note(
                "/balance at 25 a second: p95 at most 1.25 round trips",
                setup,
                self._waits(balances, TRIP),
                ours and p95(balances) <= 1.25 * TRIP,
            )
            if kind:
                ratio = p95(balances) / plain_p95
                self.note("/balance: p95 within 1.05 × baseline", setup, f"{ratio:.3f} × baseline", ratio <= 1.05)
            if sales:
                measure = "/sale at 6 a second: p95 at most 1.2 times two round trips on SQLite, 1.25 on PostgreSQL"
                most = 1.2 if kind == "SQLite" else 1.25
                self.note(measure, setup, self._waits(sales, 2 * TRIP), p95(sales) <= most * 2 * TRIP)
            figures = f"{rate:.0f} a second, {rate / plain_rate:.1f} × baseline"
            self.note("Updates a second: at least 1.5 × baseline", setup, figures, ours and rate >= 1.5 * plain_rate)
            self.note("Memory of a process: at most 130 MiB", setup, f"peak {memory:.0f} MiB", ours and memory <= 130)

    @staticmethod
    def _waits(waits: Sequence[float], floor: int) -> str:
        return f"{summary(waits)} = {p95(waits) / floor:.2f} ×"

    async def starts(self) -> None:
        self.progress("starts")
        urls = {"baseline": None, "SQLite": await self.database("SQLite")}
        if self.postgres:
            urls["PostgreSQL"] = await self.database("PostgreSQL")
        times: dict[str, list[float]] = {name: [] for name in urls}
        for _ in range(5):
            for name, url in urls.items():
                async with Stage(paced=False).running(url) as stage:
                    times[name].append(stage.started_in)
        for name in urls:
            seconds = statistics.median(times[name])
            ratio = seconds / statistics.median(times["baseline"])
            figures = f"median {seconds:.2f} s, {ratio:.2f} × baseline"
            self.note("Start to first reply", name, figures)

    async def scale(self, kind: str, small: str | None, large: str | None) -> None:
        found = []
        for url, size in ((small, "100,000 rows"), (large, "1,000,000 rows")):
            self.progress(f"{kind} with {size}")
            async with Stage(paced=False).running(url) as stage:
                balances, sales = await self.latencies(stage, sales=True)
                found.append(now := (p95(balances), p95(sales), stage.memory()))
                ratio = max(each / base for each, base in zip(now, found[0], strict=True))
                figures = (
                    "p95 /balance {:.1f} ms, /sale {:.1f} ms; {:.0f} MiB".format(*now) + f"; at worst {ratio:.2f} ×"
                )
                measure = "A tenth of, and all of, 100,000 links and 1,000,000 journal rows: within 1.2 ×"
                self.note(measure, f"{kind}, {size}", figures, ratio <= 1.2 if url is large else None)
                if url is large:
                    await self._export(stage, kind)

    async def _export(self, stage: Stage, kind: str) -> None:
        command = "/export all" if self.full else "/export month"
        seconds, answer = await stage.command(command, "I sent the export")
        rows = answer.rpartition(" ")[2].rstrip(".")
        figures = f"{command}: {seconds:.1f} s, {rows} rows, peak {(peak := stage.memory('VmHWM')):.0f} MiB"
        self.note("An export on 1,000,000 rows: at most 200 MiB", kind, figures, peak <= 200)

    async def burst(self) -> None:
        async with Stage(paced=True).running(await self.database("SQLite"), webhook=True) as stage:
            seconds, answers = await stage.burst(2000)
            await asyncio.sleep(2)  # a repeat would come after the last answer
            refused = sum(stage.telegram.refusals.values())
            once = sum(each == 1 for each in answers.values())
        figures = f"{once} answered exactly once in {seconds:.0f} s, {refused} refused by the strict stand-in"
        self.note("A burst of 2,000 updates with pacing on", "SQLite, webhook", figures, (once, refused) == (2000, 0))

    async def endurance(self) -> None:
        rounds = 50 if self.full else 8
        async with Stage(paced=False).running(await self.database("SQLite")) as stage:
            memory = []
            for number in range(1, rounds + 1):
                await stage.burst(2000)
                memory.append(stage.memory())
                if number % 4 == 0:
                    self.progress(f"{number * 2000:,} updates, {memory[-1]:.1f} MiB")
        early = memory[rounds // 4 - 1]
        figures = f"{early:.1f} MiB after {rounds // 4 * 2000:,} updates, {memory[-1]:.1f} MiB after {rounds * 2000:,}"
        self.note("Memory stays flat: within 5%", "SQLite, polling", figures, memory[-1] <= 1.05 * early)

    async def size(self) -> None:
        self.progress("side by side, as none is timed: the paced burst, endurance, and filling the large databases")
        kinds = ["SQLite", "PostgreSQL"] if self.full and self.postgres else ["SQLite"]

        async def fill() -> dict[str, list[str | None]]:
            return {kind: [await self.database(kind, n, 10 * n) for n in (10_000, 100_000)] for kind in kinds}

        _, _, filled = await asyncio.gather(self.burst(), self.endurance(), fill())
        for kind, urls in filled.items():
            await self.scale(kind, *urls)


TIMED: dict[str, Callable[[Bench], Coroutine[Any, Any, None]]] = {
    "speed": Bench.speed,
    "app": miniapp.till_and_cards,
    "scans": scans.scan_to_keypad,
    "cards": cards.open_cards,
    "starts": Bench.starts,
    "size": Bench.size,
    "roster": roster.large_programme,
    "names": names.searches,
    "notices": chain.receipt_behind_notices,
    "bulk": chain.bulk_run,
}
COUNTED = {"feed": chain.rows_read, "idle": chain.idle_database, "campaign": campaign.announcement, "year": year.growth}


def main() -> None:
    parser = argparse.ArgumentParser(prog="make bench ARGS=")
    longer = "four times the samples, 100,000 updates, the whole export, and PostgreSQL at scale"
    parser.add_argument("--full", action="store_true", help=longer)
    parser.add_argument("--only", action="append", choices=[*TIMED, *COUNTED], help="run this part; can be repeated")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder, Postgres() if find_binaries() else contextlib.nullcontext() as server:
        bench = Bench(folder, server, full=arguments.full)
        for name in arguments.only or [*TIMED, *COUNTED]:
            bench.seeding = asyncio.Lock()  # each part has a loop of its own
            if name in TIMED:
                asyncio.run(TIMED[name](bench))
            else:
                with skipping.databases_in_real_time(), asyncio.Runner(loop_factory=skipping.SkippingLoop) as runner:
                    runner.run(COUNTED[name](bench))
        bench.show()


if __name__ == "__main__":
    main()

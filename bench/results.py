"""Gives every part of the benchmark databases to run on and a place for its figures."""

import asyncio
import statistics
import time
from collections.abc import Sequence
from itertools import count

from bench.seed import seed
from bench.stage import CUSTOMERS
from tests.postgres import Postgres


def p95(waits: Sequence[float]) -> float:
    return statistics.quantiles(waits, n=20, method="inclusive")[-1]


def summary(waits: Sequence[float]) -> str:
    return f"median {statistics.median(waits):.1f} ms, p95 {p95(waits):.1f} ms"


class Results:
    def __init__(self, folder: str, postgres: Postgres | None, *, full: bool) -> None:
        self.folder = folder
        self.postgres = postgres
        self.full = full
        self.results: dict[str, list[str]] = {}
        self.began = time.monotonic()
        self.names = count()
        self.seeding = asyncio.Lock()

    def progress(self, what: str) -> None:
        print(f"[{time.monotonic() - self.began:4.0f} s] {what}", flush=True)

    def note(self, measure: str, setup: str, figures: str, met: bool | None = None) -> None:
        verdict = {None: "", True: "met", False: "MISSED"}[met]
        self.results.setdefault(measure, []).append(f"  {setup:<34}{figures:<72}{verdict}".rstrip())

    async def database(self, kind: str | None, links: int = CUSTOMERS, sales: int = 0) -> str | None:
        if not kind:
            return None
        url = self.postgres.new_database() if self.postgres and kind != "SQLite" else None
        async with self.seeding:  # Alembic runs one migration at a time in a process
            await seed(url := url or f"sqlite:///{self.folder}/{next(self.names)}.db", links, sales)
        return url

    def show(self) -> None:
        self.progress("done")
        for measure, rows in self.results.items():
            print("", measure, *rows, sep="\n")

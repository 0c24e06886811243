"""Runs `make soak`, which plays a storm and a season for each seed, on every core, until enough has been judged."""

import argparse
import gc
import sys
import time
from collections import Counter
from functools import partial
from multiprocessing import Pool

from tests.simulation import doubts
from tests.simulation.judge import CHECKS, Verdict, campaigns, moves
from tests.simulation.moves import runs as moving
from tests.simulation.runs import storm
from tests.simulation.seasons.runs import season

parser = argparse.ArgumentParser(prog="make soak ARGS=")
parser.add_argument("--operations", type=int, default=10_000)
parser.add_argument("--requests", type=int, default=120, help="per seed")
parser.add_argument("--seed", type=int, help="replay this seed alone")
parser.add_argument("--only", choices=("storms", "moves", "seasons"), help="with moves alone, every seed has them")


def storm_with_moves(seed, requests):
    """Keeps its counts apart from those of the other storms."""
    verdict = moving.storm(seed, requests)
    verdict.counts = {f"moves: {name}": count for name, count in verdict.counts.items()}
    return verdict


def play(seed, requests, only):
    both = Verdict()
    has_moves = only == "moves" or (only != "seasons" and moving.has_moves(seed))
    runs = {
        partial(storm, seed, requests): only in (None, "storms"),
        partial(storm_with_moves, seed, requests): has_moves,
        partial(season, seed): only in (None, "seasons"),
    }
    for run, is_wanted in runs.items():
        if is_wanted:
            verdict = run()
            both.counts = {
                each: both.counts.get(each, 0) + verdict.counts.get(each, 0) for each in both.counts | verdict.counts
            }
            for check, found in verdict.faults.items():
                both.faults.setdefault(check, []).extend(found)
    return both


def share(totals, part, whole):
    return f"{totals[part] / totals[whole]:.1%}" if totals[whole] else "-"


if __name__ == "__main__":
    gc.set_threshold(50_000)  # by default the collector takes a good part of a run
    options = parser.parse_args()
    started = time.monotonic()
    failed = []
    totals = Counter()
    faults = Counter(dict.fromkeys((*CHECKS, *moves.CHECKS, *campaigns.CHECKS, "logged errors"), 0))
    seeds = range(2 * options.operations // options.requests + 10) if options.seed is None else [options.seed]
    unit = {"seasons": "campaign messages", "moves": "moves: operations"}.get(options.only, "operations")
    with Pool() as pool:
        verdicts = pool.imap(partial(play, requests=options.requests, only=options.only), seeds)
        for seed, verdict in zip(seeds, verdicts, strict=False):
            totals.update({"seeds": 1} | verdict.counts)
            faults.update({name: len(found) for name, found in verdict.faults.items()})
            print(f"seed {seed}: {totals[unit]} {unit} so far", flush=True)
            if verdict.faults:
                failed.append(seed)
                only = f" --only {options.only}" if options.only else ""
                print(f'FAILED: make soak ARGS="--seed {seed} --requests {options.requests}{only}"')
                print(*(f"  {name}: {each}" for name, found in verdict.faults.items() for each in found), sep="\n")
            if totals[unit] >= options.operations:
                break
    shares = {
        "share of the carried out that settled alone": share(totals, doubts.SETTLED_ALONE, doubts.APPLIED),
        "share of all unknown that needed a manager": share(totals, doubts.NEEDED_A_MANAGER, doubts.UNKNOWN),
        "seconds": round(time.monotonic() - started),
    }
    for figures in (totals, faults, shares):
        print("", *(f"{name:<56}{value:>8}" for name, value in figures.items()), sep="\n")
    sys.exit(f"Failed seeds: {failed}" if failed else 0)

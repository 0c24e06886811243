"""`make soak`: storms on every core until enough operations have been judged."""

import argparse
import sys
import time
from collections import Counter
from functools import partial
from multiprocessing import Pool

from tests.simulation.runs import storm

parser = argparse.ArgumentParser(prog="make soak ARGS=")
parser.add_argument("--operations", type=int, default=10_000)
parser.add_argument("--requests", type=int, default=120, help="per seed")
parser.add_argument("--seed", type=int, help="replay this seed alone")

if __name__ == "__main__":
    options, totals, started, failed = parser.parse_args(), Counter(), time.monotonic(), []
    seeds = range(2 * options.operations // options.requests + 10) if options.seed is None else [options.seed]
    with Pool() as pool:
        for seed, verdict in zip(seeds, pool.imap(partial(storm, requests=options.requests), seeds), strict=False):
            totals.update(
                {name: len(value) if isinstance(value, list) else value for name, value in vars(verdict).items()}
            )
            totals["seeds"] += 1
            print(f"seed {seed}: {totals['operations']} operations so far", flush=True)
            if verdict.faults:
                failed.append(seed)
                print(f'FAILED: make soak ARGS="--seed {seed} --requests {options.requests}"\n{verdict.faults}')
            if totals["operations"] >= options.operations:
                break
    print()
    for name, value in totals.items():
        print(f"{name.replace('_', ' '):<22}{value:>8}")
    print(f"{'share settled alone':<22}{totals['settled_alone'] / max(1, totals['unknown_but_applied']):>8.2%}")
    print(f"{'seconds':<22}{time.monotonic() - started:>8.0f}")
    sys.exit(f"Failed seeds: {failed}" if failed else 0)

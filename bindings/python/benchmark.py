"""Compares the package's speed with that of similar Python calls: python benchmark.py"""

import math
import statistics
import timeit
from itertools import islice

import numpy

import greedy_queens

NAMES = {"math": math, "islice": islice, "numpy": numpy, **vars(greedy_queens)}
NAMES["columns"] = numpy.random.default_rng(0).integers(2**62, size=10**5)
ROUNDS = 21


def race(baseline: str, ours: str, calls: int) -> None:
    """Time the two calls alternately, and print the median of their ratios."""
    rounds = [
        [timeit.timeit(code, number=calls, globals=NAMES) for code in (baseline, ours)]
        for _ in range(ROUNDS)
    ]
    ratio = statistics.median(own / base for base, own in rounds)
    print(f"{ours} takes {ratio:.2f} times as long as {baseline}")


if __name__ == "__main__":
    race("numpy.arange(10**7)", "array(10**7)", 1)
    race("row(columns)", "deviation(columns)", 1)
    race("math.isqrt(10**18)", "row(10**18)", 50_000)
    race("sum(islice(range(10**6), 10**6))", "sum(islice(rows(), 10**6))", 1)

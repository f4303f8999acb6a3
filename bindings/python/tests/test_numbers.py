import copy
import doctest
import importlib.metadata
import os
import pickle
import signal
import subprocess
import sys
import threading
from itertools import islice
from pathlib import Path

import pytest

import greedy_queens as gq

LAST_COLUMN = 11400714819323198486

CALLS = [
    gq.row,
    gq.column,
    gq.deviation,
    lambda it: gq.row_sum(it, 5),
    gq.rows,
    gq.array,
    gq.upper_count,
    lambda it: gq.array(it, 5),
    lambda it: gq.winning_move(it, 5),
    lambda it: gq.winning_move(5, it),
    lambda it: gq.count("u", it, 5),
    lambda it: gq.first("u", it),
    lambda it: gq.extremes(0, it),
    lambda it: gq.poly63(it, 5),
    lambda it: gq.terms("A275895", it),
]


def test_the_examples_run():
    readme = doctest.testfile(str(Path(__file__).parent.parent / "README.md"), False)
    for results in [*map(doctest.testmod, [gq, gq._real, gq._stretches]), readme]:
        assert results.attempted > 0
        assert results.failed == 0


def test_the_rows_follow_the_greedy_rule():
    placed = []
    for n in range(300):
        attacked = {q + slope * (n - i) for i, q in enumerate(placed) for slope in (-1, 0, 1)}
        placed.append(min(set(range(1000)) - attacked))
    assert list(islice(gq.rows(), 300)) == placed == list(islice(gq.terms("A275895"), 300))


@pytest.mark.parametrize("start", [0, LAST_COLUMN - 4, 2**64 - 4, 10**5000], ids=range(4))
def test_rows_cross_every_edge_and_can_be_copied(start):
    expected = [gq.row(n) for n in range(start, start + 10)]
    assert [gq.column(row) - start for row in expected] == list(range(10))
    rows = gq.rows(start)
    for index in range(8):
        for clone in [pickle.loads(pickle.dumps(rows)), copy.copy(rows), copy.deepcopy(rows)]:
            assert list(islice(clone, 2)) == expected[index : index + 2]
        assert next(rows) == expected[index]


@pytest.mark.parametrize("call", CALLS)
def test_what_is_no_natural_number_is_rejected(call):
    for negative in [-1, -(2**70)]:
        with pytest.raises(ValueError, match="negative"):
            call(negative)
    for other in [1e9, 2.0, "5", [5.0], {5}]:
        with pytest.raises(TypeError):
            call(other)


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: gq.row(10**100_000), "100000 digits"),
        (lambda: gq.count("u", 0, 10**320 + 1), "320 digits"),
        (lambda: gq.row_sum(0, 10**320 + 1), "320 digits"),
        (lambda: gq.first("u", 10**320), "320 digits"),
        (lambda: gq.first("lol"), "only u and l"),
        (lambda: gq.poly63(5, 5), "no column"),
        (lambda: gq.terms("A000045"), "not among"),
        (lambda: gq.terms("A275888", 0), "outside the range 1 to"),
    ],
)
def test_each_limit_is_named(call, cause):
    with pytest.raises(ValueError, match=cause):
        call()


def test_stretches_have_their_known_values():
    assert gq.poly63(0, 10**100) == (gq.row(10**100 - 1), 0x6AB89E46A46D9FE8)
    found = gq.extremes(0, 10**18)
    known = [88177599612199658, 373526306050036708, 74346131904764758, 70904534136408639]
    assert [queen.column for queen in found[:4]] == known
    assert (found.breaches, found.first_breach, gq.extremes(0, 3).lower_least) == (0, None, None)
    assert (gq.count("uu", 0, 3), gq.count("u", 9, 3)) == (2, 0)
    assert (gq.row_sum(2, 5), gq.row_sum(5, 2)) == (8, 0)
    assert next(gq.terms("A275897", 10**30)) > 10**60


@pytest.mark.parametrize(
    "work", [lambda: gq.extremes(0, 10**320), lambda: gq.winning_move(10**99_999, 10**99_998)]
)
def test_long_work_lets_a_thread_interrupt_it(work):
    # With so long an interval, the thread runs only if the work releases the interpreter.
    interval, begun = sys.getswitchinterval(), threading.Event()
    thread = threading.Thread(target=lambda: begun.wait() and os.kill(os.getpid(), signal.SIGINT))
    handler = signal.signal(signal.SIGINT, signal.default_int_handler)
    thread.start()
    sys.setswitchinterval(100)
    try:
        with pytest.raises(KeyboardInterrupt):
            (begun.set(), work())
    finally:
        sys.setswitchinterval(interval)
        thread.join()
        signal.signal(signal.SIGINT, handler)


@pytest.mark.parametrize(
    "script",
    [
        "threading.Thread(target=work, daemon=True).start(); time.sleep(0.05); last = Slow()",
        "last = type('Last', (), {'__del__': staticmethod(work)})()",
    ],
)
def test_long_work_may_outlast_the_interpreter(script):
    setup = (
        "import functools, threading, time, greedy_queens as gq\n"
        "work = functools.partial(gq._native.extremes, 0, 10**200)\n"
        "class Slow: __del__ = staticmethod(functools.partial(time.sleep, 0.2))\n"
    )
    run = subprocess.run([sys.executable, "-c", setup + script], capture_output=True, text=True)
    assert (run.returncode, run.stderr) == (0, "")


def test_only_arrays_need_numpy():
    script = "import sys; sys.modules['numpy'] = None; import greedy_queens as q; "
    command = [sys.executable, "-c", script + "print(q.row(5)); q.array(5)"]
    run = subprocess.run(command, capture_output=True, text=True)
    assert run.stdout == "8\n"
    assert "arrays need NumPy" in run.stderr


def test_the_version_is_the_packages():
    assert gq.__version__ == importlib.metadata.version("greedy-queens")


def test_frequencies_are_exact_and_their_floats_do_not_cancel():
    assert float(gq.frequency("ll")) == 0.101876997055885667937717161263
    assert (gq.frequency("llll"), float(gq.frequency("llll"))) == (0, 0)
    a, b = 1, 0
    for _ in range(1000):
        a, b = b - a, a
    assert float(gq.Frequency(a, b, 1)) == pytest.approx(((5**0.5 - 1) / 2) ** 1000, 1e-12, 0)
    with pytest.raises(ValueError, match="only u and l"):
        gq.frequency("lol")


def test_words_are_listed_for_the_lengths_1_to_64():
    assert [len(gq.words(n)) for n in (1, 4, 64)] == [2, 15, 30323]
    for n in (0, 65, 10**30):
        with pytest.raises(ValueError, match="from 1 to 64 letters"):
            gq.words(n)
    with pytest.raises(ValueError, match="negative"):
        gq.words(-1)
    with pytest.raises(TypeError):
        gq.words(4.0)


def test_the_automaton_gives_the_rows_as_documented():
    gq.automaton()["states"].clear()
    certificate = gq.automaton()
    states, weights = certificate["states"], [1, 2]
    assert certificate["version"] == 1
    while len(weights) < 200:
        weights.append(weights[-1] + weights[-2])
    for n in [*range(300), 10**18, 10**40]:
        state, rest, shifted = states[0], n, 0
        for place in reversed(range(len(weights) - 1)):
            digit = rest >= weights[place]
            rest -= digit * weights[place]
            shifted += digit * weights[place + 1]
            state = states[state[digit]]
        assert shifted + state[3] - (0 if state[2] == "upper" else n) == gq.row(n)

import copy
import pickle
import signal
from collections import deque
from contextlib import contextmanager
from itertools import islice

import pytest

import greedy_queens as gq

ITERATORS = [gq.rows, lambda: gq.terms("A275895")]


@contextmanager
def soon(handler):
    """Runs `handler` on a signal, once the process has worked for a moment."""
    before = signal.signal(signal.SIGVTALRM, handler)
    signal.setitimer(signal.ITIMER_VIRTUAL, 0.02)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        signal.signal(signal.SIGVTALRM, before)


@pytest.mark.parametrize("make", ITERATORS)
def test_after_ctrl_c_no_term_is_lost(make):
    iterator, last = make(), deque(maxlen=1)
    with soon(signal.default_int_handler), pytest.raises(KeyboardInterrupt):
        last.extend(iterator)
    assert next(iterator) == gq.row(gq.column(last[0]) + 1)


@pytest.mark.parametrize("make", ITERATORS)
def test_a_signal_handler_can_save_a_checkpoint(make):
    iterator, last, saved = make(), deque(maxlen=1), []

    def save_and_stop(*_):
        saved.append(pickle.dumps(iterator))
        raise InterruptedError

    with soon(save_and_stop), pytest.raises(InterruptedError):
        last.extend(iterator)
    assert next(pickle.loads(saved[0])) == gq.row(gq.column(last[0]) + 1)


@pytest.mark.parametrize(
    ("entry", "index"), [("A275888", None), ("A065188", 10**33 - 5), ("A275897", 10**30)]
)
def test_terms_can_be_copied_anywhere(entry, index):
    expected, terms = list(islice(gq.terms(entry, index), 2100)), gq.terms(entry, index)
    for at in range(2050):
        if at in (0, 1, 6, 1023, 1024, 1025):
            for clone in [
                pickle.loads(pickle.dumps(terms)),
                copy.copy(terms),
                copy.deepcopy(terms),
            ]:
                assert list(islice(clone, 1030)) == expected[at : at + 1030]
        assert next(terms) == expected[at]


def test_stored_pickles_load():
    rows = b"cgreedy_queens._native\nRows\np0\n(I5\ntp1\nRp2\n."
    checksum = b"cgreedy_queens._stretches\nChecksum\n(I8\nI9\ntR."
    assert list(islice(pickle.loads(rows), 3)) == [8, 10, 12]
    assert pickle.loads(checksum) == gq.Checksum(8, 9)

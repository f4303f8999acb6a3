import contextlib
import copy
import itertools
import json
import math
import numbers
import operator
import pickle
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pandas as pd
import polars as pl
import pytest
import sympy

import greedy_queens as gq
from greedy_queens import Frequency

UPPER, LOWER = Frequency(-1, 1, 1), Frequency(2, -1, 1)
PHI = Frequency(0, 1, 1)
RATIONALS = [Fraction(n, d) for n in (-25, -3, 0, 1, 15, 1000) for d in (1, 2, 7, 100)]
ARITHMETIC = [operator.add, operator.sub, operator.mul, operator.truediv]
DIVISIONS = [operator.floordiv, operator.mod, divmod]
ORDER = [operator.lt, operator.le, operator.eq, operator.ne, operator.ge, operator.gt]


def of(number):
    number = Fraction(number)
    return Frequency(number.numerator, 0, number.denominator)


def test_frequencies_are_ordered_and_add_up():
    assert sorted(["u", "lll", "l", "llll"], key=gq.frequency) == ["llll", "lll", "l", "u"]
    assert sum([UPPER, LOWER]) == 1
    assert 2 * UPPER == UPPER * 2 == Frequency(-2, 2, 1)
    assert UPPER / LOWER == 1 / UPPER == PHI * PHI - 1 == PHI
    assert [bool(each) for each in (UPPER, PHI, of(0))] == [True, True, False]
    assert [abs(-UPPER), abs(UPPER), +UPPER] == [UPPER] * 3


def test_rational_ones_do_all_that_fractions_do():
    for x, y in itertools.product(RATIONALS, repeat=2):
        for work in ORDER + (ARITHMETIC + DIVISIONS if y else ARITHMETIC[:3]):
            assert work(of(x), of(y)) == work(of(x), y) == work(x, of(y)) == work(x, y)
            assert work(of(x), float(y)) == work(x, float(y))
            assert work(float(x), of(y)) == work(float(x), y)
    for x in RATIONALS:
        for work in (hash, bool, int, math.floor, math.ceil, math.trunc, round):
            assert work(of(x)) == work(x)
        assert [round(of(x), n) for n in (-1, 0, 1, 2)] == [round(x, n) for n in (-1, 0, 1, 2)]


def test_irrational_ones_agree_with_their_floats():
    values = [Frequency(a, b, c) for a in (-3, 0, 5) for b in (-2, 1) for c in (1, 7)]
    for x, y in itertools.product(values, repeat=2):
        quotient, rest = divmod(x, y)
        assert quotient * y + rest == x
        assert 0 <= rest / y < 1
        for work in ARITHMETIC:
            assert float(work(x, y)) == pytest.approx(work(float(x), float(y)))
        for work in ORDER:
            assert work(x, y) == work(float(x), float(y))
    for x in values:
        for work in (int, math.floor, math.ceil, round):
            assert work(x) == work(float(x))
    assert round(PHI, 3) == Fraction(1618, 1000)


def test_comparisons_are_exact_where_floats_are_not():
    tiny = math.prod([UPPER] * 2000)
    assert (float(tiny), tiny > 0, 1 + tiny > 1.0) == (0, True, True)
    assert float(PHI) != PHI
    assert math.nextafter(float(PHI), 0) < PHI < float(PHI)
    assert -math.inf < PHI * 10**400 < math.inf
    assert [work(PHI, math.nan) for work in ORDER] == [work(1, math.nan) for work in ORDER]


def test_what_is_not_a_number_is_rejected():
    for work, other in itertools.product([*ARITHMETIC, operator.lt], ["2", None]):
        with pytest.raises(TypeError):
            work(UPPER, other)
    for zero in (0, of(0), Fraction(0), 0.0):
        with pytest.raises(ZeroDivisionError):
            UPPER / zero
    assert np.int64(2**62) * UPPER * 4 == 2**64 * UPPER
    assert np.float64(2) * UPPER == 2 * float(UPPER)


def test_format_specs_are_those_of_floats():
    options = ["", "+", " ", "z", "#", "12", "012", "014,", "_", "*<14", "^+14", "*=14", "<012"]
    precisions = ["", ".0", ".1", ".3", ".25"]
    for value in (0.0, 0.125, -0.03125, 2.5, 9.9996, -1234567.891, 1e-5, 1e22, 1000.0):
        for spec in map("".join, itertools.product(options, precisions, "eEfFgG")):
            assert format(of(value), spec) == format(value, spec), spec
    assert f"{UPPER:.1%} {UPPER:.3} {PHI:.25f}" == "61.8% 0.618 1.6180339887498948482045868"
    assert f"{math.prod([UPPER] * 2000):.3e}" == "1.059e-418"
    assert f"{UPPER} {UPPER:>26}" == "Frequency(a=-1, b=1, c=1)  Frequency(a=-1, b=1, c=1)"
    with pytest.raises(ValueError, match="invalid format"):
        format(UPPER, "d")


# UPPER as a named tuple, in the protocols 0, 1, 2 and 4.
STORED = [
    b"ccopy_reg\n_reconstructor\np0\n(cgreedy_queens._frequency\nFrequency\np1\n"
    b"c__builtin__\ntuple\np2\n(I-1\nI1\nI1\ntp3\ntp4\nRp5\n.",
    b"ccopy_reg\n_reconstructor\nq\x00(cgreedy_queens._frequency\nFrequency\nq\x01"
    b"c__builtin__\ntuple\nq\x02(J\xff\xff\xff\xffK\x01K\x01tq\x03tq\x04Rq\x05.",
    b"\x80\x02cgreedy_queens._frequency\nFrequency\nJ\xff\xff\xff\xffK\x01K\x01\x87\x81.",
    b"\x80\x04\x8c\x18greedy_queens._frequency\x8c\tFrequency\x93"
    b"J\xff\xff\xff\xffK\x01K\x01\x87\x81.",
    # UPPER as a number in its private module, in the protocols 0 and 4.
    b"cgreedy_queens._real\nFrequency\np0\n(I-1\nI1\nI1\ntp1\nRp2\n.",
    b"\x80\x04\x8c\x13greedy_queens._real\x8c\tFrequency\x93J\xff\xff\xff\xffK\x01K\x01\x87R.",
]


def test_a_new_pickle_names_the_public_class():
    assert pickle.dumps(UPPER, 0).startswith(b"cgreedy_queens\nFrequency\n")


def test_sympy_uses_the_exact_value():
    far = sympy.Integer(10**18)
    assert sympy.floor(far * UPPER) == sympy.floor(UPPER * far) == 618033988749894848
    assert sympy.sympify(Frequency(2, -3, 7)) == (2 - 3 * sympy.GoldenRatio) / 7


@pytest.mark.parametrize("pickled", [*STORED, *(pickle.dumps(UPPER, n) for n in range(6))])
def test_every_pickle_gives_a_number_that_is_not_a_sequence(pickled):
    x = pickle.loads(pickled)
    assert (repr(x), x.a, x.b, x.c) == ("Frequency(a=-1, b=1, c=1)", -1, 1, 1)
    assert (x == UPPER, x != UPPER, hash(x), x + LOWER) == (True, False, hash(UPPER), 1)
    assert type(copy.copy(x)) is type(pickle.loads(pickle.dumps(x))) is Frequency
    for misuse in [sum, len, json.dumps, gq.row, lambda it: it[0]]:
        with pytest.raises(TypeError):
            misuse(x)


def test_it_is_immutable_and_is_not_a_tuple():
    assert UPPER != (-1, 1, 1)
    assert "%.3f" % UPPER == "0.618"  # noqa: UP031
    with pytest.raises(TypeError):
        operator.lt(UPPER, (5,))
    for change in [lambda: setattr(UPPER, "other", 0), lambda: delattr(UPPER, "_parts")]:
        with pytest.raises(AttributeError, match="immutable"):
            change()


def test_the_parts_are_reduced_python_integers():
    assert repr(Frequency(2, 2, -2)) == "Frequency(a=-1, b=-1, c=1)"
    assert Frequency(*np.array([-1, 1, 1])) ** 100 == UPPER**100
    assert round(UPPER, np.int32(10)) == Fraction(6180339887, 10**10)
    with pytest.raises(ZeroDivisionError):
        Frequency(1, 0, 0)
    with pytest.raises(TypeError):
        Frequency(0.5, 0, 1)


@pytest.mark.parametrize(
    ("work", "expected"),
    [
        (lambda: float(np.longdouble(1) * UPPER), float(UPPER)),
        (lambda: (pl.Series([0.5, 0.7, 0.9]) > UPPER).to_list(), [False, True, True]),
    ],
)
def test_a_library_may_reject_it_but_does_not_misread_it(work, expected):
    with contextlib.suppress(TypeError):
        assert work() == expected


def test_powers_are_exact_for_integer_exponents():
    assert [PHI**10, PHI**-2, PHI**0, PHI ** of(2)] == [55 * PHI + 34, LOWER, 1, PHI + 1]
    assert [2 ** of(-3), PHI ** np.int64(2), PHI ** Fraction(2)] == [Fraction(1, 8), *[PHI + 1] * 2]
    assert [PHI**0.5, PHI ** Fraction(1, 2)] == [float(PHI) ** 0.5] * 2
    assert [2**PHI, 2.0**PHI, Fraction(2) ** PHI] == [2 ** float(PHI)] * 3
    with pytest.raises(ZeroDivisionError):
        of(0) ** -1


def test_it_is_a_real_number():
    assert isinstance(PHI, numbers.Real)
    assert not isinstance(PHI, numbers.Rational)
    assert [name for name in numbers.Real.__abstractmethods__ if not hasattr(PHI, name)] == []
    assert [PHI.real, PHI.imag, PHI.conjugate(), complex(PHI)] == [PHI, 0, PHI, float(PHI)]
    assert [float(PHI) + 1j, float(PHI) * 1j] == [PHI + 1j, 1j * PHI]
    assert [of(2) == 2 + 0j, of(2) == 2 + 1j, of(2) != 2 + 1j] == [True, False, True]


def test_comparisons_with_decimals_are_exact():
    digits = "1.618033988749894848204586834365638117720309179805762862135448622705260462818902"
    assert Decimal(digits) < PHI < Decimal(digits + "5")
    others = ["0.125", "-3", "1e999999999", "-1e999999999", "1e-999999999", "0e99999", "Infinity"]
    for x, y, work in itertools.product([0, -3, Fraction(1, 8)], map(Decimal, others), ORDER):
        assert [work(of(x), y), work(y, of(x))] == [work(x, y), work(y, x)]
    assert Decimal("NaN") != PHI


def test_numpy_sees_one_number():
    assert [np.sum([UPPER, LOWER]), np.mean([UPPER, LOWER]), np.max([UPPER, LOWER])] == [
        1,
        0.5,
        UPPER,
    ]
    assert np.array([UPPER, LOWER], dtype=float).tolist() == [float(UPPER), float(LOWER)]
    assert [np.shape(UPPER), np.shape([[UPPER, LOWER]]), np.full(3, UPPER).tolist()] == [
        (),
        (1, 2),
        [UPPER] * 3,
    ]
    assert np.vectorize(gq.frequency)(["u", "l"]).tolist() == [UPPER, LOWER]
    assert np.asarray(UPPER, dtype=float) == float(UPPER)
    for values in ([1, 2, 3], [0.5, 0.75, 2.0], [PHI, LOWER, UPPER]):
        for work in [*ARITHMETIC, *ORDER, operator.floordiv, operator.mod]:
            assert work(np.array(values), UPPER).tolist() == [work(each, UPPER) for each in values]
            assert work(UPPER, np.array(values)).tolist() == [work(UPPER, each) for each in values]
    assert [np.add(UPPER, LOWER), UPPER * np.float32(2), np.float32(1) > UPPER] == [
        1,
        2 * float(UPPER),
        True,
    ]
    with pytest.raises(TypeError):
        gq.row(PHI)


def test_pandas_sees_one_number():
    frame = pd.DataFrame({"n": [1, 2, 3]})
    assert frame.assign(share=UPPER)["share"].tolist() == [UPPER] * 3
    assert pd.Index([UPPER, LOWER]).tolist() == [UPPER, LOWER]
    assert pd.Index([UPPER, LOWER]).nlevels == 1
    assert pd.Series([UPPER, LOWER]).sum() == 1
    assert pd.DataFrame({"share": [UPPER, LOWER]}).astype(float).shape == (2, 1)
    for work in ARITHMETIC + ORDER:
        assert work(frame["n"], PHI).tolist() == [work(n, PHI) for n in (1, 2, 3)]
        assert work(PHI, frame)["n"].tolist() == [work(PHI, n) for n in (1, 2, 3)]
        assert work(pd.Series([PHI, UPPER, PHI]), PHI).tolist() == [
            work(x, PHI) for x in (PHI, UPPER, PHI)
        ]


def test_any_number_of_decimal_places_can_be_shown():
    assert f"{of(Fraction(1, 3)):.70000f}" == "0." + "3" * 70000
